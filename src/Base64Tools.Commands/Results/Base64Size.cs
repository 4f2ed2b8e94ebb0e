using Base64Tools.Commands.Results;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools;

/// <summary>What <c>Measure-Base64</c> emits.</summary>
public sealed class Base64Size
{
    internal Base64Size(long byteCount, OutputFormat format, long? limit, string? label, string? path)
    {
        long LengthOf(long count) => format.GetLength(count, label);
        (ByteCount, Path) = (byteCount, path);
        (EncodedLength, LineCount) = (LengthOf(byteCount), format.CountLines(byteCount));
        if (limit is { } most)
        {
            (Fits, MaxByteCount) = (EncodedLength <= most, Capacity.Within(most, LengthOf));
        }
    }

    public long ByteCount { get; }

    /// <summary>The length of the string. A wrapped file has one line break more.</summary>
    public long EncodedLength { get; }

    public long LineCount { get; }

    public double OverheadPercent => Overhead.Percent(ByteCount, EncodedLength);

    /// <summary>Null without a limit.</summary>
    public bool? Fits { get; }

    /// <summary>The most bytes that fit in the limit. Null without one, or if the armor alone is too long.</summary>
    public long? MaxByteCount { get; }

    public string? Path { get; }
}
