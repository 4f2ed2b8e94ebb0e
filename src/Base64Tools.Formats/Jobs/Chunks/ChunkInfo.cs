using System.Globalization;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks;

/// <summary>
/// What a chunk says about itself and its file. In a chunk that was received, any of it may be absent or false.
/// </summary>
internal sealed record ChunkInfo
{
    public int? Index { get; init; }

    public int? TotalChunks { get; init; }

    public long? Offset { get; init; }

    public long? ByteCount { get; init; }

    public Digest? Sha256 { get; init; }

    public string? FileName { get; init; }

    public string? MediaType { get; init; }

    public long? FileSize { get; init; }

    public Digest? FileSha256 { get; init; }

    /// <summary>The names that <see cref="Parse"/> asks for.</summary>
    public static string[] FieldNames { get; } =
    [
        nameof(Index), nameof(TotalChunks), nameof(Offset), nameof(ByteCount), nameof(Sha256),
        nameof(FileName), nameof(FileSize), nameof(FileSha256),
    ];

    /// <summary>Reads fields from their text, where empty means absent, as it does in CSV.</summary>
    public static ChunkInfo Parse(Func<string, string?> field)
    {
        string? Text(string name) => field(name) is { Length: > 0 } text ? text : null;
        Digest? Hash(string name) => Text(name) is { } hex ? Digest.Parse(hex.Trim()) : null;
        long? Number(string name, long least, long most) =>
            Text(name) is { } text ? ParseNumber(name, text, least, most) : null;

        return new ChunkInfo
        {
            Index = (int?)Number(nameof(Index), 1, int.MaxValue),
            TotalChunks = (int?)Number(nameof(TotalChunks), 1, int.MaxValue),
            Offset = Number(nameof(Offset), 0, long.MaxValue),
            ByteCount = Number(nameof(ByteCount), 0, long.MaxValue),
            Sha256 = Hash(nameof(Sha256)),
            FileName = Text(nameof(FileName)),
            FileSize = Number(nameof(FileSize), 0, long.MaxValue),
            FileSha256 = Hash(nameof(FileSha256)),
        };
    }

    // Serializers that keep all numbers as doubles write 3 as 3.0, and large ones with an exponent.
    private static long ParseNumber(string name, string text, long least, long most)
    {
        bool isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value);
        if (isNumber && value >= least && value <= most && value == decimal.Floor(value))
        {
            return (long)value;
        }

        string range = FormattableString.Invariant($"from {least} to {most}");
        string cause = name == nameof(Index) && text == "0"
            ? ". For pieces that another tool counted from 0, sort them and pipe in only their Data"
            : ", so the chunk was changed";
        throw new Base64ToolsException(
            ErrorId.ChunkConflict, $"The {name} of a chunk is not a whole number {range}{cause}.");
    }
}
