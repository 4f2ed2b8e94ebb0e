using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks;
using Base64Tools.Formats.Jobs.Chunks.Joining;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Tests;

internal static class Chunks
{
    public static List<(ChunkInfo Info, byte[] Bytes)> Split(Source source, SplitRequest request) =>
        [.. ChunkSplitter.Split(source, request, new WarningList()).Select(
            chunk => (chunk.Info, Convert.FromBase64String(chunk.ToText(EncodeOptions.Standard))))];

    public static SplitRequest BySize(long size, ChunkFormat? format = null) =>
        new(new ChunkLayout(format)) { ChunkSize = size };

    public static string Document(Source source, SplitRequest request) =>
        Document(ChunkSplitter.Split(source, request, new WarningList()), request.Layout);

    public static string Document(IEnumerable<Chunk> chunks, ChunkLayout layout)
    {
        using var sink = new MemorySink();
        layout.Write(chunks, sink);
        return sink.ToText();
    }

    public static byte[] Join(params string[] documents) =>
        Join(documents.Select(Source (text) => new TextSource(text)), new WarningList());

    public static byte[] Join(IEnumerable<Source> documents, WarningList monitor, string? delimiter = null) =>
        JoinPieces(documents, monitor, concatenates: false, delimiter);

    /// <summary>Joins strings, nulls and sources, as a pipeline would give them.</summary>
    public static byte[] JoinPieces(
        IEnumerable<object?> pieces,
        WarningList monitor,
        bool concatenates = false,
        string? delimiter = null,
        bool takesShortCut = false)
    {
        var options = new JoinOptions(new ChunkDelimiter(delimiter), concatenates, GivesArray: takesShortCut);
        using var join = new ChunkJoin(options, new ChunkStore(null, monitor), monitor);
        foreach (object? piece in pieces)
        {
            if (piece is Source source)
            {
                join.Add(source);
            }
            else
            {
                join.AddString((string?)piece);
            }
        }

        JoinedFile file = join.Finish();
        return file.Bytes ?? join.Store.Open(file.Pieces).ReadToArray();
    }

    public static string[] Cut(string text, int width) => Data.Wrap(text, width, "\0").Split('\0');

    public static Base64ToolsException Fails(ErrorId id, Action work)
    {
        Base64ToolsException failure = Assert.Throws<Base64ToolsException>(work);
        Assert.True(id == failure.Id, $"Expected {id}, got {failure.Id}: {failure.Message}");
        return failure;
    }
}
