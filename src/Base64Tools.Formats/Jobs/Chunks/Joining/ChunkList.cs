using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>The <c>chunks</c> of a document, kept on disk until what describes them has been read.</summary>
internal sealed class ChunkList : IDisposable
{
    private readonly RecordSpool<Packed> _pieces = new();
    private readonly InfoList _ownInfos = new();

    // Only the first fault is ever told, so it stands for the later ones of its kind.
    private PieceFault? _fatalFault;
    private PieceFault? _mildFault;

    /// <param name="info">What the chunk says itself, if it is an object.</param>
    /// <param name="piece">Its bytes.</param>
    public void Add(ChunkInfo? info, Piece piece)
    {
        bool isFatal = piece.Fault is { KeepsBytes: false };
        bool isMild = piece.Fault is { KeepsBytes: true };
        _fatalFault ??= isFatal ? piece.Fault : null;
        _mildFault ??= isMild ? piece.Fault : null;
        _pieces.Add(new Packed(piece.Bytes, piece.Hash, HasOwnInfo: info is not null, isFatal, isMild));
        if (info is not null)
        {
            _ownInfos.Add(info);
        }
    }

    /// <param name="assembler">Takes the chunks.</param>
    /// <param name="file">What the document says of the file.</param>
    /// <param name="descriptions">Its <c>chunkInfo</c>, if it has that.</param>
    public void AddTo(ChunkAssembler assembler, FileClaim file, InfoList? descriptions)
    {
        long count = _pieces.Count;
        if (count == 0 && descriptions is not { Count: > 0 } && file.TotalChunks is null)
        {
            throw ChunkErrors.NoChunks();
        }

        if (descriptions?.Count == count || (count > 0 && _ownInfos.Count == count))
        {
            AddInOrder(assembler, file, descriptions?.Count == count ? descriptions : null);
            return;
        }

        if (count > 0 && descriptions is { Count: > 0, AreIdentified: true })
        {
            AddByHash(assembler, file, descriptions);
            return;
        }

        long total = descriptions?.Count ?? file.TotalChunks ?? count;
        if (total != count)
        {
            throw ChunkErrors.WrongCount(count, total);
        }

        AddInOrder(assembler, file, descriptions: null);
    }

    public void Dispose()
    {
        _pieces.Dispose();
        _ownInfos.Dispose();
    }

    private void AddInOrder(ChunkAssembler assembler, FileClaim file, InfoList? descriptions)
    {
        using IEnumerator<InfoList.Packed> described = (descriptions?.Read() ?? []).GetEnumerator();
        ChunkInfo undescribed = file.ToInfo() with { TotalChunks = (int)_pieces.Count };
        int place = 0;
        foreach ((ChunkInfo? own, Packed piece) in Read(file))
        {
            place++;
            assembler.Monitor.Stopping.ThrowIfCancellationRequested();
            ChunkInfo? info = described.MoveNext() ? own ?? descriptions!.Unpack(described.Current, file) : own;
            assembler.Add(info ?? undescribed with { Index = place }, Unpack(piece), isIndexImplied: info is null);
        }
    }

    // A string was dropped or repeated, so that only the hashes tell which is which.
    private void AddByHash(ChunkAssembler assembler, FileClaim file, InfoList descriptions)
    {
        using var wanted = new SortedSpool<Keyed<InfoList.Packed>>(assembler.Monitor.Stopping, batchSize: 16 * 1024);
        using var arrived = new SortedSpool<Keyed<Packed>>(assembler.Monitor.Stopping, batchSize: 16 * 1024);
        foreach (InfoList.Packed description in descriptions.Read())
        {
            wanted.Add(new(description.Sha256!.Value, wanted.Count, description));
        }

        foreach ((ChunkInfo? own, Packed piece) in Read(file))
        {
            if (own is null)
            {
                arrived.Add(new(assembler.Store.HashOf(Unpack(piece)), arrived.Count, piece));
            }
            else
            {
                assembler.Add(own, Unpack(piece));
            }
        }

        using IEnumerator<Keyed<Packed>> pieces = arrived.Read().GetEnumerator();
        bool hasPiece = pieces.MoveNext();
        foreach ((Digest hash, _, InfoList.Packed description) in wanted.Read())
        {
            while (hasPiece && pieces.Current.Hash.CompareTo(hash) < 0)
            {
                hasPiece = pieces.MoveNext();
            }

            ChunkInfo info = descriptions.Unpack(description, file);
            if (hasPiece && pieces.Current.Hash == hash)
            {
                assembler.Add(info, Unpack(pieces.Current.Value));
                hasPiece = pieces.MoveNext();
            }
            else
            {
                assembler.AddLost(info);
            }
        }
    }

    private IEnumerable<(ChunkInfo? Own, Packed Piece)> Read(FileClaim file)
    {
        using IEnumerator<InfoList.Packed> own = _ownInfos.Read().GetEnumerator();
        foreach (Packed piece in _pieces.Read())
        {
            yield return (piece.HasOwnInfo && own.MoveNext() ? _ownInfos.Unpack(own.Current, file) : null, piece);
        }
    }

    private Piece Unpack(Packed piece) => new(piece.Bytes, piece.Hash, piece switch
    {
        { HasFatalFault: true } => _fatalFault,
        { HasMildFault: true } => _mildFault,
        _ => null,
    });

    private readonly record struct Packed(
        Extent Bytes, Digest? Hash, bool HasOwnInfo, bool HasFatalFault, bool HasMildFault);

    private readonly record struct Keyed<T>(Digest Hash, long Place, T Value) : IComparable<Keyed<T>>
        where T : unmanaged
    {
        public int CompareTo(Keyed<T> other) =>
            Hash != other.Hash ? Hash.CompareTo(other.Hash) : Place.CompareTo(other.Place);
    }
}
