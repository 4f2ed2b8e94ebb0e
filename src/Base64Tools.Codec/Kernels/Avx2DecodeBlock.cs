#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>
/// 32 characters at a time, after Muła and Lemire (2018), with the nibble tables built from the alphabet.
/// </summary>
internal unsafe struct Avx2DecodeBlock<TLookup> : IDecodeBlock
    where TLookup : struct, ILookup
{
    private byte* _rows;
    private Vector256<byte> _members;
    private Vector256<byte> _shifts;
    private Vector256<byte> _outlier;
    private Vector256<byte> _nibble;
    private Vector256<byte> _rowBits;
    private Vector256<byte> _joinValues;
    private Vector256<byte> _joinPairs;
    private Vector256<byte> _byteOrder;
    private Vector256<byte> _membersAndGaps;
    private Vector256<sbyte> _lowestData;

    public readonly int Length => 32;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _rows = table + DecodeTable.Rows;
        _members = Avx2.BroadcastVector128ToVector256(table + DecodeTable.Members);
        _shifts = Avx2.BroadcastVector128ToVector256(table + DecodeTable.Shifts);
        _outlier = Vector256.Create(table[DecodeTable.Outlier]);
        _nibble = Packing.InRegister(Vector256.Create((byte)15));
        _rowBits = Packing.InRegister(Vector256.Create(Packing.RowBits, Packing.RowBits));
        _joinValues = Packing.InRegister(Vector256.Create(Packing.JoinValues));
        _joinPairs = Packing.InRegister(Vector256.Create(Packing.JoinPairs));
        _byteOrder = Packing.InRegister(Vector256.Create(Packing.ByteOrder, Packing.ByteOrder));
    }

    [MethodImpl(Jit.Inline)]
    public void LoadGaps(byte* gapTable)
    {
        _membersAndGaps = Avx2.BroadcastVector128ToVector256(gapTable + GapTable.Members);
        _lowestData = Vector256.Create((sbyte)gapTable[GapTable.LowestData]);
    }

    [MethodImpl(Jit.Inline)]
    public readonly ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged
    {
        Vector256<byte> characters = Read(source);
        Vector256<byte> rows = RowsOf(characters);
        Vector256<byte> memberRows = Avx2.Shuffle(_members, characters);
        Vector256<byte> rowBits = Avx2.Shuffle(_rowBits, rows);
        if (Avx.TestC(memberRows, rowBits))
        {
            Store24(Join(Translate(characters, rows)), destination);
            return 0;
        }

        return Vector256.Equals(memberRows & rowBits, Vector256<byte>.Zero).ExtractMostSignificantBits();
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => TryDecode(Read(source), destination);

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged
    {
        Vector256<byte> first = Read(source);
        Vector256<byte> second = Read(source + 32);
        Vector256<byte> firstRows = RowsOf(first);
        Vector256<byte> secondRows = RowsOf(second);
        if (!AreMembers(_members, first, firstRows) || !AreMembers(_members, second, secondRows))
        {
            return false;
        }

        Store48(Join(Translate(first, firstRows)), Join(Translate(second, secondRows)), destination);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged
    {
        Vector256<byte> beforeGap = Vector256.Load(Packing.FirstBytes(Unit.Distance(source, gap)));
        return TryDecode(Avx2.BlendVariable(Read(source + gapLength), Read(source), beforeGap), destination);
    }

    // Gaps stay in, because a store whose address waits for this block's mask holds up the blocks after it.
    [MethodImpl(Jit.Inline)]
    public readonly bool TrySift<TChar>(TChar* source, ref byte* values, uint* gapMask)
        where TChar : unmanaged
    {
        Vector256<byte> characters = Read(source);
        *gapMask = Vector256.LessThan(characters.AsSByte(), _lowestData).ExtractMostSignificantBits();
        Vector256<byte> rows = RowsOf(characters);
        if (!AreMembers(_membersAndGaps, characters, rows))
        {
            return false;
        }

        Translate(characters, rows).Store(values);
        values += 32;
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly byte* Squeeze(byte* values, byte* end, uint* gapMasks) => Avx2Gaps.Close(values, end, gapMasks);

    [MethodImpl(Jit.Inline)]
    public readonly void PackPair(byte* values, byte* destination) =>
        Store48(Join(Vector256.Load(values)), Join(Vector256.Load(values + 32)), destination);

    [MethodImpl(Jit.Inline)]
    private static Vector256<byte> Read<TChar>(TChar* source)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 1)
        {
            return Vector256.Load((byte*)source);
        }

        // The pack works within halves, so of four runs of eight it needs runs 0 and 2 in one vector, and 1 and 3 in
        // the other. Blending overlapped loads is cheaper than a permute across halves.
        Vector256<int> middle = Vector256.Load((int*)(source + 8));
        Vector256<int> even = Avx2.Blend(middle, Vector256.Load((int*)source), 0x0F);
        Vector256<int> odd = Avx2.Blend(middle, Vector256.Load((int*)(source + 16)), 0xF0);

        // Saturation makes every character above U+00FF invalid.
        return Avx2.PackUnsignedSaturate(even.AsInt16(), odd.AsInt16());
    }

    // Each store covers the four spare bytes of the one before.
    [MethodImpl(Jit.Inline)]
    private static void Store48(Vector256<byte> first, Vector256<byte> second, byte* destination)
    {
        first.GetLower().Store(destination);
        first.GetUpper().Store(destination + 12);
        Store24(second, destination + 24);
    }

    // The second store is bytes 8–23: the low half's spare word, which repeats bytes 8–11, and the high half's 12.
    [MethodImpl(Jit.Inline)]
    private static void Store24(Vector256<byte> halves, byte* destination)
    {
        halves.GetLower().Store(destination);
        Ssse3.AlignRight(halves.GetUpper(), halves.GetLower(), 12).Store(destination + 8);
    }

    [MethodImpl(Jit.Inline)]
    private readonly bool TryDecode(Vector256<byte> characters, byte* destination)
    {
        Vector256<byte> rows = RowsOf(characters);
        if (!AreMembers(_members, characters, rows))
        {
            return false;
        }

        Store24(Join(Translate(characters, rows)), destination);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> RowsOf(Vector256<byte> characters) =>
        (characters.AsUInt32() >> 4).AsByte() & _nibble;

    // A character with its high bit set shuffles to 0, which is no member of any row.
    [MethodImpl(Jit.Inline)]
    private readonly bool AreMembers(Vector256<byte> members, Vector256<byte> characters, Vector256<byte> rows) =>
        Avx.TestC(Avx2.Shuffle(members, characters), Avx2.Shuffle(_rowBits, rows));

    /// <summary>Leaves 12 bytes at the start of each half.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Join(Vector256<byte> values)
    {
        Vector256<short> pairs = Avx2.MultiplyAddAdjacent(values, _joinValues.AsSByte());
        return Avx2.Shuffle(Avx2.MultiplyAddAdjacent(pairs, _joinPairs.AsInt16()).AsByte(), _byteOrder);
    }

    /// <summary>Gives the values of data characters.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Translate(Vector256<byte> characters, Vector256<byte> rows)
    {
        if (default(TLookup).ByShifts)
        {
            return characters + Avx2.Shuffle(_shifts, Vector256.AndNot(rows, Vector256.Equals(characters, _outlier)));
        }

        return Row(0, characters) ^ Row(1, characters) ^ Row(2, characters) ^ Row(3, characters)
            ^ Row(4, characters) ^ Row(5, characters) ^ Row(6, characters) ^ Row(7, characters);
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Row(int row, Vector256<byte> characters) => RowChain.Pick(_rows, row, characters);
}
#endif
