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
    private Vector512<sbyte> _joinValues;
    private Vector512<short> _joinPairs;
    private Vector512<byte> _byteOrder;
    private Vector512<byte> _pairOrder;
    private Vector512<long> _runOrder;
    private Vector512<byte> _places;
    private Vector512<byte> _gaps;

    public readonly int Length => 64;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _low = Vector512.Load(table);
        _high = Vector512.Load(table + 64);
        _joinValues = InRegister(Vector512.Create(Packing.JoinValues)).AsSByte();
        _joinPairs = InRegister(Vector512.Create(Packing.JoinPairs)).AsInt16();
        _runOrder = InRegister(Vector512.Create(0L, 2, 4, 6, 1, 3, 5, 7));
        _places = InRegister(Vector512<byte>.Indices);

        // Group g leaves its bytes at 4g+2, 4g+1 and 4g. The low half gets bytes 0–31 and the high half
        // bytes 16–47, so that two overlapping stores write exactly 48.
        _byteOrder = InRegister(Vector512.Create(
            (byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 18, 17, 16, 22,
            21, 20, 26, 25, 24, 30, 29, 28, 34, 33, 32, 38, 37, 36, 42, 41,
            21, 20, 26, 25, 24, 30, 29, 28, 34, 33, 32, 38, 37, 36, 42, 41,
            40, 46, 45, 44, 50, 49, 48, 54, 53, 52, 58, 57, 56, 62, 61, 60));

        // The same order, straight on into a second block, whose indices start at 64.
        _pairOrder = InRegister(Vector512.Create(
            (byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 18, 17, 16, 22,
            21, 20, 26, 25, 24, 30, 29, 28, 34, 33, 32, 38, 37, 36, 42, 41,
            40, 46, 45, 44, 50, 49, 48, 54, 53, 52, 58, 57, 56, 62, 61, 60,
            66, 65, 64, 70, 69, 68, 74, 73, 72, 78, 77, 76, 82, 81, 80, 86));
    }

    [MethodImpl(Jit.Inline)]
    public void LoadGaps(byte* gapTable) => _gaps = Avx512F.BroadcastVector128ToVector512((uint*)gapTable).AsByte();

    [MethodImpl(Jit.Inline)]
    public readonly ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(Read(source), destination);

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(source, destination) == 0;

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged
    {
        Vector512<byte> first = Translate(Read(source), out Vector512<byte> firstFlags);
        Vector512<byte> second = Translate(Read(source + 64), out Vector512<byte> secondFlags);
        if ((firstFlags | secondFlags).ExtractMostSignificantBits() != 0)
        {
            return false;
        }

        second = Join(second);
        Avx512Vbmi.PermuteVar64x8x2(Join(first), _pairOrder, second).Store(destination);
        Avx512Vbmi.PermuteVar64x8(second, _byteOrder).GetUpper().Store(destination + 64);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged
    {
        // Wide characters fill two vectors, and only the one that has the gap needs a second load.
        Vector512<byte> characters = sizeof(TChar) == 1 ? Splice(source, gap, gapLength)
            : gap < source + 32
            ? Narrow(Splice(source, gap, gapLength), Vector512.Load((byte*)(source + 32 + gapLength)))
            : Narrow(Vector512.Load((byte*)source), Splice(source + 32, gap, gapLength));
        return Decode(characters, destination) == 0;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TrySift<TChar>(TChar* source, ref byte* values, uint* gapMask)
        where TChar : unmanaged
    {
        Vector512<byte> characters = Read(source);
        Vector512<byte> found = Translate(characters, out Vector512<byte> flags);
        Vector512<byte> gaps = Avx512BW.Shuffle(_gaps, characters);
        ulong invalid = flags.ExtractMostSignificantBits();
        if ((invalid & ~Vector512.Equals(gaps, characters).ExtractMostSignificantBits()) != 0)
        {
            return false;
        }

        Avx512Vbmi2.Compress(Vector512<byte>.Zero, Vector512.LessThan(found, Vector512.Create((byte)64)), found)
            .Store(values);
        values += BitOperations.PopCount(~invalid);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly byte* Squeeze(byte* values, byte* end, uint* gapMasks) => end;

    [MethodImpl(Jit.Inline)]
    public readonly void PackPair(byte* values, byte* destination)
    {
        Pack(Vector512.Load(values), destination);
        Pack(Vector512.Load(values + 64), destination + 48);
    }

    // The JIT reloads a constant at each use, but does not see through a permute, even one that moves nothing.
    [MethodImpl(Jit.Inline)]
    private static Vector512<T> InRegister<T>(Vector512<T> constant) =>
        Avx512F.Permute4x64(constant.AsInt64(), 0b11_10_01_00).As<long, T>();

    [MethodImpl(Jit.Inline)]
    private readonly Vector512<byte> Read<TChar>(TChar* source)
        where TChar : unmanaged => sizeof(TChar) == 1
        ? Vector512.Load((byte*)source)
        : Narrow(Vector512.Load((byte*)source), Vector512.Load((byte*)source + 64));

    // Saturation makes every character above U+00FF invalid. The pack interleaves its inputs in runs of eight.
    [MethodImpl(Jit.Inline)]
    private readonly Vector512<byte> Narrow(Vector512<byte> first, Vector512<byte> second) =>
        Avx512F.PermuteVar8x64(Avx512BW.PackUnsignedSaturate(first.AsInt16(), second.AsInt16()).AsInt64(), _runOrder)
            .AsByte();

    [MethodImpl(Jit.Inline)]
    private readonly Vector512<byte> Splice<TChar>(TChar* source, TChar* gap, nint gapLength)
        where TChar : unmanaged => Avx512BW.BlendVariable(
            Vector512.Load((byte*)source),
            Vector512.Load((byte*)(source + gapLength)),
            Vector512.GreaterThanOrEqual(_places, Vector512.Create((byte)((byte*)gap - (byte*)source))));

    [MethodImpl(Jit.Inline)]
    private readonly ulong Decode(Vector512<byte> characters, byte* destination)
    {
        Vector512<byte> values = Translate(characters, out Vector512<byte> flags);
        ulong invalid = flags.ExtractMostSignificantBits();
        if (invalid != 0)
        {
            return invalid;
        }

        Pack(values, destination);
        return 0;
    }

    /// <summary>
    /// Gives the values of characters. <paramref name="flags"/> has its high bit set where one is not data.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private readonly Vector512<byte> Translate(Vector512<byte> characters, out Vector512<byte> flags)
    {
        // The permute ignores an index's high bit, so the characters' own high bits join the test.
        Vector512<byte> values = Avx512Vbmi.PermuteVar64x8x2(_low, characters, _high);
        flags = values | characters;
        return values;
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector512<byte> Join(Vector512<byte> values) =>
        Avx512BW.MultiplyAddAdjacent(Avx512BW.MultiplyAddAdjacent(values, _joinValues), _joinPairs).AsByte();

    [MethodImpl(Jit.Inline)]
    private readonly void Pack(Vector512<byte> values, byte* destination)
    {
        Vector512<byte> bytes = Avx512Vbmi.PermuteVar64x8(Join(values), _byteOrder);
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
        Vector512<byte> bytes =
            Avx512F.InsertVector128(Vector256.Load(source).ToVector512Unsafe(), Vector128.Load(source + 32), 2);
        Vector512<byte> text = Translate(Avx512Vbmi.PermuteVar64x8(bytes, _spread));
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

    [MethodImpl(Jit.Inline)]
    public readonly void EncodeInner<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);

    // A whole vector would mostly repeat the block before, in a store that straddles two cache lines.
    [MethodImpl(Jit.Inline)]
    public readonly void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged
    {
        Vector128<byte> spread = Ssse3.Shuffle(Vector128.Load(source + 32), Packing.Spread + Vector128.Create((byte)4));
        Vector512<byte> text = Translate(spread.ToVector256Unsafe().ToVector512Unsafe());
        Packing.StoreText(text.GetLower().GetLower(), destination + 48);
    }

    // The permute uses six bits of each index, which drops the neighbours' bits for free.
    [MethodImpl(Jit.Inline)]
    private readonly Vector512<byte> Translate(Vector512<byte> spread) =>
        Avx512Vbmi.PermuteVar64x8(_characters, Avx512Vbmi.MultiShift(_fields, spread.AsUInt64()));
}
#endif
