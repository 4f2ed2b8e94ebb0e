using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Bytes as pairs of hex digits, which is what <c>-Encoding hex</c> means by text.</summary>
internal static class HexDigits
{
    public static string Write(ReadOnlySpan<byte> bytes)
    {
        Limits.RequireString(2L * bytes.Length);
#if NET9_0_OR_GREATER
        return Convert.ToHexStringLower(bytes);
#else
        return AsciiText.ToHex(bytes);
#endif
    }

    /// <summary>Takes either case, blanks round any byte, and one colon or dash between two bytes.</summary>
    public static byte[] Read(string text)
    {
        byte[] bytes = new byte[text.Length / 2];
        int count = 0;
        int next = SkipBlanks(text, 0);
        while (next < text.Length)
        {
            bytes[count++] = ReadByte(text, next);
            next = SkipBlanks(text, next + 2);

            // Two marks in a row stand for bytes that were left out, as in an IPv6 address.
            if (next < text.Length && text[next] is ':' or '-' && SkipBlanks(text, next + 1) < text.Length)
            {
                next = SkipBlanks(text, next + 1);
            }
        }

        Array.Resize(ref bytes, count);
        return bytes;
    }

    private static int SkipBlanks(string text, int index)
    {
        while (index < text.Length && AsciiText.IsWhitespace(text[index]))
        {
            index++;
        }

        return index;
    }

    private static byte ReadByte(string text, int index)
    {
        int high = AsciiText.HexValue(text[index]);
        char second = index + 1 < text.Length ? text[index + 1] : ' ';
        int low = AsciiText.HexValue(second);
        if (high >= 0 && low >= 0)
        {
            return (byte)((high << 4) | low);
        }

        bool isAlone = high >= 0 && (AsciiText.IsWhitespace(second) || second is ':' or '-');
        if (isAlone)
        {
            TextPosition digit = PositionTracker.Locate(text.AsSpan(), index);
            string advice = "Each byte needs two, so look for a lost digit or leading zero.";
            throw new Base64ToolsException(
                ErrorId.Unencodable, $"The hex digit at {digit} is half of a byte. {advice}", digit);
        }

        throw NotADigit(text, high < 0 ? index : index + 1);
    }

    private static Base64ToolsException NotADigit(string text, int index)
    {
        TextPosition at = PositionTracker.Locate(text.AsSpan(), index);

        // The certificate dialog of Windows puts a direction mark before a thumbprint.
        string what = DecoderState.IsPasteResidue(text[index]) ? "The invisible character" : "The character";
        return new(
            ErrorId.Unencodable,
            $"{what} at {at} is not a hex digit. -Encoding hex takes pairs of digits, with blanks or one ':' or '-' "
            + "between bytes. Remove anything else, such as a 0x prefix.",
            at);
    }
}
