using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>
/// Puts pieces end to end as one text. Bare Base64 is decoded as it comes. Anything else is gathered and read as a
/// document, since a cut may fall inside its markup.
/// </summary>
internal sealed class Concatenation : GatheredText, ILocator
{
    private readonly ChunkAssembler _assembler;
    private readonly ChunkDocuments _documents;
    private readonly CutFileReader _files;
    private readonly RecordSpool<(long Start, long Number, int File)> _pieces = new();
    private readonly List<string> _paths = [];
    private PositionTracker _tracker = new(TextPosition.Start);
    private long _bufferOffset;
    private bool? _isBare;

    public Concatenation(ChunkDocuments documents, ChunkAssembler assembler) =>
        (_documents, _assembler, _files) = (documents, assembler, new CutFileReader(this));

    /// <summary>Notes, for messages, that what follows is this piece of the input.</summary>
    public void StartPiece(long number, string? path)
    {
        _pieces.Add((Written, number, path is null ? -1 : _paths.Count));
        if (path is not null)
        {
            _paths.Add(path);
        }
    }

    public void Append(Source source)
    {
        using GuardedStream bytes = source.OpenBytes(_assembler.Monitor);
        _files.Copy(bytes);
    }

    /// <summary>Hands the text to the assembler.</summary>
    public void Finish()
    {
        _files.Finish();
        Spill();
        _assembler.NameInput = NamePiece;
        if (_isBare == true)
        {
            _assembler.AddPlain(_assembler.Decoder.End());
        }
        else
        {
            _documents.Read(ToSource(countsCharacters: false));
        }
    }

    public TextPosition Locate(long offset)
    {
        long tracked = _tracker.Position.Offset;
        if (offset > tracked)
        {
            _tracker.Advance<byte>(Buffer.AsSpan((int)(tracked - _bufferOffset), (int)(offset - tracked)));
        }

        return _tracker.Position;
    }

    protected override void Spill()
    {
        ReadOnlySpan<byte> text = Buffer.AsSpan(0, Filled);
        if (_isBare is null)
        {
            RequireNoIndices(text);
            ChunkDelimiter delimiter = _documents.Delimiter;
            _isBare = delimiter.IsLineBreak && delimiter.Explains(text[..Math.Min(text.Length, Limits.EnvelopeWindow)]);
            if (_isBare == true)
            {
                _assembler.Decoder.Begin(hashes: false);
            }
        }

        if (_isBare == false)
        {
            base.Spill();
            return;
        }

        _assembler.Monitor.Stopping.ThrowIfCancellationRequested();
        _assembler.Decoder.Write(text, _bufferOffset, this);
        Locate(_bufferOffset + Filled);
        _bufferOffset += Filled;
        Filled = 0;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _pieces.Dispose();
        }

        base.Dispose(disposing);
    }

    // The lines of a document lose their breaks here, so that its reader might not find the indices.
    private static void RequireNoIndices(ReadOnlySpan<byte> head)
    {
        if (ChunkHeaders.HoldsPlace(head))
        {
            throw ChunkErrors.IndicesInOneText();
        }
    }

    private string? NamePiece(TextPosition? position)
    {
        if (position is not { } at)
        {
            return null;
        }

        (_, long number, int file) = _pieces.Read().Last(piece => piece.Start <= at.Offset);
        string piece = file < 0 ? FormattableString.Invariant($"Piece {number}") : _paths[file];
        return _pieces.Count == 1 ? piece : $"{piece} (the position counts from the first piece)";
    }
}
