namespace Base64Tools.Formats.Ground.Text;

/// <summary>A copy of the next text of a cursor, to be read after the cursor has moved on.</summary>
internal sealed class HeldFeed : TextFeed
{
    private ReadOnlyMemory<byte> _rest;

    /// <param name="text">The cursor.</param>
    /// <param name="length">The most bytes to copy.</param>
    /// <param name="failure">The fault at the copy's end, if reaching that is one.</param>
    public HeldFeed(TextCursor text, int length, Base64ToolsException? failure = null)
    {
        _rest = text.PeekUpTo(length).ToArray();
        (Origin, IsFile, Failure) = (text.Tracker, text.Feed.IsFile, failure);
    }

    public override int Read(byte[] buffer, int offset, TextCursor cursor)
    {
        int count = Math.Min(_rest.Length, buffer.Length - offset);
        _rest.Span[..count].CopyTo(buffer.AsSpan(offset));
        _rest = _rest[count..];
        return count;
    }
}
