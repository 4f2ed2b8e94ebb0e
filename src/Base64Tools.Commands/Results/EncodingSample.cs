using Base64Tools.Commands.Results;

namespace Base64Tools;

/// <summary>What <c>Compare-Encoding</c> emits: a text in one encoding.</summary>
public sealed class EncodingSample
{
    internal EncodingSample(string name, string text, long byteCount) =>
        (Name, Text, OverheadPercent) = (name, text, Overhead.Percent(byteCount, text.Length));

    public string Name { get; }

    public string Text { get; }

    public long EncodedLength => Text.Length;

    /// <summary>Against the UTF-8 bytes of the original.</summary>
    public double OverheadPercent { get; }
}
