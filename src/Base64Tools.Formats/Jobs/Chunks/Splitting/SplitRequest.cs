using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>The options for splitting, as the user gave them.</summary>
internal sealed record SplitRequest(ChunkLayout Layout)
{
    private const long DefaultSize = 48 * 1024;

    public long? ChunkSize { get; init; }

    public long? MaxLength { get; init; }

    public int? Count { get; init; }

    /// <summary>The only chunks to give, if not all.</summary>
    public int[]? Indices { get; init; }

    public bool Hashes { get; init; } = true;

    /// <param name="file">What is known of the source.</param>
    public ChunkPlan Plan(ChunkInfo file)
    {
        if (file.FileSize is null && (Count is not null || Layout.Format == ChunkFormat.Pem))
        {
            throw InvalidOption.Because(
                $"{(Count is null ? "-Format Pem" : "-Count")} needs the length of the input, "
                + "which this stream does not know. Save it to a file first.");
        }

        long size = MaxLength is { } limit ? SizeWithin(limit, file) : ChunkSize ?? DefaultSize;
        ChunkPlan plan = Count is { } count
            ? ChunkPlan.ByCount(count, file.FileSize!.Value)
            : ChunkPlan.BySize(size, file.FileSize);
        RequireIndicesWithin(plan.Total);
        if (Layout.Container == ChunkContainer.Memory && file.FileSize is { } length)
        {
            long inDocument = Indices is null ? length : plan.Size * (Indices.Distinct().Count() - 1);
            long inOneString = Layout.Format is null ? plan.LargestSize : inDocument;
            Limits.RequireString(Layout.Options.GetLength(inOneString));
        }

        return plan;
    }

    public void RequireIndicesWithin(int? total)
    {
        if (Indices?.Max() > total)
        {
            throw InvalidOption.Because(
                FormattableString.Invariant($"-Index asks for chunk {Indices!.Max()}, and there are {total}. ")
                + "Use the same size options as the first time.");
        }
    }

    // Whole groups of three bytes leave no padding inside a document, and no room unused.
    private long SizeWithin(long limit, ChunkInfo file)
    {
        long largest = file.FileSize ?? long.MaxValue;
        int mostChunks = (int)Math.Min(Math.Max(largest, 1), int.MaxValue);
        Digest? hash = Hashes ? default(Digest) : null;
        long overhead = Layout.MeasureOverhead(file with
        {
            Index = mostChunks,
            TotalChunks = mostChunks,
            Offset = largest,
            ByteCount = Math.Min(largest, limit),
            FileSize = largest,
            Sha256 = hash,
            FileSha256 = hash,
        });
        return Capacity.Within(limit - overhead, Layout.Options.GetLength) is >= 3 and var size
            ? size - (size % 3)
            : throw InvalidOption.Because(
                "-MaxLength leaves no room for data. "
                + FormattableString.Invariant($"A chunk needs at least {overhead + 4} characters here."));
    }
}
