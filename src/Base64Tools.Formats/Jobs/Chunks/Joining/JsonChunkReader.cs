using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Envelopes;
using Base64Tools.Formats.Readers.Json;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Reads Json documents and chunk objects, alone, in arrays or one after another, without holding a chunk in memory.</summary>
internal sealed class JsonChunkReader(TextCursor text, ChunkAssembler assembler)
{
    private readonly JsonScanner _json = new(text, Limits.HeaderLine);

    public void Read()
    {
        for (; !text.AtEnd; text.SkipSpace())
        {
            text.SkipSpace();
            ReadValue();
        }
    }

    private static bool Is(string name, string expected) => name.Equals(expected, StringComparison.OrdinalIgnoreCase);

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
            ReadRecord(hashes: false).AddTo(assembler);
        }
    }

    private ChunkRecord ReadRecord(bool hashes)
    {
        var record = new ChunkRecord();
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
                record.Chunks = ReadArray(() => ReadChunk(hashes));
            }
            else if (Is(name, ChunkRecord.DescriptionsName) && first != 'n')
            {
                record.Descriptions = ReadArray(() => ReadRecord(hashes: false).ToInfo());
            }
            else if (ChunkRecord.IsField(name))
            {
                record[name] = first == '"' ? _json.ReadString() : _json.ReadLiteral() is not "null" and var literal ? literal : null;
            }
            else
            {
                _json.SkipValue();
            }
        }

        return record;
    }

    private (ChunkInfo? Info, Piece Piece) ReadChunk(bool hashes)
    {
        if (_json.Peek() != '{')
        {
            return (null, ReadData(hashes));
        }

        ChunkRecord chunk = ReadRecord(hashes);
        return (chunk.ToInfo(), chunk.Data ?? throw ChunkRecord.NotAChunk());
    }

    // PowerShell writes an array of one as its element, unless it is told not to.
    private List<T> ReadArray<T>(Func<T> readElement)
    {
        if (_json.Peek() != '[')
        {
            return [readElement()];
        }

        var elements = new List<T>();
        for (_json.Enter('['); _json.NextElement();)
        {
            elements.Add(readElement());
        }

        return elements;
    }

    private Piece ReadData(bool hashes)
    {
        _json.Expect('"');
        Piece piece = assembler.Store.Append(new StringBody(_json, assembler.Monitor), hashes);
        _json.SkipRestOfString();
        return piece;
    }

    /// <summary>The Base64 of a string, up to its closing quote.</summary>
    private sealed class StringBody(JsonScanner json, IWorkMonitor monitor) : Base64Body(json.Text, ChunkDocuments.Options, monitor)
    {
        protected override int NextRun()
        {
            while (Text.PeekByte() == '\\')
            {
                int character = json.PeekEscape(out int length);
                if (AsciiText.IsLetterOrDigit(character) || character is '+' or '/' or '-' or '_' or '=')
                {
                    Text.Substitute(length, (byte)character);
                }
                else if (character is '\r' or '\n')
                {
                    Text.Advance(length);
                }
                else
                {
                    return 1;
                }
            }

            ReadOnlySpan<byte> window = Text.Peek();
            return window.IndexOfAny((byte)'"', (byte)'\\').OrIfMissing(window.Length);
        }

        protected override string Advise(DecodeFault fault) => "The chunk is damaged there.";
    }
}
