using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>
/// Reads chunks between delimiters. They have no indices, so the document is one piece, however many it holds.
/// </summary>
internal static class PlainChunkReader
{
    // After a fault the cursor is still near it, so that what follows can be searched.
    private const int LongestRun = 32 * 1024;

    public static Piece Read(TextCursor text, ChunkDelimiter delimiter, PieceDecoder decoder)
    {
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
                decoder.Write(text, Math.Max(1, Math.Min(run, LongestRun)));
            }
        }

        return decoder.End();
    }
}
