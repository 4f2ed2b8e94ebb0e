#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>32 characters at a time, after Muła and Lemire (2018), with the nibble tables built from the alphabet.</summary>
internal unsafe struct Avx2DecodeBlock<TLookup> : IDecodeBlock
    where TLookup : struct, ILookup
{
    private byte* _rows;
    private ulong* _keepOrders;
    private Vector256<byte> _members;
    private Vector256<byte> _shifts;
    private Vector256<byte> _outlier;
    private Vector256<byte> _nibble;
    private Vector256<byte> _rowBits;
    private Vector256<byte> _byteOrder;

    public readonly int Length => 32;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _rows = table + DecodeTable.Rows;
        _keepOrders = Packing.KeepOrders;
        _members = Avx2.BroadcastVector128ToVector256(table + DecodeTable.Members);
        _shifts = Avx2.BroadcastVector128ToVector256(table + DecodeTable.Shifts);
        _outlier = Vector256.Create(table[DecodeTable.Outlier]);
        _nibble = InRegister(Vector128.Create((byte)15));
        _rowBits = InRegister(Packing.RowBits);
        _byteOrder = InRegister(Packing.ByteOrder);
    }

    [MethodImpl(Jit.Inline)]
    public readonly ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(Read(source), destination);

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged
    {
        Vector256<byte> first = Join(Translate(Read(source), out Vector256<byte> firstMember));
        Vector256<byte> second = Join(Translate(Read(source + 32), out Vector256<byte> secondMember));
        if (Strangers(Vector256.Min(firstMember, secondMember)) != 0)
        {
            return false;
        }

        // Each store covers the four spare bytes of the one before.
        first.GetLower().Store(destination);
        first.GetUpper().Store(destination + 12);
        Store24(second, destination + 24);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged =>
        Decode(Avx2.BlendVariable(Read(source + gapLength), Read(source), Vector256.Load(Packing.FirstBytes(Unit.Distance(source, gap)))), destination) == 0;

    [MethodImpl(Jit.Inline)]
    public readonly int Compact<TChar>(TChar* source, byte* gapTable, byte* values)
        where TChar : unmanaged
    {
        Vector256<byte> characters = Read(source);
        Vector256<byte> found = Translate(characters, out Vector256<byte> member);
        uint invalid = Strangers(member);
        if (invalid == 0)
        {
            found.Store(values);
            return 32;
        }

        Vector256<byte> gaps = Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(gapTable), characters);
        if ((invalid & ~Vector256.Equals(gaps, characters).ExtractMostSignificantBits()) != 0)
        {
            return -1;
        }

        int count = Packing.Squeeze(found.GetLower(), invalid, _keepOrders, values);
        return count + Packing.Squeeze(found.GetUpper(), invalid >> 16, _keepOrders, values + count);
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Pack(byte* values, byte* destination) => Store24(Join(Vector256.Load(values)), destination);

    // The JIT reloads a constant at each use, and loads are what this kernel runs short of. It does not see through a permute.
    [MethodImpl(Jit.Inline)]
    private static Vector256<byte> InRegister(Vector128<byte> half) => Avx2.Permute4x64(half.ToVector256().AsInt64(), 0b01_00_01_00).AsByte();

    [MethodImpl(Jit.Inline)]
    private static Vector256<byte> Read<TChar>(TChar* source)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 1)
        {
            return Vector256.Load((byte*)source);
        }

        // Saturation makes every character above U+00FF invalid. The pack leaves runs of eight in the order 0, 2, 1, 3.
        Vector256<byte> packed = Avx2.PackUnsignedSaturate(Vector256.Load((short*)source), Vector256.Load((short*)source + 16));
        return Avx2.Permute4x64(packed.AsInt64(), 0b11_01_10_00).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    private static uint Strangers(Vector256<byte> member) => Vector256.Equals(member, Vector256<byte>.Zero).ExtractMostSignificantBits();

    // The second store is bytes 8–23: the low half's spare word, which repeats bytes 8–11, and the high half's 12.
    [MethodImpl(Jit.Inline)]
    private static void Store24(Vector256<byte> halves, byte* destination)
    {
        halves.GetLower().Store(destination);
        Ssse3.AlignRight(halves.GetUpper(), halves.GetLower(), 12).Store(destination + 8);
    }

    [MethodImpl(Jit.Inline)]
    private readonly ulong Decode(Vector256<byte> characters, byte* destination)
    {
        Vector256<byte> values = Translate(characters, out Vector256<byte> member);
        ulong invalid = Strangers(member);
        if (invalid != 0)
        {
            return invalid;
        }

        Store24(Join(values), destination);
        return 0;
    }

    /// <summary>Leaves 12 bytes at the start of each half.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Join(Vector256<byte> values)
    {
        Vector256<short> pairs = Avx2.MultiplyAddAdjacent(values, Vector256.Create(Packing.JoinValues).AsSByte());
        return Avx2.Shuffle(Avx2.MultiplyAddAdjacent(pairs, Vector256.Create(Packing.JoinPairs).AsInt16()).AsByte(), _byteOrder);
    }

    /// <summary>Gives the values of characters. <paramref name="member"/> is zero where one is not data.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Translate(Vector256<byte> characters, out Vector256<byte> member)
    {
        // A character with its high bit set shuffles to 0, which is no member of any row.
        Vector256<byte> rows = (characters.AsUInt32() >> 4).AsByte() & _nibble;
        member = Avx2.Shuffle(_members, characters) & Avx2.Shuffle(_rowBits, rows);
        return default(TLookup).ByShifts
            ? characters + Avx2.Shuffle(_shifts, Vector256.AndNot(rows, Vector256.Equals(characters, _outlier)))
            : Row(0, characters) ^ Row(1, characters) ^ Row(2, characters) ^ Row(3, characters)
                ^ Row(4, characters) ^ Row(5, characters) ^ Row(6, characters) ^ Row(7, characters);
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Row(int row, Vector256<byte> characters) =>
        Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(_rows + (16 * row)), characters - Vector256.Create((byte)(16 * row)));
}

internal unsafe struct Avx2EncodeBlock<TLookup> : IEncodeBlock
    where TLookup : struct, ILookup
{
    private byte* _rows;
    private Vector256<byte> _shifts;

    public readonly int Groups => 8;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _rows = table + EncodeTable.Rows;
        _shifts = Avx2.BroadcastVector128ToVector256(table + EncodeTable.Shifts);
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged
    {
        // The high half is loaded from byte 8, to end at byte 23, so its spread is that of the low half plus 4.
        Vector256<byte> bytes = Vector256.Create(Vector128.Load(source), Vector128.Load(source + 8));
        Vector256<ushort> spread = Avx2.Shuffle(bytes, Vector256.Create(
            (byte)1, 0, 2, 1, 4, 3, 5, 4, 7, 6, 8, 7, 10, 9, 11, 10,
            5, 4, 6, 5, 8, 7, 9, 8, 11, 10, 12, 11, 14, 13, 15, 14)).AsUInt16();
        Vector256<ushort> even = Avx2.MultiplyHigh(spread & Words(Packing.FirstAndThird), Words(Packing.ShiftDown));
        Vector256<ushort> odd = Avx2.MultiplyLow(spread & Words(Packing.SecondAndFourth), Words(Packing.ShiftUp));
        Vector256<byte> text = Translate((even | odd).AsByte());
        if (sizeof(TChar) == 1)
        {
            text.Store((byte*)destination);
        }
        else
        {
            Vector256.WidenLower(text).Store((ushort*)destination);
            Vector256.WidenUpper(text).Store((ushort*)destination + 16);
        }
    }

    [MethodImpl(Jit.Inline)]
    public readonly void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);

    [MethodImpl(Jit.Inline)]
    private static Vector256<ushort> Words(int pair) => Vector256.Create(pair).AsUInt16();

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Translate(Vector256<byte> values)
    {
        if (default(TLookup).ByShifts)
        {
            // Saturation gives 0 up to 51 and 1–12 above; a true comparison is -1, so values above 25 move up by one.
            Vector256<byte> aboveFirstRun = Avx2.CompareGreaterThan(values.AsSByte(), Vector256.Create((sbyte)25)).AsByte();
            return values + Avx2.Shuffle(_shifts, Avx2.SubtractSaturate(values, Vector256.Create((byte)51)) - aboveFirstRun);
        }

        return Row(0, values) ^ Row(1, values) ^ Row(2, values) ^ Row(3, values);
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Row(int row, Vector256<byte> values) =>
        Avx2.Shuffle(Avx2.BroadcastVector128ToVector256(_rows + (16 * row)), values - Vector256.Create((byte)(16 * row)));
}
#endif
