namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>The start and the end of some content, which is all that its type and its completeness are judged by.</summary>
internal readonly ref struct ContentSample(ReadOnlySpan<byte> head, ReadOnlySpan<byte> tail, long length)
{
    /// <summary>Enough for the end record of a ZIP file with the longest comment, and whole UTF-16 and UTF-32 units.</summary>
    public const int Size = 65 * 1024;

    public ReadOnlySpan<byte> Head { get; } = head;

    public ReadOnlySpan<byte> Tail { get; } = tail;

    public long Length { get; } = length;

    public bool IsWhole => Head.Length == Length;

    public static ContentSample Of(ReadOnlySpan<byte> content) =>
        new(content[..Math.Min(content.Length, Size)], content[Math.Max(0, content.Length - Size)..], content.Length);
}

/// <summary>Keeps the sample of content that streams by.</summary>
internal sealed class ContentSampler
{
    private byte[] _head = [];
    private byte[] _tail = [];
    private int _tailEnd;

    public long Length { get; private set; }

    public ContentSample Sample => new(
        _head.AsSpan(0, (int)Math.Min(Length, ContentSample.Size)), _tail.AsSpan(0, _tailEnd)[Math.Max(0, _tailEnd - ContentSample.Size)..], Length);

    public void Add(ReadOnlySpan<byte> bytes)
    {
        if (Length < ContentSample.Size)
        {
            ReadOnlySpan<byte> first = bytes[..(int)Math.Min(bytes.Length, ContentSample.Size - Length)];
            Append(ref _head, (int)Length, first);
        }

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
