using System.Numerics;
using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// The decoding loops of every kernel. They consume whole valid groups and the gaps among them, and nothing else:
/// unbroken text by <see cref="Run"/>, even lines by <see cref="Lines"/>, and the rest by
/// <see cref="UnevenLoops{TBlock, TChar}"/>.
/// </summary>
internal static unsafe class DecodeLoops<TBlock, TChar>
    where TBlock : struct, IDecodeBlock
    where TChar : unmanaged
{
    private const int MostStretches = 64;

    public static void Decode(byte* table, Gaps gaps, ref DecodeWindow<TChar> window)
    {
        int stretches = 0;
        Run(table, ref window);
        while (StopsAtGap(table, gaps, window))
        {
            if (TryLines(table, gaps, ref window) || !StopsAtGap(table, gaps, window))
            {
                stretches = 0;
                continue;
            }

            // The longer the text stays uneven, the less often it pays to look for even lines.
            stretches = Math.Min((16 * stretches) + 2, MostStretches);
            bool goesOn = UnevenLoops<TBlock, TChar>.Decode(table, gaps, stretches, ref window);
            Run(table, ref window);
            if (!goesOn)
            {
                return;
            }
        }
    }

    /// <summary>Whether a gap broke the next group, and enough text follows for blocks to be of use.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool StopsAtGap(byte* table, Gaps gaps, in DecodeWindow<TChar> window)
    {
        if (window.Reach < 2 * default(TBlock).Length)
        {
            return false;
        }

        TChar* next = window.Source;
        while (next < window.Source + 3 && Unit.Read(next) < 0x80 && table[Unit.Read(next)] != DecodeTable.Invalid)
        {
            next++;
        }

        return GapTable.IsGap(table, gaps, Unit.Read(next));
    }

    /// <summary>Decodes unbroken text up to the first group that is not four data characters.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void Run(byte* table, ref DecodeWindow<TChar> window)
    {
        TBlock block = default;
        block.Load(table);
        TChar* start = window.Source;
        TChar* source = start;
        TChar* end = start + (window.Reach & ~3);
        byte* destination = window.Destination;

        // A long run can afford to redo a few groups, so that its second block is aligned.
        nint redone = GroupsPastAlignment(destination);
        if (redone > 0 && source + (16 * block.Length) <= end && block.TryDecode(source, destination))
        {
            source += block.Length - (redone * 4);
            destination += (block.Length / 4 * 3) - (redone * 3);
        }

        for (TChar* last = end - (2 * block.Length); source <= last && block.TryDecodePair(source, destination);)
        {
            source += 2 * block.Length;
            destination += block.Length / 2 * 3;
        }

        ulong invalid = 0;
        for (TChar* last = end - block.Length; source <= last && (invalid = block.Decode(source, destination)) == 0;)
        {
            source += block.Length;
            destination += block.Length / 4 * 3;
        }

        // Less than a block is left. If a block fits before the stop, it takes the rest and redoes a few groups.
        TChar* stop = invalid == 0 ? end : source + FirstBadGroup(invalid);
        while (stop > source && source > start)
        {
            byte* stopDestination = destination + ((Unit.Distance(source, stop) >> 2) * 3);
            invalid = block.Decode(stop - block.Length, stopDestination - (block.Length / 4 * 3));
            if (invalid == 0)
            {
                source = stop;
                destination = stopDestination;
            }
            else
            {
                stop -= block.Length - FirstBadGroup(invalid);
            }
        }

        window.Source = source;
        window.Destination = destination;
        if (source < stop)
        {
            PlainLoops.Decode(table, ref window);
        }
    }

    /// <summary>Measures the gap here and the line after it, and decodes on while the text repeats the two.</summary>
    private static bool TryLines(byte* table, Gaps gaps, ref DecodeWindow<TChar> window)
    {
        TChar* gap = window.Source;
        while (window.Remaining > 0 && GapTable.IsGap(table, gaps, Unit.Read(window.Source)))
        {
            window.Source++;
        }

        TChar* line = window.Source;
        Run(table, ref window);
        nint gapLength = Unit.Distance(gap, line);
        nint lineLength = Unit.Distance(line, window.Source);
        bool gapFitsInWord = gapLength > 0 && gapLength * sizeof(TChar) <= sizeof(ulong);
        bool lineHoldsBlock = lineLength >= Math.Max(default(TBlock).Length, sizeof(ulong));
        if (gapFitsInWord && lineHoldsBlock)
        {
            Lines(table, gap, gapLength, lineLength, ref window);
            Run(table, ref window);
        }

        // A line or two of the same length may be chance.
        return Unit.Distance(gap, window.Source) > 3L * (gapLength + lineLength);
    }

    /// <summary>
    /// Decodes lines with no search for their ends. A line holds a block, so a block spans at most one gap.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void Lines(
        byte* table, TChar* firstGap, nint gapLength, nint lineLength, ref DecodeWindow<TChar> window)
    {
        TBlock block = default;
        block.Load(table);

        // The gap is compared as the start of an 8-byte word, which the line after it is long enough to fill.
        int spareBits = BitConverter.IsLittleEndian ? 64 - (8 * sizeof(TChar) * (int)gapLength) : 0;
        ulong gapMask = ulong.MaxValue >> spareBits;
        ulong gapBits = Unsafe.ReadUnaligned<ulong>(firstGap) & gapMask;

        nint period = gapLength + lineLength;
        long lines = Math.Min(window.Remaining / period, (long)(window.Room / ((lineLength >> 2) * 3)));
        TChar* gap = window.Source;
        TChar* end = gap + (lines * period);

        // The first block starts in the line before, where the destination was last aligned.
        nint redone = GroupsPastAlignment(window.Destination);
        TChar* source = gap - (redone * 4);
        byte* destination = window.Destination - (redone * 3);
        while (gap < end && (Unsafe.ReadUnaligned<ulong>(gap) & gapMask) == gapBits)
        {
            if (!block.TryDecodeAcross(source, gap, gapLength, destination))
            {
                break;
            }

            source += gapLength + block.Length;
            destination += block.Length / 4 * 3;
            gap += period;
            for (; source <= gap - block.Length; source += block.Length, destination += block.Length / 4 * 3)
            {
                if (!block.TryDecode(source, destination))
                {
                    goto Stop;
                }
            }
        }

    Stop:
        window.Source = source;
        window.Destination = destination;
    }

    /// <summary>The start of the group that holds the lowest bit of a block's mask.</summary>
    [MethodImpl(Jit.Inline)]
    private static int FirstBadGroup(ulong invalid) => BitOperations.TrailingZeroCount(invalid) & ~3;

    /// <summary>
    /// How many groups back the destination was last aligned, which is less than a block. AMD processors store vectors
    /// more slowly at addresses that 4 does not divide. A group is 3 bytes, and 11 is the inverse of 3 modulo 16.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static nint GroupsPastAlignment(byte* destination) =>
        ((nint)destination * 11) & ((default(TBlock).Length / 4) - 1);
}
