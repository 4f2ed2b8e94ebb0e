using System.Globalization;
using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Readers.Json;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>
/// The chunks are plain strings, so that any reader can join them. What is known of each follows in an array of its
/// own.
/// </summary>
internal sealed class JsonChunkWriter(ByteSink sink, EncodeOptions options) : ChunkWriter(sink, options)
{
    private readonly Spool _descriptions = new();
    private ChunkInfo _last = new();
    private bool _hasTotals;

    public override void Finish()
    {
        Sink.Put(
            "\n  ],\n",
            _hasTotals ? "" : Totals(_last),
            _last.FileSha256 is { } hash ? $"  \"sha256\": \"{hash}\",\n" : "",
            "  \"chunkInfo\": [");
        Sink.PutAll(_descriptions.ReadFrom(0));
        Sink.Put("\n  ]\n}");
    }

    public override void Dispose()
    {
        _descriptions.Dispose();
        base.Dispose();
    }

    protected override void Open(ChunkInfo info, bool isFirst)
    {
        if (isFirst)
        {
            _hasTotals = info.TotalChunks is not null;
            Sink.Put(
                $"{{\n  \"fileName\": {JsonText.Quote(info.FileName)},\n",
                $"  \"mimeType\": {JsonText.Quote(info.MediaType)},\n",
                _hasTotals ? Totals(info) : "");

            // Tells a reader that hashes will follow, so that it can hash the chunks as they pass.
            Sink.Put(info.Sha256 is null ? "" : "  \"hashAlgorithm\": \"SHA-256\",\n", "  \"chunks\": [");
        }

        Sink.Put(isFirst ? "\n    \"" : ",\n    \"");
    }

    protected override void Close(ChunkInfo info)
    {
        _last = info;
        Sink.Put("\"");
        byte[] description = Encoding.ASCII.GetBytes(
            $"{(_descriptions.Size == 0 ? "" : ",")}\n    {{\"index\": {Number(info.Index)}, "
            + $"\"offset\": {Number(info.Offset)}, \"byteCount\": {Number(info.ByteCount)}"
            + (info.Sha256 is { } hash ? $", \"sha256\": \"{hash}\"}}" : "}"));
        _descriptions.Write(description, 0, description.Length);
    }

    private static string Totals(ChunkInfo info) =>
        $"  \"totalChunks\": {Number(info.TotalChunks)},\n  \"fileSize\": {Number(info.FileSize)},\n";

    private static string Number(long? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "null";
}
