namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>Keeps the sample of content that streams by.</summary>
internal sealed class ContentSampler
{
    private byte[] _head = [];
    private byte[] _tail = [];
    private int _tailEnd;
    private ContentScan? _scan;

    public long Length { get; private set; }

    public ContentSample Sample => new(
        _head.AsSpan(0, (int)Math.Min(Length, ContentSample.Size)),
        _tail.AsSpan(0, _tailEnd)[Math.Max(0, _tailEnd - ContentSample.Size)..],
        Length,
        _scan);

    public void Add(ReadOnlySpan<byte> bytes)
    {
        int inHead = (int)Math.Min(bytes.Length, Math.Max(0, ContentSample.Size - Length));
        if (inHead > 0)
        {
            Append(ref _head, (int)Length, bytes[..inHead]);
            _scan = Length + inHead == ContentSample.Size ? new ContentScan(_head.AsSpan(0, ContentSample.Size)) : null;
        }

        _scan?.Add(bytes[inHead..]);

        ReadOnlySpan<byte> last = bytes[Math.Max(0, bytes.Length - ContentSample.Size)..];
        if (_tailEnd + last.Length > 2 * ContentSample.Size)
        {
            int kept = ContentSample.Size - last.Length;
            _tail.AsSpan(_tailEnd - kept, kept).CopyTo(_tail);
            _tailEnd = kept;
        }

        Append(ref _tail, _tailEnd, last);
        _tailEnd += last.Length;
        Length += bytes.Length;
    }

    private static void Append(ref byte[] buffer, int index, ReadOnlySpan<byte> bytes)
    {
        if (buffer.Length < index + bytes.Length)
        {
            Array.Resize(ref buffer, Math.Max(index + bytes.Length, 2 * buffer.Length));
        }

        bytes.CopyTo(buffer.AsSpan(index));
    }
}
