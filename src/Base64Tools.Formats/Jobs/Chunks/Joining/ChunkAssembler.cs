using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>
/// Takes chunks as they arrive, and checks each against its own claims. Faults wait for <see cref="Finish"/>,
/// so that one error names all there is to send again.
/// </summary>
internal sealed class ChunkAssembler(ChunkStore store, IWorkMonitor monitor, bool concatenates = false) : IDisposable
{
    private readonly ChunkLedger _ledger = new(monitor.Stopping);
    private readonly FileClaims _claims = new();
    private Base64ToolsException? _fault;
    private string? _damage;
    private int _unindexedCount;
    private bool _hasOwnIndices;
    private bool _hasOffsets;
    private bool _hasChunkHashes;

    public ChunkStore Store => store;

    public PieceDecoder Decoder { get; } = new(store, concatenates, monitor.Stopping);

    public IWorkMonitor Monitor => monitor;

    /// <summary>Names, for a message, the file or piece that holds a position of the text that is being read.</summary>
    public Func<TextPosition?, string?>? NameInput { get; set; }

    /// <summary>Whether any chunk has a place of its own, so that the order of arrival does not matter.</summary>
    public bool HasIndices { get; private set; }

    /// <summary>Whether any pieces came as plain text, in no document.</summary>
    public bool HasPlainText { get; private set; }

    // Chunks with indices were encoded one by one, and -Concatenate would refuse them.
    private bool MayBeOneText => Decoder.MayBeOneText && !_hasOwnIndices && !_hasChunkHashes;

    /// <param name="info">What the chunk says.</param>
    /// <param name="piece">Its bytes.</param>
    /// <param name="isIndexImplied">Whether the index is only its place in an array.</param>
    public void Add(ChunkInfo info, Piece piece, bool isIndexImplied = false)
    {
        bool isPlaced = info.Index is not null && !isIndexImplied;
        if (isPlaced && concatenates)
        {
            throw ChunkErrors.IndicesInOneText();
        }

        _hasOwnIndices |= isPlaced;
        bool isBare = !isPlaced && info.Sha256 is null;
        PieceFault? fault = piece.Fault is { KeepsBytes: true } && !isBare ? null : piece.Fault;

        // With a hash, a bad character is one more way for a chunk to have changed.
        if (fault is not null && (info.Sha256 is null || info.Index is null))
        {
            Fail(fault.ToException(isBare));
        }

        _damage ??= fault?.Message;
        bool hasItsSize = (info.ByteCount ?? piece.Bytes.Length) == piece.Bytes.Length;
        bool isSound = fault is null && hasItsSize && (info.Sha256 is null || info.Sha256 == store.HashOf(piece));
        Record(info, isSound ? piece.Bytes : Arrival.Damaged);
    }

    /// <summary>
    /// Takes plain text. Where it is blank it is no chunk, so that it may stand beside those with indices.
    /// </summary>
    public void AddPlain(Piece piece)
    {
        HasPlainText = true;
        if (piece.Bytes.Length > 0 || piece.Fault is not null)
        {
            Add(new ChunkInfo(), piece);
        }
    }

    /// <summary>Notes a chunk of which only a trace arrived. It is missing, unless a whole copy comes too.</summary>
    public void AddLost(ChunkInfo info) => Record(info, Arrival.Lost);

    /// <summary>Notes input that could not be read as chunks.</summary>
    public void Fail(Base64ToolsException fault) =>
        _fault ??= NameInput?.Invoke(fault.Position) is { } input
            ? fault.WithMessage($"{input}: {fault.Message}")
            : fault;

    public JoinedFile Finish()
    {
        if (Decoder.Finish() is { } fault)
        {
            Fail(fault.ToException(isBare: true));
        }

        // An empty file is one empty chunk.
        if (HasPlainText && _ledger.Count == 0)
        {
            Record(new ChunkInfo(), default);
        }

        if (HasIndices && _unindexedCount > 0)
        {
            throw _fault ?? ChunkErrors.PartlyIndexed();
        }

        var audit = new ChunkAudit(_ledger, _claims, store)
        {
            HasIndices = HasIndices,
            HasOffsets = _hasOffsets,
            Fault = _fault,
            Damage = _damage,
        };
        JoinedFile file = audit.Verify(adviceOnWrongHash: MayBeOneText ? PieceAdvice.MayBeOneText : null);
        if (_claims.Combined.Hash is null)
        {
            WarnUnverified();
        }

        return file;
    }

    public void Dispose() => _ledger.Dispose();

    private void Record(ChunkInfo info, Extent bytes)
    {
        int index = info.Index ?? ++_unindexedCount;
        HasIndices |= info.Index is not null;
        _hasOffsets |= info.Offset is not null;
        _hasChunkHashes |= info.Sha256 is not null;
        if (index != _ledger.Count + 1)
        {
            store.NoteDisorder();
        }

        _ledger.Add(new Arrival(index, _claims.Add(FileClaim.Of(info)), bytes, info.Offset ?? Arrival.NoOffset));
    }

    private void WarnUnverified()
    {
        if (_hasChunkHashes)
        {
            monitor.Warn("The result is unverified as a whole: the hash of the file did not come with the chunks, "
                + "so one from another file would go unnoticed.");
            return;
        }

        string warning = "The result is unverified: the input has no hashes, so a changed chunk would go unnoticed. "
            + "Compare it with the original by Get-FileHash.";
        monitor.Warn(MayBeOneText ? $"{warning} {PieceAdvice.MayBeOneText}" : warning);
        if (Decoder.HasUnfitPadding)
        {
            monitor.Warn(PieceAdvice.PaddingDoesNotFit);
        }
    }
}
