using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Escapes;

/// <summary>
/// The escapes of JSON, and the few more of JavaScript, Python and Java properties. Any other backslash is kept.
/// </summary>
/// <param name="outer">The layer round this one.</param>
/// <param name="closing">The quote that ends the text, if one does.</param>
internal class Backslashes(Escaping? outer = null, char? closing = null) : Escaping(outer)
{
    protected override string OwnSpecials => "\\" + closing;

    /// <summary>
    /// Whether the text starts with an escape that is more likely one than a folder in a Windows path.
    /// </summary>
    public static bool StartsEscape(ReadOnlySpan<byte> text)
    {
        while (text.StartsWith(@"\\"u8))
        {
            text = text[1..];
        }

        return text is [(byte)'\\', (byte)'n' or (byte)'r' or (byte)'t' or (byte)'/' or (byte)'"' or (byte)'=', ..]
            || (text.StartsWith(@"\u"u8) && AsciiText.HexAt(text, 2, 4) >= 0)
            || (text.StartsWith(@"\x"u8) && AsciiText.HexAt(text, 2, 2) is >= 0 and < 0x80);
    }

    /// <summary>What a backslash that was just read stands for, with the text after it.</summary>
    public int ReadAfterBackslash(ReadOnlySpan<byte> text, ref int at)
    {
        int after = at;
        int? meaning = ReadEscape(text, ref after);
        at = meaning is null ? at : after;
        return meaning ?? '\\';
    }

    protected sealed override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
    {
        if (unit == '\\')
        {
            return ReadAfterBackslash(text, ref at);
        }

        return unit == closing ? Closed : unit;
    }

    /// <summary>What the text after a backslash stands for, or null if it is no escape.</summary>
    protected virtual int? ReadEscape(ReadOnlySpan<byte> text, ref int at)
    {
        int letter = Take(text, ref at);
        switch (letter)
        {
            case '\r' or '\n':
                // A string goes on in the next line this way.
                _ = letter == '\r' && TryTake('\n', text, ref at);
                return Nothing;
            case 'u':
                return ReadUtf16(text, ref at);
            case 'x':
                return Character(TakeNumber(text, ref at, 2, 2));
            case '"' or '\'' or '`' or '\\' or '/' or '=' or ':':
                return letter;
            default:
                return letter switch { 'b' => '\b', 'f' => '\f', 'n' => '\n', 'r' => '\r', 't' => '\t', _ => null };
        }
    }

    private int? ReadUtf16(ReadOnlySpan<byte> text, ref int at)
    {
        if (TryTake('{', text, ref at))
        {
            int codePoint = TakeNumber(text, ref at, 1, 6);
            return TryTake('}', text, ref at) ? Character(codePoint) : null;
        }

        int first = TakeNumber(text, ref at, 4, 4);
        if (first is < 0xD800 or > 0xDBFF)
        {
            return Character(first);
        }

        int second = TryTake('\\', text, ref at) && TryTake('u', text, ref at) ? TakeNumber(text, ref at, 4, 4) : -1;
        return second is >= 0xDC00 and <= 0xDFFF ? Character(char.ConvertToUtf32((char)first, (char)second)) : null;
    }
}
