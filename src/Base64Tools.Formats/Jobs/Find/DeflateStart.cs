using Base64Tools.Formats.Readers.Runs;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>
/// Raw deflate has no signature, so its first block (RFC 1951) is checked before an inflater is made for it.
/// </summary>
internal static class DeflateStart
{
    private const int Shortest = 6;

    // A stored block has its length twice, the second time inverted.
    public static bool IsPlausible(ReadOnlySpan<byte> bytes) => bytes.Length >= Shortest && Bits(bytes, 1, 2) switch
    {
        0 => (bytes[1] ^ bytes[3]) == 0xFF && (bytes[2] ^ bytes[4]) == 0xFF,
        1 => StartsWithLiterals(bytes),
        2 => HasCompleteCode(bytes),
        _ => false,
    };

    // In the fixed code a byte below 144 is eight bits, the highest first. Text starts with some, and repeats none yet.
    private static bool StartsWithLiterals(ReadOnlySpan<byte> bytes)
    {
        const int FirstLiteral = 0x30, Checked = 4;
        int position = 3;
        for (int count = 0; count < Checked; count++)
        {
            int code = 0;
            for (int end = position + 8; position < end; position++)
            {
                code = (code << 1) | Bits(bytes, position, 1);
            }

            bool isRepeat = count > 0 && (code < FirstLiteral || code is >= 0xC0 and < 0xC8);
            if (isRepeat || code >= 0xC8)
            {
                return true;
            }

            if (!TextOdds.IsPrintable(code - FirstLiteral) && code != FirstLiteral)
            {
                return false;
            }
        }

        return true;
    }

    // The lengths of the code for the code lengths use up every bit pattern, which random ones seldom do.
    private static bool HasCompleteCode(ReadOnlySpan<byte> bytes)
    {
        const int Whole = 128;
        int used = 0;
        for (int i = Bits(bytes, 13, 4) + 3; i >= 0; i--)
        {
            int length = Bits(bytes, 17 + (3 * i), 3);
            used += length == 0 ? 0 : Whole >> length;
        }

        return used == Whole && Bits(bytes, 3, 5) < 30 && Bits(bytes, 8, 5) < 30;
    }

    private static int Bits(ReadOnlySpan<byte> bytes, int position, int count)
    {
        int pair = Math.Max(0, bytes.At(position / 8)) | (Math.Max(0, bytes.At((position / 8) + 1)) << 8);
        return (pair >> (position % 8)) & ((1 << count) - 1);
    }
}
