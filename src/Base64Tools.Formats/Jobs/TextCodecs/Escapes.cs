using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>The encodings that escape some characters and leave the rest.</summary>
internal static class Escapes
{
    public static Reversal AsBytes(string text)
    {
        try
        {
            return new Reversal(UnicodeForm.Utf8.Strict.GetBytes(text));
        }
        catch (EncoderFallbackException)
        {
            return Reversal.FailsAt(0);
        }
    }

    /// <summary>By RFC 3986, so a plus stays a plus.</summary>
    public static Reversal FromPercent(string text)
    {
        for (int i = text.IndexOf('%'); i >= 0; i = text.IndexOf('%', i + 1))
        {
            if (HexAt(text, i + 1, 2) < 0)
            {
                return Reversal.FailsAt(i);
            }
        }

        return AsBytes(text) is { Bytes: { } utf8 } ? new Reversal(AsciiText.Unescape(utf8)) : Reversal.FailsAt(0);
    }

    /// <summary>
    /// Browsers read a reference from 128 to 159 as that byte of windows-1252, not as a control character.
    /// </summary>
    public static Reversal FromHtml(string text)
    {
        const string References = "&#(?:0*(?:12[89]|1[3-5][0-9])|[xX]0*[89][0-9a-fA-F]);";
        if (text.Contains("&#") && CodePages.Find(1252) is { } western)
        {
            text = Regex.Replace(
                text, References, found => western.GetString([(byte)WebUtility.HtmlDecode(found.Value)[0]]));
        }

        return AsBytes(WebUtility.HtmlDecode(text));
    }

    public static string ToUnicode(string text) =>
        string.Create(Limits.RequireString(6L * text.Length), text, WriteUnicode);

    private static void WriteUnicode(Span<char> escaped, string units)
    {
        int written = 0;
        foreach (char unit in units)
        {
            (escaped[written++], escaped[written++]) = ('\\', 'u');
            for (int shift = 12; shift >= 0; shift -= 4)
            {
                escaped[written++] = AsciiText.HexDigit(unit >> shift);
            }
        }
    }

    /// <summary>
    /// Takes <c>\uD83D\uDE00</c>, <c>\u{1F600}</c> and <c>\U0001F600</c>. Other backslashes stay, as those of a
    /// Windows path must.
    /// </summary>
    public static Reversal FromUnicode(string text)
    {
        var plain = new StringBuilder(text.Length);
        for (int i = 0, length; i < text.Length; i += length)
        {
            int value = ReadEscape(text, i, out length);
            bool isHighSurrogate = value is >= 0xD800 and <= 0xDBFF;
            if (isHighSurrogate && ReadEscape(text, i + length, out int second) is >= 0xDC00 and <= 0xDFFF and var low)
            {
                (value, length) = (char.ConvertToUtf32((char)value, (char)low), length + second);
            }

            if (value is > 0x10FFFF or (>= 0xD800 and <= 0xDFFF))
            {
                return Reversal.FailsAt(i);
            }

            _ = value < 0 ? plain.Append(text[i]) : plain.Append(char.ConvertFromUtf32(value));
            length = value < 0 ? 1 : length;
        }

        return AsBytes(plain.ToString());
    }

    private static int ReadEscape(string text, int index, out int length)
    {
        ReadOnlySpan<char> rest = text.AsSpan(index, Math.Min(10, text.Length - index));
        length = rest switch
        {
            ['\\', 'u', '{', ..] => rest.IndexOf('}') + 1,
            ['\\', 'u', ..] => 6,
            ['\\', 'U', '0', '0', ..] => 10,
            _ => 0,
        };
        if (length < 5)
        {
            return -1;
        }

        bool hasBraces = rest is [_, _, '{', ..];
        return hasBraces ? HexAt(text, index + 3, length - 4) : HexAt(text, index + 2, length - 2);
    }

    private static int HexAt(string text, int index, int digits)
    {
        int value = index + digits <= text.Length ? 0 : -1;
        for (int i = 0; i < digits && value >= 0; i++)
        {
            value = (value << 4) | AsciiText.HexValue(text[index + i]);
        }

        return value;
    }
}
