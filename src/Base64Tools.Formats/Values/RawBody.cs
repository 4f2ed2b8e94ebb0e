using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>A value whose text is its bytes.</summary>
internal sealed class RawBody(ValueText text) : ReadOnlyStream
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        ReadOnlySpan<byte> run = text.NextRun();
        int size = Math.Min(count, run.Length);
        run[..size].CopyTo(buffer.AsSpan(offset));
        text.Cursor.Advance(size);
        return size;
    }
}
