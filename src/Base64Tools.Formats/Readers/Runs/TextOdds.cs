using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>How much likelier some bytes are as UTF-8 or UTF-16 text than by chance, in bits.</summary>
internal static class TextOdds
{
    /// <summary>The odds of what is no text at all.</summary>
    public const float None = -1000;

    /// <summary>How many bytes say enough.</summary>
    public const int Sample = 96;

    // Any printable byte, as in a password; the price of assuming no language; and a digit in a number.
    private const float Printable = 1.4f;
    private const float NoLanguage = 2;
    private const float Digit = 4.6f;

    /// <summary>The odds of what a run of characters decodes to, by its start.</summary>
    public static float OfRun(ReadOnlySpan<byte> characters)
    {
        ReadOnlySpan<byte> bytes = Letters.Glimpse(characters, stackalloc byte[Sample]);
        bool isCut = bytes.Length == Sample || (characters.Length & 3) == 1;
        return Math.Max(OfUtf8(bytes, isCut), Math.Max(OfUtf16(bytes, 0), OfUtf16(bytes, 1)));
    }

    /// <summary>A quick test of six bytes, the first in the highest bits, that text passes and few others do.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool MayStartText(long bytes)
    {
        // Most runs fail at once: in UTF-8 each byte that starts a character has one after it that continues it.
        const long HighBits = 0x808080808080;
        long high = bytes & HighBits;
        long leads = high & (bytes << 1);
        bool pairsUp = ((leads >> 8) & ~(high & ~leads)) == 0 && (high == 0 || leads != 0);
        if (!pairsUp)
        {
            return bytes >> 32 is 0xFFFE or 0xFEFF;
        }

        int continuations = 0;
        for (int shift = 40; shift >= 0; shift -= 8)
        {
            int unit = (int)(bytes >> shift) & 255;
            bool startsCharacter = IsPrintable(unit) || unit is <= 6 or (>= 0xC2 and <= 0xF0);
            bool fits = continuations > 0 ? (unit & 0xC0) == 0x80 : startsCharacter;
            if (!fits)
            {
                return false;
            }

            continuations = continuations > 0 ? continuations - 1 : ContinuationsAfter(unit);
        }

        return true;
    }

    public static bool IsPrintable(int unit) => unit is (>= ' ' and < 0x7F) or '\t' or '\r' or '\n';

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static float OfUtf8(ReadOnlySpan<byte> bytes, bool isCut)
    {
        (float language, float printable, float number) = (0, -NoLanguage, -2 * NoLanguage);
        int continuations = 0;
        int script = 0;
        foreach (byte unit in bytes)
        {
            float bits;
            if (continuations > 0)
            {
                bits = (unit & 0xC0) == 0x80 ? 2 : None;
                continuations--;
            }
            else if (unit is >= 0xC2 and <= 0xF0)
            {
                // Text keeps to one script, whose letters start with the same few bytes.
                bits = Math.Abs(unit - script) <= 1 || unit is 0xC3 or 0xD0 or (>= 0xE2 and <= 0xE9) ? 2.5f : -2;
                (continuations, script) = (ContinuationsAfter(unit), unit);
            }
            else
            {
                bits = OfAscii(unit);
            }

            if (bits == None)
            {
                return None;
            }

            language += bits;
            printable += IsPrintable(unit) ? Printable : -3;
            number += unit is >= (byte)'0' and <= (byte)'9' ? Digit : -3;
        }

        return continuations > 0 && !isCut ? None : Math.Max(language, Math.Max(printable, number));
    }

    private static float OfUtf16(ReadOnlySpan<byte> bytes, int lowIndex)
    {
        float odds = -NoLanguage;
        int script = 0;
        for (int i = 0; i + 1 < bytes.Length && odds > -40; i += 2)
        {
            (int low, int high) = (bytes[i + lowIndex], bytes[i + 1 - lowIndex]);
            odds += high switch
            {
                0 when IsPrintable(low) => 6 + OfAscii(low),
                0 => low >= 0xA0 ? -2 : -25,
                0xFE when low == 0xFF && i == 0 => 12,
                >= 3 and <= 6 when high == script => 6,
                _ => -6,
            };
            script = high == 0 ? script : high;
        }

        return odds > 0 ? odds : None;
    }

    private static int ContinuationsAfter(int unit) => unit switch { < 0xC0 => 0, < 0xE0 => 1, < 0xF0 => 2, _ => 3 };

    // Logins are parted by bytes 0 and 1, and coloured text has escapes.
    private static float OfAscii(int unit) => unit switch
    {
        >= 'a' and <= 'z' => 7.2f - LetterOdds.Rarity(unit),
        >= 'A' and <= 'Z' => 5 - LetterOdds.Rarity(unit | 32),
        >= '0' and <= '9' => 1.5f,
        ' ' => 4.5f,
        '\n' or '"' or '.' or ',' or ':' or '-' or '/' or '_' or '=' => 1.3f,
        0 or 1 or 0x1B => -3,
        _ => IsPrintable(unit) ? -1 : None,
    };
}
