using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>The next bytes of a stream, which must all be there.</summary>
internal sealed class SliceStream(Stream inner, long length) : ReadOnlyStream
{
    private long _left = length;

    public static Base64ToolsException SizeChanged() => new(
        ErrorId.ReadFailed,
        "The input changed size while it was read. Wait until nothing writes to it, or work on a copy.");

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = (int)Math.Min(count, _left);
        int read = count == 0 ? 0 : inner.Read(buffer, offset, count);
        _left -= read;
        return read > 0 || count == 0 ? read : throw SizeChanged();
    }
}
