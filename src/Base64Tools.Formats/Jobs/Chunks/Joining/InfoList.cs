using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>What chunks say, kept on disk until the rest of their document has been read.</summary>
internal sealed class InfoList : IDisposable
{
    private readonly RecordSpool<Packed> _infos = new();
    private readonly FileClaims _claims = new();

    public long Count => _infos.Count;

    /// <summary>Whether each has both an index and a hash.</summary>
    public bool AreIdentified { get; private set; } = true;

    public void Add(ChunkInfo info)
    {
        AreIdentified &= info is { Index: not null, Sha256: not null };
        _infos.Add(new Packed(info.Index, info.Offset, info.ByteCount, info.Sha256, _claims.Add(FileClaim.Of(info))));
    }

    public IEnumerable<Packed> Read() => _infos.Read();

    /// <param name="info">One of this list.</param>
    /// <param name="file">What the document says, which holds where the chunk says nothing.</param>
    public ChunkInfo Unpack(Packed info, FileClaim file) => _claims[info.Claim].Or(file).ToInfo() with
    {
        Index = info.Index,
        Offset = info.Offset,
        ByteCount = info.ByteCount,
        Sha256 = info.Sha256,
    };

    public void Dispose() => _infos.Dispose();

    internal readonly record struct Packed(int? Index, long? Offset, long? ByteCount, Digest? Sha256, int Claim);
}
