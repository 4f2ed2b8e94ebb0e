using System.Buffers.Binary;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>Whether content has the end that its format requires. Base64 cut at a group boundary is still valid, and only this can tell.</summary>
internal static class ContentEnd
{
    // Readers look this far back for the end of a PDF.
    private const int PdfSearch = 1024;

    public static bool IsMissing(ContentType type, ContentSample content) =>
        type == TextSignatures.Pdf ? content.Tail[Math.Max(0, TrimFiller(content.Tail).Length - PdfSearch)..].IndexOf("%%EOF"u8) < 0
        : type == BinarySignatures.Png ? content.Tail.IndexOf<byte>([(byte)'I', (byte)'E', (byte)'N', (byte)'D', 0xAE, 0x42, 0x60, 0x82]) < 0
        : type == BinarySignatures.Gif ? !TrimFiller(content.Tail).EndsWith("\0;"u8)
        : type == BinarySignatures.Jpeg ? !HasJpegEnd(content)
        : (type == ZipSignatures.Zip || type.Parent == ZipSignatures.Zip) && !HasZipEnd(content);

    private static ReadOnlySpan<byte> TrimFiller(ReadOnlySpan<byte> tail)
    {
        while (tail is [.., 0 or (byte)'\r' or (byte)'\n' or (byte)' '])
        {
            tail = tail[..^1];
        }

        return tail;
    }

    // A thumbnail among the first segments has an end marker of its own, so only one after the picture's scan counts.
    private static bool HasJpegEnd(ContentSample content)
    {
        const byte StartOfScan = 0xDA;
        ReadOnlySpan<byte> head = content.Head;
        int segment = 2;
        while (segment + 4 <= head.Length && head[segment] == 0xFF && head[segment + 1] is not (StartOfScan or 0xD9))
        {
            segment += head[segment + 1] == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(head[(segment + 2)..]);
        }

        int end = content.Tail.LastIndexOf<byte>([0xFF, 0xD9]);
        return end >= 0 && content.Length - content.Tail.Length + end >= segment;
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

        long directoryEnd = (long)BinaryPrimitives.ReadUInt32LittleEndian(record[12..]) + BinaryPrimitives.ReadUInt32LittleEndian(record[16..]);
        bool isZip64 = index >= 20 && content.Tail[(index - 20)..].StartsWith("PK\u0006\u0007"u8);
        return isZip64 || directoryEnd == content.Length - record.Length;
    }
}
