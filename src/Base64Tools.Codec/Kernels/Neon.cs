#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;

namespace Base64Tools.Codec.Kernels;

/// <summary>NEON looks up 64 entries at once, so any alphabet takes the same path.</summary>
internal unsafe struct NeonSteps : IVector128Steps
{
    private Vector128<byte> _row0, _row1, _row2, _row3, _row4, _row5, _row6, _row7;

    [MethodImpl(Jit.Inline)]
    public void LoadForDecoding(byte* table)
    {
        LoadForEncoding(table);
        _row4 = Vector128.Load(table + 64);
        _row5 = Vector128.Load(table + 80);
        _row6 = Vector128.Load(table + 96);
        _row7 = Vector128.Load(table + 112);
    }

    [MethodImpl(Jit.Inline)]
    public void LoadForEncoding(byte* table)
    {
        _row0 = Vector128.Load(table);
        _row1 = Vector128.Load(table + 16);
        _row2 = Vector128.Load(table + 32);
        _row3 = Vector128.Load(table + 48);
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Narrow(ushort* source)
    {
        Vector64<byte> lower = AdvSimd.ExtractNarrowingSaturateLower(Vector128.Load(source));
        return AdvSimd.ExtractNarrowingSaturateUpper(lower, Vector128.Load(source + 8));
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Shuffle(Vector128<byte> table, Vector128<byte> indices) =>
        AdvSimd.Arm64.VectorTableLookup(table, indices);

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> ToValues(Vector128<byte> characters, out uint invalid)
    {
        // An index out of range gives 0, so each half of the table answers only for its own characters.
        Vector128<byte> values = AdvSimd.Arm64.VectorTableLookup((_row0, _row1, _row2, _row3), characters)
            | AdvSimd.Arm64.VectorTableLookup((_row4, _row5, _row6, _row7), characters - Vector128.Create((byte)64));

        // NEON has no cheap mask extraction, so the common case is settled by a pairwise maximum.
        Vector128<byte> flags = values | characters;
        bool allData = (AdvSimd.Arm64.MaxPairwise(flags, flags).AsUInt64().ToScalar() & 0x8080808080808080) == 0;
        invalid = allData ? 0 : flags.ExtractMostSignificantBits();
        return values;
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Join(Vector128<byte> values)
    {
        // The first of two neighbours is the low half of a word, and belongs above the second.
        Vector128<ushort> words = values.AsUInt16();
        Vector128<uint> pairs = (((words & Vector128.Create((ushort)0x3F)) << 6) | (words >> 8)).AsUInt32();
        return (((pairs & Vector128.Create(0xFFFu)) << 12) | (pairs >> 16)).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> Split(Vector128<ushort> spread)
    {
        // Each word shifts by its own count, negative for right: -10 and -6 for a and c, 4 and 8 for b and d.
        Vector128<ushort> firstAndThird = spread & Vector128.Create(Packing.FirstAndThird).AsUInt16();
        Vector128<ushort> secondAndFourth = spread & Vector128.Create(Packing.SecondAndFourth).AsUInt16();
        Vector128<ushort> even = AdvSimd.ShiftLogical(firstAndThird, Vector128.Create(0xFFFAFFF6).AsInt16());
        Vector128<ushort> odd = AdvSimd.ShiftLogical(secondAndFourth, Vector128.Create(0x00080004).AsInt16());
        return (even | odd).AsByte();
    }

    [MethodImpl(Jit.Inline)]
    public readonly Vector128<byte> ToCharacters(Vector128<byte> values) =>
        AdvSimd.Arm64.VectorTableLookup((_row0, _row1, _row2, _row3), values);
}
#endif
