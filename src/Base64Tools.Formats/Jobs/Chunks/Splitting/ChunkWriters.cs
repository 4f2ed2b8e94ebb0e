using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>Writes one document, with no final line break. What it writes is stored data: see docs/chunks.md.</summary>
internal abstract class ChunkWriter(ByteSink sink, EncodeOptions options) : IDisposable
{
    private readonly Base64Writer _data = new(sink, options);
    private bool _hasChunk;

    protected ByteSink Sink { get; } = sink;

    public void Write(Chunk chunk)
    {
        Open(chunk.Info, isFirst: !_hasChunk);
        _hasChunk = true;
        chunk.WriteTo(_data);
        Close(chunk.Info);
    }

    public virtual void Finish()
    {
    }

    public virtual void Dispose()
    {
    }

    protected abstract void Open(ChunkInfo info, bool isFirst);

    protected virtual void Close(ChunkInfo info)
    {
    }
}

internal sealed class PlainChunkWriter(ByteSink sink, EncodeOptions options, ChunkDelimiter delimiter)
    : ChunkWriter(sink, options)
{
    protected override void Open(ChunkInfo info, bool isFirst) => Sink.Put(isFirst ? "" : delimiter.Text);
}

internal sealed class PemChunkWriter(ByteSink sink, EncodeOptions options) : ChunkWriter(sink, options)
{
    private string _place = "";

    protected override void Open(ChunkInfo info, bool isFirst)
    {
        _place = ChunkHeaders.Place(info);
        Sink.Put(isFirst ? "" : "\n\n");
        ChunkHeaders.Write(info, Sink, prefix: "", "\n");
        Sink.Put("-----BEGIN ", ChunkHeaders.PemLabel, _place, "-----\n");
    }

    protected override void Close(ChunkInfo info) =>
        Sink.Put(info.ByteCount > 0 ? "\n" : "", "-----END ", ChunkHeaders.PemLabel, _place, "-----");
}

internal sealed class MimeChunkWriter(ByteSink sink, EncodeOptions options) : ChunkWriter(sink, options)
{
    public const string MessageHeaders =
        $"MIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=\"{Boundary}\"\r\n\r\n";

    // No line of Base64 starts with a dash, so one fixed boundary is safe, and the same input gives the same document.
    private const string Boundary = "=_chunk";

    public override void Finish() => Sink.Put($"--{Boundary}--");

    protected override void Open(ChunkInfo info, bool isFirst)
    {
        string name = AsciiText.Escape(ChunkLayout.NumberedName(info, info.TotalChunks));
        Sink.Put(
            isFirst ? MessageHeaders : "",
            $"--{Boundary}\r\nContent-Type: application/octet-stream\r\nContent-Transfer-Encoding: base64\r\n",
            "Content-Disposition: attachment; filename",
            name.Contains("%") ? "*=utf-8''" : "=",
            name,
            $"\r\n{ChunkHeaders.MimePlace}: ",
            ChunkHeaders.Place(info),
            "\r\n");
        ChunkHeaders.Write(info, Sink, ChunkHeaders.MimePrefix, "\r\n");
        Sink.Put("\r\n");
    }

    protected override void Close(ChunkInfo info) => Sink.Put("\r\n");
}
