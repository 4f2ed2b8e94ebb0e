using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <param name="Delimiter">What stands between plain chunks.</param>
/// <param name="Concatenates">Whether the pieces are one text that was cut anywhere.</param>
/// <param name="GivesArray">Whether the result goes to memory, so that holding the input there is no new limit.</param>
internal sealed record JoinOptions(ChunkDelimiter Delimiter, bool Concatenates = false, bool GivesArray = false);

/// <summary>One join: strings, files and objects go in, in any mix, and one verified file comes out.</summary>
internal sealed class ChunkJoin : IDisposable
{
    private const int ShortestDocument = 100;

    private readonly ChunkDocuments _documents;
    private readonly ChunkAssembler _assembler;
    private readonly FileSequence _files = new();
    private readonly BlankPieces _blanks = new();
    private HeldPieces? _held;
    private Concatenation? _concatenation;
    private GatheredText? _lines;
    private string? _linesPath;
    private string? _emptyFile;
    private long _pieceCount;

    /// <param name="options">What the user chose.</param>
    /// <param name="store">Takes the bytes, and is disposed with the join.</param>
    /// <param name="monitor">Takes progress and warnings.</param>
    public ChunkJoin(JoinOptions options, ChunkStore store, IWorkMonitor monitor)
    {
        _assembler = new ChunkAssembler(store, monitor, options.Concatenates);
        _documents = new ChunkDocuments(options.Delimiter, _assembler);
        _held = options is { Concatenates: true, GivesArray: true, Delimiter.IsLineBreak: true }
            ? new HeldPieces()
            : null;
    }

    public ChunkStore Store => _assembler.Store;

    private bool Concatenates => _assembler.Decoder.IsOneText;

    /// <summary>
    /// Takes a string that came from no file: a piece, a line of a document, or with line breaks a document.
    /// </summary>
    public void AddString(string? text)
    {
        _pieceCount++;
        if (string.IsNullOrEmpty(text))
        {
            _blanks.Add(_pieceCount, isNull: text is null);
        }

        if (_held?.TryAdd(text) != true && text is not null)
        {
            AddText(text, path: null, continues: _linesPath is null);
        }
    }

    /// <summary>Takes a string that was read from a file.</summary>
    /// <param name="text">A line, or the whole.</param>
    /// <param name="path">The file.</param>
    /// <param name="continues">Whether the string before it is from the same reading of that file.</param>
    public void AddLine(string text, string path, bool continues)
    {
        if (!continues)
        {
            _pieceCount++;
            _files.Add(path);
        }

        AddText(text, path, continues);
    }

    public void Add(Source source)
    {
        _pieceCount++;
        if (source.Path is not null)
        {
            _files.Add(source.Path);
        }

        if (Concatenates)
        {
            StartPiece(source.Path).Append(source);
        }
        else
        {
            ReadLines();
            Read(source, source.Path ?? NameLastPiece());
        }

        // A pipe has no length either, which is known once it has been opened.
        if (source is FileSource { CanReopen: true } && new FileInfo(source.Path!) is { Exists: true, Length: 0 })
        {
            _emptyFile ??= source.FileName;
        }
    }

    /// <summary>Takes an object, which the caller knows how to read.</summary>
    public void Add(Action<ChunkAssembler> read)
    {
        _pieceCount++;
        ReadGathered();
        _assembler.NameInput = _ => NameLastPiece();
        try
        {
            read(_assembler);
        }
        catch (Base64ToolsException exception) when (ChunkDocuments.IsInChunks(exception))
        {
            _assembler.Fail(exception);
        }
    }

    public JoinedFile Finish()
    {
        byte[]? bytes = _held?.TryDecode();
        if (bytes is not null)
        {
            _assembler.AddPlain(default);
        }
        else
        {
            ReleaseHeld();
            ReadLines();
            _concatenation?.Finish();
        }

        // These come first, since they are often why the pieces do not join.
        if (!_assembler.HasIndices)
        {
            Warn(_files.FindWarning());
            Warn(_emptyFile is not null && _pieceCount > 1 ? PieceAdvice.ForEmptyFile(_emptyFile) : null);
            Warn(_assembler.HasPlainText ? _blanks.FindWarning(_pieceCount) : null);
        }

        return _assembler.Finish() with { Bytes = bytes };
    }

    public void Dispose()
    {
        _lines?.Dispose();
        _concatenation?.Dispose();
        _assembler.Dispose();
        Store.Dispose();
    }

    // Such a line has quotes of its own to be taken off, or line breaks to be put back. A short one may be a title.
    private static bool IsWholeDocument(string line)
    {
        bool isQuoted = line is ['"', .., '"'] or ['\'', .., '\''] or ['`', .., '`'];
        return line.Length >= ShortestDocument
            && (isQuoted || line.StartsWith("MIME-Version:", StringComparison.Ordinal));
    }

    private void AddText(string text, string? path, bool continues)
    {
        if (Concatenates)
        {
            bool isNextLine = continues && path is not null;
            (isNextLine ? _concatenation! : StartPiece(path)).Append(isNextLine ? "\n" + text : text);
            return;
        }

        bool isDocument = text.Contains("\n") || (_lines is null && IsWholeDocument(text));
        if (!continues || isDocument)
        {
            ReadLines();
        }

        if (isDocument)
        {
            Read(new TextSource(text), path ?? NameLastPiece());
            return;
        }

        _lines?.Append(path is null ? _documents.Delimiter.Text : "\n");
        (_lines ??= new GatheredText()).Append(text);
        _linesPath = path;
    }

    private Concatenation StartPiece(string? path)
    {
        ReleaseHeld();
        return StartPiece(_pieceCount, path);
    }

    private Concatenation StartPiece(long number, string? path)
    {
        _concatenation ??= new Concatenation(_documents, _assembler);
        _concatenation.StartPiece(number, path);
        return _concatenation;
    }

    // Sends the strings that waited for the short cut down the full road.
    private void ReleaseHeld()
    {
        IReadOnlyList<string?> pieces = _held?.Pieces ?? [];
        _held = null;
        for (int i = 0; i < pieces.Count; i++)
        {
            if (pieces[i] is { } piece)
            {
                StartPiece(i + 1, path: null).Append(piece);
            }
        }
    }

    private string? NameLastPiece() => _pieceCount > 1 ? FormattableString.Invariant($"Piece {_pieceCount}") : null;

    private void ReadGathered()
    {
        ReleaseHeld();
        ReadLines();
        using Concatenation? text = _concatenation;
        _concatenation = null;
        text?.Finish();
    }

    private void ReadLines()
    {
        using GatheredText? lines = _lines;
        string? path = _linesPath;
        (_lines, _linesPath) = (null, null);
        if (lines is not null)
        {
            Read(lines.ToSource(countsCharacters: true), path);
        }
    }

    private void Read(Source source, string? name)
    {
        _assembler.NameInput = _ => name;
        _documents.Read(source);
    }

    private void Warn(string? message)
    {
        if (message is not null)
        {
            _assembler.Monitor.Warn(message);
        }
    }
}
