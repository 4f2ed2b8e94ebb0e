using System.Buffers.Binary;

namespace Base64Tools.Formats.Content.Compression;

/// <summary>
/// What gzip and zlib put round deflate data. The platform does the deflating, but not the framing: .NET Framework
/// has no zlib stream, and no edition tells a cut-off stream from a whole one.
/// </summary>
internal sealed class DeflateFrame(CompressionFormat format)
{
    private readonly Crc32? _crc = format == CompressionFormat.GZip ? new() : null;
    private readonly Adler32? _adler = format == CompressionFormat.ZLib ? new() : null;
    private uint _length;

    /// <summary>No name, no time and an unknown system, so that the same bytes always give the same header.</summary>
    public ReadOnlySpan<byte> Header => format switch
    {
        CompressionFormat.GZip => [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF],
        CompressionFormat.ZLib => [0x78, 0x9C],
        _ => [],
    };

    /// <summary>The trailer for the plain bytes added so far.</summary>
    public byte[] Trailer
    {
        get
        {
            byte[] trailer = new byte[_crc is not null ? 8 : _adler is not null ? 4 : 0];
            if (_crc is not null)
            {
                BinaryPrimitives.WriteUInt64LittleEndian(trailer, ((ulong)_length << 32) | _crc.Value);
            }
            else if (_adler is not null)
            {
                BinaryPrimitives.WriteUInt32BigEndian(trailer, _adler.Value);
            }

            return trailer;
        }
    }

    /// <summary>
    /// No encoder starts raw deflate with either header: that would be a reserved block type, or stray bits in a stored
    /// block.
    /// </summary>
    public static CompressionFormat Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0x1F] or [0x1F, 0x8B, ..] => CompressionFormat.GZip,
        [var method, var flags, ..] when (method & 0x8F) == 8 && ((method << 8) | flags) % 31 == 0 =>
            CompressionFormat.ZLib,
        _ => CompressionFormat.Deflate,
    };

    public void Add(ReadOnlySpan<byte> plain)
    {
        _crc?.Add(plain);
        _adler?.Add(plain);
        _length += (uint)plain.Length;
    }
}
