using System.Numerics;
using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>The decoding loops of every kernel. They consume whole valid groups and the gaps among them, and nothing else.</summary>
internal static unsafe class DecodeLoops<TBlock, TChar>
    where TBlock : struct, IDecodeBlock
    where TChar : unmanaged
{
    // Characters to compact before looking for even lines again. Their values stay in the first-level cache.
    private const int Stretch = 4096;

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
                irregularStretches = Math.Min((2 * irregularStretches) + 1, 31);
                if (!Compact(table, gaps, irregularStretches, ref window))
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

        ScalarDecodeBlock scalar = default;
        scalar.Load(table);
        for (; source < stop && scalar.Decode(source, destination) == 0; source += 4)
        {
            destination += 3;
        }

        window.Source = source;
        window.Destination = destination;
    }

    /// <summary>Measures the gap here and the line after it, and decodes on for as long as the text repeats the two.</summary>
    private static bool TryLines(byte* table, Gaps gaps, ref DecodeWindow<TChar> window)
    {
        TChar* gap = window.Source;
        while (window.Remaining > 0 && IsGap(table, gaps, Unit.Read(window.Source)))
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
        for (gap = source; gap < end && (Unsafe.ReadUnaligned<ulong>(gap) & gapMask) == gapBits;)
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
                if (block.Decode(source, destination) != 0)
                {
                    goto Stop;
                }
            }
        }

    Stop:
        window.Source = source;
        window.Destination = destination;
    }

    /// <summary>Decodes text with gaps anywhere, by squeezing them out first. Returns false if it met something else, or the end.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool Compact(byte* table, Gaps gaps, int stretches, ref DecodeWindow<TChar> window)
    {
        TBlock block = default;
        block.Load(table);
        byte* values = stackalloc byte[Stretch];
        byte* gapTable = stackalloc byte[16];
        FillGapTable(gapTable, gaps);
        bool goesOn = true;
        for (; goesOn && stretches > 0; stretches--)
        {
            TChar* start = window.Source;
            TChar* source = start;
            nint count = 0;
            int added = 0;
            for (TChar* last = source + Math.Min(window.Reach, (long)Stretch) - block.Length; source <= last && (added = block.Compact(source, gapTable, values + count)) >= 0;)
            {
                source += block.Length;
                count += added;
            }

            // Hand back the characters of an unfinished group.
            for (; (count & 3) != 0; count -= table[Unit.Read(source)] == DecodeTable.Invalid ? 0 : 1)
            {
                source--;
            }

            byte* destination = window.Destination;
            nint packed = 0;
            for (; packed <= count - block.Length; packed += block.Length, destination += block.Length / 4 * 3)
            {
                block.Pack(values + packed, destination);
            }

            for (; packed < count; packed += 4, destination += 3)
            {
                default(ScalarDecodeBlock).Pack(values + packed, destination);
            }

            window.Source = source;
            window.Destination = destination;
            goesOn = added >= 0 && source > start;
        }

        return goesOn;
    }

    private static bool IsGap(byte* table, Gaps gaps, int character) =>
        character <= ' ' && (((long)gaps >> character) & 1) != 0 && table[character] == DecodeTable.Invalid;

    // The five whitespace characters differ in their low nibble, so a character is a gap if it equals the entry there.
    // The other entries are 1, which no character with their nibble equals; entry 1 is 0.
    [MethodImpl(Jit.Inline)]
    private static void FillGapTable(byte* gapTable, Gaps gaps)
    {
        new Span<byte>(gapTable, 16).Fill(1);
        gapTable[1] = 0;
        for (ulong rest = (ulong)gaps; rest != 0; rest &= rest - 1)
        {
            int character = BitOperations.TrailingZeroCount(rest);
            gapTable[character & 15] = (byte)character;
        }
    }
}
