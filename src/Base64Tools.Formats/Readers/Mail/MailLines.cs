using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>What kind of line of a mail starts a text.</summary>
internal static class MailLines
{
    private const int LongestName = 256;

    /// <summary>
    /// The length of a header's name and colon, or 0. RFC 5322 allows any visible character in a name, and its obsolete
    /// form blanks before the colon. A boundary may hold a colon too.
    /// </summary>
    public static int FieldLength(ReadOnlySpan<byte> line)
    {
        line = line[..Math.Min(line.Length, LongestName)];
        int length = 0;
        while (length < line.Length && line[length] is > (byte)' ' and <= (byte)'~' and not (byte)':')
        {
            length++;
        }

        int colon = length;
        while (colon < line.Length && line[colon] is (byte)' ' or (byte)'\t')
        {
            colon++;
        }

        return length > 0 && line[colon..].StartsWith(":"u8) && !line.StartsWith("--"u8) ? colon + 1 : 0;
    }

    /// <summary>Whether the line is the header of this name, which is in lower case.</summary>
    public static bool IsField(ReadOnlySpan<byte> line, ReadOnlySpan<byte> name) =>
        line.StartsWithWord(name)
            && TextShapes.TrimBlanks(line[..Math.Max(0, FieldLength(line) - 1)]).Length == name.Length;

    /// <summary>Whether the text starts with the header that makes a part Base64, however that is folded.</summary>
    public static bool DeclaresBase64(ReadOnlySpan<byte> text) =>
        IsField(text, "content-transfer-encoding"u8) && NamesBase64(ValueStart(text));

    public static bool DeclaresMultipart(ReadOnlySpan<byte> text) =>
        IsField(text, "content-type"u8) && SkipComments(ValueStart(text)) is var type
        && (type.StartsWithWord("multipart"u8) || type.StartsWithWord("message/"u8));

    public static bool NamesBase64(ReadOnlySpan<byte> value)
    {
        value = SkipComments(value).TrimQuote();

        // After an escape, the lines of this mail are not yet lines.
        return value.StartsWithWord("base64"u8) && value[6..] is not [(byte)'\\' or (byte)'%' or (byte)'&' or 0x1B, ..];
    }

    /// <summary>
    /// Whether the text starts with the line that opens a message in a mailbox: <c>From </c>, and headers below it.
    /// </summary>
    public static bool OpensMessage(ReadOnlySpan<byte> text)
    {
        if (!text.StartsWith("From "u8) || FieldLength(text) > 0)
        {
            return false;
        }

        AsciiText.TakeLine(ref text);
        return FieldLength(text.SkipSpace()) > 0 && !TextShapes.FirstLine(text).IsEmpty;
    }

    /// <summary>Whether the text is the headers of a message, a blank line and a body.</summary>
    public static bool IsMessage(ReadOnlySpan<byte> text, int fewestFields = 2)
    {
        if (OpensMessage(text))
        {
            AsciiText.TakeLine(ref text);
        }

        int fields = 0;
        while (AsciiText.TakeLine(ref text) is var line && !line.SkipSpace().IsEmpty)
        {
            fields += FieldLength(line.SkipSpace()) > 0 ? 1 : 0;
            if (fields == 0)
            {
                return false;
            }
        }

        return fields >= fewestFields && !text.SkipSpace().IsEmpty;
    }

    /// <summary>Whether the headers that start the text make a part Base64, and data follows them.</summary>
    public static bool OpensBase64Part(ReadOnlySpan<byte> text)
    {
        bool isBase64 = false;
        while (!TextShapes.FirstLine(text).SkipSpace().IsEmpty && !text.StartsWith("--"u8))
        {
            isBase64 |= DeclaresBase64(text.SkipSpace());
            AsciiText.TakeLine(ref text);
        }

        return isBase64 && TextShapes.IsData(TextShapes.FirstLine(text.SkipSpace()));
    }

    private static ReadOnlySpan<byte> ValueStart(ReadOnlySpan<byte> field) =>
        field[FieldLength(field)..Math.Min(field.Length, 2 * LongestName)];

    private static ReadOnlySpan<byte> SkipComments(ReadOnlySpan<byte> value)
    {
        int depth = 0;
        while ((value = value.SkipSpace()) is [var unit, ..] && (depth > 0 || unit == '('))
        {
            depth += unit switch { (byte)'(' => 1, (byte)')' => -1, _ => 0 };
            value = value[Math.Min(value.Length, unit == '\\' ? 2 : 1)..];
        }

        return value;
    }
}
