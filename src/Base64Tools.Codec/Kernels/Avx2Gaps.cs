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
    // The masks of this many bytes fill a vector.
    private const int Batch = 8 * 32;

    /// <summary>See <see cref="IDecodeBlock.Squeeze"/>.</summary>
    public static byte* Close(byte* values, byte* end, uint* gapMasks)
    {
        // As an argument this stays in a register, where the JIT would load a constant again for each block.
        byte* selectors = Packing.FirstBytes(32);
        return end + CloseBatches(values, end, gapMasks, selectors);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static nint CloseBatches(byte* values, byte* end, uint* gapMasks, byte* selectors)
    {
        nint shift = 0;
        for (; values + Batch <= end; values += Batch, gapMasks += 8)
        {
            // Adding a mask's lowest bit to it clears its first run of bits.
            Vector256<uint> gaps = Vector256.Load(gapMasks);
            bool hasOneGapToABlock = Avx.TestZ(gaps + (gaps & -gaps), gaps);
            if (hasOneGapToABlock)
            {
                shift = CloseFour(values, gapMasks, shift, selectors);
                shift = CloseFour(values + (Batch / 2), gapMasks + 4, shift, selectors);
            }
            else
            {
                shift = CloseDense(values, values + Batch, gapMasks, shift, selectors);
            }
        }

        return values < end ? CloseDense(values, end, gapMasks, shift, selectors) : shift;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static nint CloseDense(byte* values, byte* end, uint* gapMasks, nint shift, byte* selectors)
    {
        ulong* keepOrders = Packing.KeepOrders;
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

    // No branch tells a block with a gap from one without, since it could not be predicted.
    [MethodImpl(Jit.Inline)]
    private static nint CloseFour(byte* values, uint* gapMasks, nint shift, byte* selectors)
    {
        shift -= CloseOneGap(values, gapMasks[0], shift, selectors);
        shift -= CloseOneGap(values + 32, gapMasks[1], shift, selectors);
        shift -= CloseOneGap(values + 64, gapMasks[2], shift, selectors);
        return shift - CloseOneGap(values + 96, gapMasks[3], shift, selectors);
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
