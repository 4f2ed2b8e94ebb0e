using System.Buffers.Binary;

namespace Base64Tools.Formats.Content.Compression;

/// <summary>
/// A CRC whose register shifts right, eight bytes a step. .NET has none in the box that every edition can load.
/// </summary>
internal abstract class SlicedCrc(uint[] table, uint initial)
{
    protected uint Register { get; private set; } = initial;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        uint crc = Register;
        for (; bytes.Length >= 8; bytes = bytes[8..])
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ crc;
            crc = table[0x700 + (byte)word] ^ table[0x600 + (byte)(word >> 8)]
                ^ table[0x500 + (byte)(word >> 16)] ^ table[0x400 + (byte)(word >> 24)]
                ^ table[0x300 + (byte)(word >> 32)] ^ table[0x200 + (byte)(word >> 40)]
                ^ table[0x100 + (byte)(word >> 48)] ^ table[word >> 56];
        }

        foreach (byte value in bytes)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        Register = crc;
    }

    /// <summary>Row k holds the effect of a byte that k more bytes follow.</summary>
    protected static uint[] BuildTable(Func<uint, uint> ofByte)
    {
        uint[] table = new uint[8 * 256];
        for (uint i = 0; i < table.Length; i++)
        {
            table[i] = i < 256 ? ofByte(i) : table[(byte)table[i - 256]] ^ (table[i - 256] >> 8);
        }

        return table;
    }
}

/// <summary>The checksum of gzip (RFC 1952).</summary>
internal sealed class Crc32() : SlicedCrc(Table, uint.MaxValue)
{
    private static readonly uint[] Table = BuildTable(crc =>
    {
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return crc;
    });

    public uint Value => ~Register;
}

/// <summary>
/// The checksum of OpenPGP armor (RFC 9580). Its register shifts left, so it is kept with its bytes reversed.
/// </summary>
internal sealed class Crc24() : SlicedCrc(Table, BinaryPrimitives.ReverseEndianness(0xB704CE00))
{
    private static readonly uint[] Table = BuildTable(value =>
    {
        uint crc = value << 24;
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc << 1) ^ ((crc >> 31) * 0x864CFB00);
        }

        return BinaryPrimitives.ReverseEndianness(crc);
    });

    public string ArmorLine =>
        "=" + Convert.ToBase64String([(byte)Register, (byte)(Register >> 8), (byte)(Register >> 16)]);
}

/// <summary>The checksum of zlib (RFC 1950).</summary>
internal sealed class Adler32
{
    private const uint Modulus = 65521;

    // The most bytes whose sums cannot overflow 32 bits.
    private const int Stretch = 5552;

    public uint Value { get; private set; } = 1;

    public void Add(ReadOnlySpan<byte> bytes)
    {
        for (int start = 0; start < bytes.Length; start += Stretch)
        {
            (uint low, uint high) = (Value & 0xFFFF, Value >> 16);
            foreach (byte value in bytes.Slice(start, Math.Min(Stretch, bytes.Length - start)))
            {
                low += value;
                high += low;
            }

            Value = (high % Modulus << 16) | (low % Modulus);
        }
    }
}
