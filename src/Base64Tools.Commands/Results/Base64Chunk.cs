using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Jobs.Chunks;

namespace Base64Tools;

/// <summary>What <c>Split-Base64Chunk</c> emits: one part of a file, encoded on its own.</summary>
public sealed class Base64Chunk
{
    internal Base64Chunk(ChunkInfo info, string data) => (Info, Data) = (info, data);

    /// <summary>From 1.</summary>
    public int Index => Info.Index!.Value;

    /// <summary>For a stream of unknown length, on the last chunk only.</summary>
    public int? TotalChunks => Info.TotalChunks;

    public long Offset => Info.Offset!.Value;

    public long ByteCount => Info.ByteCount!.Value;

    public string Data { get; }

    /// <summary>The hash of this chunk's source bytes, in lower-case hex.</summary>
    public string? Sha256 => Info.Sha256?.ToString();

    public string? FileName => Info.FileName;

    public string? MediaType => Info.MediaType;

    /// <summary>For a stream of unknown length, on the last chunk only.</summary>
    public long? FileSize => Info.FileSize;

    /// <summary>On the last chunk only.</summary>
    public string? FileSha256 => Info.FileSha256?.ToString();

    internal ChunkInfo Info { get; }
}
