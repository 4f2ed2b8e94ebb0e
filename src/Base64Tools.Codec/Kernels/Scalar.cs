using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>One group at a time: the kernel of .NET Framework, and the tail of every other.</summary>
internal unsafe struct ScalarDecodeBlock : IDecodeBlock
{
    private sbyte* _values;
    private byte* _gaps;

    public readonly int Length => 4;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table) => _values = (sbyte*)table;

    [MethodImpl(Jit.Inline)]
    public void LoadGaps(byte* gapTable) => _gaps = gapTable;

    [MethodImpl(Jit.Inline)]
    public readonly ulong Decode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged
    {
        if (sizeof(TChar) == 2 && (Unsafe.ReadUnaligned<ulong>(source) & 0xFF00FF00FF00FF00) != 0)
        {
            return 1;
        }

        // An invalid entry is -1, which makes the whole group negative.
        int bits = (Value(source) << 18) | (Value(source + 1) << 12) | (Value(source + 2) << 6) | Value(source + 3);
        if (bits < 0)
        {
            return 1;
        }

        Store(bits, destination);
        return 0;
    }

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecode<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(source, destination) == 0;

    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodePair<TChar>(TChar* source, byte* destination)
        where TChar : unmanaged => Decode(source, destination) == 0 && Decode(source + 4, destination + 3) == 0;

    // A block has one group, so the gap comes first.
    [MethodImpl(Jit.Inline)]
    public readonly bool TryDecodeAcross<TChar>(TChar* source, TChar* gap, nint gapLength, byte* destination)
        where TChar : unmanaged => Decode(source + gapLength, destination) == 0;

    [MethodImpl(Jit.Inline)]
    public readonly bool TrySift<TChar>(TChar* source, ref byte* values, uint* gapMask)
        where TChar : unmanaged
    {
        int count = 0;
        for (int i = 0; i < 4; i++)
        {
            int character = Unit.Read(source + i);
            if (character < 0x80 && _values[character] >= 0)
            {
                values[count++] = (byte)_values[character];
            }
            else if (character > ' ' || _gaps[character & 15] != character)
            {
                return false;
            }
        }

        values += count;
        return true;
    }

    [MethodImpl(Jit.Inline)]
    public readonly byte* Squeeze(byte* values, byte* end, uint* gapMasks) => end;

    [MethodImpl(Jit.Inline)]
    public readonly void PackPair(byte* values, byte* destination)
    {
        Pack(values, destination);
        Pack(values + 4, destination + 3);
    }

    [MethodImpl(Jit.Inline)]
    public static void Pack(byte* values, byte* destination) =>
        Store((values[0] << 18) | (values[1] << 12) | (values[2] << 6) | values[3], destination);

    [MethodImpl(Jit.Inline)]
    private static void Store(int bits, byte* destination)
    {
        destination[0] = (byte)(bits >> 16);
        destination[1] = (byte)(bits >> 8);
        destination[2] = (byte)bits;
    }

    [MethodImpl(Jit.Inline)]
    private readonly int Value<TChar>(TChar* source)
        where TChar : unmanaged => _values[(uint)Unit.Read(source)];
}

internal unsafe struct ScalarEncodeBlock : IEncodeBlock
{
    private byte* _characters;

    public readonly int Groups => 1;

    [MethodImpl(Jit.Inline)]
    public void Load(byte* table) => _characters = table;

    [MethodImpl(Jit.Inline)]
    public readonly void Encode<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged
    {
        nuint bits = (nuint)((source[0] << 16) | (source[1] << 8) | source[2]);
        destination[0] = Unit.Of<TChar>(_characters[bits >> 18]);
        destination[1] = Unit.Of<TChar>(_characters[(bits >> 12) & 63]);
        destination[2] = Unit.Of<TChar>(_characters[(bits >> 6) & 63]);
        destination[3] = Unit.Of<TChar>(_characters[bits & 63]);
    }

    [MethodImpl(Jit.Inline)]
    public readonly void EncodeInner<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);

    [MethodImpl(Jit.Inline)]
    public readonly void EncodeEnd<TChar>(byte* source, TChar* destination)
        where TChar : unmanaged => Encode(source, destination);
}
