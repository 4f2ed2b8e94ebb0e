using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// A forward-only window on UTF-8 text of any length, which knows where each byte stood in the user's own input.
/// </summary>
internal sealed class TextCursor(TextFeed feed) : ILocator, IDisposable
{
    private const int FullSize = 256 * 1024;

    // Where an unescaping feed's text resumes its place in the input; see UnescapingFeed.
    private Queue<(long Offset, PositionTracker Tracker)>? _anchors;
    private PositionTracker _tracker = feed.Origin;
    private byte[] _buffer = [];
    private long _bufferOffset;
    private int _tracked;
    private int _start;
    private int _end;
    private bool _ended;

    public TextFeed Feed => feed;

    /// <summary>How much of the text that has been passed stays in view.</summary>
    public int KeepBehind { get; init; } = Limits.LookBehind;

    /// <summary>The text just before the cursor. Valid until the next peek.</summary>
    public ReadOnlySpan<byte> Behind => _buffer.AsSpan(0, _start)[Math.Max(0, _start - KeepBehind)..];

    /// <summary>How many bytes of the UTF-8 have been passed.</summary>
    public long Offset => _bufferOffset + _start;

    public bool AtEnd => Peek().IsEmpty;

    public TextPosition Position => Locate(Offset);

    /// <summary>
    /// The next bytes that lie side by side in the user's input. Call it after <see cref="Position"/>.
    /// </summary>
    public long UnbrokenLength => _anchors is { Count: > 0 } ? _anchors.Peek().Offset - Offset : long.MaxValue;

    public PositionTracker Tracker
    {
        get
        {
            Locate(Offset);
            return _tracker;
        }
    }

    /// <summary>
    /// All buffered text, which is at least this much unless the text ends first. Valid until the next peek.
    /// </summary>
    public ReadOnlySpan<byte> Peek(int minimum = 1)
    {
        while (_end - _start < minimum && !_ended)
        {
            Fill();
        }

        return _buffer.AsSpan(_start, _end - _start);
    }

    /// <summary>What is still in view before the cursor, and all that <see cref="Peek"/> gives, as one span.</summary>
    public ReadOnlySpan<byte> Around(int minimumAhead, out int index)
    {
        Peek(minimumAhead);
        index = _start;
        return _buffer.AsSpan(0, _end);
    }

    /// <summary>No more than this much text.</summary>
    public ReadOnlySpan<byte> PeekUpTo(int length)
    {
        ReadOnlySpan<byte> text = Peek(length);
        return text[..Math.Min(length, text.Length)];
    }

    /// <summary>The byte this far ahead, or -1 past the end.</summary>
    public int PeekByte(int distance = 0) =>
        Peek(distance + 1) is var text && distance < text.Length ? text[distance] : -1;

    public void Advance(int count) => _start += count;

    /// <summary>
    /// Puts one ASCII character in the place of the next bytes, which are ASCII without a line break, so that positions
    /// stay right.
    /// </summary>
    public void Substitute(int count, byte unit) => _buffer[_start += count - 1] = unit;

    /// <summary>
    /// The position of a buffered byte ahead. Unlike <see cref="Locate"/>, it leaves earlier ones to be asked for.
    /// </summary>
    public TextPosition PositionAhead(int distance)
    {
        PositionTracker tracker = Tracker;
        int from = _tracked;
        int index = _start + distance;
        foreach ((long offset, PositionTracker anchored) in _anchors ?? Enumerable.Empty<(long, PositionTracker)>())
        {
            if (offset - _bufferOffset > index)
            {
                break;
            }

            (from, tracker) = ((int)(offset - _bufferOffset), anchored);
        }

        tracker.Advance<byte>(_buffer.AsSpan(from, Math.Max(0, index - from)));
        return tracker.Position;
    }

    public TextPosition Locate(long offset)
    {
        while (_anchors is { Count: > 0 } && _anchors.Peek().Offset <= offset)
        {
            (long anchor, _tracker) = _anchors.Dequeue();
            _tracked = (int)(anchor - _bufferOffset);
        }

        int index = (int)(offset - _bufferOffset);
        if (index > _tracked)
        {
            _tracker.Advance<byte>(_buffer.AsSpan(_tracked, index - _tracked));
            _tracked = index;
        }

        return _tracker.Position;
    }

    public void Anchor(int bufferIndex, PositionTracker tracker) =>
        (_anchors ??= new()).Enqueue((_bufferOffset + bufferIndex, tracker));

    /// <summary>Raises the fault that ended the text, if there is one and nothing is left before it.</summary>
    public void ThrowIfFailed()
    {
        if (AtEnd && feed.Failure is not null)
        {
            throw feed.Failure;
        }
    }

    public void Dispose() => feed.Dispose();

    private void Fill()
    {
        if (_buffer.Length - _end < Math.Max(_buffer.Length / 2, TextFeed.MinimumRoom))
        {
            MakeRoom();
        }

        int read = feed.Read(_buffer, _end, this);
        _end += read;
        _ended = read == 0;
    }

    private void MakeRoom()
    {
        Locate(Offset);
        int dropped = Math.Max(0, _start - KeepBehind);
        int kept = _end - dropped;
        int size = ChooseSize(kept);
        byte[] next = size > _buffer.Length ? GC.AllocateUninitializedArray<byte>(size) : _buffer;
        _buffer.AsSpan(dropped, kept).CopyTo(next);
        _buffer = next;
        _bufferOffset += dropped;
        _tracked -= dropped;
        _start -= dropped;
        _end = kept;
    }

    // The buffer grows with the text, so a short value costs little and a file is read in large pieces.
    private int ChooseSize(int kept)
    {
        if (_buffer.Length == 0)
        {
            return (int)Math.Min(FullSize, 256 + (2 * Math.Max(0, feed.ExpectedLength ?? 0)));
        }

        int size = Math.Max(_buffer.Length, Math.Min(FullSize, 4 * Math.Min(FullSize, _buffer.Length)));
        return kept > size / 2 ? 4 * kept : size;
    }
}
