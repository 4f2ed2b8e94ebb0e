namespace Base64Tools.Formats.Ground.IO;

/// <summary>Gives back the bytes that were read to look at a stream, and then the rest of it.</summary>
internal sealed class PrefixedStream(ReadOnlyMemory<byte> prefix, Stream rest) : ReadOnlyStream
{
    public override int Read(byte[] buffer, int offset, int count)
    {
        if (prefix.IsEmpty)
        {
            return rest.Read(buffer, offset, count);
        }

        int size = Math.Min(count, prefix.Length);
        prefix.Span[..size].CopyTo(buffer.AsSpan(offset));
        prefix = prefix[size..];
        return size;
    }
}
