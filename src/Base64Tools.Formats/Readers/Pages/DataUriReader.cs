using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>A data URI that is the whole text, or several, each starting a line.</summary>
internal sealed class DataUriReader : IDocumentReader
{
    public bool HasHeaders => true;

    // A line such as "Data: see below" above a block is a title.
    public Claim Recognize(Head head, ReadContext context)
    {
        if (!head.Text.StartsWithWord("data:"u8))
        {
            return Claim.None;
        }

        // An event stream or YAML has "data:" before JSON, which may hold URIs of its own.
        ReadOnlySpan<byte> line = TextShapes.FirstLine(head.Text);
        bool holdsJson =
            line[DataUriHeader.SchemeLength..].SkipSpace() is [(byte)'{' or (byte)'[' or (byte)'"' or (byte)'\'', ..];
        if (line.IndexOf((byte)',') >= 0 && !holdsJson)
        {
            return Claim.Sure;
        }

        // After a key of YAML, a long text is still to be searched.
        bool isKey = line[DataUriHeader.SchemeLength..] is [] or [(byte)' ', ..];
        return isKey && !head.IsWhole ? Claim.Hint : Claim.Perhaps;
    }

    public IEnumerable<LocatedValue> Read(TextCursor text, ReadContext context)
    {
        for (text.SkipSpace(); !text.AtEnd; text.SkipSpace())
        {
            LocatedValue uri = ReadOne(text, context, endsAtNextUri: true);
            yield return uri;
            uri.Text.Skip();
        }
    }

    /// <summary>Reads the URI that starts at the cursor and runs to its end.</summary>
    public static LocatedValue ReadOne(TextCursor text, ReadContext context, bool endsAtNextUri = false)
    {
        TextPosition start = text.Position;
        int comma = text.PeekHeader((byte)',', (byte)'#').Length;
        if (text.PeekByte(comma) != ',')
        {
            throw NoComma(start);
        }

        // A wrapped URI may break in its type. Otherwise the comma belongs to some later line.
        var header = DataUriHeader.Parse(text.Peek(comma + 512), comma);
        ReadOnlySpan<byte> laterLines = text.Peek()[..comma];
        AsciiText.TakeLine(ref laterLines);
        if (!laterLines.SkipSpace().IsEmpty && (!header.IsBase64 || header.Type.Contains(":")))
        {
            throw NoComma(start);
        }

        text.Advance(header.Length + 1);
        string type = header.IsBase64 ? header.Type.Replace(@"\/", "/") : header.Type;
        var declared = MediaType.Parse(type.StartsWith(";", StringComparison.Ordinal) ? "text/plain" + type : type);
        if (!header.IsBase64 && Doubt(type, declared, text) is { } doubt)
        {
            context.Note(new Remark(doubt, start));
        }

        var body = new TextCursor(new DataUriBody(text, context, header.IsBase64, endsAtNextUri));
        return new LocatedValue(Envelope.DataUri, new WholeText(body))
        {
            Start = text.Position,
            Coding = header.IsBase64 ? Coding.Base64 : Coding.Raw,
            DeclaredType = declared ?? MediaType.Parse("text/plain;charset=US-ASCII"),
            Charset = declared?["charset"],
            FileName = (declared?["filename"] ?? declared?["name"]) is { } name ? Uri.UnescapeDataString(name) : null,
        };
    }

    private static RemarkKind? Doubt(string type, MediaType? declared, TextCursor data)
    {
        bool namesBase64 =
            type.Split(';', ':', ' ').Any(section => section.Equals("base64", StringComparison.OrdinalIgnoreCase));
        if (namesBase64 || data.PeekUpTo(7).StartsWithWord("base64,"u8))
        {
            return RemarkKind.MisplacedBase64;
        }

        return declared is null && type.IndexOfAny([' ', '{', '[', '"']) >= 0 ? RemarkKind.DoubtfulUri : null;
    }

    private static Base64ToolsException NoComma(TextPosition start) => new(
        ErrorId.InvalidEnvelope,
        $"The data URI at {start} has no comma between its type and its data. Copy the whole URI again; "
        + "from other text, pass only the value.",
        start);
}
