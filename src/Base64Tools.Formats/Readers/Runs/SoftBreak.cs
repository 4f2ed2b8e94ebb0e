namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// The equals sign with which quoted-printable mail ends a full line. Inside a value it looks like padding.
/// </summary>
internal static class SoftBreak
{
    private const int Narrowest = 72;
    private const int Widest = 76;

    /// <summary>How quoted-printable writes a true padding character.</summary>
    public static ReadOnlySpan<byte> Padding => "=3D"u8;

    /// <summary>The length of the sign and the line break at an index, or 0.</summary>
    public static int LengthAt(ReadOnlySpan<byte> text, int index) => text[index..] switch
    {
        [(byte)'=', (byte)'\n', ..] => 2,
        [(byte)'=', (byte)'\r', (byte)'\n', ..] => 3,
        _ => 0,
    };

    /// <summary>Whether the first one in a value is at an index, which the lines after it must show.</summary>
    /// <param name="text">The text round it.</param>
    /// <param name="index">Where the value's first line stops.</param>
    /// <param name="count">The characters in that line.</param>
    /// <param name="last">The last of them.</param>
    public static bool StartsAt(ReadOnlySpan<byte> text, int index, long count, int last)
    {
        if (LengthAt(text, index) == 0)
        {
            return false;
        }

        int length = NextLine(text, index, out int end);
        if (!IsFull(text, length, end))
        {
            return length > 0 && text[end..].StartsWith(Padding);
        }

        // In a list of padded values each line ends well by itself, and the first is as long as the others.
        bool mayBeList = IsLikePadding(count, last) && IsLikePadding(length, text[end - 1]);
        return !mayBeList || (count != length && IsFull(text, NextLine(text, end, out int thirdEnd), thirdEnd));
    }

    private static int NextLine(ReadOnlySpan<byte> text, int sign, out int end)
    {
        int start = sign + LengthAt(text, sign);
        end = start + Letters.RunLength(text[start..Math.Min(text.Length, start + Widest)]);
        return end - start;
    }

    private static bool IsFull(ReadOnlySpan<byte> text, int length, int end) =>
        length >= Narrowest && LengthAt(text, end) > 0;

    private static bool IsLikePadding(long count, int last) => (count & 3) == 3 && Letters.CanEnd(count, last);
}
