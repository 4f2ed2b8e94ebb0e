using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// Decodes text with gaps anywhere. A stretch at a time is sifted into values, squeezed and packed, and stays in the
/// first-level cache meanwhile. Each pass is a method, because the JIT runs out of registers when they share one.
/// </summary>
internal static unsafe class UnevenLoops<TBlock, TChar>
    where TBlock : struct, IDecodeBlock
    where TChar : unmanaged
{
    private const int Stretch = 4096;
    private const int CacheLine = 64;

    // Before a stretch's values lie those that the last one left over; after them, what a block may overrun.
    private const int Margin = 128;

    /// <summary>
    /// Decodes up to this many stretches. Returns false if it met neither data nor a gap, or the end.
    /// </summary>
    public static bool Decode(byte* table, Gaps gaps, int stretches, ref DecodeWindow<TChar> window)
    {
        int blockLength = default(TBlock).Length;
        byte* buffer = stackalloc byte[CacheLine + Margin + Stretch + Margin];
        byte* values = (byte*)((nuint)(buffer + CacheLine + Margin) & ~(nuint)(CacheLine - 1));
        uint* gapMasks = stackalloc uint[Stretch / blockLength];

        TChar* start = window.Source;
        TChar* end = start + (Math.Min(window.Reach, (long)stretches * Stretch) & -blockLength);
        nint leftOver = 0;
        for (TChar* stop = start; stop < end && window.Source == stop;)
        {
            stop += Math.Min(Unit.Distance(stop, end), (long)Stretch);
            byte* valuesEnd = Sift(table, GapTable.Of(table, gaps), stop, values, gapMasks, ref window);
            valuesEnd = default(TBlock).Squeeze(values, valuesEnd, gapMasks);
            leftOver = Pack(table, values - leftOver, valuesEnd, ref window);
            Buffer.MemoryCopy(valuesEnd - leftOver, values - leftOver, Margin, leftOver);
        }

        bool reachedEnd = window.Source == end;
        Finish(table, values - leftOver, leftOver, ref window);
        return reachedEnd && window.Source > start;
    }

    /// <summary>Returns the end of the values.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static byte* Sift(
        byte* table, byte* gapTable, TChar* stop, byte* values, uint* gapMasks, ref DecodeWindow<TChar> window)
    {
        // Gaps first: loading them may call a type initializer, which would push the tables out of their registers.
        TBlock block = default;
        block.LoadGaps(gapTable);
        block.Load(table);
        TChar* source = window.Source;
        while (source < stop && block.TrySift(source, ref values, gapMasks))
        {
            source += block.Length;
            gapMasks++;
        }

        window.Source = source;
        return values;
    }

    /// <summary>Returns the count of values that are left over, which is less than two blocks.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static nint Pack(byte* table, byte* values, byte* end, ref DecodeWindow<TChar> window)
    {
        TBlock block = default;
        block.Load(table);
        byte* destination = window.Destination;

        // Vector stores are quicker once they are aligned.
        for (; (nuint)destination % 16 != 0 && values + 4 <= end; values += 4, destination += 3)
        {
            ScalarDecodeBlock.Pack(values, destination);
        }

        for (byte* lastPair = end - (2 * block.Length); values <= lastPair; values += 2 * block.Length)
        {
            block.PackPair(values, destination);
            destination += block.Length / 2 * 3;
        }

        window.Destination = destination;
        return (nint)(end - values);
    }

    /// <summary>Packs the last whole groups, and hands back the characters of an unfinished one.</summary>
    private static void Finish(byte* table, byte* values, nint count, ref DecodeWindow<TChar> window)
    {
        byte* destination = window.Destination;
        for (; count >= 4; count -= 4, values += 4, destination += 3)
        {
            ScalarDecodeBlock.Pack(values, destination);
        }

        TChar* source = window.Source;
        while (count > 0)
        {
            source--;
            count -= table[Unit.Read(source)] == DecodeTable.Invalid ? 0 : 1;
        }

        window.Source = source;
        window.Destination = destination;
    }
}
