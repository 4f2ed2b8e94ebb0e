using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Armor;
using Base64Tools.Formats.Readers.Documents;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Makes chunks of the blocks and mail parts that the shared readers locate.</summary>
internal sealed class LocatedChunks(ChunkAssembler assembler)
{
    private readonly Judge _judge = new(PieceDecoder.Options, assembler.Monitor) { GivesAdvice = false };

    // Where a hash decides, a doubt about the layout is not worth a warning.
    private readonly Judge _quietJudge =
        new(PieceDecoder.Options, new WarningList(assembler.Monitor)) { GivesAdvice = false };

    private long _count;

    public ReadContext Context =>
        field ??= new ReadContext(Note) { HeaderPrefix = ChunkHeaders.MimePrefix, ReadsPages = false };

    /// <summary>Reads the blocks in any text, and returns whether there was a trace of one.</summary>
    public bool ReadBlocks(TextCursor text)
    {
        long before = _count;
        var grammars = new Grammars();
        var sweep = new Sweep(text, grammars, Context with { Note = NoteLostBlock });
        foreach (LocatedValue block in sweep.Read(grammars.Embedded.OfType<ArmorReader>().Single()))
        {
            AddBlock(block);
        }

        return _count > before;
    }

    public void Read(Document document)
    {
        bool isFirst = true;
        foreach (LocatedValue value in document.Read())
        {
            if (value.Envelope == Envelope.Mime)
            {
                AddPart(value);
            }
            else if (assembler.Decoder.IsOneText && FindPlace(value.Label) is null)
            {
                Add(new ChunkInfo(), isFirst ? value : throw SecondValue(value.Start));
            }
            else
            {
                AddBlock(value);
            }

            isFirst = false;
        }
    }

    private static string? FindPlace(string? label) =>
        label?.StartsWith(ChunkHeaders.PemLabel, StringComparison.Ordinal) == true
            ? label[ChunkHeaders.PemLabel.Length..]
            : null;

    private static string? FindHeader(LocatedValue value, string name) =>
        value.Headers is { } headers && headers.TryGetValue(name, out string? text) ? text : null;

    // The text between two blocks, if its last header runs straight into the BEGIN line, and so do the others.
    private static string? FindGluedHeaders(ReadOnlySpan<byte> passed)
    {
        ReadOnlySpan<byte> before = passed[..Math.Max(0, passed.LastIndexOf("-----BEGIN "u8))];
        if (before is not [.., var last] || AsciiText.HexValue(last) < 0)
        {
            return null;
        }

        before = before[Math.Max(0, before.LastIndexOf("-----END "u8))..];
        int offset = before.LastIndexOf("Chunk-Offset: "u8);
        return offset > 0 && AsciiText.HexValue(before[offset - 1]) >= 0 ? before.AsString() : null;
    }

    private static Base64ToolsException SecondValue(TextPosition at) => new(
        ErrorId.InvalidEnvelope,
        $"The joined text holds a second value, at {at}. Put the pieces together with the -join operator, "
        + "and give that to ConvertFrom-Base64.",
        at);

    private void AddBlock(LocatedValue block)
    {
        string place = FindPlace(block.Label) ?? throw new Base64ToolsException(
            ErrorId.InvalidEnvelope,
            $"The block at {block.Start} is not a FILE CHUNK. ConvertFrom-Base64 reads other blocks. "
            + "If one block was cut into pieces, add -Concatenate.",
            block.Start);
        string? glued = FindGluedHeaders(block.Text.Cursor.Behind);
        string? Header(string name) => glued is null ? FindHeader(block, name) : ChunkHeaders.FindGlued(glued, name);
        Add(ChunkHeaders.Parse(place, Header), block);
    }

    // A mail library that writes the message again may turn a long header into encoded words.
    private void AddPart(LocatedValue part)
    {
        ChunkInfo info = ChunkHeaders.Parse(
            FindHeader(part, ChunkHeaders.MimePlace),
            name =>
                FindHeader(part, ChunkHeaders.MimePrefix + name) is { } text ? HeaderText.DecodeOrKeep(text) : null);
        Add(info, part);
    }

    private void Add(ChunkInfo info, LocatedValue value)
    {
        _count++;
        bool hasHash = info.Sha256 is not null;
        assembler.Add(info, assembler.Store.Append((hasHash ? _quietJudge : _judge).Open(value).Content, hasHash));
    }

    // Without indices, nothing else would show that some of the text was left out.
    private void Note(Remark remark)
    {
        if (remark.Kind == RemarkKind.StrayEnd)
        {
            NoteLostBlock(remark);
        }
        else if (!assembler.HasIndices)
        {
            _judge.Consider(remark);
        }
    }

    private void NoteLostBlock(Remark remark)
    {
        if (remark.Kind == RemarkKind.StrayEnd && FindPlace(remark.Detail) is { } place)
        {
            _count++;
            assembler.AddLost(ChunkHeaders.Parse(place, header: _ => null));
        }
    }
}
