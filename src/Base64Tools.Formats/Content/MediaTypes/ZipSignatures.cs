using System.Buffers.Binary;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>The formats that are ZIP files with certain entries.</summary>
internal static class ZipSignatures
{
    public static readonly ContentType Zip = new("application/zip", "zip");

    private const string Office = "application/vnd.openxmlformats-officedocument.";
    private const string OpenDocument = "application/vnd.oasis.opendocument.";

    // These name themselves in a first entry called "mimetype", which is stored uncompressed.
    private static readonly ContentType[] SelfNamed =
    [
        new("application/epub+zip", "epub", Zip),
        new(OpenDocument + "text", "odt", Zip),
        new(OpenDocument + "spreadsheet", "ods", Zip),
        new(OpenDocument + "presentation", "odp", Zip),
    ];

    private static readonly (string Entry, ContentType Type)[] ByEntry =
    [
        ("word/document", new(Office + "wordprocessingml.document", "docx", Zip)),
        ("xl/workbook", new(Office + "spreadsheetml.sheet", "xlsx", Zip)),
        ("ppt/presentation", new(Office + "presentationml.presentation", "pptx", Zip)),
    ];

    public static IEnumerable<ContentType> All => SelfNamed.Concat(ByEntry.Select(row => row.Type));

    public static ContentType Refine(ContentSample content)
    {
        ReadOnlySpan<byte> head = content.Head;
        bool namesItself = head.Length > 38 && head[30..].StartsWith("mimetype"u8);
        string first = namesItself ? head[38..Math.Min(head.Length, 256)].AsString() : "";

        // The directory at the end is the better witness: a local header may belong to a file stored inside this one.
        bool hasDirectory = content.Tail.IndexOf("PK\u0005\u0006"u8) >= 0;
        if (SelfNamed.FirstOrDefault(type => first.Contains(type.Name + "PK")) is { } named)
        {
            return named;
        }

        ContentType? byEntry = hasDirectory
            ? FindEntry(LastDirectory(content.Tail), "PK\u0001\u0002"u8, 46)
            : FindEntry(head, "PK\u0003\u0004"u8, 30);
        return byEntry ?? Zip;
    }

    private static ReadOnlySpan<byte> LastDirectory(ReadOnlySpan<byte> tail)
    {
        int end = tail.LastIndexOf("PK\u0005\u0006"u8);
        long size = tail.Length - end >= 16 ? BinaryPrimitives.ReadUInt32LittleEndian(tail[(end + 12)..]) : end;
        return tail[(int)Math.Max(0, end - size)..end];
    }

    private static ContentType? FindEntry(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> marker, int nameOffset)
    {
        for (; bytes.IndexOf(marker) is >= 0 and var index && index + nameOffset < bytes.Length;
            bytes = bytes[(index + marker.Length)..])
        {
            string name = bytes[(index + nameOffset)..Math.Min(bytes.Length, index + nameOffset + 20)].AsString();
            if (ByEntry.FirstOrDefault(row => name.StartsWith(row.Entry, StringComparison.Ordinal)).Type is { } type)
            {
                return type;
            }
        }

        return null;
    }
}
