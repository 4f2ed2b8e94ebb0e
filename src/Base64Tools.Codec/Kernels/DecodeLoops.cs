using System.Numerics;
using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>The decoding loops of every kernel. They consume whole valid groups and the gaps among them, and nothing else.</summary>
internal static unsafe class DecodeLoops<TBlock, TChar>
    where TBlock : struct, IDecodeBlock
    where TChar : unmanaged
{
    public static void Decode(byte* table, Gaps gaps, ref DecodeWindow<TChar> window)
    {
        int irregularStretches = 0;
        Run(table, ref window);
        while (window.Reach >= 2 * default(TBlock).Length && gaps != Gaps.None)
        {
            TChar* before = window.Source;
            if (!TryLines(table, gaps, ref window))
            {
                // The longer the text stays uneven, the less often it pays to look for even lines.
                irregularStretches = Math.Min((4 * irregularStretches) + 1, 64);
                if (!UnevenLoops<TBlock, TChar>.Decode(table, gaps, irregularStretches, ref window))
                {
                    Run(table, ref window);
                    return;
                }
            }

            Run(table, ref window);
            if (window.Source == before)
            {
                return;
            }
        }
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
        TChar* stop = invalid == 0 ? end : source + (BitOperations.TrailingZeroCount(invalid) & ~3);
        while (stop > source && source > start)
        {
            byte* stopDestination = destination + ((nuint)(stop - source) / 4 * 3);
            invalid = block.Decode(stop - block.Length, stopDestination - (block.Length / 4 * 3));
            if (invalid == 0)
            {
                source = stop;
                destination = stopDestination;
            }
            else
            {
                stop -= block.Length - (BitOperations.TrailingZeroCount(invalid) & ~3);
            }
        }

        window.Source = source;
        window.Destination = destination;
        if (source < stop)
        {
            PlainLoops.Decode(table, ref window);
        }
    }

    /// <summary>Measures the gap here and the line after it, and decodes on for as long as the text repeats the two.</summary>
    private static bool TryLines(byte* table, Gaps gaps, ref DecodeWindow<TChar> window)
    {
        TChar* gap = window.Source;
        while (window.Remaining > 0 && GapTable.IsGap(table, gaps, Unit.Read(window.Source)))
        {
            window.Source++;
        }

        TChar* line = window.Source;
        Run(table, ref window);
        nint gapLength = (nint)(line - gap);
        nint lineLength = (nint)(window.Source - line);
        if (gapLength > 0 && gapLength * sizeof(TChar) <= sizeof(ulong) && lineLength >= Math.Max(default(TBlock).Length, sizeof(ulong)))
        {
            Lines(table, gap, gapLength, lineLength, ref window);
        }

        // A line or two of the same length may be chance.
        return window.Source - gap > 3L * (gapLength + lineLength);
    }

    /// <summary>Decodes lines with no search for their ends. A line is at least a block long, so a block spans at most one gap.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static void Lines(byte* table, TChar* gap, nint gapLength, nint lineLength, ref DecodeWindow<TChar> window)
    {
        TBlock block = default;
        block.Load(table);

        // The gap is compared as the start of an 8-byte word, which the line after it is long enough to fill.
        ulong gapMask = BitConverter.IsLittleEndian ? ulong.MaxValue >> (64 - (8 * sizeof(TChar) * (int)gapLength)) : ulong.MaxValue;
        ulong gapBits = Unsafe.ReadUnaligned<ulong>(gap) & gapMask;
        nint period = gapLength + lineLength;
        TChar* source = window.Source;
        byte* destination = window.Destination;
        TChar* end = source + (Math.Min(window.Remaining / period, (long)(window.Room / ((lineLength >> 2) * 3))) * period);
        gap = source;
        nint redone = GroupsPastAlignment(destination);
        source -= redone * 4;
        destination -= redone * 3;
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

    /// <summary>
    /// How many groups back the destination was last aligned, which is less than a block. Some processors take twice as
    /// long over a vector store at an odd address. A group is 3 bytes, and 11 is the inverse of 3 modulo 16.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static nint GroupsPastAlignment(byte* destination) => ((nint)destination * 11) & ((default(TBlock).Length / 4) - 1);
}
