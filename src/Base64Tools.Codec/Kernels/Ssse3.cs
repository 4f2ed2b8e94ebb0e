#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>The methods of the AVX2 kernel, which explains them, at half the width.</summary>
internal unsafe struct Ssse3Steps<TLookup> : IVector128Steps
    where TLookup : struct, ILookup
{
    private byte* _rows;
    private Vector128<byte> _members;
    private Vector128<byte> _shifts;
    private Vector128<byte> _outlier;

    [MethodImpl(Jit.Inline)]
    public void LoadForDecoding(byte* table)
    {
        _rows = table + DecodeTable.Rows;
        _members = Vector128.Load(table + DecodeTable.Members);
        _shifts = Vector128.Load(table + DecodeTable.Shifts);
        _outlier = Vector128.Create(table[DecodeTable.Outlier]);
    }

    [MethodImpl(Jit.Inline)]
    public void LoadForEncoding(byte* table)
    {
        _rows = table + EncodeTable.Rows;
        _shifts = Vector128.Load(table + EncodeTable.Shifts);
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Narrow(ushort* source) =>
        Sse2.PackUnsignedSaturate(Vector128.Load(source).AsInt16(), Vector128.Load(source + 8).AsInt16());

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Shuffle(Vector128<byte> table, Vector128<byte> indices) =>
        Ssse3.Shuffle(table, indices);

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> ToValues(Vector128<byte> characters, out uint invalid)
    {
        if (default(TLookup).ByShifts)
        {
            Vector128<byte> rows = (characters.AsUInt32() >> 4).AsByte() & Vector128.Create((byte)15);
            Vector128<byte> member = Ssse3.Shuffle(_members, characters) & Ssse3.Shuffle(Packing.RowBits, rows);
            invalid = Vector128.Equals(member, Vector128<byte>.Zero).ExtractMostSignificantBits();
            return characters + Ssse3.Shuffle(_shifts, Vector128.AndNot(rows, Vector128.Equals(characters, _outlier)));
        }

        Vector128<byte> values = Row(0, characters) ^ Row(1, characters) ^ Row(2, characters) ^ Row(3, characters)
            ^ Row(4, characters) ^ Row(5, characters) ^ Row(6, characters) ^ Row(7, characters);
        invalid = (values | characters).ExtractMostSignificantBits();
        return values;
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Join(Vector128<byte> values)
    {
        Vector128<short> pairs = Ssse3.MultiplyAddAdjacent(values, Vector128.Create(Packing.JoinValues).AsSByte());
        return Sse2.MultiplyAddAdjacent(pairs, Vector128.Create(Packing.JoinPairs).AsInt16()).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Split(Vector128<ushort> spread)
    {
        Vector128<ushort> even = Sse2.MultiplyHigh(spread & Words(Packing.FirstAndThird), Words(Packing.ShiftDown));
        Vector128<ushort> odd = Sse2.MultiplyLow(spread & Words(Packing.SecondAndFourth), Words(Packing.ShiftUp));
        return (even | odd).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> ToCharacters(Vector128<byte> values)
    {
        if (default(TLookup).ByShifts)
        {
            Vector128<sbyte> aboveFirstRun = Sse2.CompareGreaterThan(values.AsSByte(), Vector128.Create((sbyte)25));
            Vector128<byte> run = Sse2.SubtractSaturate(values, Vector128.Create((byte)51)) - aboveFirstRun.AsByte();
            return values + Ssse3.Shuffle(_shifts, run);
        }

        return Row(0, values) ^ Row(1, values) ^ Row(2, values) ^ Row(3, values);
    }

    [MethodImpl(Jit.Inline)]
    private static Vector128<ushort> Words(int pair) => Vector128.Create(pair).AsUInt16();

    [MethodImpl(Jit.Inline)]
    private readonly Vector128<byte> Row(int row, Vector128<byte> indices) =>
        Ssse3.Shuffle(Vector128.Load(_rows + (16 * row)), indices - Vector128.Create((byte)(16 * row)));
}
#endif
