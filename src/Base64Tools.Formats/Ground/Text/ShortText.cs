namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// Converts short text on the stack, since in a pipeline of such values the road's objects cost more than the work.
/// Null means that the road must judge the value, so errors and warnings never come from here.
/// </summary>
/// <remarks>
/// UTF-8 is written out here: it is checked in the same pass, and .NET Framework has no span methods for it.
/// </remarks>
internal static class ShortText
{
    private const int MostBytes = 768;
    private const int MostCharacters = 1024;

    public static string? TryEncode(string text, EncodeOptions options)
    {
        if (text.Length > MostBytes / 3)
        {
            return null;
        }

        Span<byte> bytes = stackalloc byte[3 * text.Length];
        int count = ToUtf8(text, bytes);
        long length = count < 0 ? long.MaxValue : options.GetLength(count);
        if (length > MostCharacters)
        {
            return null;
        }

        Span<char> encoded = stackalloc char[(int)length];
        return encoded[..Base64Codec.Encode(bytes[..count], encoded, options)].ToString();
    }

    public static string? TryDecode(string text, DecodeOptions options)
    {
        if (text.Length > MostCharacters)
        {
            return null;
        }

        Span<byte> bytes = stackalloc byte[text.Length];
        if (!ShortValue.TryDecode(text.AsSpan(), bytes, options, out _, out int count))
        {
            return null;
        }

        Span<char> decoded = stackalloc char[count];
        int length = FromUtf8(bytes[..count], decoded);
        return length < 0 ? null : decoded[..length].ToString();
    }

    /// <summary>Returns the count of bytes, or -1 for half of a surrogate pair or a U+FFFD.</summary>
    private static int ToUtf8(string text, Span<byte> bytes)
    {
        int count = 0;
        for (int i = 0; i < text.Length; i++)
        {
            int point = text[i];
            if (point < 0x80)
            {
                bytes[count++] = (byte)point;
                continue;
            }

            if (char.IsSurrogatePair(text, i))
            {
                point = char.ConvertToUtf32(text[i], text[++i]);
            }
            else if (point is (>= 0xD800 and <= 0xDFFF) or 0xFFFD)
            {
                return -1;
            }

            int followers = FollowersOf(point);
            bytes[count++] = (byte)((0xFF80 >> followers) | (point >> (6 * followers)));
            while (--followers >= 0)
            {
                bytes[count++] = (byte)(0x80 | ((point >> (6 * followers)) & 0x3F));
            }
        }

        return count;
    }

    /// <summary>
    /// Returns the count of characters, or -1 unless the bytes are UTF-8 that no one could take for anything else.
    /// </summary>
    private static int FromUtf8(ReadOnlySpan<byte> bytes, Span<char> text)
    {
        int length = 0;
        for (int i = 0; i < bytes.Length;)
        {
            int point = bytes[i++];
            if (point is (>= ' ' and <= '~') or '\t' or '\n' or '\r')
            {
                text[length++] = (char)point;
                continue;
            }

            point = ReadSequence(point, bytes, ref i);
            if (!IsPlain(point))
            {
                return -1;
            }

            if (point > char.MaxValue)
            {
                text[length++] = (char)(0xD7C0 + (point >> 10));
                point = 0xDC00 | (point & 0x3FF);
            }

            text[length++] = (char)point;
        }

        return length;
    }

    /// <summary>The code point that a lead byte starts, or -1 if the sequence is not well formed.</summary>
    private static int ReadSequence(int lead, ReadOnlySpan<byte> bytes, ref int next)
    {
        int followers = lead switch { < 0xC0 or >= 0xF8 => 0, < 0xE0 => 1, < 0xF0 => 2, _ => 3 };
        int point = lead & (0x3F >> followers);
        for (int left = followers; left > 0; left--)
        {
            if (next == bytes.Length || (bytes[next] & 0xC0) != 0x80)
            {
                return -1;
            }

            point = (point << 6) | (bytes[next++] & 0x3F);
        }

        return FollowersOf(point) == followers ? point : -1;
    }

    private static int FollowersOf(int point) => point switch { < 0x800 => 1, < 0x10000 => 2, _ => 3 };

    // Controls, a mark and the replacement character all have a meaning to the road.
    private static bool IsPlain(int point) =>
        point is (>= 0xA0 and < 0xD800) or (>= 0xE000 and < 0xFFFD and not 0xFEFF) or (>= 0x10000 and <= 0x10FFFF);
}
