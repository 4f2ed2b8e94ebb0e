using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Envelopes;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Reads <c>FILE CHUNK</c> blocks and the header lines before each. Any other text round them is passed over.</summary>
internal static class PemChunkReader
{
    // Holds the header line of the longest file name.
    private const int LineView = 4096;

    public static void Read(TextCursor text, ChunkAssembler assembler)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var context = new EnvelopeContext(ChunkDocuments.Options, assembler.Monitor);
        while (FindBlock(text, headers))
        {
            TextPosition start = text.Position;
            string label = PemBody.ReadLabel(text, ArmorEnvelope.Begin.Length);
            if (!label.StartsWith(ChunkHeaders.PemLabel, StringComparison.Ordinal))
            {
                throw new Base64ToolsException(ErrorId.InvalidEnvelope, $"The block at {start} is not a FILE CHUNK. ConvertFrom-Base64 reads other blocks.", start);
            }

            ChunkInfo info = ChunkHeaders.Parse(label[ChunkHeaders.PemLabel.Length..], name => headers.TryGetValue(name, out string? value) ? value : null);
            assembler.Add(info, assembler.Store.Append(new PemBody(text, context, label, start), hashes: info.Sha256 is not null));
            headers.Clear();
        }
    }

    private static bool FindBlock(TextCursor text, Dictionary<string, string> headers)
    {
        for (text.SkipSpace(); !text.AtEnd; text.SkipSpace())
        {
            ReadOnlySpan<byte> view = text.PeekUpTo(LineView);
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref view);
            if (line.IndexOf(ArmorEnvelope.Begin) is >= 0 and var begin)
            {
                text.Advance(begin);
                return true;
            }

            if (AsciiText.HeaderNameLength(line) is > 0 and var length && line[..length].AsString() is var name && ChunkHeaders.IsHeader(name))
            {
                headers[name] = line[(length + 1)..].AsString().Trim();
            }

            text.Advance(line.Length < LineView ? line.Length : LineView - ArmorEnvelope.Begin.Length);
        }

        return false;
    }
}
