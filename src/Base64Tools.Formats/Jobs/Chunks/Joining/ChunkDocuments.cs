using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Storing;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Armor;
using Base64Tools.Formats.Readers.Documents;
using Base64Tools.Formats.Readers.Mail;
using Base64Tools.Formats.Readers.Wrappers;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Takes the quotes, fences and escapes off a chunk document, tells its format, and has it read.</summary>
internal sealed class ChunkDocuments(ChunkDelimiter delimiter, ChunkAssembler assembler)
{
    private readonly LocatedChunks _located = new(assembler);

    public ChunkDelimiter Delimiter => delimiter;

    public static bool IsInChunks(Base64ToolsException failure) =>
        failure.IsAboutData || failure.Id is ErrorId.ChunkConflict or ErrorId.MissingChunk;

    public void Read(Source source)
    {
        using var text = new TextCursor(source.OpenText(assembler.Monitor));
        try
        {
            if (!TryReadOwnGrammar(text))
            {
                Read(new Document(text, _located.Context));
            }
        }
        catch (Base64ToolsException exception) when (IsInChunks(exception))
        {
            assembler.Fail(exception);
        }
    }

    // A title in brackets may stand before other documents, and an escape after the bracket must come off first.
    private static bool IsJson(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> rest = head;
        while (rest is [(byte)'{' or (byte)'[', .. var inner])
        {
            rest = inner.SkipSpace();
        }

        return rest.Length < head.Length && rest is [] or [(byte)'"' or (byte)']' or (byte)'}', ..];
    }

    // Its first quotes are those of a column, and the error for a foreign character leads to Import-Csv.
    private static bool IsCsv(ReadOnlySpan<byte> head) =>
        head is [(byte)'"', .. var rest] && rest[ByteSet.Base64.CountMembers(rest)..] is [(byte)'"', _, (byte)'"', ..];

    // HTML and XML escapes leave the lines of a mail as they are, so that it still looks like one.
    private bool IsEscapedMail(TextCursor text)
    {
        var head = new Head(text);
        int boundary = head.Text.IndexOf("boundary="u8);
        ReadOnlySpan<byte> rest = boundary < 0 ? [] : head.Text[boundary..];
        bool hasEscapeOnLine = AsciiText.TakeLine(ref rest).IndexOfAny((byte)'&', (byte)'\\') >= 0;
        return hasEscapeOnLine && new EscapedWrapper().Recognize(head, _located.Context) == Claim.Sure;
    }

    private void Read(Document document)
    {
        TextCursor text = document.Text;
        ReadOnlySpan<byte> head = new Head(text).Text;
        bool hasBlocks = ChunkHeaders.HoldsArmorLine(head);
        bool opensBracket = head is [(byte)'{' or (byte)'[', ..];
        bool isEnvelope = document.Reader is not (null or IWrapper);
        if (!IsCsv(head) && document.TryUnwrap(out Document? inner))
        {
            if (!TryReadOwnGrammar(inner.Text))
            {
                Read(inner);
            }
        }
        else if (hasBlocks)
        {
            _located.ReadBlocks(text);
        }
        else if (document.Reader is MailReader && IsEscapedMail(text))
        {
            TextCursor unescaped = new EscapedWrapper().Open(text, new Head(text));
            _located.Read(new Document(unescaped, _located.Context));
        }
        else if (document.Reader is MailReader or ArmorReader || (isEnvelope && assembler.Decoder.IsOneText))
        {
            _located.Read(document);
        }
        else
        {
            ReadUnknown(text, opensBracket);
        }

        text.ThrowIfFailed();
    }

    // These two are ours alone, and a delimiter or a name in them may look like any other grammar.
    private bool TryReadOwnGrammar(TextCursor text)
    {
        ReadOnlySpan<byte> head = new Head(text).Text;
        bool isJson = IsJson(head);
        if (!(isJson || delimiter.Explains(head)) || ChunkHeaders.HoldsArmorLine(head))
        {
            return false;
        }

        if (isJson)
        {
            new JsonChunkReader(text, assembler).Read();
        }
        else
        {
            assembler.AddPlain(PlainChunkReader.Read(text, delimiter, assembler.Decoder));
        }

        text.ThrowIfFailed();
        return true;
    }

    // It gets the error of what it most looks like, unless it is a log with blocks further on.
    private void ReadUnknown(TextCursor text, bool opensBracket)
    {
        if (opensBracket && new Head(text).IsWhole)
        {
            new JsonChunkReader(text, assembler).Read();
            return;
        }

        Piece piece = PlainChunkReader.Read(text, delimiter, assembler.Decoder);
        bool isOtherText = piece.Fault is not null
            && !assembler.Decoder.IsOneText
            && text.Offset < Limits.EnvelopeWindow;
        if (!isOtherText || !_located.ReadBlocks(text))
        {
            assembler.AddPlain(piece);
        }
    }
}
