using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>
/// The headers of a message or part. Only those that are used are kept, so any number of others costs no memory.
/// </summary>
internal sealed class PartHeaders
{
    private const int MostKept = 32;
    private const string TransferEncoding = "Content-Transfer-Encoding";

    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyDictionary<string, string> Values => _values;

    public HeaderValue ContentType => field ??= new HeaderValue(this["Content-Type"]);

    public bool HasType => this["Content-Type"] is not null;

    public bool DescribesContent => HasType || this[TransferEncoding] is not null;

    public bool IsBase64 { get; private set; }

    public bool IsAttachment => Disposition.StartsWith("attachment") || FileName is not null;

    public string? FileName => Disposition["filename"] is { Length: > 0 } name ? name : ContentType["name"];

    private HeaderValue Disposition => field ??= new HeaderValue(this["Content-Disposition"]);

    private string? this[string name] => _values.TryGetValue(name, out string? value) ? value : null;

    /// <summary>Reads up to and including the blank line, or up to the first line that is no header.</summary>
    /// <param name="text">A cursor in the first line.</param>
    /// <param name="otherPrefix">Starts the names of more headers to keep.</param>
    /// <param name="passedIndent">The blanks of that line which lie behind the cursor.</param>
    public static PartHeaders Read(TextCursor text, string? otherPrefix, int passedIndent = 0)
    {
        var headers = new PartHeaders();
        SkipMailboxLine(text);
        for (bool isFirst = true; ; isFirst = false)
        {
            int indent = text.CountBlanks();
            ReadOnlySpan<byte> view = text.Peek(indent + Limits.LookAhead)[indent..];
            if (view is [(byte)'\r' or (byte)'\n', ..])
            {
                text.SkipLine();
                return headers;
            }

            if (MailLines.FieldLength(view) > 0)
            {
                text.Advance(indent);
                headers.Add(ReadUnfolded(text, isFirst ? passedIndent + indent : indent), otherPrefix);
            }
            else if (!isFirst && !headers.IsBase64 && StructureFollows(view[..Math.Min(view.Length, Limits.LookAhead)]))
            {
                // A fold that lost its indent must not hide a header that tells where Base64 is.
                text.SkipLine();
            }
            else
            {
                return headers;
            }
        }
    }

    // A message that was forwarded from a mailbox may keep that line, as it was or quoted.
    private static void SkipMailboxLine(TextCursor text)
    {
        int indent = text.CountBlanks();
        ReadOnlySpan<byte> view = text.PeekUpTo(indent + 1024)[indent..];
        if (MailLines.OpensMessage(view is [(byte)'>', ..] ? view[1..] : view))
        {
            text.SkipLine();
        }
    }

    private static bool StructureFollows(ReadOnlySpan<byte> rest)
    {
        while (TextShapes.FirstLine(rest).SkipSpace() is { IsEmpty: false } line && !line.StartsWith("--"u8))
        {
            if (MailLines.IsField(line, "content-transfer-encoding"u8) || MailLines.DeclaresMultipart(rest.SkipSpace()))
            {
                return true;
            }

            AsciiText.TakeLine(ref rest);
        }

        return false;
    }

    private static string ReadUnfolded(TextCursor text, int indent)
    {
        TextPosition start = text.Position;
        var header = new StringBuilder();
        bool wantsMore = false;
        do
        {
            ReadOnlySpan<byte> line = text.PeekHeader();
            if (header.Length + line.Length > Limits.HeaderLine)
            {
                throw Limits.HeaderTooLong(start);
            }

            header.Append(line.AsString());
            wantsMore = TextShapes.TrimBlanks(line) is [.., var last] ? last == ';' : wantsMore;
            text.Advance(line.Length);
            text.TrySkipLineBreak();
        }
        while (AtFold(text, indent, wantsMore));

        return header.ToString();
    }

    private static bool AtFold(TextCursor text, int indent, bool wantsMore)
    {
        int blanks = text.CountBlanks();
        ReadOnlySpan<byte> rest = text.PeekUpTo(blanks + 512)[blanks..];
        ReadOnlySpan<byte> line = AsciiText.TakeLine(ref rest);
        if (!line.IsEmpty)
        {
            return blanks > indent || (wantsMore && IsParameter(line));
        }

        // The obsolete syntax lets a fold be only blanks. More often such a line is the blank one, so what follows
        // decides.
        ReadOnlySpan<byte> next = TextShapes.FirstLine(rest).SkipSpace();
        bool isHeader = next.StartsWithWord("content-"u8) && MailLines.FieldLength(next) > 0;
        bool isComment = wantsMore && next is [(byte)'(', ..];
        bool isIndented = TextShapes.FirstLine(rest).Length - next.Length > indent && !next.IsEmpty;
        bool goesOn = isIndented && (MailLines.NamesBase64(next) || !MayStartBody(next));
        return blanks > indent && (IsParameter(next) || isHeader || isComment || goesOn);
    }

    private static bool MayStartBody(ReadOnlySpan<byte> line) =>
        line.StartsWith("--"u8) || TextShapes.IsData(Words.TakePiece(ref line));

    private static bool IsParameter(ReadOnlySpan<byte> line) =>
        line.IndexOf((byte)'=') is > 0 and <= 16 and var sign
            && ByteSet.Of(ByteSet.LettersAndDigits + "*-").ContainsAll(line[..sign])
        && line[sign..] is [_, > (byte)' ' and not (byte)'=', ..] && !line.StartsWith("--"u8);

    private void Add(string header, string? otherPrefix)
    {
        int colon = header.IndexOf(':');
        string name = header[..colon].TrimEnd();
        bool isUsed = name.StartsWith("Content-", StringComparison.OrdinalIgnoreCase)
            || (otherPrefix is not null && name.StartsWith(otherPrefix, StringComparison.OrdinalIgnoreCase));
        bool isEncoding = name.Equals(TransferEncoding, StringComparison.OrdinalIgnoreCase);
        if (isUsed && (isEncoding || _values.Count < MostKept) && this[name] is null)
        {
            _values[name] = header[(colon + 1)..].Trim();
            IsBase64 |= isEncoding && MailLines.NamesBase64(Encoding.UTF8.GetBytes(_values[name]));
        }
    }
}
