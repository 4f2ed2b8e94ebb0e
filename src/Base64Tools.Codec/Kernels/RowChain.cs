#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// Looks up a table of any size with a 16-entry shuffle. A shuffle gives 0 for a negative index, so after subtracting
/// 16 for each row, an index picks from its own row and every row before it. If each row is stored XORed with the one
/// before, the XOR of those picks is the wanted entry.
/// </summary>
internal static class RowChain
{
    public static void Build(byte[] bytes, int table, int chain, int length)
    {
        for (int i = 0; i < length; i++)
        {
            bytes[chain + i] = (byte)(bytes[table + i] ^ (i < 16 ? 0 : bytes[table + i - 16]));
        }
    }

#if NET
    [MethodImpl(Jit.Inline)]
    public static unsafe Vector256<byte> Pick(byte* chain, int row, Vector256<byte> indices)
    {
        Vector256<byte> entries = Avx2.BroadcastVector128ToVector256(chain + (16 * row));
        return Avx2.Shuffle(entries, indices - Vector256.Create((byte)(16 * row)));
    }
#endif
}

/// <summary>Chooses, at compile time, how a shuffle-based block looks up its alphabet.</summary>
internal interface ILookup
{
    bool ByShifts { get; }
}

/// <summary>The short way, for alphabets made of a few runs of consecutive characters.</summary>
internal readonly struct ShiftLookup : ILookup
{
    public bool ByShifts => true;
}

/// <summary>The way for any alphabet; see <see cref="RowChain"/>.</summary>
internal readonly struct RowLookup : ILookup
{
    public bool ByShifts => false;
}
