using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>
/// RFC 4648, section 6. Reading allows what authenticator secrets look like: lower case, spaces and no padding.
/// </summary>
internal static class Base32
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

    public static string Encode(byte[] bytes) =>
        string.Create(Limits.RequireString((bytes.Length + 4L) / 5 * 8), bytes, Write);

    public static Reversal Decode(string text)
    {
        var bytes = new List<byte>();
        int end = text.AsSpan().TrimEnd("= \t\r\n".AsSpan()).Length;
        (int held, int bitCount) = (0, 0);
        for (int i = 0; i < end; i++)
        {
            if (AsciiText.IsWhitespace(text[i]))
            {
                continue;
            }

            int value = Alphabet.IndexOf(text[i] is >= 'a' and <= 'z' ? (char)(text[i] - 32) : text[i]);
            if (value < 0)
            {
                return Reversal.FailsAt(i, text[i] == '=' ? ErrorId.InvalidPadding : ErrorId.InvalidCharacter);
            }

            (held, bitCount) = ((held << 5) | value, bitCount + 5);
            if (bitCount >= 8)
            {
                bytes.Add((byte)(held >> (bitCount -= 8)));
            }
        }

        // Five bits or more left over are a character that belongs to no byte.
        return bitCount < 5 ? new Reversal([.. bytes]) : Reversal.FailsAt(end - 1, ErrorId.Truncated);
    }

    private static void Write(Span<char> text, byte[] bytes)
    {
        text.Fill('=');
        for (int i = 0; 5L * i / 8 < bytes.Length; i++)
        {
            (int index, int shift) = ((int)(5L * i / 8), (int)(5L * i % 8));
            int next = index + 1 < bytes.Length ? bytes[index + 1] : 0;
            int twoBytes = (bytes[index] << 8) | next;
            text[i] = Alphabet[(twoBytes >> (11 - shift)) & 31];
        }
    }
}
