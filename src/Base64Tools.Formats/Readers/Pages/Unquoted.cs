using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>A URI that nothing encloses, so that it ends at whitespace or at one of some characters.</summary>
/// <param name="outer">The layer round this one.</param>
/// <param name="ends">The characters that end it.</param>
/// <param name="isBase64">
/// Whether the data is Base64, which goes on past whitespace if more of it plainly follows.
/// </param>
internal sealed class Unquoted(Escaping? outer, string ends, bool isBase64) : Escaping(outer)
{
    private const string AfterBase64 = "\"'`<>()[]{},;|.*!";

    private bool _hasMarker;
    private bool _inData;
    private bool _hasPadding;
    private bool _isWrapped;

    /// <summary>Whether a comma before whitespace parts it from the next, as in a <c>srcset</c>.</summary>
    public bool IsInList { get; init; }

    /// <summary>Whether Base64 also ends at punctuation, as it does in prose.</summary>
    public bool EndsAtPunctuation { get; init; } = true;

    /// <summary>Whether it is the value in <c>NAME=value</c>, so that the next line may be another such.</summary>
    public bool IsAssigned { get; init; }

    protected override string OwnSpecials => " \t\r\n\f," + ends + (isBase64 ? AfterBase64 + "=" : "");

    protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
    {
        bool isClosing = unit < 0x80 && ends.IndexOf((char)unit) >= 0;
        bool mayBeInHeader = isBase64 && EndsAtPunctuation;
        if (!_inData && !isClosing && (mayBeInHeader || unit == ',' || unit == ';'))
        {
            // A comma may also stand in a parameter, before the one that ends ";base64".
            _hasMarker |= unit == ';' && NamesBase64(text, at);
            _inData = unit == ',' && (_hasMarker || !isBase64);
            return unit;
        }

        if (IsInList && unit == ',' && EndsItem(text, at))
        {
            return Closed;
        }

        _hasPadding |= _inData && unit == '=';
        if (AsciiText.IsWhitespace(unit))
        {
            bool partsColumns = unit == '\t' && !_isWrapped;
            bool goesOn = isBase64 && !_hasPadding && !partsColumns && DataFollows(text, at);
            _isWrapped |= unit is '\r' or '\n';
            return goesOn ? unit : Closed;
        }

        bool endsData = isBase64 && EndsAtPunctuation && unit < 0x80 && EndsBase64(unit, text, at);
        return endsData || isClosing ? Closed : unit;
    }

    private bool NamesBase64(ReadOnlySpan<byte> text, int at)
    {
        while (TryTake(' ', text, ref at))
        {
        }

        foreach (byte letter in "base64"u8)
        {
            if ((Take(text, ref at) | 0x20) != letter)
            {
                return false;
            }
        }

        return true;
    }

    private bool EndsItem(ReadOnlySpan<byte> text, int at) =>
        Take(text, ref at) is var next && (next < 0 || AsciiText.IsWhitespace(next));

    // Punctuation in the middle of the data is damage, and is for the judge.
    private bool EndsBase64(int unit, ReadOnlySpan<byte> text, int at)
    {
        if (unit is '.' or '*' or '!')
        {
            int next = Take(text, ref at);
            bool closesComment = unit == '*' && next == '/';
            bool isData = AsciiText.IsLetterOrDigit(next) || next is '+' or '/';
            return _hasPadding || closesComment || !isData;
        }

        return AfterBase64.IndexOf((char)unit) >= 0;
    }

    // The rest of a wrapped URI, or what follows a lost sign; but not a word, an attribute or the size in a srcset.
    private bool DataFollows(ReadOnlySpan<byte> text, int at)
    {
        Span<byte> piece = stackalloc byte[Words.Longest + 1];
        int unit = Take(text, ref at);
        for (int pieces = 0, breaks = 0; pieces < 3; pieces++)
        {
            for (; AsciiText.IsWhitespace(unit); unit = Take(text, ref at))
            {
                breaks += unit == '\n' ? 1 : 0;
            }

            int length = 0;
            for (; length < piece.Length && (AsciiText.IsLetterOrDigit(unit) || unit is '+' or '/');
                unit = Take(text, ref at))
            {
                piece[length++] = (byte)unit;
            }

            if (length == 0 || breaks > 1 || IsSize(piece[..length]))
            {
                return false;
            }

            if (unit == '=' && IsNextName(piece[..length], text, at))
            {
                return false;
            }

            if (length == piece.Length || (unit == '=' && EndsAfterPadding(text, at)))
            {
                return true;
            }

            bool endsCleanly = unit < 0 || AsciiText.IsWhitespace(unit) || unit is '"' or '\'' or '<' or '>' or ')';
            if (!endsCleanly || (length >= 4 && Words.IsPlainWord(piece[..length])))
            {
                return false;
            }

            if (!Words.IsWord(piece[..length]) && HasBothCases(piece[..length]))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsNextName(ReadOnlySpan<byte> piece, ReadOnlySpan<byte> text, int afterSign)
    {
        bool isName = Words.IsWord(piece) || piece.IndexOfAny("abcdefghijklmnopqrstuvwxyz+/"u8) < 0;
        return IsAssigned && !_isWrapped && isName && Take(text, ref afterSign) != '=';
    }

    private bool EndsAfterPadding(ReadOnlySpan<byte> text, int at) =>
        Take(text, ref at) is var next
            && (next < 0 || next is '=' or '>' or '<' or ')' or ',' || AsciiText.IsWhitespace(next));

    private static bool IsSize(ReadOnlySpan<byte> piece) =>
        piece is [_, .., (byte)'x' or (byte)'w'] && ByteSet.Of("0123456789").ContainsAll(piece[..^1]);

    private static bool HasBothCases(ReadOnlySpan<byte> piece) =>
        piece.IndexOfAny("ABCDEFGHIJKLMNOPQRSTUVWXYZ"u8) >= 0
            && (piece.Length >= 4 || piece.IndexOfAny("abcdefghijklmnopqrstuvwxyz"u8) >= 0);
}
