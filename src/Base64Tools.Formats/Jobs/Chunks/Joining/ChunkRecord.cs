using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>A JSON or PowerShell object that is one chunk, the description of one, or a document of them. Its members come in any order.</summary>
internal sealed class ChunkRecord
{
    public const string DataName = "data";
    public const string ChunksName = "chunks";
    public const string DescriptionsName = "chunkInfo";

    private readonly string?[] _fields = new string[ChunkInfo.FieldNames.Length];

    public Piece? Data { get; set; }

    /// <summary>A document's chunks, each with what it says itself if it is an object.</summary>
    public List<(ChunkInfo? Info, Piece Piece)>? Chunks { get; set; }

    public List<ChunkInfo>? Descriptions { get; set; }

    /// <summary>Whether there are hashes to check, as far as the members so far tell.</summary>
    public bool HasHash => this[nameof(ChunkInfo.Sha256)] is { Length: > 0 };

    /// <summary>One of <see cref="ChunkInfo.FieldNames"/>, in any case.</summary>
    public string? this[string name]
    {
        get => _fields[IndexOf(name)];
        set => _fields[IndexOf(name)] = value;
    }

    public static bool IsField(string name) => IndexOf(name) >= 0;

    public static Base64ToolsException NotAChunk() =>
        new(ErrorId.InvalidEnvelope, "An object is neither a chunk, with its Base64 text in 'Data', nor a document, with an array of them in 'chunks'.");

    public ChunkInfo ToInfo() => ChunkInfo.Parse(name => this[name]);

    public void AddTo(ChunkAssembler assembler)
    {
        if (Chunks is null)
        {
            assembler.Add(ToInfo(), Data ?? throw NotAChunk());
            return;
        }

        // In a document, "sha256" is the hash of the file.
        ChunkInfo file = ToInfo();
        file = new ChunkInfo { FileName = file.FileName, FileSize = file.FileSize, TotalChunks = file.TotalChunks, FileSha256 = file.FileSha256 ?? file.Sha256 };
        if (Chunks.Count == 0 && Descriptions is not { Count: > 0 } && file.TotalChunks is null)
        {
            throw ChunkErrors.NoChunks();
        }

        Func<int, ChunkInfo?> describe = MatchDescriptions(file, assembler.Store);
        for (int i = 0; i < Chunks.Count; i++)
        {
            if ((Chunks[i].Info ?? describe(i)) is not { } own)
            {
                continue;
            }

            ChunkInfo info = own with
            {
                FileName = own.FileName ?? file.FileName,
                FileSize = own.FileSize ?? file.FileSize,
                TotalChunks = own.TotalChunks ?? file.TotalChunks,
                FileSha256 = own.FileSha256 ?? file.FileSha256,
            };
            assembler.Add(info, Chunks[i].Piece);
        }
    }

    private static int IndexOf(string name)
    {
        int index = ChunkInfo.FieldNames.Length - 1;
        while (index >= 0 && !name.Equals(ChunkInfo.FieldNames[index], StringComparison.OrdinalIgnoreCase))
        {
            index--;
        }

        return index;
    }

    private Func<int, ChunkInfo?> MatchDescriptions(ChunkInfo file, ChunkStore store)
    {
        List<(ChunkInfo? Info, Piece Piece)> chunks = Chunks!;
        if (Descriptions?.Count == chunks.Count || (chunks.Count > 0 && chunks.All(chunk => chunk.Info is not null)))
        {
            return i => Descriptions![i];
        }

        // A string was dropped or repeated, so that only the hashes tell which is which.
        if (chunks.Count > 0 && Descriptions is { Count: > 0 } && Descriptions.All(description => description is { Sha256: not null, Index: not null }))
        {
            var byHash = Descriptions.GroupBy(description => description.Sha256!.Value).ToDictionary(same => same.Key, same => new Queue<ChunkInfo>(same));
            return i => byHash.TryGetValue(store.HashOf(chunks[i].Piece), out Queue<ChunkInfo>? same) && same.Count > 0 ? same.Dequeue() : null;
        }

        int total = Descriptions?.Count ?? file.TotalChunks ?? chunks.Count;
        return total == chunks.Count ? i => new ChunkInfo { Index = i + 1, TotalChunks = total } : throw ChunkErrors.WrongCount(chunks.Count, total);
    }
}
