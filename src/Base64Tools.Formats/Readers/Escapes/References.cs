using System.Net;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Escapes;

/// <summary>The character references of XML and HTML. An ampersand that starts none is kept.</summary>
/// <param name="outer">The layer round this one.</param>
/// <param name="closing">The quote that ends the text, if one does.</param>
internal sealed class References(Escaping? outer = null, char? closing = null) : Escaping(outer)
{
    private const int LongestName = 10;

    // HTML reads the numbers from 128 to 159 as Windows-1252.
    private const string WindowsRange =
        "\u20AC\u0081\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\u008D\u017D\u008F"
        + "\u0090\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\u009D\u017E\u0178";

    // The platform knows the names of HTML 4. These are the ones that HTML5 adds for ASCII.
    private static readonly Dictionary<string, char> Html5Names = new(StringComparer.Ordinal)
    {
        ["Tab"] = '\t',
        ["NewLine"] = '\n',
        ["excl"] = '!',
        ["QUOT"] = '"',
        ["num"] = '#',
        ["dollar"] = '$',
        ["percnt"] = '%',
        ["AMP"] = '&',
        ["lpar"] = '(',
        ["rpar"] = ')',
        ["ast"] = '*',
        ["plus"] = '+',
        ["comma"] = ',',
        ["period"] = '.',
        ["sol"] = '/',
        ["colon"] = ':',
        ["semi"] = ';',
        ["LT"] = '<',
        ["equals"] = '=',
        ["GT"] = '>',
        ["quest"] = '?',
        ["commat"] = '@',
        ["lsqb"] = '[',
        ["lbrack"] = '[',
        ["bsol"] = '\\',
        ["rsqb"] = ']',
        ["rbrack"] = ']',
        ["Hat"] = '^',
        ["lowbar"] = '_',
        ["grave"] = '`',
        ["lcub"] = '{',
        ["lbrace"] = '{',
        ["verbar"] = '|',
        ["vert"] = '|',
        ["rcub"] = '}',
        ["rbrace"] = '}',
    };

    protected override string OwnSpecials => "&" + closing;

    public static bool StartsReference(ReadOnlySpan<byte> text)
    {
        int length = 0;
        return text is [(byte)'&', ..] && new References().Next(text, ref length) >= 0 && length > 1
            && text[length - 1] == ';';
    }

    protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
    {
        if (unit != '&')
        {
            return unit == closing ? Closed : unit;
        }

        int after = at;
        int? meaning = TryTake('#', text, ref after) ? ReadNumber(text, ref after) : ReadName(text, ref after);
        at = meaning is null ? at : after;
        return meaning ?? unit;
    }

    private int? ReadNumber(ReadOnlySpan<byte> text, ref int at)
    {
        bool isHex = TryTake('x', text, ref at) || TryTake('X', text, ref at);
        int number = TakeNumber(text, ref at, 1, 16, isHex ? 16 : 10);
        TryTake(';', text, ref at);
        return Character(number is >= 128 and <= 159 ? WindowsRange[number - 128] : number);
    }

    private int? ReadName(ReadOnlySpan<byte> text, ref int at)
    {
        Span<char> letters = stackalloc char[LongestName];
        int length = 0;
        int after = at;
        int next = Take(text, ref after);
        for (; length < LongestName && AsciiText.IsLetterOrDigit(next); next = Take(text, ref after))
        {
            letters[length++] = (char)next;
            at = after;
        }

        string name = letters[..length].ToString();
        at = next == ';' ? after : at;

        string meaning = Html5Names.TryGetValue(name, out char ascii)
            ? ascii.ToString()
            : WebUtility.HtmlDecode($"&{name};");
        if (meaning.Length != 1)
        {
            return null;
        }

        bool isComplete = next == ';' || (next != '=' && NeedsNoSemicolon(meaning[0]));
        return isComplete ? Character(meaning[0]) : null;
    }

    // These are the oldest names. Those of Latin-1 count only in an attribute, since Markdown has no such rule.
    private bool NeedsNoSemicolon(char meaning) =>
        meaning is '&' or '<' or '>' or '"' || (closing is not null && meaning is >= '\u00A0' and <= '\u00FF');
}
