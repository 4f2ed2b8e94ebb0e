using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools;

/// <summary>What <c>Resolve-Encoding</c> emits: one reading of a text.</summary>
public sealed class EncodingMatch
{
    internal EncodingMatch(Reading reading) => (Name, Confidence, Text, Bytes) = reading;

    public string Name { get; }

    public Confidence Confidence { get; }

    /// <summary>Null if the bytes are not text.</summary>
    public string? Text { get; }

    public byte[] Bytes { get; }
}
