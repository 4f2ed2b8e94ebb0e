using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>The pieces of a verified file, in order.</summary>
internal sealed record JoinedFile(IReadOnlyList<Piece> Pieces, long Length, string? FileName);

/// <summary>Checks what chunks claim against their bytes and each other. Faults wait for <see cref="Finish"/>, so that one error names all there is to send again.</summary>
internal sealed class ChunkAssembler(ChunkStore store, IWorkMonitor monitor)
{
    private readonly Dictionary<int, (Piece Piece, long? Offset)> _chunks = [];
    private readonly HashSet<int> _damaged = [];
    private readonly HashSet<int> _disputed = [];
    private readonly FileClaim _name = new("file name");
    private readonly FileClaim _size = new("file size");
    private readonly FileClaim _total = new("number of chunks");
    private readonly FileClaim _hash = new("file hash");
    private Base64ToolsException? _fault;
    private int _unindexedCount;
    private bool _hasIndices;
    private bool _hasChunkHashes;
    private bool _hasOffsets;

    public ChunkStore Store => store;

    public IWorkMonitor Monitor => monitor;

    /// <summary>The file that is being read, for messages.</summary>
    public string? Path { get; set; }

    public void Add(ChunkInfo info, Piece piece)
    {
        int index = info.Index ?? ++_unindexedCount;
        _hasIndices |= info.Index is not null;
        _hasOffsets |= info.Offset is not null;
        _hasChunkHashes |= info.Sha256 is not null;
        _name.Add(info.FileName, index);
        _size.Add(info.FileSize, index);
        _total.Add(info.TotalChunks, index);
        _hash.Add(info.FileSha256, index);
        if (index != _chunks.Count + 1)
        {
            store.NoteDisorder();
        }

        // With a hash, a bad character is one more way for a chunk to have changed.
        if (piece.Fault is { } fault && (info.Sha256 is null || info.Index is null))
        {
            Fail(fault);
        }

        if (piece.Fault is not null || (info.ByteCount ?? piece.Length) != piece.Length || (info.Sha256 is { } claimed && claimed != store.HashOf(piece)))
        {
            _damaged.Add(index);
        }
        else if (!_chunks.TryGetValue(index, out (Piece Piece, long? Offset) earlier))
        {
            _chunks.Add(index, (piece, info.Offset));
        }
        else if ((info.Offset ?? earlier.Offset) != (earlier.Offset ?? info.Offset) || store.HashOf(earlier.Piece) != store.HashOf(piece))
        {
            _disputed.Add(index);
        }
    }

    /// <summary>Notes input that could not be read as chunks.</summary>
    public void Fail(Base64ToolsException fault) => _fault ??= Path is null ? fault : fault.WithMessage($"{Path}: {fault.Message}");

    public JoinedFile Finish()
    {
        RequireOneFile();
        RequireAllChunks();
        var pieces = new Piece[_chunks.Count];
        var misplaced = new List<int>();
        long length = 0;
        for (int index = 1; index <= pieces.Length; length += pieces[index++ - 1].Length)
        {
            (pieces[index - 1], long? offset) = _chunks[index];
            if ((offset ?? length) != length)
            {
                misplaced.Add(index);
            }
        }

        if (misplaced.Count > 0)
        {
            throw ChunkErrors.Foreign(IndexList.Of(misplaced), "claims another offset than the chunks before it give");
        }

        Verify(pieces, length);
        return new JoinedFile(pieces, length, (string?)_name.Value);
    }

    private void RequireOneFile()
    {
        if (_hasIndices && _unindexedCount > 0)
        {
            throw _fault ?? new Base64ToolsException(ErrorId.ChunkConflict, "Some chunks have an index and some have none, so their order is not known. Join one kind at a time.");
        }

        Array.ForEach([_name, _size, _total, _hash], claim => claim.RequireAgreement());
        if (_disputed.Count > 0)
        {
            throw ChunkErrors.Foreign(IndexList.Of(_disputed), "came twice with different data");
        }

        if (_hasIndices && _total.Value is int total && IndexList.Of(_chunks.Keys.Where(index => index > total)) is { Count: > 0 } beyond)
        {
            throw ChunkErrors.Foreign(beyond, "lies past the number of chunks");
        }
    }

    private void RequireAllChunks()
    {
        int highest = _chunks.Keys.Concat(_damaged).DefaultIfEmpty().Max();
        int? total = (int?)_total.Value;

        // Chunks of a stream give the total on the last one only. Bare indices and data never had one.
        bool lacksEnd = total is null && _hasIndices && highest < int.MaxValue
            && (_size.Value is long size ? _chunks.Values.Sum(chunk => chunk.Piece.Length) < size : _hasOffsets && _hash.Value is null);
        IndexList resend = _hasIndices ? IndexList.Gaps(_chunks.Keys.Except(_damaged), total ?? (lacksEnd ? highest + 1 : highest)) : IndexList.Of([]);
        Base64ToolsException? failure =
            _fault is not null ? ChunkErrors.Unreadable(_fault, resend)
            : _damaged.Count > 0 ? ChunkErrors.Damaged(IndexList.Of(_damaged), resend.Count > 0 ? resend : IndexList.Of(_damaged))
            : highest == 0 ? ChunkErrors.NoChunks()
            : resend.Count > 0 ? ChunkErrors.Missing(resend, isEndKnown: !lacksEnd)
            : (total ?? highest) != highest ? ChunkErrors.WrongCount(highest, total!.Value)
            : null;
        if (failure is not null)
        {
            throw failure;
        }
    }

    private void Verify(Piece[] pieces, long length)
    {
        if (_hash.Value is Digest hash && hash != store.HashOfFile(pieces))
        {
            throw ChunkErrors.WrongFileHash();
        }

        if (_size.Value is long size && size != length)
        {
            throw ChunkErrors.WrongFileSize(length, size);
        }

        if (_hash.Value is null)
        {
            monitor.Warn(_hasChunkHashes
                ? "The result is unverified as a whole: the hash of the file did not come with the chunks, so one from another file would go unnoticed."
                : "The result is unverified: the input has no hashes, so a changed chunk would go unnoticed. Compare it with the original by Get-FileHash.");
        }
    }
}
