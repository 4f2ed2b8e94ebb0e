using System.Globalization;
using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Chunks;

/// <summary>
/// The header lines of a chunk, which the Pem and Mime documents share. They are stored data: see docs/chunks.md.
/// </summary>
internal static class ChunkHeaders
{
    public const string MimePrefix = "X-Base64-";
    public const string MimePlace = MimePrefix + "Chunk-Index";
    public const string PemLabel = "FILE CHUNK ";

    private static readonly (string Field, string Header, Func<ChunkInfo, object?> Value)[] Lines =
    [
        (nameof(ChunkInfo.FileName), "File-Name", info => Escape(info.FileName)),
        (nameof(ChunkInfo.MediaType), "File-Type", info => info.MediaType),
        (nameof(ChunkInfo.FileSize), "File-Size", info => info.FileSize),
        (nameof(ChunkInfo.FileSha256), "File-Sha256", info => info.FileSha256),
        (nameof(ChunkInfo.Offset), "Chunk-Offset", info => info.Offset),
        (nameof(ChunkInfo.ByteCount), "Chunk-Size", info => info.ByteCount),
        (nameof(ChunkInfo.Sha256), "Chunk-Sha256", info => info.Sha256),
    ];

    private static readonly Dictionary<string, string> HeaderOfField =
        Lines.ToDictionary(line => line.Field, line => line.Header);

    /// <summary>"3/7", or "3" while the total is not known.</summary>
    public static string Place(ChunkInfo info) =>
        FormattableString.Invariant($"{info.Index}/{info.TotalChunks}").TrimEnd('/');

    public static void Write(ChunkInfo info, ByteSink sink, string prefix, string newLine)
    {
        foreach ((_, string header, Func<ChunkInfo, object?> value) in Lines)
        {
            if (value(info) is { } present)
            {
                sink.Put(prefix, header, ": ", Convert.ToString(present, CultureInfo.InvariantCulture)!, newLine);
            }
        }
    }

    /// <summary>Whether text has the label or header that gives a chunk's place.</summary>
    public static bool HoldsPlace(ReadOnlySpan<byte> text) =>
        HoldsArmorLine(text) || text.IndexOf("X-Base64-Chunk-Index:"u8) >= 0;

    /// <summary>Whether text has the first or last line of a block. Its slash tells it from a file's name.</summary>
    public static bool HoldsArmorLine(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> label = " FILE CHUNK "u8;
        while (text.IndexOf(label) is >= 0 and var index)
        {
            bool isArmor = text[..index].EndsWith("-----BEGIN"u8) || text[..index].EndsWith("-----END"u8);
            text = text[(index + label.Length)..];
            if (isArmor && text[..Math.Min(text.Length, 12)].IndexOf((byte)'/') > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Finds a header among those whose line breaks were deleted, where only our own names tell one from the next.
    /// </summary>
    public static string? FindGlued(string headers, string name)
    {
        int start = headers.LastIndexOf(name + ": ", StringComparison.Ordinal);
        if (start < 0)
        {
            return null;
        }

        start += name.Length + 2;
        int end = Lines.Min(
            line => headers.IndexOf(line.Header + ": ", start, StringComparison.Ordinal).OrIfMissing(headers.Length));
        return headers[start..end];
    }

    /// <param name="place">The text that <see cref="Place"/> wrote, if it is there.</param>
    /// <param name="header">Finds a header by its name without the prefix.</param>
    public static ChunkInfo Parse(string? place, Func<string, string?> header)
    {
        string[] numbers = place?.Split(['/'], 2) ?? [];
        return ChunkInfo.Parse(field => field switch
        {
            nameof(ChunkInfo.Index) => numbers.ElementAtOrDefault(0),
            nameof(ChunkInfo.TotalChunks) => numbers.ElementAtOrDefault(1),
            nameof(ChunkInfo.FileName) => Unescape(header(HeaderOfField[field])),
            _ => header(HeaderOfField[field]),
        });
    }

    private static string? Escape(string? name) => name is null ? null : AsciiText.Escape(name);

    private static string? Unescape(string? name) =>
        name?.Contains("%") == true ? Encoding.UTF8.GetString(AsciiText.Unescape(Encoding.UTF8.GetBytes(name))) : name;
}
