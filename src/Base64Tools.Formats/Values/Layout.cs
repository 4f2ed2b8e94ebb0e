using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Measures the lines and pieces of a value as it passes, in constant memory. A piece is what stands between
/// whitespace. Text that the decoder found unbroken is not looked at, and even lines only at their ends.
/// </summary>
internal sealed class Layout(char padding)
{
    private const int TailView = 256;
    private const byte NoBreakSpaceEnd = 0xA0;

    private static readonly ByteSet Visible =
        new(string.Concat(Enumerable.Range('!', '~' - ' ').Select(unit => (char)unit)));

    private readonly byte[] _pieceText = new byte[Words.Longest];
    private Line _line;
    private long _piece;
    private long _spaces;
    private int _breaks;
    private int _usualBreaks = 1;
    private bool _afterCarriageReturn;

    public LineMeasures Lines { get; } = new();

    public GroupMeasures Groups { get; } = new();

    public long PieceCount { get; private set; }

    /// <summary>The first piece, if it is short enough to be a word.</summary>
    public byte[] FirstPiece { get; private set; } = [];

    /// <summary>The last piece, if it is short enough to be a word.</summary>
    public ReadOnlySpan<byte> LastPiece => _pieceText.AsSpan(0, LastLength <= Words.Longest ? (int)LastLength : 0);

    public long LastLength { get; private set; }

    /// <summary>Whether the last piece comes after padding, or after more line breaks than the others do.</summary>
    public bool LastStandsApart { get; private set; }

    public TextPosition? FirstSpace { get; private set; }

    /// <summary>The first space with data on both sides in its line.</summary>
    public TextPosition? FirstInnerSpace { get; private set; }

    /// <param name="text">What the decoder has just read.</param>
    /// <param name="cursor">Stands at its start.</param>
    /// <param name="isUnbroken">Whether it is all data.</param>
    /// <param name="hasBlanks">Whether the value so far has a space or a tab.</param>
    public void Add(ReadOnlySpan<byte> text, TextCursor cursor, bool isUnbroken, bool hasBlanks)
    {
        for (int at = 0; at < text.Length;)
        {
            bool startsLine = _line.Data == 0 && text[at] > ' ';
            at = startsLine && !hasBlanks ? SkipLines(text, at) : at;
            int length = isUnbroken ? text.Length - at : Visible.CountMembers(text[at..]);
            if (length > 0)
            {
                AddData(text.Slice(at, length));
            }
            else
            {
                AddGap(text, at, cursor);
            }

            at += Math.Max(length, 1);
        }
    }

    public void Finish() => EndLine();

    // The last lines are left, since any of them may be the last of the value.
    private int SkipLines(ReadOnlySpan<byte> text, int at)
    {
        if (text.Length - at < 2 * TailView || Lines.Count < 2)
        {
            return at;
        }

        if (Lines.HasShortLine)
        {
            return at + text[at..^TailView].LastIndexOfAny((byte)'\r', (byte)'\n') + 1;
        }

        long width = Lines.EvenWidth;
        if (width == 0 || width > (text.Length - at) / 4 || text[at + (int)width] is not ((byte)'\r' or (byte)'\n'))
        {
            return at;
        }

        int stride = (int)width + (text[(at + (int)width)..].StartsWith("\r\n"u8) ? 2 : 1);
        byte lineEnd = text[at + stride - 1];
        int start = at;
        for (int limit = text.Length - (3 * stride); at < limit && text[at + stride - 1] == lineEnd;)
        {
            at += stride;
        }

        // The line before a miss may have hidden a short one.
        at = Math.Max(start, at - stride);
        Lines.Repeat((at - start) / stride);
        PieceCount += (at - start) / stride;
        return at;
    }

    private void AddData(ReadOnlySpan<byte> data)
    {
        if (_piece == 0)
        {
            StartPiece();
        }

        if (_piece + data.Length <= Words.Longest)
        {
            data.CopyTo(_pieceText.AsSpan((int)_piece));
        }

        _piece += data.Length;
        _line.Data += data.Length;
        _line.IsPadded = data[^1] == padding;
        _afterCarriageReturn = false;
    }

    private void StartPiece()
    {
        PieceCount++;
        if (_line.Data > 0)
        {
            _line.Inner += _spaces;
            LastStandsApart = _line.IsPadded;
            Groups.AddInner(LastLength, _line.IsPadded);
        }
        else
        {
            _line.Lead = _spaces;
            LastStandsApart = Lines.Count > 0 && (Lines.Last.IsPadded || _breaks > _usualBreaks);
            _usualBreaks = Lines.Count == 1 ? _breaks : _usualBreaks;
            Lines.StartLine();
        }

        (_spaces, _breaks) = (0, 0);
    }

    private void AddGap(ReadOnlySpan<byte> text, int at, TextCursor cursor)
    {
        byte unit = text[at];
        if (unit is (byte)'\r' or (byte)'\n')
        {
            if (_line.Data > 0 && Lines.WantsPosition(_line))
            {
                Lines.Mark(_line, cursor.PositionAhead(at));
            }

            EndLine();
            _breaks += unit == '\n' && _afterCarriageReturn ? 0 : 1;
        }
        else if (unit is (byte)' ' or (byte)'\t' or (byte)'\f' or NoBreakSpaceEnd)
        {
            if (unit == ' ')
            {
                AddSpace(text[at..], at, cursor);
            }

            EndPiece();
        }

        _afterCarriageReturn = unit == '\r';
    }

    private void AddSpace(ReadOnlySpan<byte> rest, int distance, TextCursor cursor)
    {
        _spaces++;
        FirstSpace ??= cursor.PositionAhead(distance);
        if (FirstInnerSpace is null && _piece > 0
            && !TextShapes.FirstLine(rest[..Math.Min(rest.Length, 64)]).SkipSpace().IsEmpty)
        {
            FirstInnerSpace = cursor.PositionAhead(distance);
        }
    }

    private void EndPiece()
    {
        if (_piece > 0)
        {
            (LastLength, _piece) = (_piece, 0);
            FirstPiece = PieceCount == 1 ? LastPiece.ToArray() : FirstPiece;
        }
    }

    private void EndLine()
    {
        EndPiece();
        if (_line.Data > 0)
        {
            Groups.AddLast(LastLength);
        }

        _line.Trail = _spaces;
        Lines.Add(_line);
        (_line, _spaces) = (default, 0);
    }
}
