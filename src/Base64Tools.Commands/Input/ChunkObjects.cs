using System.Collections;
using System.Globalization;
using Base64Tools.Formats.Jobs.Chunks;
using Base64Tools.Formats.Jobs.Chunks.Joining;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Commands.Input;

/// <summary>
/// Reads chunks that are objects: live ones, hashtables, and whatever JSON, CSV, CLIXML or a job made of them or of
/// a Json document.
/// </summary>
internal static class ChunkObjects
{
    public static bool IsChunkOrDocument(object input) =>
        TextInput.Unwrap(input) is Base64Chunk
        || Member(input, ChunkRecord.DataName) is string
        || Member(input, ChunkRecord.ChunksName) is not null;

    public static void Read(object input, ChunkAssembler assembler)
    {
        if (TextInput.Unwrap(input) is Base64Chunk chunk)
        {
            assembler.Add(chunk.Info, assembler.Decoder.Decode(chunk.Data, chunk.Info.Sha256 is not null));
            return;
        }

        using ChunkRecord record = ReadFields(input);
        if (Member(input, ChunkRecord.ChunksName) is { } chunks)
        {
            ReadDescriptions(Member(input, ChunkRecord.DescriptionsName), record);
            ReadChunks(chunks, record, assembler.Decoder);
        }
        else
        {
            record.Data = ReadData(input, record, assembler.Decoder);
        }

        record.AddTo(assembler);
    }

    private static ChunkRecord ReadFields(object? input)
    {
        var record = new ChunkRecord();
        foreach (string name in ChunkInfo.FieldNames)
        {
            record[name] = Convert.ToString(Member(input, name), CultureInfo.InvariantCulture);
        }

        return record;
    }

    private static Piece ReadData(object? input, ChunkRecord fields, PieceDecoder decoder) =>
        decoder.Decode(Member(input, ChunkRecord.DataName) as string ?? throw ChunkRecord.NotAChunk(), fields.HasHash);

    private static void ReadDescriptions(object? descriptions, ChunkRecord document)
    {
        if (descriptions is null)
        {
            return;
        }

        InfoList list = document.StartDescriptions();
        foreach (object? description in Elements(descriptions))
        {
            using ChunkRecord fields = ReadFields(description);
            list.Add(fields.ToInfo());
        }
    }

    private static void ReadChunks(object chunks, ChunkRecord document, PieceDecoder decoder)
    {
        ChunkList list = document.StartChunks();
        foreach (object? chunk in Elements(chunks))
        {
            if (TextInput.Unwrap(chunk) is string data)
            {
                list.Add(info: null, decoder.Decode(data, document.HasHash));
                continue;
            }

            using ChunkRecord fields = ReadFields(chunk);
            list.Add(fields.ToInfo(), ReadData(chunk, fields, decoder));
        }
    }

    private static IEnumerable<object?> Elements(object value) =>
        value is IEnumerable items and not (string or IDictionary) ? items.Cast<object?>() : [value];

    private static object? Member(object? input, string name)
    {
        if (TextInput.Unwrap(input) is not IDictionary table)
        {
            return input is null ? null : TextInput.Unwrap(PSObject.AsPSObject(input).Properties[name]?.Value);
        }

        // ConvertFrom-Json -AsHashtable gives a table that minds case.
        object? key = table.Keys.Cast<object>().FirstOrDefault(
            key => name.Equals(key as string, StringComparison.OrdinalIgnoreCase));
        return key is null ? null : TextInput.Unwrap(table[key]);
    }
}
