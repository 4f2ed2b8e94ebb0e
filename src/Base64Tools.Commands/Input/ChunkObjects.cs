using System.Collections;
using System.Globalization;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks;
using Base64Tools.Formats.Jobs.Chunks.Joining;
using Base64Tools.Formats.Jobs.Envelopes;

namespace Base64Tools.Commands.Input;

/// <summary>Reads chunks that are objects: live ones, hashtables, and whatever JSON, CSV, CLIXML or a job made of them or of a Json document.</summary>
internal static class ChunkObjects
{
    public static bool IsChunkOrDocument(object input) =>
        TextInput.Unwrap(input) is Base64Chunk || Member(input, ChunkRecord.DataName) is string || Member(input, ChunkRecord.ChunksName) is not null;

    public static void Read(object input, ChunkAssembler assembler)
    {
        try
        {
            if (TextInput.Unwrap(input) is Base64Chunk chunk)
            {
                assembler.Add(chunk.Info, Store(chunk.Data, chunk.Info.Sha256 is not null, assembler));
            }
            else
            {
                ToRecord(input, assembler, mayBeDocument: true).AddTo(assembler);
            }
        }
        catch (Base64ToolsException exception) when (ChunkDocuments.IsInChunks(exception))
        {
            assembler.Fail(exception);
        }
    }

    private static ChunkRecord ToRecord(object? input, ChunkAssembler assembler, bool mayBeDocument)
    {
        var record = new ChunkRecord();
        foreach (string name in ChunkInfo.FieldNames)
        {
            record[name] = Convert.ToString(Member(input, name), CultureInfo.InvariantCulture);
        }

        if (mayBeDocument && Member(input, ChunkRecord.ChunksName) is { } chunks)
        {
            record.Descriptions = Member(input, ChunkRecord.DescriptionsName) is { } descriptions
                ? [.. Elements(descriptions).Select(description => ToRecord(description, assembler, mayBeDocument: false).ToInfo())]
                : null;
            record.Chunks = [.. Elements(chunks).Select(chunk => ToChunk(chunk, record.HasHash, assembler))];
        }
        else if (Member(input, ChunkRecord.DataName) is string data)
        {
            record.Data = Store(data, record.HasHash, assembler);
        }

        return record;
    }

    private static (ChunkInfo? Info, Piece Piece) ToChunk(object? element, bool hashes, ChunkAssembler assembler)
    {
        if (TextInput.Unwrap(element) is string data)
        {
            return (null, Store(data, hashes, assembler));
        }

        ChunkRecord chunk = ToRecord(element, assembler, mayBeDocument: false);
        return (chunk.ToInfo(), chunk.Data ?? throw ChunkRecord.NotAChunk());
    }

    private static Piece Store(string data, bool hashes, ChunkAssembler assembler)
    {
        if (BulkCodec.TryDecode(data, ChunkDocuments.Options, long.MaxValue, out byte[]? bytes))
        {
            return assembler.Store.Append(new MemoryStream(bytes), hashes);
        }

        using var text = new TextCursor(new StringFeed(data, assembler.Monitor));
        return assembler.Store.Append(new WholeBody(text, ChunkDocuments.Options, assembler.Monitor), hashes);
    }

    private static IEnumerable<object?> Elements(object value) => value is IEnumerable items and not (string or IDictionary) ? items.Cast<object?>() : [value];

    private static object? Member(object? input, string name)
    {
        if (TextInput.Unwrap(input) is not IDictionary table)
        {
            return input is null ? null : TextInput.Unwrap(PSObject.AsPSObject(input).Properties[name]?.Value);
        }

        // ConvertFrom-Json -AsHashtable gives a table that minds case.
        object? key = table.Keys.Cast<object>().FirstOrDefault(key => name.Equals(key as string, StringComparison.OrdinalIgnoreCase));
        return key is null ? null : TextInput.Unwrap(table[key]);
    }
}
