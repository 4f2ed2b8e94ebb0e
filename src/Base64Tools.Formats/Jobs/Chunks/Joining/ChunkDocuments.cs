using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Envelopes;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Tells the format of a chunk document from its start, and reads it.</summary>
internal static class ChunkDocuments
{
    /// <summary>Either alphabet, with or without padding.</summary>
    public static DecodeOptions Options => PieceDecoder.Options;

    public static void Read(Source source, ChunkDelimiter delimiter, ChunkAssembler assembler)
    {
        using var text = new TextCursor(source.OpenText(assembler.Monitor));
        try
        {
            ReadOnlySpan<byte> head = text.PeekUpTo(Limits.EnvelopeWindow).SkipSpace();
            if (head is [(byte)'{' or (byte)'[', ..] && !HasPemChunk(head))
            {
                new JsonChunkReader(text, assembler).Read();
            }
            else if (!HasPemChunk(head) && new MimeEnvelope().Recognize(head, Options) != Match.No)
            {
                ReadMime(text, assembler);
            }
            else if (head.IndexOf(ArmorEnvelope.Begin) >= 0)
            {
                PemChunkReader.Read(text, assembler);
            }
            else
            {
                PlainChunkReader.Read(text, delimiter, assembler);
            }
        }
        catch (Base64ToolsException exception) when (IsInChunks(exception))
        {
            assembler.Fail(exception);
        }
    }

    public static bool IsInChunks(Base64ToolsException failure) => failure.IsAboutData || failure.Id is ErrorId.ChunkConflict or ErrorId.MissingChunk;

    // Blocks may be pasted under a title in brackets or the headers of a mail. In JSON, the marker can only stand inside a line.
    private static bool HasPemChunk(ReadOnlySpan<byte> head) => head.IndexOf("\n-----BEGIN FILE CHUNK "u8) >= 0;

    private static void ReadMime(TextCursor text, ChunkAssembler assembler)
    {
        foreach (Payload part in new MimeEnvelope().Open(text, new EnvelopeContext(Options, assembler.Monitor)))
        {
            // A mail library that writes the message again may turn a long header into encoded words.
            MimeHeaders headers = part.Headers!;
            ChunkInfo info = ChunkHeaders.Parse(
                headers[ChunkHeaders.MimePlace],
                name => headers[ChunkHeaders.MimePrefix + name] is var value && value?.Contains("=?") == true ? EncodedWordEnvelope.DecodeOrKeep(value) : value);
            assembler.Add(info, assembler.Store.Append(part.Content, hashes: info.Sha256 is not null));
        }
    }
}
