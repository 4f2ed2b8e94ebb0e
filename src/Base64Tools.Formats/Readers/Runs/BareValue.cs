using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// The value that a <see cref="RunReader"/> stands at. Most are turned down by their first characters, so one object
/// serves for all, and the cursor moves only for a value that is taken.
/// </summary>
internal sealed class BareValue(TextCursor cursor)
{
    private const int HeadSize = 512;

    private readonly byte[] _head = new byte[HeadSize];
    private int _headLength;
    private PieceWalker _walker;
    private Declared _declared;
    private int _patchSign;

    // Offsets of the cursor: the value, and what has been read of it.
    private long _start;
    private long _reached;
    private long _tokenEnd;

    /// <summary>The first characters, without escapes and joints.</summary>
    public ReadOnlySpan<byte> Head => _head.AsSpan(0, _headLength);

    /// <summary>Whether all characters have been seen, so that what is said of the end holds.</summary>
    public bool HasEnded => _walker.HasEnded;

    public bool EndsWell => _walker.EndsWell;

    /// <summary>Whether it stops where no encoder would. Padding that is there shows that the end is, too.</summary>
    public bool IsCutOff => (!EndsWell && Padding == 0) || Token is { IsCutOff: true };

    public int Padding => _walker.Padding;

    public Declaration Declaration => _declared.Declaration;

    public bool IsHinted => _declared.IsHint;

    /// <summary>Whether it is part of a path, an address or a longer name.</summary>
    public bool IsInName { get; private set; }

    public TokenShape? Token { get; private set; }

    public Envelope Envelope => Declaration switch
    {
        _ when Token is not null => Envelope.Jwt,
        Declaration.Armor when _declared.Name is ['P', 'G', 'P', ' ', ..] => Envelope.OpenPgp,
        Declaration.Armor => Envelope.Pem,
        Declaration.DataUri => Envelope.DataUri,
        Declaration.Basic => Envelope.BasicAuth,
        _ => _walker.Envelope,
    };

    /// <summary>The cursor's offset after what has been read.</summary>
    public long End => Math.Max(_reached, _tokenEnd);

    /// <summary>
    /// Whether this value is in a patch, and its line ends just before an offset. The start of so long a line as a
    /// value may have is out of sight from there.
    /// </summary>
    public bool EndsSignedLineBefore(long offset) => _patchSign != PatchLines.NoSign && offset - End <= "\r\n+".Length;

    /// <summary>Reads the first characters of a value.</summary>
    /// <param name="text">The text round it.</param>
    /// <param name="origin">The cursor's offset of that text.</param>
    /// <param name="declared">Its start, and what the document says of it.</param>
    /// <param name="bounds">What else is known of its extent.</param>
    public void Begin(ReadOnlySpan<byte> text, long origin, Declared declared, ValueBounds bounds)
    {
        int index = declared.Start;
        _patchSign = PatchLines.SignOf(text, index, EndsSignedLineBefore(origin + index));
        Token = TokenShape.At(text, index);
        _start = origin + index;
        _tokenEnd = origin + (Token?.End ?? 0);
        if (Token is { } token)
        {
            index = token.Content.Start;
            _walker = new PieceWalker(new Wrapping(Extent.Single, startsLine: false), long.MaxValue);
        }
        else
        {
            int before = text.At(text.BackOver(index, " \t\"'`#>+"u8) - 1);
            long most = bounds.Most == int.MaxValue ? long.MaxValue : bounds.Most;
            bool startsLine = Letters.IsLineEnd(before) || (_patchSign == '-' && text.At(index - 2) == '\n');
            _walker = new PieceWalker(new Wrapping(declared.Extent, startsLine, _patchSign), most);
        }

        _headLength = _walker.Read(text, ref index, declared.Start + PieceWalker.LookAhead, _head);
        _reached = origin + index;
        IsInName = bounds.IsInName || (HasEnded && Padding == 0 && GoesOnAsName(text, declared.Start, index));
        _declared = declared;
        if (declared.Declaration == Declaration.None && Token is null)
        {
            _declared = declared with { Declaration = Declarations.Around(text, declared.Start, index) };
        }
    }

    /// <summary>Moves the cursor to the value, and returns its name.</summary>
    public string? Take()
    {
        cursor.Advance((int)(_start - cursor.Offset));
        ReadOnlySpan<byte> text = cursor.Around(1, out int index);
        int first = Math.Max(0, index - RunReader.Behind);
        return _declared.Name ?? Names.Before(text[first..], Math.Max(0, index - first - _declared.Lead));
    }

    /// <summary>The next characters after the head of a value that was taken; 0 at its end.</summary>
    public int Read(Span<byte> characters)
    {
        int count = 0;
        while (count == 0 && !HasEnded)
        {
            cursor.Advance((int)(_reached - cursor.Offset));
            ReadOnlySpan<byte> text = cursor.Peek(2 * PieceWalker.LookAhead);
            bool isLast = text.Length < 2 * PieceWalker.LookAhead;
            int index = 0;
            int limit = isLast ? text.Length : text.Length - PieceWalker.LookAhead;
            count = _walker.Read(text, ref index, limit, characters);
            _reached += index;
        }

        return count;
    }

    /// <summary>
    /// Where a value that was read ends in the input. The cursor stays, since a marker may lie inside.
    /// </summary>
    public TextPosition FindEnd() => cursor.PositionAhead((int)(End - cursor.Offset));

    /// <summary>Moves the cursor past a value that was read, so that nothing in it counts as a marker.</summary>
    public void Pass() => cursor.Advance((int)(End - cursor.Offset));

    private static bool GoesOnAsName(ReadOnlySpan<byte> text, int start, int end)
    {
        bool followsName = text.At(start - 1) is '.' or '$' or '@' or '\\'
            && AsciiText.IsLetterOrDigit(text.At(start - 2));
        bool leadsName = text.At(end) is '.' or '@' or '$' && Letters.IsData(text.At(end + 1));
        return followsName || leadsName || text.At(end) is '(' or '[';
    }
}
