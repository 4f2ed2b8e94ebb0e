using System.Globalization;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Chunks.Pieces;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

internal enum ChunkContainer
{
    Memory,
    OneFile,
    FileEach,
}

/// <summary>A checked set of options for writing chunks.</summary>
internal sealed class ChunkLayout
{
    private readonly ChunkDelimiter _delimiter;

    /// <param name="format">The document, or null for chunk objects.</param>
    /// <param name="container">Where the document goes.</param>
    /// <param name="urlSafe">Whether to use the URL alphabet without padding.</param>
    /// <param name="delimiter">The text of <c>-Delimiter</c>.</param>
    public ChunkLayout(
        ChunkFormat? format,
        ChunkContainer container = ChunkContainer.Memory,
        bool urlSafe = false,
        string? delimiter = null)
    {
        (Format, Container, _delimiter) = (format, container, new ChunkDelimiter(delimiter));
        Options = format switch
        {
            ChunkFormat.Mime or ChunkFormat.Pem when urlSafe =>
                throw InvalidOption.Because(
                    $"-Format {format} is defined for the standard alphabet, so it cannot go with -UrlSafe. "
                    + "Use -Format Json or Plain."),
            not ChunkFormat.Plain when delimiter is not null =>
                throw InvalidOption.Because("-Delimiter needs -Format Plain."),
            ChunkFormat.Mime => EncodeOptions.Mime,
            ChunkFormat.Pem => new EncodeOptions(lineLength: 64),
            _ => urlSafe ? new EncodeOptions(Base64Alphabet.Url, padding: false) : EncodeOptions.Standard,
        };
        if (!_delimiter.CanPart(Options.Alphabet))
        {
            throw ChunkDelimiter.Unusable();
        }
    }

    /// <summary>Of a chunk's file, in the order of <see cref="ChunkFormat"/>.</summary>
    public static IReadOnlyList<string> Extensions { get; } = [".b64", ".json", ".eml", ".pem"];

    public ChunkFormat? Format { get; }

    public ChunkContainer Container { get; }

    public EncodeOptions Options { get; }

    /// <summary>
    /// The name for a chunk, whose number has enough digits that as many names as <paramref name="total"/> sort in
    /// order.
    /// </summary>
    public static string NumberedName(ChunkInfo info, int? total)
    {
        int digits = Math.Max(3, (total ?? 0).ToString(CultureInfo.InvariantCulture).Length);
        string number = info.Index!.Value.ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0');
        return $"{FileNames.Shorten(info.FileName ?? "chunk")}.{number}";
    }

    /// <summary>
    /// Names the files of chunks. A stream tells its total only at the end, so its numbers are as wide as they could
    /// get.
    /// </summary>
    public IEnumerable<(Chunk Chunk, string FileName)> NameEach(IEnumerable<Chunk> chunks)
    {
        string extension = Extensions[(int)(Format ?? ChunkFormat.Plain)];
        int? total = null;
        foreach (Chunk chunk in chunks)
        {
            total ??= chunk.Info.TotalChunks ?? int.MaxValue;
            yield return (chunk, NumberedName(chunk.Info, total) + extension);
        }
    }

    /// <summary>Writes one document.</summary>
    public void Write(IEnumerable<Chunk> chunks, ByteSink sink)
    {
        using ChunkWriter writer = CreateWriter(sink);
        foreach (Chunk chunk in chunks)
        {
            writer.Write(chunk);
        }

        writer.Finish();
        sink.Put(Container == ChunkContainer.Memory || Format == ChunkFormat.Plain ? "" : Options.NewLineText);
    }

    /// <summary>
    /// The characters that <c>-MaxLength</c> counts beside the data: those of a block, or of the whole file that holds
    /// one.
    /// </summary>
    public long MeasureOverhead(ChunkInfo longest)
    {
        if (Format is not (ChunkFormat.Mime or ChunkFormat.Pem))
        {
            return 0;
        }

        using var sink = new MemorySink();
        Write([new Chunk(longest, new byte[3])], sink);
        int finalBreak = Container == ChunkContainer.Memory ? Options.NewLineText.Length : 0;
        int message = Format == ChunkFormat.Mime && Container != ChunkContainer.FileEach
            ? MimeChunkWriter.MessageHeaders.Length
            : 0;
        return sink.Written - 4 + finalBreak - message;
    }

    private ChunkWriter CreateWriter(ByteSink sink) => Format switch
    {
        ChunkFormat.Json => new JsonChunkWriter(sink, Options),
        ChunkFormat.Mime => new MimeChunkWriter(sink, Options),
        ChunkFormat.Pem => new PemChunkWriter(sink, Options),
        _ => new PlainChunkWriter(sink, Options, _delimiter),
    };
}
