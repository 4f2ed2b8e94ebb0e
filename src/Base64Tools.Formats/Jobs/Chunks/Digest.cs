using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Chunks;

/// <summary>A SHA-256 value, held inline because one is kept for each chunk received.</summary>
internal readonly record struct Digest(ulong First, ulong Second, ulong Third, ulong Fourth)
{
    private const int Size = 32;

    /// <summary>
    /// Text that is not 64 hex digits gives a value that no data has, so that it fails as any changed hash does.
    /// </summary>
    public static Digest Parse(string hex)
    {
        Span<byte> bytes = stackalloc byte[Size];
        for (int i = 0; i < Size; i++)
        {
            int value = hex.Length == 2 * Size
                ? (AsciiText.HexValue(hex[2 * i]) << 4) | AsciiText.HexValue(hex[(2 * i) + 1])
                : -1;
            if (value < 0)
            {
                return default;
            }

            bytes[i] = (byte)value;
        }

        return MemoryMarshal.Read<Digest>(bytes);
    }

    /// <summary>An order that means nothing, for matching hashes by sorting them.</summary>
    public int CompareTo(Digest other) =>
        (First, Second, Third, Fourth).CompareTo((other.First, other.Second, other.Third, other.Fourth));

    public override string ToString() => AsciiText.ToHex(MemoryMarshal.AsBytes<Digest>([this]));
}

/// <summary>Hashes what is written to it.</summary>
internal sealed class Hasher : WriteOnlyStream
{
    private readonly IncrementalHash _hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    public override void Write(byte[] buffer, int offset, int count) => _hash.AppendData(buffer, offset, count);

    /// <summary>The hash of all since the last call.</summary>
    public Digest Take() => MemoryMarshal.Read<Digest>(_hash.GetHashAndReset());

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _hash.Dispose();
        }

        base.Dispose(disposing);
    }
}
