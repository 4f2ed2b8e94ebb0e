using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Pieces;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Reads chunks between delimiters. They have no indices, so the document is one piece, however many it holds.</summary>
internal static class PlainChunkReader
{
    public static void Read(TextCursor text, ChunkDelimiter delimiter, ChunkAssembler assembler)
    {
        PieceDecoder decoder = assembler.Decoder;
        decoder.Begin(hashes: false);
        while (!decoder.HasFault && text.Peek() is { IsEmpty: false } window)
        {
            int run = delimiter.FindCandidate(window).OrIfMissing(window.Length);
            if (run == 0 && delimiter.TrySkip(text))
            {
                decoder.EndPart();
            }
            else
            {
                decoder.Write(text, Math.Max(run, 1));
            }
        }

        assembler.AddPlain(decoder.End());
        text.ThrowIfFailed();
    }
}
