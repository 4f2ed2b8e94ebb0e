#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Base64Tools.Codec.Kernels;

/// <summary>24 bytes at a time, after Muła and Lemire (2018); see <see cref="Packing"/> for the arithmetic.</summary>
internal unsafe struct Avx2EncodeBlock<TLookup> : IEncodeBlock
    where TLookup : struct, ILookup
{
    private byte* _rows;
    private Vector256<byte> _shifts;
    private Vector256<byte> _spread;
    private Vector256<byte> _innerSpread;
    private Vector256<byte> _firstAndThird;
    private Vector256<byte> _shiftDown;
    private Vector256<byte> _secondAndFourth;
    private Vector256<byte> _shiftUp;
    private Vector256<byte> _endOfFirstRun;
    private Vector256<byte> _endOfSecondRun;

    public readonly int Groups => 8;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _rows = table + EncodeTable.Rows;
        _shifts = Avx2.BroadcastVector128ToVector256(table + EncodeTable.Shifts);
        _firstAndThird = Packing.InRegister(Vector256.Create(Packing.FirstAndThird));
        _shiftDown = Packing.InRegister(Vector256.Create(Packing.ShiftDown));
        _secondAndFourth = Packing.InRegister(Vector256.Create(Packing.SecondAndFourth));
        _shiftUp = Packing.InRegister(Vector256.Create(Packing.ShiftUp));
        _endOfFirstRun = Packing.InRegister(Vector256.Create((byte)25));
        _endOfSecondRun = Packing.InRegister(Vector256.Create((byte)51));

        // A half has its 12 bytes either at its start or at its end.
        _spread = Packing.InRegister(Vector256.Create(Packing.Spread, Packing.SpreadFromByte4));
        _innerSpread = Packing.InRegister(Vector256.Create(Packing.SpreadFromByte4, Packing.Spread));
    }

    [MethodImpl(Jit.Inline)]
    public readonly void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged
    {
        Vector256<byte> halves = Vector256.Create(Vector128.Load(source), Vector128.Load(source + 8));
        Write(Avx2.Shuffle(halves, _spread), destination);
    }

    [MethodImpl(Jit.Inline)]
    public readonly void EncodeInner<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Write(Avx2.Shuffle(Vector256.Load(source - 4), _innerSpread), destination);

    [MethodImpl(Jit.Inline)]
    public readonly void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);

    [MethodImpl(Jit.Inline)]
    private readonly void Write<TChar>(Vector256<byte> spread, TChar* destination)
        where TChar : unmanaged
    {
        Vector256<ushort> even = Avx2.MultiplyHigh((spread & _firstAndThird).AsUInt16(), _shiftDown.AsUInt16());
        Vector256<ushort> odd = Avx2.MultiplyLow((spread & _secondAndFourth).AsUInt16(), _shiftUp.AsUInt16());
        Vector256<byte> text = Translate((even | odd).AsByte());
        if (sizeof(TChar) == 1)
        {
            text.Store((byte*)destination);
            return;
        }

        // Unpacking works within halves, so the runs of eight first go into the order 0, 2, 1, 3.
        Vector256<byte> runs = Avx2.Permute4x64(text.AsInt64(), 0b11_01_10_00).AsByte();
        Avx2.UnpackLow(runs, Vector256<byte>.Zero).Store((byte*)destination);
        Avx2.UnpackHigh(runs, Vector256<byte>.Zero).Store((byte*)(destination + 16));
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Translate(Vector256<byte> values)
    {
        if (default(TLookup).ByShifts)
        {
            // Saturation gives 0 up to 51 and 1–12 above; a true comparison is -1, so values above 25 move up by one.
            Vector256<sbyte> aboveFirstRun = Avx2.CompareGreaterThan(values.AsSByte(), _endOfFirstRun.AsSByte());
            Vector256<byte> run = Avx2.SubtractSaturate(values, _endOfSecondRun) - aboveFirstRun.AsByte();
            return values + Avx2.Shuffle(_shifts, run);
        }

        return Row(0, values) ^ Row(1, values) ^ Row(2, values) ^ Row(3, values);
    }

    [MethodImpl(Jit.Inline)]
    private readonly Vector256<byte> Row(int row, Vector256<byte> values) => RowChain.Pick(_rows, row, values);
}
#endif
