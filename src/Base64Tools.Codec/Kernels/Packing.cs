#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// Bit arithmetic that the vector kernels share. A group has the values a, b, c, d and the bytes 0, 1, 2.
/// </summary>
internal static unsafe class Packing
{
    /// <summary>Multipliers 64 and 1: adding neighbours gives the 12-bit pairs ab and cd.</summary>
    public const short JoinValues = 0x0140;

    /// <summary>Multipliers 4096 and 1: adding neighbours gives the 24 bits abcd, with byte 0 highest.</summary>
    public const int JoinPairs = 0x00011000;

    // To encode, bytes are spread as 1, 0, 2, 1. The low 16 bits then hold a at bit 10 and b at bit 4,
    // and the high 16 bits hold c at bit 6 and d at bit 0.

    /// <summary>Selects a and c.</summary>
    public const int FirstAndThird = 0x0FC0FC00;

    /// <summary>The high half of a product by 2^6 and 2^10 shifts them right by 10 and 6.</summary>
    public const int ShiftDown = 0x04000040;

    /// <summary>Selects b and d.</summary>
    public const int SecondAndFourth = 0x003F03F0;

    /// <summary>The low half of a product by 2^4 and 2^8 shifts them left into the odd bytes.</summary>
    public const int ShiftUp = 0x01000010;

    private static readonly ulong* s_keepOrders = BuildKeepOrders();

    /// <summary>For each 8-bit mask, the shuffle that moves the bytes with a clear bit to the front.</summary>
    public static ulong* KeepOrders => s_keepOrders;

    public static Vector128<byte> Spread
    {
        [MethodImpl(Jit.Inline)]
        get => Vector128.Create((byte)1, 0, 2, 1, 4, 3, 5, 4, 7, 6, 8, 7, 10, 9, 11, 10);
    }

    public static Vector128<byte> SpreadFromByte4
    {
        [MethodImpl(Jit.Inline)]
        get => Vector128.Create((byte)5, 4, 6, 5, 8, 7, 9, 8, 11, 10, 12, 11, 14, 13, 15, 14);
    }

    /// <summary>Group g leaves its bytes at 4g+2, 4g+1 and 4g. The four spare places repeat the last four.</summary>
    public static Vector128<byte> ByteOrder
    {
        [MethodImpl(Jit.Inline)]
        get => Vector128.Create((byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 8, 14, 13, 12);
    }

    /// <summary>
    /// For each high nibble, its bit in <see cref="DecodeTable.Members"/>. Past ASCII, any bit but none.
    /// </summary>
    public static Vector128<byte> RowBits
    {
        [MethodImpl(Jit.Inline)]
        get => Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 1, 1, 1, 1, 1, 1, 1, 1);
    }

    private static ReadOnlySpan<int> OnesThenZeros => [-1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <summary>
    /// A mask of 32 bytes that selects the first <paramref name="count"/>. It lies in the assembly's image, and so
    /// never moves.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static byte* FirstBytes(nint count) =>
        (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(OnesThenZeros)) + 32 - count;

    /// <summary>
    /// Stores the values whose bit among the low 16 of <paramref name="drop"/> is clear, and returns their count.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static int Squeeze(Vector128<byte> values, uint drop, ulong* keepOrders, byte* destination)
    {
        ulong lowOrder = keepOrders[(byte)drop];
        ulong highOrder = keepOrders[(byte)(drop >> 8)] + 0x0808080808080808;
        Vector128<byte> order = Vector128.Create(lowOrder, highOrder).AsByte();
        Vector128<ulong> kept = Ssse3.IsSupported
            ? Ssse3.Shuffle(values, order).AsUInt64()
            : AdvSimd.Arm64.VectorTableLookup(values, order).AsUInt64();
        Unsafe.WriteUnaligned(destination, kept.ToScalar());
        Unsafe.WriteUnaligned(destination + BitOperations.PopCount(~drop & 0xFF), kept.GetElement(1));
        return BitOperations.PopCount(~drop & 0xFFFF);
    }

    /// <summary>
    /// The JIT reloads a constant at each use, and loads are what AVX2 runs short of. It does not see through a
    /// shuffle, even one that moves nothing.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector256<byte> InRegister<T>(Vector256<T> constant) =>
        Avx2.Shuffle(constant.AsUInt32(), 0b11_10_01_00).AsByte();

    [MethodImpl(Jit.Inline)]
    public static Vector128<byte> Load12(byte* source)
    {
        Vector128<uint> first8 = Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<ulong>(source)).AsUInt32();
        return first8.WithElement(2, Unsafe.ReadUnaligned<uint>(source + 8)).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    public static void Store12(Vector128<byte> bytes, byte* destination)
    {
        Unsafe.WriteUnaligned(destination, bytes.AsUInt64().ToScalar());
        Unsafe.WriteUnaligned(destination + 8, bytes.AsUInt32().GetElement(2));
    }

    [MethodImpl(Jit.Inline)]
    public static void StoreText<TChar>(Vector128<byte> text, TChar* destination)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 1)
        {
            text.Store((byte*)destination);
        }
        else
        {
            Vector128.WidenLower(text).Store((ushort*)destination);
            Vector128.WidenUpper(text).Store((ushort*)destination + 8);
        }
    }

    private static ulong* BuildKeepOrders()
    {
        var orders = (ulong*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(Packing), 256 * sizeof(ulong));
        for (int drop = 0; drop < 256; drop++)
        {
            orders[drop] = 0;
            for (int index = 7; index >= 0; index--)
            {
                if ((drop & (1 << index)) == 0)
                {
                    orders[drop] = (orders[drop] << 8) | (uint)index;
                }
            }
        }

        return orders;
    }
}
#endif
