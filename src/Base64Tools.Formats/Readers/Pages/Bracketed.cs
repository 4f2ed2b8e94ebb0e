using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>
/// A URI up to the bracket that matches the one before it, as in CSS <c>url()</c> and a Markdown link. A title ends it
/// too. Its own escapes are read here, since an escaped bracket closes nothing.
/// </summary>
internal sealed class Bracketed(Escaping? outer, char closing, bool isMarkdown) : Escaping(outer)
{
    private readonly CssEscapes _css = new(outer, null);
    private int _depth;

    protected override string OwnSpecials => (isMarkdown ? "\\( \t\r\n" : "\\(") + closing;

    protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
    {
        if (unit == '\\')
        {
            return isMarkdown ? ReadPunctuation(text, ref at) : _css.ReadAfterBackslash(text, ref at);
        }

        _depth += unit == '(' && closing == ')' ? 1 : 0;
        if (unit == closing)
        {
            return _depth-- > 0 ? unit : Closed;
        }

        return isMarkdown && closing == ')' && AsciiText.IsWhitespace(unit) && TitleFollows(text, at) ? Closed : unit;
    }

    private int ReadPunctuation(ReadOnlySpan<byte> text, ref int at)
    {
        int after = at;
        int unit = Take(text, ref after);
        bool isPunctuation = unit is > ' ' and <= '~' && !AsciiText.IsLetterOrDigit(unit);
        at = isPunctuation ? after : at;
        return isPunctuation ? unit : '\\';
    }

    // A title is quoted, and only the link's bracket comes after it. A URI with spaces in it may have quotes of its
    // own.
    private bool TitleFollows(ReadOnlySpan<byte> text, int at)
    {
        int opening = TakeVisible(text, ref at);
        if (_depth > 0 || opening is not ('"' or '\'' or '('))
        {
            return false;
        }

        int titleEnd = opening == '(' ? ')' : opening;
        for (int unit; (unit = Take(text, ref at)) != titleEnd;)
        {
            if (unit < 0 || (unit == '\\' && Take(text, ref at) < 0))
            {
                return true;
            }
        }

        return TakeVisible(text, ref at) == ')';
    }

    private int TakeVisible(ReadOnlySpan<byte> text, ref int at)
    {
        int unit;
        do
        {
            unit = Take(text, ref at);
        }
        while (AsciiText.IsWhitespace(unit));

        return unit;
    }
}
