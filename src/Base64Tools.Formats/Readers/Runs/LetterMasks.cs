using System.Runtime.CompilerServices;
#if NET
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>The kinds of 32 bytes of text, with a bit for each byte. Bytes past the end are of no kind.</summary>
internal struct LetterMasks
{
    public const int Width = 32;

    public uint Data;
    public uint Upper;
    public uint Lower;
    public uint Signs;
    public uint Padding;

    /// <summary>The letter A, which zero bytes give.</summary>
    public uint Zero;

    [MethodImpl(Jit.Inline)]
    public static LetterMasks Of(ReadOnlySpan<byte> text, int index)
    {
#if NET
        if (Vector128.IsHardwareAccelerated && index <= text.Length - Width)
        {
            return Of(Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(text), (nuint)index));
        }
#endif
        return OneByOne(text, index);
    }

    /// <summary>The number of bits up to the highest one that is set.</summary>
    [MethodImpl(Jit.Inline)]
    public static int LengthOf(uint bits)
    {
#if NET
        return Width - BitOperations.LeadingZeroCount(bits);
#else
        int length = 0;
        for (; bits != 0; bits >>= 1)
        {
            length++;
        }

        return length;
#endif
    }

    [MethodImpl(Jit.Inline)]
    public static int Count(uint bits)
    {
#if NET
        return BitOperations.PopCount(bits);
#else
        bits -= (bits >> 1) & 0x55555555;
        bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
        return (int)((((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101) >> 24);
#endif
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    internal static LetterMasks OneByOne(ReadOnlySpan<byte> text, int index)
    {
        LetterMasks masks = default;
        for (int i = Math.Min(text.Length, index + Width) - 1; i >= index; i--)
        {
            int value = Letters.ValueOf(text[i]);
            masks.Data = (masks.Data << 1) | (value >= 0 ? 1u : 0);
            masks.Upper = (masks.Upper << 1) | ((uint)value < 26 ? 1u : 0);
            masks.Lower = (masks.Lower << 1) | ((uint)(value - 26) < 26 ? 1u : 0);
            masks.Signs = (masks.Signs << 1) | (value >= 62 ? 1u : 0);
            masks.Padding = (masks.Padding << 1) | (text[i] == '=' ? 1u : 0);
            masks.Zero = (masks.Zero << 1) | (value == 0 ? 1u : 0);
        }

        return masks;
    }

#if NET
    [MethodImpl(Jit.Inline)]
    private static LetterMasks Of(Vector256<byte> block)
    {
        Vector256<byte> upper = InRange(block, 'A', 'Z');
        Vector256<byte> lower = InRange(block, 'a', 'z');
        Vector256<byte> signs = Is(block, '/') | Is(block, '+') | Is(block, '-') | Is(block, '_');
        return new LetterMasks
        {
            Data = (upper | lower | signs | InRange(block, '0', '9')).ExtractMostSignificantBits(),
            Signs = signs.ExtractMostSignificantBits(),
            Upper = upper.ExtractMostSignificantBits(),
            Lower = lower.ExtractMostSignificantBits(),
            Padding = Is(block, '=').ExtractMostSignificantBits(),
            Zero = Is(block, 'A').ExtractMostSignificantBits(),
        };
    }

    [MethodImpl(Jit.Inline)]
    private static Vector256<byte> Is(Vector256<byte> block, char unit) =>
        Vector256.Equals(block, Vector256.Create((byte)unit));

    // The range is moved to the bottom of the signed bytes, where one comparison tests both ends.
    [MethodImpl(Jit.Inline)]
    private static Vector256<byte> InRange(Vector256<byte> block, char first, char last)
    {
        Vector256<sbyte> moved = (block + Vector256.Create((byte)(128 - first))).AsSByte();
        return Vector256.LessThan(moved, Vector256.Create((sbyte)(last - first - 127))).AsByte();
    }
#endif
}
