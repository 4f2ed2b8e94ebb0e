using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Armor;

/// <summary>The header lines inside a block (RFC 1421, RFC 4716, RFC 9580), and those that stand before one.</summary>
internal static class ArmorHeaders
{
    private const int LongestName = 128;
    private const int MostWrappedLines = 8;
    private const int MostBefore = 32;

    // A name needs a blank after its colon, so that a damaged first line of data is refused and not dropped as a
    // header.
    public static bool IsHeader(ReadOnlySpan<byte> line)
    {
        line = line[..Math.Min(line.Length, LongestName)];
        int name = AsciiText.HeaderNameLength(line);
        bool hasBlank = name + 1 < line.Length && AsciiText.IsWhitespace(line[name + 1]);
        return name > 0 && hasBlank && (name <= 24 || line[..name].IndexOf((byte)'-') > 0);
    }

    /// <summary>
    /// Moves from the end of a BEGIN line to the start of the first line of data. Its blanks may be lost signs, and
    /// stay.
    /// </summary>
    public static void Skip(TextCursor text, ArmorLines lines, ReadContext context)
    {
        text.SkipBlanks();
        SkipEmptyLines(text);

        // RFC 4716 takes any line with a colon for a header.
        while (lines == ArmorLines.Ssh && text.PeekUpTo(LongestName).SkipSpace() is var start
            && AsciiText.HeaderNameLength(start) > 0)
        {
            if (IsFlattened(text, lines))
            {
                SkipQuoted(text);
            }
            else
            {
                SkipContinued(text);
            }

            SkipEmptyLines(text);
        }

        // Double spacing puts blank lines between the headers. After one, a line with only a colon at its end is
        // damaged data.
        for (bool isFirst = true; AtHeader(text) && (isFirst || TextShapes.TrimBlanks(text.PeekHeader())[^1] != ':');
            SkipEmptyLines(text))
        {
            if (IsFlattened(text, lines))
            {
                throw NoEndOfHeader(text.Position);
            }

            isFirst = false;
            SkipFolded(text);
            SkipWrapped(text, context);
        }
    }

    /// <summary>
    /// The <c>Name: value</c> pairs in the text before a block, whether on lines of their own or flattened to one.
    /// </summary>
    public static Dictionary<string, string> Collect(ReadOnlySpan<byte> text)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        while (!text.IsEmpty)
        {
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref text);
            while (Words.TakePiece(ref line) is { IsEmpty: false } piece)
            {
                piece = piece[ByteSet.Base64.CountOthers(piece)..];
                int length = AsciiText.HeaderNameLength(piece);
                if (length == 0 || piece[0] <= '9')
                {
                    continue;
                }

                ReadOnlySpan<byte> rest = line;
                ReadOnlySpan<byte> value = length + 1 < piece.Length
                    ? piece[(length + 1)..]
                    : Words.TakePiece(ref rest);
                if (headers.Count == MostBefore)
                {
                    headers.Remove(headers.Keys.First());
                }

                headers[piece[..length].AsString()] = value.AsString();
            }
        }

        return headers;
    }

    private static bool AtHeader(TextCursor text)
    {
        int indent = text.CountBlanks();
        return IsHeader(text.Peek(indent + LongestName)[indent..]);
    }

    // Whether the rest of the block is on the line of the header at the cursor.
    private static bool IsFlattened(TextCursor text, ArmorLines lines) =>
        TextShapes.FirstLine(text.PeekUpTo(Limits.EnvelopeWindow)).IndexOf(lines.End) >= 0;

    // With no line break, only quotes show where a header ends.
    private static void SkipQuoted(TextCursor text)
    {
        ReadOnlySpan<byte> line = TextShapes.FirstLine(text.PeekUpTo(Limits.LookAhead));
        ReadOnlySpan<byte> value = line[(line.IndexOf((byte)':') + 1)..].SkipSpace();
        int length = value is [(byte)'"', .. var rest] ? rest.IndexOf("\" "u8) : -1;
        if (length < 0)
        {
            throw NoEndOfHeader(text.Position);
        }

        text.Advance(line.Length - value.Length + length + 2);
        text.SkipBlanks();
    }

    private static Base64ToolsException NoEndOfHeader(TextPosition at) => new(
        ErrorId.InvalidEnvelope,
        $"The header at {at} is on one line with the data, so nothing shows where it ends. "
        + "Remove the header, or copy the block with its line breaks.",
        at);

    private static bool AtEmptyLine(TextCursor text) => text.PeekByte(text.CountBlanks()) is '\r' or '\n';

    private static void SkipEmptyLines(TextCursor text)
    {
        while (AtEmptyLine(text))
        {
            text.SkipLine();
        }
    }

    private static void SkipHeaderLine(TextCursor text)
    {
        text.Advance(text.PeekHeader().Length);
        text.TrySkipLineBreak();
    }

    // RFC 4716 continues a header after a backslash.
    private static void SkipContinued(TextCursor text)
    {
        for (bool goesOn = true; goesOn; SkipHeaderLine(text))
        {
            goesOn = TextShapes.TrimBlanks(text.PeekHeader()) is [.., (byte)'\\'];
        }
    }

    private static void SkipFolded(TextCursor text)
    {
        int indent = text.CountBlanks();
        TextPosition? firstFold = null;
        while (AtHeader(text) || (text.CountBlanks() > indent && !AtEmptyLine(text)))
        {
            firstFold = AtHeader(text) ? null : firstFold ?? text.PositionAhead(text.CountBlanks());
            SkipHeaderLine(text);
        }

        // Lines indented under a header are its folds only if a blank line and data follow. Otherwise they were the
        // data.
        bool isBeforeData = AtEmptyLine(text) && text.PeekUpTo(Limits.LookAhead).SkipSpace() is not [(byte)'-', ..];
        if (firstFold is { } at && !isBeforeData)
        {
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The indented line at {at} may be data or part of a header. Put a blank line after the headers.",
                at);
        }
    }

    // Mail programs wrap a long header with no indent. The blank line that ends the headers shows that it is not data.
    private static void SkipWrapped(TextCursor text, ReadContext context)
    {
        ReadOnlySpan<byte> view = text.PeekUpTo(Limits.LookAhead);
        ReadOnlySpan<byte> rest = view;
        int firstLength = TextShapes.FirstLine(view).SkipSpace().Length;
        bool mayBeData = true;
        for (int count = 0; AsciiText.TakeLine(ref rest).SkipSpace() is { IsEmpty: false } line; count++)
        {
            if (count == MostWrappedLines || line.StartsWith("-----"u8))
            {
                return;
            }

            mayBeData &= TextShapes.IsData(line);
        }

        ReadOnlySpan<byte> next = TextShapes.FirstLine(rest.SkipSpace());
        bool dataFollows = next is not ([] or [(byte)'-' or (byte)'=', ..]);
        bool isFullLine = mayBeData && firstLength is 64 or 76;
        if (firstLength == 0 || !dataFollows || isFullLine)
        {
            return;
        }

        int length = view.Length - rest.Length;
        if (mayBeData)
        {
            context.Note(new Remark(RemarkKind.DoubtfulHeader, text.Position));
        }

        text.Advance(length);
    }
}
