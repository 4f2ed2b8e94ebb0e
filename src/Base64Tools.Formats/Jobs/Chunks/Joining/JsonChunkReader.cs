using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;
using Base64Tools.Formats.Readers.Json;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>
/// Reads Json documents and chunk objects, alone, in arrays or one after another, without holding a chunk in memory.
/// </summary>
internal sealed class JsonChunkReader(TextCursor text, ChunkAssembler assembler)
{
    private readonly JsonScanner _json = new(text, Limits.HeaderLine);

    public void Read()
    {
        for (SkipFences(); !text.AtEnd; SkipFences())
        {
            ReadValue();
        }
    }

    private static bool Is(string name, string expected) => name.Equals(expected, StringComparison.OrdinalIgnoreCase);

    // Where documents came in a code block each, the fences between them are still here.
    private void SkipFences()
    {
        for (text.SkipSpace(); text.StartsWith("```"u8) || text.StartsWith("~~~"u8); text.SkipSpace())
        {
            while (text.PeekByte() is var unit && (unit is '`' or '~' || AsciiText.IsLetterOrDigit(unit)))
            {
                text.Advance(1);
            }
        }
    }

    private void ReadValue()
    {
        if (_json.Peek() == '[')
        {
            for (_json.Enter('['); _json.NextElement();)
            {
                ReadValue();
            }
        }
        else if (_json.Peek() == '"')
        {
            assembler.Add(new ChunkInfo(), ReadData(hashes: false));
        }
        else
        {
            using var record = new ChunkRecord();
            ReadRecord(record, hashes: false).AddTo(assembler);
        }
    }

    private ChunkRecord ReadRecord(ChunkRecord record, bool hashes)
    {
        for (_json.Enter('{'); _json.NextMember() is { } name;)
        {
            int first = _json.Peek();
            hashes |= Is(name, "hashAlgorithm") || record.HasHash;
            if (Is(name, ChunkRecord.DataName) && first == '"')
            {
                // In a chunk object the hash follows the data.
                record.Data = ReadData(hashes: true);
            }
            else if (Is(name, ChunkRecord.ChunksName))
            {
                ReadChunks(record.StartChunks(), hashes);
            }
            else if (Is(name, ChunkRecord.DescriptionsName) && first != 'n')
            {
                ReadDescriptions(record.StartDescriptions());
            }
            else if (ChunkRecord.IsField(name))
            {
                record[name] = ReadField();
            }
            else
            {
                _json.SkipValue();
            }
        }

        return record;
    }

    private string? ReadField()
    {
        if (_json.Peek() == '"')
        {
            return _json.ReadString();
        }

        string literal = _json.ReadLiteral();
        return literal == "null" ? null : literal;
    }

    private void ReadChunks(ChunkList chunks, bool hashes) => ReadArray(() =>
    {
        if (_json.Peek() != '{')
        {
            chunks.Add(info: null, ReadData(hashes));
            return;
        }

        using var chunk = new ChunkRecord();
        chunks.Add(ReadRecord(chunk, hashes).ToInfo(), chunk.Data ?? throw ChunkRecord.NotAChunk());
    });

    private void ReadDescriptions(InfoList descriptions) => ReadArray(() =>
    {
        using var description = new ChunkRecord();
        descriptions.Add(ReadRecord(description, hashes: false).ToInfo());
    });

    // PowerShell writes an array of one as its element, unless it is told not to.
    private void ReadArray(Action readElement)
    {
        if (_json.Peek() != '[')
        {
            readElement();
            return;
        }

        for (_json.Enter('['); _json.NextElement();)
        {
            readElement();
        }
    }

    private Piece ReadData(bool hashes)
    {
        _json.Expect('"');
        PieceDecoder decoder = assembler.Decoder;
        decoder.Begin(hashes);
        for (int run; (run = NextRun()) > 0;)
        {
            decoder.Write(text, run);
        }

        Piece piece = decoder.End();
        _json.SkipRestOfString();
        return piece;
    }

    // How much of the open string is at the cursor, with an escape that starts it made into its character.
    private int NextRun()
    {
        while (text.PeekByte() == '\\')
        {
            int character = _json.PeekEscape(out int length);
            if (PieceDecoder.IsData(character) || character == '=')
            {
                text.Substitute(length, (byte)character);
            }
            else if (character is '\r' or '\n')
            {
                text.Advance(length);
            }
            else
            {
                // The decoder refuses the backslash. An escaped quote goes with it, so as not to end the string.
                return Math.Min(2, text.Peek().Length);
            }
        }

        ReadOnlySpan<byte> window = text.Peek();
        return window.IndexOfAny((byte)'"', (byte)'\\').OrIfMissing(window.Length);
    }
}
