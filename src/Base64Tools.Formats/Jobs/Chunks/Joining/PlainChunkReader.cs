using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Envelopes;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Reads chunks between delimiters. They have no indices, so the document is one piece, however many it holds.</summary>
internal static class PlainChunkReader
{
    public static void Read(TextCursor text, ChunkDelimiter delimiter, ChunkAssembler assembler)
    {
        using var chunks = new JoinedStream(Bodies(text, delimiter, assembler.Monitor));
        assembler.Add(new ChunkInfo(), assembler.Store.Append(chunks, hashes: false));
    }

    private static IEnumerable<Stream> Bodies(TextCursor text, ChunkDelimiter delimiter, IWorkMonitor monitor)
    {
        while (!text.AtEnd)
        {
            yield return new Body(text, delimiter, monitor);
        }
    }

    private sealed class Body(TextCursor text, ChunkDelimiter delimiter, IWorkMonitor monitor) : Base64Body(text, ChunkDocuments.Options, monitor)
    {
        protected override int NextRun()
        {
            ReadOnlySpan<byte> window = Text.Peek();
            int run = delimiter.FindCandidate(window).OrIfMissing(window.Length);
            return run > 0 ? run : window.IsEmpty || delimiter.TrySkip(Text) ? 0 : 1;
        }

        protected override string Advise(DecodeFault fault) => fault.Kind switch
        {
            Base64ErrorKind.Truncated => "A chunk is cut off there, or has been broken across lines.",
            _ when fault.Character is '.' or '*' or '\\' => "If this is the name of a file, give it to -Path. If that stands between chunks, name it with -Delimiter.",
            _ => "If that stands between chunks, name it with -Delimiter. Remove any text before a JSON document. For a CSV or CLIXML file, pipe in Import-Csv or Import-Clixml.",
        };
    }
}
