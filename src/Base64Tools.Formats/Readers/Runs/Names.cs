using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// Looks back from a value for the key, element, attribute, parameter or variable that it belongs to.
/// </summary>
internal static class Names
{
    private const int Longest = 128;
    private const int LongestStatement = 256;

    // A name stands this many signs, brackets and calls before its value at most.
    private const int MostSteps = 6;

    private static ReadOnlySpan<byte> Whitespace => " \t\r\n"u8;

    public static string? Before(ReadOnlySpan<byte> text, int start)
    {
        int index = start;
        for (int step = 0; step < MostSteps; step++)
        {
            int end = BackOverOpening(text, index);
            bool crossesLine = text[end..index].IndexOfAny((byte)'\n', (byte)'\r') >= 0;
            bool isApart = crossesLine || (end == index && text.At(index) == '|');
            ReadOnlySpan<byte> before = text[..end];
            switch (text.At(end - 1))
            {
                case '=' when isApart && Letters.IsData(text.At(text.BackOver(end, "="u8) - 1)):
                    return null;
                case ':' or '=':
                case '>' when before.EndsWith("=>"u8):
                    return Key(text, text.BackOver(end, ":=>"u8, 2));
                case '>' or '[' when ElementEnd(before) is > 0 and int close:
                    return Element(text, close);
                case '|' or '>' or '[':
                    index = end - 1;
                    break;
                case '-' or '+' when text.At(end - 2) is '|' or '>':
                    index = end - 2;
                    break;
                case '(':
                    index = BeforeCallee(text, end - 1);
                    break;
                default:
                    bool hasWord = !crossesLine || before.EndsWith("!binary"u8);
                    ReadOnlySpan<byte> word = hasWord ? WordEndingAt(text, end) : [];
                    if (!StandsBetween(word))
                    {
                        return word is [(byte)'-', _, ..] || IsKeyType(word) ? Clean(word) : null;
                    }

                    index = text.BackOver(end - word.Length, "!"u8);
                    break;
            }
        }

        return null;
    }

    /// <summary>The word that blanks part from a value.</summary>
    public static ReadOnlySpan<byte> WordBefore(ReadOnlySpan<byte> text, int start) =>
        WordEndingAt(text, text.BackOver(start, " \t"u8));

    public static bool IsKeyType(ReadOnlySpan<byte> word) =>
        word.StartsWith("ssh-"u8) || word.StartsWith("ecdsa-sha2-"u8) || word.StartsWith("sk-"u8);

    // The schemes of an Authorization header, and a YAML tag.
    private static bool StandsBetween(ReadOnlySpan<byte> word) =>
        word.AsString().ToUpperInvariant() is "BEARER" or "BASIC" or "NTLM" or "NEGOTIATE" or "BINARY";

    // Whitespace and quotes, plain or escaped, and the letter that some languages put before a string.
    private static int BackOverOpening(ReadOnlySpan<byte> text, int index)
    {
        index = BackOverEscapedBreak(text, text.BackOver(index, Whitespace));
        int end = text[..index].EndsWith("&quot;"u8) ? index - "&quot;".Length : text.BackOver(index, "\"'`\\"u8, 8);
        bool hasPrefix = end < index
            && text.At(end - 1) is 'b' or 'u' or 'r' or '@'
            && !Letters.IsData(text.At(end - 2));
        return text.BackOver(hasPrefix ? end - 1 : end, Whitespace);
    }

    // XML in a JSON string has one between a tag and its text.
    private static int BackOverEscapedBreak(ReadOnlySpan<byte> text, int index)
    {
        int end = index;
        for (int escapes = 0; escapes < 2 && text[..end] is [.., (byte)'\\', (byte)'n' or (byte)'r']; escapes++)
        {
            end = text.BackOver(end - 1, "\\"u8, 8);
        }

        return text.At(end - 1) == '>' ? end : index;
    }

    private static ReadOnlySpan<byte> WordEndingAt(ReadOnlySpan<byte> text, int end)
    {
        int start = end;
        while (end - start < Longest && IsInName(text.At(start - 1)))
        {
            start--;
        }

        return text[start..end];
    }

    private static bool IsInName(int unit) =>
        AsciiText.IsLetterOrDigit(unit) || unit is '_' or '-' or '.' or '@' or >= 0x80;

    private static string? Key(ReadOnlySpan<byte> text, int end)
    {
        end = text.BackOver(text.BackOver(end, "+"u8, 1), " \t"u8);
        end = text[..end].EndsWith("[]"u8) ? end - 2 : text.BackOver(end, "]}"u8, 1);
        if (text[..end].EndsWith("&quot;"u8))
        {
            return Clean(WordEndingAt(text, end - "&quot;".Length));
        }

        if (!Letters.IsQuote(text.At(end - 1)))
        {
            return Clean(WordEndingAt(text, end));
        }

        ReadOnlySpan<byte> inside = text[Math.Max(0, end - Longest)..text.BackOver(end - 1, "\\"u8, 8)];
        int open = inside.LastIndexOfAny(text[end - 1], (byte)'\n');
        return open >= 0 && inside[open] != '\n' ? inside[(open + 1)..].AsString().Replace("\\/", "/") : null;
    }

    // To the sign of the assignment that the call is in, or else to the start of the text, which has no name.
    private static int BeforeCallee(ReadOnlySpan<byte> text, int open)
    {
        int from = Math.Max(0, open - LongestStatement);
        if (text[..open].EndsWith("url"u8))
        {
            return open - "url".Length;
        }

        int sign = from + text[from..open].LastIndexOfAny("=;{}\r\n\"'"u8);
        return sign >= from && text[sign] == '=' ? sign + 1 : 0;
    }

    private static int ElementEnd(ReadOnlySpan<byte> before)
    {
        if (before.EndsWith("<![CDATA["u8))
        {
            before = before[..before.BackOver(before.Length - "<![CDATA[".Length, Whitespace)];
        }

        int close = before.Length - 1;
        return before.At(close) == '>' && ElementDeclarations.TagStart(before, close) >= 0 ? close : -1;
    }

    // A property list names its data in the key before it, and a resource file in the element round it.
    private static string? Element(ReadOnlySpan<byte> text, int close)
    {
        int open = ElementDeclarations.TagStart(text, close);
        ReadOnlySpan<byte> name = ElementDeclarations.LocalName(text, open);
        ReadOnlySpan<byte> before = text[Math.Max(0, open - (4 * Longest))..text.BackOver(open, Whitespace)];
        ReadOnlySpan<byte> outer = before[Math.Max(0, before.LastIndexOf((byte)'<'))..];
        if (outer.SequenceEqual("</key>"u8))
        {
            before = before[..^outer.Length];
            return Clean(before[(before.LastIndexOf((byte)'>') + 1)..]);
        }

        if (name.SequenceEqual("value"u8) && outer.IndexOf(" name=\""u8) is >= 0 and int attribute)
        {
            ReadOnlySpan<byte> value = outer[(attribute + " name=\"".Length)..];
            return Clean(value[..Math.Max(0, value.IndexOf((byte)'"'))]);
        }

        return name.SequenceEqual("br"u8) ? null : Clean(name);
    }

    private static string? Clean(ReadOnlySpan<byte> word) =>
        word.AsString().TrimStart('-', '@') is { Length: > 0 } name ? name : null;
}
