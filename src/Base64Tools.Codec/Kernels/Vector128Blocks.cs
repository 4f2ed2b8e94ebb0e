#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Base64Tools.Codec.Kernels;

/// <summary>The steps in which SSSE3 and NEON differ.</summary>
internal unsafe interface IVector128Steps
{
    /// <summary>Takes a <see cref="DecodeTable"/>.</summary>
    void LoadForDecoding(byte* table);

    /// <summary>Takes an <see cref="EncodeTable"/>.</summary>
    void LoadForEncoding(byte* table);

    /// <summary>Narrows 16 characters so that each one above U+00FF stays invalid.</summary>
    Vector128<byte> Narrow(ushort* source);

    /// <summary>Looks up indices from 0 to 15.</summary>
    Vector128<byte> Shuffle(Vector128<byte> table, Vector128<byte> indices);

    /// <summary>Gives the values of characters, and a bit for each that is not data.</summary>
    Vector128<byte> ToValues(Vector128<byte> characters, out uint invalid);

    /// <summary>Joins the four values of each group into its low 24 bits.</summary>
    Vector128<byte> Join(Vector128<byte> values);

    /// <summary>Cuts bytes that are spread as <see cref="Packing"/> describes into one value to a byte.</summary>
    Vector128<byte> Split(Vector128<ushort> spread);

    Vector128<byte> ToCharacters(Vector128<byte> values);
}

/// <summary>16 characters at a time.</summary>
internal unsafe struct Vector128DecodeBlock<TSteps> : IDecodeBlock
    where TSteps : struct, IVector128Steps
{
    private TSteps _steps;
    private ulong* _keepOrders;
    private Vector128<byte> _gaps;

    public readonly int Length => 16;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _steps = default;
        _steps.LoadForDecoding(table);
    }

    [MethodImpl(Jit.Inline)]
    public void LoadGaps(byte* gapTable)
    {
        _keepOrders = Packing.KeepOrders;
        _gaps = Vector128.Load(gapTable);
    }

    [MethodImpl(Jit.Inline)]
    public ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(Read(source), destination);

    [MethodImpl(Jit.Inline)]
    public bool TryDecode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(source, destination) == 0;

    [MethodImpl(Jit.Inline)]
    public bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(source, destination) == 0 && Decode(source + 16, destination + 12) == 0;

    [MethodImpl(Jit.Inline)]
    public bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged
    {
        Vector128<byte> beforeGap = Vector128.Load(Packing.FirstBytes(Unit.Distance(source, gap)));
        return Decode(Vector128.ConditionalSelect(beforeGap, Read(source), Read(source + gapLength)), destination) == 0;
    }

    [MethodImpl(Jit.Inline)]
    public bool TrySift<TChar>(TChar* source, ref byte* values, uint* gapMask)
        where TChar : unmanaged
    {
        Vector128<byte> characters = Read(source);
        Vector128<byte> found = _steps.ToValues(characters, out uint invalid);
        if (invalid == 0)
        {
            found.Store(values);
            values += 16;
            return true;
        }

        Vector128<byte> gaps = _steps.Shuffle(_gaps, characters & Vector128.Create((byte)15));
        if ((invalid & ~Vector128.Equals(gaps, characters).ExtractMostSignificantBits()) != 0)
        {
            return false;
        }

        values += Packing.Squeeze(found, invalid, _keepOrders, values);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly byte* Squeeze(byte* values, byte* end, uint* gapMasks) => end;

    [MethodImpl(Jit.Inline)]
    public void PackPair(byte* values, byte* destination)
    {
        Pack(Vector128.Load(values), destination);
        Pack(Vector128.Load(values + 16), destination + 12);
    }

    [MethodImpl(Jit.Inline)]
    private ulong Decode(Vector128<byte> characters, byte* destination)
    {
        Vector128<byte> values = _steps.ToValues(characters, out uint invalid);
        if (invalid != 0)
        {
            return invalid;
        }

        Pack(values, destination);
        return 0;
    }

    [MethodImpl(Jit.Inline)]
    private void Pack(Vector128<byte> values, byte* destination) =>
        Packing.Store12(_steps.Shuffle(_steps.Join(values), Packing.ByteOrder), destination);

    [MethodImpl(Jit.Inline)]
    private Vector128<byte> Read<TChar>(TChar* source)
        where TChar : unmanaged => sizeof(TChar) == 1 ? Vector128.Load((byte*)source) : _steps.Narrow((ushort*)source);
}

internal unsafe struct Vector128EncodeBlock<TSteps> : IEncodeBlock
    where TSteps : struct, IVector128Steps
{
    private TSteps _steps;

    public readonly int Groups => 4;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table)
    {
        _steps = default;
        _steps.LoadForEncoding(table);
    }

    [MethodImpl(Jit.Inline)]
    public void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged
    {
        Vector128<ushort> spread = _steps.Shuffle(Packing.Load12(source), Packing.Spread).AsUInt16();
        Packing.StoreText(_steps.ToCharacters(_steps.Split(spread)), destination);
    }

    [MethodImpl(Jit.Inline)]
    public void EncodeInner<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);

    [MethodImpl(Jit.Inline)]
    public void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);
}
#endif
