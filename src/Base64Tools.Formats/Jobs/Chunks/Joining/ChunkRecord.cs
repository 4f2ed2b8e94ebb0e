using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>
/// A JSON or PowerShell object that is one chunk, the description of one, or a document of them.
/// Its members come in any order.
/// </summary>
internal sealed class ChunkRecord : IDisposable
{
    public const string DataName = "data";
    public const string ChunksName = "chunks";
    public const string DescriptionsName = "chunkInfo";

    private static readonly int HashField = IndexOf(nameof(ChunkInfo.Sha256));

    private readonly string?[] _fields = new string[ChunkInfo.FieldNames.Length];
    private ChunkList? _chunks;
    private InfoList? _descriptions;

    public Piece? Data { get; set; }

    /// <summary>Whether there are hashes to check, as far as the members so far tell.</summary>
    public bool HasHash => _fields[HashField] is { Length: > 0 };

    /// <summary>One of <see cref="ChunkInfo.FieldNames"/>, in any case.</summary>
    public string? this[string name]
    {
        get => _fields[IndexOf(name)];
        set => _fields[IndexOf(name)] = value;
    }

    public static bool IsField(string name) => IndexOf(name) >= 0;

    public static Base64ToolsException NotAChunk() => new(
        ErrorId.InvalidEnvelope,
        "An object is neither a chunk, with its Base64 text in 'Data', nor a document, "
        + "with an array of them in 'chunks'.");

    /// <summary>Makes this a document, and gives the list for its chunks.</summary>
    public ChunkList StartChunks()
    {
        _chunks?.Dispose();
        return _chunks = new ChunkList();
    }

    public InfoList StartDescriptions()
    {
        _descriptions?.Dispose();
        return _descriptions = new InfoList();
    }

    public ChunkInfo ToInfo() => ChunkInfo.Parse(name => this[name]);

    public void AddTo(ChunkAssembler assembler)
    {
        ChunkInfo info = ToInfo();
        if (_chunks is null)
        {
            assembler.Add(info, Data ?? throw NotAChunk());
            return;
        }

        // In a document, "sha256" is the hash of the file.
        _chunks.AddTo(assembler, FileClaim.Of(info) with { Hash = info.FileSha256 ?? info.Sha256 }, _descriptions);
    }

    public void Dispose()
    {
        _chunks?.Dispose();
        _descriptions?.Dispose();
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
}
