using System.Buffers;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Chunks.Storing;

/// <summary>
/// Keeps bytes in the order that they arrive, so that no claim about an offset can cost disk space.
/// A second thread writes them and hashes the whole, which is the file's hash if they came in order.
/// </summary>
/// <param name="file">The file to keep them in, which may then become the result; null for a temporary one.</param>
/// <param name="monitor">Takes progress.</param>
/// <param name="name">What to call the file if it cannot be written.</param>
internal sealed class ChunkStore(FileStream? file, IWorkMonitor monitor, string? name = null) : WriteOnlyStream
{
    private readonly Spool _spool = new(file, name: name);
    private readonly Hasher _pieceHash = new();
    private readonly Hasher _wholeHash = new();
    private StreamSink? _sink;
    private ArraySegment<byte> _reserved;
    private long _pieceStart;
    private bool _hashesPiece;
    private volatile bool _hashesWhole = true;

    private StreamSink Sink => _sink ??= new StreamSink(this, monitor.Stopping);

    public void BeginPiece(bool hashes)
    {
        _hashesWhole &= hashes;
        (_pieceStart, _hashesPiece) = (Sink.Written, hashes);
    }

    /// <summary>Lends room for the next bytes of the piece, until <see cref="Commit"/>.</summary>
    public ArraySegment<byte> Reserve() => _reserved = Sink.Reserve(4096);

    public void Commit(int count)
    {
        if (_hashesPiece && count > 0)
        {
            _pieceHash.Write(_reserved.Array!, _reserved.Offset, count);
        }

        Sink.Commit(count);
    }

    public Piece EndPiece(PieceFault? fault) =>
        new(new Extent(_pieceStart, Sink.Written - _pieceStart), _hashesPiece ? _pieceHash.Take() : null, fault);

    /// <summary>
    /// Reads a chunk. A fault in its Base64 ends the piece, and the chunks after it can still be read.
    /// </summary>
    public Piece Append(Stream content, bool hashes)
    {
        BeginPiece(hashes);
        try
        {
            for (int read = -1; read != 0; Commit(read))
            {
                ArraySegment<byte> space = Reserve();
                read = content.Read(space.Array!, space.Offset, space.Count);
            }
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            return EndPiece(PieceFault.Of(exception));
        }

        return EndPiece(fault: null);
    }

    /// <summary>Saves the work of hashing the whole, once it is clear that it will not be the file.</summary>
    public void NoteDisorder() => _hashesWhole = false;

    public Digest HashOf(Piece piece) => piece.Hash ?? HashOf(piece.Bytes);

    public Digest HashOf(Extent bytes) => Hash([bytes]);

    /// <summary>Whether the store holds exactly these bytes in this order.</summary>
    public bool Is(IEnumerable<Extent> extents)
    {
        Sink.Flush();
        long position = 0;
        foreach (Extent extent in extents)
        {
            if (extent.Position != position)
            {
                return false;
            }

            position = extent.End;
        }

        return position == Sink.Written;
    }

    public Digest HashOfFile(IEnumerable<Extent> extents) =>
        _hashesWhole && Is(extents) ? _wholeHash.Take() : Hash(extents);

    public Stream Open(IEnumerable<Extent> extents)
    {
        Sink.Flush();
        var parts = new JoinedStream(
            extents.Select(extent => new SliceStream(_spool.ReadFrom(extent.Position), extent.Length)));
        return new GuardedStream(parts, ownsInner: true, monitor);
    }

    /// <summary>Called by the sink, on its thread.</summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        if (_hashesWhole)
        {
            _wholeHash.Write(buffer, offset, count);
        }

        _spool.Write(buffer, offset, count);
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _sink?.Dispose();
            _spool.Dispose();
            _pieceHash.Dispose();
            _wholeHash.Dispose();
        }

        base.Dispose(disposing);
    }

    private Digest Hash(IEnumerable<Extent> extents)
    {
        using Stream bytes = Open(extents);
        byte[] buffer = ArrayPool<byte>.Shared.Rent(Streams.BufferSize);
        for (int read; (read = bytes.Read(buffer, 0, buffer.Length)) > 0;)
        {
            _pieceHash.Write(buffer, 0, read);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        return _pieceHash.Take();
    }
}
