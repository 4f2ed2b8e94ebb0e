using System.Text;

namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>
/// Shows one string after another as UTF-8, a part at a time. Unlike a cursor, it costs nothing for each string.
/// </summary>
internal sealed class TextWindow : ILocator
{
    private const int PartLength = 16 * 1024;

    private string _text = "";
    private int _next;
    private byte[] _buffer = [];
    private int _filled;
    private int _tracked;
    private PositionTracker _tracker;

    public ReadOnlySpan<byte> Current => _buffer.AsSpan(0, _filled);

    /// <summary>Where <see cref="Current"/> starts in the UTF-8 of the string.</summary>
    public long Offset { get; private set; }

    public void Start(string text)
    {
        (_text, _next, _filled, _tracked, Offset) = (text, 0, 0, 0, 0);
        _tracker = new PositionTracker(TextPosition.Start, OffsetUnit.Utf16Units);
    }

    public bool MoveNext(CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        int count = Math.Min(PartLength, _text.Length - _next);
        if (count == 0)
        {
            return false;
        }

        Locate(Offset + _filled);
        Offset += _filled;
        if (_buffer.Length < 3 * count)
        {
            _buffer = new byte[3 * count];
        }

        (_filled, _tracked) = (Encoding.UTF8.GetBytes(_text, _next, count, _buffer, 0), 0);
        _next += count;
        return true;
    }

    public TextPosition Locate(long offset)
    {
        int index = (int)(offset - Offset);
        if (index > _tracked)
        {
            _tracker.Advance(Current[_tracked..index]);
            _tracked = index;
        }

        return _tracker.Position;
    }
}
