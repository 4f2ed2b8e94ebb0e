using System.Buffers.Binary;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>
/// Whether content has the end that its format requires. Base64 cut at a group boundary is still valid, and only this
/// can tell.
/// </summary>
internal static class ContentEnd
{
    // Readers look this far back for the end of a PDF.
    private const int PdfSearch = 1024;

    private static ReadOnlySpan<byte> PngEnd => [(byte)'I', (byte)'E', (byte)'N', (byte)'D', 0xAE, 0x42, 0x60, 0x82];

    public static bool IsMissing(ContentType type, ContentSample content) => type switch
    {
        _ when type == TextSignatures.Pdf => !HasPdfEnd(content.Tail),
        _ when type == BinarySignatures.Png => content.Tail.IndexOf(PngEnd) < 0,
        _ when type == BinarySignatures.Gif => !TrimFiller(content.Tail).EndsWith("\0;"u8),
        _ when type == BinarySignatures.Jpeg => !content.Scan().HasJpegEnd,
        _ => (type == ZipSignatures.Zip || type.Parent == ZipSignatures.Zip) && !HasZipEnd(content),
    };

    private static bool HasPdfEnd(ReadOnlySpan<byte> tail) =>
        tail[Math.Max(0, TrimFiller(tail).Length - PdfSearch)..].IndexOf("%%EOF"u8) >= 0;

    private static ReadOnlySpan<byte> TrimFiller(ReadOnlySpan<byte> tail)
    {
        while (tail is [.., 0 or (byte)'\r' or (byte)'\n' or (byte)' '])
        {
            tail = tail[..^1];
        }

        return tail;
    }

    // The record must account for all that comes before it, or it is that of an archive stored inside this one.
    private static bool HasZipEnd(ContentSample content)
    {
        int index = content.Tail.LastIndexOf("PK\u0005\u0006"u8);
        ReadOnlySpan<byte> record = index < 0 ? [] : content.Tail[index..];
        if (record.Length < 22 || record.Length < 22 + BinaryPrimitives.ReadUInt16LittleEndian(record[20..]))
        {
            return false;
        }

        uint directorySize = BinaryPrimitives.ReadUInt32LittleEndian(record[12..]);
        uint directoryStart = BinaryPrimitives.ReadUInt32LittleEndian(record[16..]);
        long directoryEnd = (long)directoryStart + directorySize;
        bool isZip64 = index >= 20 && content.Tail[(index - 20)..].StartsWith("PK\u0006\u0007"u8);
        return isZip64 || directoryEnd == content.Length - record.Length;
    }
}
