#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// Closes gaps in blocks of 32 values, for which AVX2 has no instruction. Each block has a mask with a bit for each of
/// its gap characters, and moves back by the count of those before it: the shift, which is never positive.
/// </summary>
internal static unsafe class Avx2Gaps
{
    /// <summary>See <see cref="IDecodeBlock.Squeeze"/>.</summary>
    public static byte* Close(byte* values, byte* end, uint* gapMasks)
    {
        // As an argument this stays in a register, where the JIT would load a constant again for each block.
        byte* selectors = Packing.FirstBytes(32);
        nint shift = HasOneGapToABlock(gapMasks, gapMasks + ((end - values) >> 5))
            ? CloseSparse(values, end, gapMasks, selectors)
            : CloseDense(values, end, gapMasks, selectors);
        return end + shift;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool HasOneGapToABlock(uint* gapMasks, uint* end)
    {
        Vector256<uint>.Zero.Store(end);
        Vector256<uint> laterGaps = Vector256<uint>.Zero;
        for (; gapMasks < end; gapMasks += Vector256<uint>.Count)
        {
            // Adding a mask's lowest bit to it clears its first run of bits.
            Vector256<uint> gaps = Vector256.Load(gapMasks);
            laterGaps |= (gaps + (gaps & -gaps)) & gaps;
        }

        return laterGaps == Vector256<uint>.Zero;
    }

    // No branch tells a block with a gap from one without, since it could not be predicted.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static nint CloseSparse(byte* values, byte* end, uint* gapMasks, byte* selectors)
    {
        nint shift = 0;
        for (byte* lastPair = end - 64; values <= lastPair; gapMasks += 2)
        {
            shift -= CloseOneGap(values, gapMasks[0], shift, selectors);
            values += 32;
            shift -= CloseOneGap(values, gapMasks[1], shift, selectors);
            values += 32;
        }

        return values < end ? shift - CloseOneGap(values, *gapMasks, shift, selectors) : shift;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static nint CloseDense(byte* values, byte* end, uint* gapMasks, byte* selectors)
    {
        ulong* keepOrders = Packing.KeepOrders;
        nint shift = 0;
        for (; values < end; values += 32, gapMasks++)
        {
            uint gaps = *gapMasks;
            uint lowestBit = gaps & (0 - gaps);
            if (((gaps + lowestBit) & gaps) == 0)
            {
                shift -= CloseOneGap(values, gaps, shift, selectors);
                continue;
            }

            byte* kept = values + shift;
            kept += Packing.Squeeze(Vector128.Load(values), gaps, keepOrders, kept);
            Packing.Squeeze(Vector128.Load(values + 16), gaps >> 16, keepOrders, kept);
            shift -= BitOperations.PopCount(gaps);
        }

        return shift;
    }

    /// <summary>
    /// Joins the values before a gap to those of a load that starts a gap later. Returns the gap's length.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static nint CloseOneGap(byte* values, uint gap, nint shift, byte* selectors)
    {
        nint afterGap = (nint)(uint)BitOperations.LeadingZeroCount(gap);
        nint length = (nint)(uint)BitOperations.PopCount(gap);
        Vector256<byte> later = Vector256.Load(values + length);
        Vector256<byte> earlier = Vector256.Load(values);
        Avx2.BlendVariable(later, earlier, Vector256.Load(selectors + (afterGap + length))).Store(values + shift);
        return length;
    }
}
#endif
