#if NET10_0_OR_GREATER
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>64 characters at a time, after Muła and Lemire (2020). One permute looks up any alphabet.</summary>
internal unsafe struct Avx512DecodeBlock : IDecodeBlock
{
    private Vector512<byte> _low;
    private Vector512<byte> _high;
    private Vector512<byte> _byteOrder;

    public readonly int Length => 64;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _low = Vector512.Load(table);
        _high = Vector512.Load(table + 64);

        // Group g leaves its bytes at 4g+2, 4g+1 and 4g. The low half gets bytes 0–31 and the high half
        // bytes 16–47, so that two overlapping stores write exactly 48.
        _byteOrder = Vector512.Create(
            (byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 18, 17, 16, 22,
            21, 20, 26, 25, 24, 30, 29, 28, 34, 33, 32, 38, 37, 36, 42, 41,
            21, 20, 26, 25, 24, 30, 29, 28, 34, 33, 32, 38, 37, 36, 42, 41,
            40, 46, 45, 44, 50, 49, 48, 54, 53, 52, 58, 57, 56, 62, 61, 60);
    }

    [MethodImpl(Jit.Inline)]
    public readonly ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged
    {
        // The permute ignores an index's high bit, so the characters' own high bits join the test.
        Vector512<byte> characters = Read(source);
        Vector512<byte> values = Avx512Vbmi.PermuteVar64x8x2(_low, characters, _high);
        ulong invalid = (values | characters).ExtractMostSignificantBits();
        if (invalid != 0)
        {
            return invalid;
        }

        Pack(values, destination);
        return 0;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(source, destination) == 0 && Decode(source + 64, destination + 48) == 0;

    [MethodImpl(Jit.Inline)]
    public readonly int Compact<TChar>(TChar* source, byte* gapTable, byte* values)
        where TChar : unmanaged
    {
        Vector512<byte> characters = Read(source);
        Vector512<byte> found = Avx512Vbmi.PermuteVar64x8x2(_low, characters, _high);
        Vector512<byte> gaps = Avx512BW.Shuffle(Avx512F.BroadcastVector128ToVector512((uint*)gapTable).AsByte(), characters);
        ulong invalid = (found | characters).ExtractMostSignificantBits();
        if ((invalid & ~Vector512.Equals(gaps, characters).ExtractMostSignificantBits()) != 0)
        {
            return -1;
        }

        Avx512Vbmi2.Compress(Vector512<byte>.Zero, Vector512.LessThan(found, Vector512.Create((byte)64)), found).Store(values);
        return BitOperations.PopCount(~invalid);
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Pack(byte* values, byte* destination) => Pack(Vector512.Load(values), destination);

    [MethodImpl(Jit.Inline)]
    private static Vector512<byte> Read<TChar>(TChar* source)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 1)
        {
            return Vector512.Load((byte*)source);
        }

        // Saturation makes every character above U+00FF invalid. The pack interleaves its inputs in runs of eight.
        Vector512<byte> packed = Avx512BW.PackUnsignedSaturate(Vector512.Load((short*)source), Vector512.Load((short*)source + 32));
        return Avx512F.PermuteVar8x64(packed.AsInt64(), Vector512.Create(0L, 2, 4, 6, 1, 3, 5, 7)).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    private readonly void Pack(Vector512<byte> values, byte* destination)
    {
        Vector512<short> pairs = Avx512BW.MultiplyAddAdjacent(values, Vector512.Create(Packing.JoinValues).AsSByte());
        Vector512<int> groups = Avx512BW.MultiplyAddAdjacent(pairs, Vector512.Create(Packing.JoinPairs).AsInt16());
        Vector512<byte> bytes = Avx512Vbmi.PermuteVar64x8(groups.AsByte(), _byteOrder);
        bytes.GetLower().Store(destination);
        bytes.GetUpper().Store(destination + 16);
    }
}

internal unsafe struct Avx512EncodeBlock : IEncodeBlock
{
    private Vector512<byte> _characters;
    private Vector512<byte> _spread;
    private Vector512<byte> _fields;

    public readonly int Groups => 16;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _characters = Vector512.Load(table);

        // Group g gets the bytes 3g+1, 3g, 3g+2, 3g+1; see Packing.
        _spread = (Vector512.Create(0x01020001) + (Vector512<int>.Indices * 0x03030303)).AsByte();

        // The four values then start at bits 10, 4, 22 and 16 of their group, and 32 higher in the second of a pair.
        _fields = Vector512.Create(0x3036242A1016040AUL).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged
    {
        Vector512<byte> bytes = Avx512F.InsertVector128(Vector256.Load(source).ToVector512Unsafe(), Vector128.Load(source + 32), 2);
        Vector512<byte> values = Avx512Vbmi.MultiShift(_fields, Avx512Vbmi.PermuteVar64x8(bytes, _spread).AsUInt64());

        // The permute uses six bits of each index, which drops the neighbours' bits for free.
        Vector512<byte> text = Avx512Vbmi.PermuteVar64x8(_characters, values);
        if (sizeof(TChar) == 1)
        {
            text.Store((byte*)destination);
        }
        else
        {
            Vector512.WidenLower(text).Store((ushort*)destination);
            Vector512.WidenUpper(text).Store((ushort*)destination + 32);
        }
    }
}
#endif
