using System.Numerics;
using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// Finds the runs that are worth a closer look, in two steps. Bit masks pass over words, camel case, hex and GUIDs
/// with no branch for any of them. What they stop at gets a few cheap tests.
/// </summary>
internal static class RunScan
{
    /// <summary>The shortest run that is looked at when the document does not declare it.</summary>
    public const int Shortest = 8;

    /// <summary>The shortest value that can stand out by its letters alone, with no padding.</summary>
    public const int ShortestOpaque = 32;

    /// <summary>The index of a place inside the next such run, or -1 if there is none before the limit.</summary>
    /// <param name="text">The text, which goes on past the limit unless it ends there.</param>
    /// <param name="from">Where to start.</param>
    /// <param name="limit">Where to stop.</param>
    /// <param name="takesAll">Whether to stop at every run, whatever its letters.</param>
    /// <param name="tested">The end of the last run that was turned down, which may be past the limit.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static int Next(ReadOnlySpan<byte> text, int from, int limit, bool takesAll, out int tested)
    {
        LetterMasks next = LetterMasks.Of(text, from);
        tested = from;
        for (int block = from; block < limit; block += LetterMasks.Width)
        {
            LetterMasks masks = next;
            next = LetterMasks.Of(text, block + LetterMasks.Width);
            for (uint spots = Spots(masks, next, takesAll); spots != 0; spots &= spots - 1)
            {
                int spot = block + BitOperations.TrailingZeroCount((ulong)spots);
                if (spot >= limit)
                {
                    return -1;
                }

                if (spot >= tested && (takesAll || Passes(text, spot, out tested)))
                {
                    return spot;
                }
            }
        }

        return -1;
    }

    // A spot starts eight characters that mix the cases as words do not, or six that end in padding.
    [MethodImpl(Jit.Inline)]
    private static uint Spots(LetterMasks first, LetterMasks second, bool takesAll)
    {
        ulong data = first.Data | ((ulong)second.Data << 32);
        ulong upper = first.Upper | ((ulong)second.Upper << 32);
        ulong lower = first.Lower | ((ulong)second.Lower << 32);
        ulong padding = first.Padding | ((ulong)second.Padding << 32);
        ulong zero = first.Zero | ((ulong)second.Zero << 32);

        ulong two = data & (data >> 1);
        ulong four = two & (two >> 2);
        ulong eight = four & (four >> 4);
        ulong padded = four & (two >> 4) & (padding >> 6) & ~(data >> 7);
        if (takesAll)
        {
            return (uint)(eight | padded);
        }

        ulong startsNoWord = upper & ~((lower >> 1) & (lower >> 2));
        ulong zeros = zero & (zero >> 1) & (zero >> 2) & (zero >> 3);
        return (uint)(((eight & WithinEight(lower | zeros)) | padded) & WithinEight(startsNoWord));
    }

    [MethodImpl(Jit.Inline)]
    private static ulong WithinEight(ulong bits)
    {
        bits |= bits >> 1;
        bits |= bits >> 2;
        return bits | (bits >> 4);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool Passes(ReadOnlySpan<byte> text, int spot, out int tested)
    {
        var masks = LetterMasks.Of(text, spot);
        int length = BitOperations.TrailingZeroCount(~(ulong)masks.Data);
        bool seesEnd = length < LetterMasks.Width;
        tested = spot + (seesEnd ? length : LetterMasks.Width / 2);
        if (seesEnd && IsPadding(text, spot + length))
        {
            return true;
        }

        if (HoldsText(text, spot, masks.Signs & (uint)((1UL << (tested - spot)) - 1)))
        {
            return true;
        }

        uint run = (uint)((1UL << length) - 1);
        bool hasZeros = LetterMasks.Count(masks.Zero & (masks.Zero >> 1) & run) >= 3;
        return hasZeros || (IsMixed(masks, run, length) && (!seesEnd || MayBeLong(text, spot, spot + length)));
    }

    private static bool IsPadding(ReadOnlySpan<byte> text, int index) => text.At(index) switch
    {
        '=' => !Letters.IsData(text.At(index + 1)),
        '\\' or '%' or '&' => Escape.At(text, index).Unit == '=',
        _ => false,
    };

    // Random characters change their kind at two places in three, and words at one in three.
    private static bool IsMixed(LetterMasks masks, uint run, int length)
    {
        uint changes = (masks.Upper ^ (masks.Upper >> 1)) | (masks.Lower ^ (masks.Lower >> 1));
        bool hasBothCases = 5 * LetterMasks.Count(masks.Upper & run) >= length
            && 8 * LetterMasks.Count(masks.Lower & run) >= length;
        return hasBothCases && 5 * LetterMasks.Count(changes & run) >= 2 * length;
    }

    private static bool MayBeLong(ReadOnlySpan<byte> text, int spot, int end)
    {
        int start = spot;
        while (end - start < ShortestOpaque && Letters.IsData(text.At(start - 1)))
        {
            start--;
        }

        if (end - start >= ShortestOpaque || Letters.IsData(Escape.At(text, end).Unit))
        {
            return true;
        }

        Joint joint = Joint.At(text, end);
        return joint.Kind switch
        {
            JointKind.None or JointKind.Blank => text.At(start - 1) is '\\' or '%' or ';',
            JointKind.Concatenation => true,
            _ => Letters.RunLength(text[joint.End..]) >= end - start,
        };
    }

    // Text may start where the run does, or behind an escape, or after a sign that ends a path or a prefix.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool HoldsText(ReadOnlySpan<byte> text, int spot, uint signs)
    {
        int from = Math.Max(0, spot - LetterMasks.Width);
        var before = LetterMasks.Of(text, from);
        uint others = ~(before.Data & ~before.Signs) & (uint)((1UL << (spot - from)) - 1);
        int start = from + LetterMasks.LengthOf(others);
        if (StartsText(text, start))
        {
            return true;
        }

        int escapeEnd = start - 1 + Escape.At(text, start - 1).Length;
        if (escapeEnd > start && StartsText(text, escapeEnd))
        {
            return true;
        }

        for (; signs != 0; signs &= signs - 1)
        {
            if (StartsText(text, spot + BitOperations.TrailingZeroCount((ulong)signs) + 1))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool StartsText(ReadOnlySpan<byte> text, int start)
    {
        if (start + Shortest > text.Length)
        {
            return false;
        }

        long bits = 0;
        foreach (byte unit in text.Slice(start, Shortest))
        {
            bits = (bits << 6) | (long)Letters.ValueOf(unit);
        }

        return bits >= 0 && TextOdds.MayStartText(bits);
    }
}
