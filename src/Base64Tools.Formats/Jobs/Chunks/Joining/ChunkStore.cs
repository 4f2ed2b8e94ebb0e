using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>The bytes of one received chunk.</summary>
/// <param name="Position">Where they start in the store.</param>
/// <param name="Length">How many there are.</param>
/// <param name="Hash">Their hash, if it was made as they passed.</param>
/// <param name="Fault">Why the chunk's text could not be decoded to its end.</param>
internal readonly record struct Piece(long Position, long Length, Digest? Hash, Base64ToolsException? Fault);

/// <summary>
/// Keeps bytes in the order that they arrive, so that no claim about an offset can cost disk space.
/// A second thread writes them and hashes the whole, which is the file's hash if they came in order.
/// </summary>
/// <param name="file">The file to keep them in, which may then become the result; null for a temporary one.</param>
/// <param name="monitor">Takes progress.</param>
internal sealed class ChunkStore(FileStream? file, IWorkMonitor monitor) : WriteOnlyStream
{
    private readonly Spool _spool = new(file);
    private readonly Hasher _pieceHash = new();
    private readonly Hasher _wholeHash = new();
    private StreamSink? _sink;
    private volatile bool _hashesWhole = true;

    private StreamSink Sink => _sink ??= new StreamSink(this, monitor.Stopping);

    /// <summary>Reads a chunk. A fault in its Base64 ends the piece, and the chunks after it can still be read.</summary>
    public Piece Append(Stream content, bool hashes)
    {
        _hashesWhole &= hashes;
        long start = Sink.Written;
        Base64ToolsException? fault = null;
        try
        {
            for (int read = -1; read != 0; Sink.Commit(read))
            {
                ArraySegment<byte> space = Sink.Reserve(4096);
                read = content.Read(space.Array!, space.Offset, space.Count);
                _pieceHash.Write(space.Array!, space.Offset, hashes ? read : 0);
            }
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            fault = exception;
        }

        return new Piece(start, Sink.Written - start, hashes ? _pieceHash.Take() : null, fault);
    }

    /// <summary>Saves the work of hashing the whole, once it is clear that it will not be the file.</summary>
    public void NoteDisorder() => _hashesWhole = false;

    public Digest HashOf(Piece piece) => piece.Hash ?? Hash([piece]);

    /// <summary>Whether the store holds exactly these pieces in this order.</summary>
    public bool Is(IEnumerable<Piece> pieces)
    {
        Sink.Flush();
        long position = 0;
        return pieces.All(piece => piece.Position == (position += piece.Length) - piece.Length) && position == Sink.Written;
    }

    public Digest HashOfFile(IReadOnlyList<Piece> pieces) => Is(pieces) && _hashesWhole ? _wholeHash.Take() : Hash(pieces);

    public Stream Open(IReadOnlyList<Piece> pieces)
    {
        Sink.Flush();
        var parts = new JoinedStream(pieces.Select(piece => new SliceStream(_spool.ReadFrom(piece.Position), piece.Length)));
        return new GuardedStream(parts, ownsInner: true, monitor);
    }

    /// <summary>Called by the sink, on its thread.</summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        _wholeHash.Write(buffer, offset, _hashesWhole ? count : 0);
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

    private Digest Hash(IReadOnlyList<Piece> pieces)
    {
        using Stream bytes = Open(pieces);
        bytes.CopyTo(_pieceHash, (int)Math.Min(64 * 1024, pieces.Sum(piece => piece.Length) + 1));
        return _pieceHash.Take();
    }
}
