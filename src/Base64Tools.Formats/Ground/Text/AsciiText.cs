using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Small questions about ASCII in UTF-8 text.</summary>
internal static class AsciiText
{
    public static int OrIfMissing(this int index, int fallback) => index < 0 ? fallback : index;

    public static bool IsWhitespace(int unit) => unit is ' ' or '\t' or '\r' or '\n' or '\f';

    public static bool IsLetterOrDigit(int unit) =>
        unit is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9');

    public static int HexValue(int unit) => unit switch
    {
        >= '0' and <= '9' => unit - '0',
        >= 'a' and <= 'f' => unit - 'a' + 10,
        >= 'A' and <= 'F' => unit - 'A' + 10,
        _ => -1,
    };

    /// <summary>The value of the hex digits from an index on, or -1 if there are not that many.</summary>
    public static int HexAt(ReadOnlySpan<byte> text, int index, int digits)
    {
        int value = index + digits <= text.Length ? 0 : -1;
        for (int i = 0; i < digits && value >= 0; i++)
        {
            value = (value << 4) | HexValue(text[index + i]);
        }

        return value;
    }

    /// <summary>The length of the whitespace or paste residue character that starts the text, or 0.</summary>
    public static int SpaceLength(ReadOnlySpan<byte> text) => text switch
    {
        [< 0x80 and var unit, ..] => IsWhitespace(unit) ? 1 : 0,
        [0xC2, var last, ..] => DecoderState.IsPasteResidue(last) ? 2 : 0,
        [(0xE2 or 0xEF) and var first, >= 0x80 and < 0xC0 and var middle, >= 0x80 and < 0xC0 and var last, ..] =>
            DecoderState.IsPasteResidue(((first & 15) << 12) | ((middle & 63) << 6) | (last & 63)) ? 3 : 0,
        _ => 0,
    };

    public static ReadOnlySpan<byte> SkipSpace(this ReadOnlySpan<byte> text)
    {
        for (int length; (length = SpaceLength(text)) > 0;)
        {
            text = text[length..];
        }

        return text;
    }

    public static ReadOnlySpan<byte> TrimQuote(this ReadOnlySpan<byte> text) =>
        text is [(byte)'"', ..] ? text[1..] : text;

    /// <summary>Takes the next line, without its break, off the front of the text.</summary>
    public static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> line = text[..text.IndexOfAny((byte)'\r', (byte)'\n').OrIfMissing(text.Length)];
        text = text[line.Length..];
        text = text[(text.StartsWith("\r\n"u8) ? 2 : Math.Min(1, text.Length))..];
        return line;
    }

    /// <summary>Compares without regard to case. The prefix is in lower case.</summary>
    public static bool StartsWithWord(this ReadOnlySpan<byte> text, ReadOnlySpan<byte> prefix)
    {
        int same = 0;
        while (same < prefix.Length && same < text.Length
            && (text[same] is >= (byte)'A' and <= (byte)'Z' ? text[same] + 32 : text[same]) == prefix[same])
        {
            same++;
        }

        return same == prefix.Length;
    }

    /// <summary>The length of the header name that starts the text and is followed by a colon, or 0.</summary>
    public static int HeaderNameLength(ReadOnlySpan<byte> text)
    {
        int length = 0;
        while (length < text.Length
            && (IsLetterOrDigit(text[length])
                || (length > 0 && text[length] is (byte)'-' or (byte)'_' or (byte)'.' or (byte)';')))
        {
            length++;
        }

        return length < text.Length && text[length] == ':' ? length : 0;
    }

    public static string AsString(this ReadOnlySpan<byte> text) => Encoding.UTF8.GetString(text);

    /// <summary>The lower-case digit for the low four bits.</summary>
    public static char HexDigit(int value) => "0123456789abcdef"[value & 15];

    public static string ToHex(ReadOnlySpan<byte> bytes)
    {
        Span<char> digits = bytes.Length <= 64 ? stackalloc char[2 * bytes.Length] : new char[2 * bytes.Length];
        for (int i = 0; i < digits.Length; i++)
        {
            digits[i] = HexDigit(bytes[i / 2] >> (i % 2 == 0 ? 4 : 0));
        }

        return digits.ToString();
    }

    /// <summary>Replaces each escape of a marker and two hex digits with its byte, and keeps everything else.</summary>
    public static byte[] Unescape(ReadOnlySpan<byte> text, char marker = '%')
    {
        var bytes = new List<byte>(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            int escaped = text[i] == marker ? HexAt(text, i + 1, 2) : -1;
            bytes.Add(escaped < 0 ? text[i] : (byte)escaped);
            i += escaped < 0 ? 0 : 2;
        }

        return [.. bytes];
    }

    /// <summary>Percent-encodes every byte that is not to be kept.</summary>
    public static string Escape(ReadOnlySpan<byte> bytes, Func<char, bool> keep)
    {
        var text = new StringBuilder(bytes.Length);
        foreach (byte unit in bytes)
        {
            _ = keep((char)unit)
                ? text.Append((char)unit)
                : text.Append('%').Append("0123456789ABCDEF"[unit >> 4]).Append("0123456789ABCDEF"[unit & 15]);
        }

        return text.ToString();
    }

    /// <summary>Percent-encodes all but the unreserved characters of RFC 3986.</summary>
    public static string Escape(string text) =>
        Escape(Encoding.UTF8.GetBytes(text), unit => IsLetterOrDigit(unit) || unit is '-' or '.' or '_' or '~');
}
