namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// Converts short ASCII text on the stack, since in a pipeline of such values the road's objects cost more than the work.
/// Null means that the road must judge the value, so errors never come from here.
/// </summary>
internal static class ShortText
{
    private const int Longest = 256;

    public static string? TryEncode(string text, EncodeOptions options)
    {
        if (options.GetLength(text.Length) > Longest)
        {
            return null;
        }

        Span<byte> bytes = stackalloc byte[Longest];
        for (int i = 0; i < text.Length; i++)
        {
            if (!IsPlain(text[i]))
            {
                return null;
            }

            bytes[i] = (byte)text[i];
        }

        Span<char> encoded = stackalloc char[Longest];
        return encoded[..Base64Codec.Encode(bytes[..text.Length], encoded, options)].ToString();
    }

    public static string? TryDecode(string text, DecodeOptions options)
    {
        if (text.Length > Longest)
        {
            return null;
        }

        Span<byte> bytes = stackalloc byte[Longest];
        var state = new DecoderState(options);
        if (!BulkCodec.EndsPlainly(ref state, state.Decode(text.AsSpan(), bytes, 0, out _, out int count)))
        {
            return null;
        }

        Span<char> decoded = stackalloc char[Longest];
        for (int i = 0; i < count; i++)
        {
            if (!IsPlain(bytes[i]))
            {
                return null;
            }

            decoded[i] = (char)bytes[i];
        }

        return decoded[..count].ToString();
    }

    // A mark, and any sign of UTF-16, needs a byte outside this range.
    private static bool IsPlain(int character) => character is >= '\t' and <= '~';
}
