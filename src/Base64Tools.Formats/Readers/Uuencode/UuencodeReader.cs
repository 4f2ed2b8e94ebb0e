using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Uuencode;

/// <summary>
/// The files of POSIX <c>uuencode</c>: <c>begin</c> to <c>end</c>, or <c>begin-base64</c> to <c>====</c>.
/// </summary>
internal sealed class UuencodeReader : IEmbeddedReader
{
    private const int LongestLine = 1024;

    public bool HasHeaders => false;

    public string Description => "a uuencoded file";

    public IReadOnlyList<string> Markers => ["begin ", "begin-base64 "];

    public bool CarriesContent => true;

    public Claim Recognize(Head head, ReadContext context) =>
        TextShapes.BestSighting(this, head.Text, "begin"u8) >= Sighting.Likely ? Claim.Sure : Claim.None;

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        ReadOnlySpan<byte> opening = AsciiText.TakeLine(ref ahead);
        if (!TextShapes.EndsAtLineStart(before) || NameOf(opening, out bool isBase64).IsEmpty)
        {
            return Sighting.None;
        }

        ReadOnlySpan<byte> first = TextShapes.FirstLine(ahead).SkipSpace();
        if (isBase64)
        {
            // With its line breaks escaped, the whole file is on the first line, and is for a wrapper to open.
            if (ahead.SkipSpace().IsEmpty && HasEscape(opening))
            {
                return Sighting.None;
            }

            return TextShapes.IsData(first) ? Sighting.Plain : Sighting.Likely;
        }

        // A line starts with its count of bytes, and has no lower case. An empty file has only the closing line.
        bool isEncoded = first is [] or [(byte)'`']
            ? ahead.SkipSpace().StartsWith("end"u8) || !first.IsEmpty
            : IsEncodedLine(first);
        return isEncoded ? Sighting.Plain : Sighting.None;
    }

    public LocatedValue ReadAt(TextCursor text, ReadContext context)
    {
        TextPosition start = text.Position;
        int indent = TextShapes.Indent(text.Behind);
        string name = NameOf(text.PeekHeader(), out bool isBase64).AsString();
        text.SkipLine();
        return new LocatedValue(
            Envelope.Uuencode, new Lines(text, start, indent, isBase64 ? [.. "===="u8] : [.. "end"u8]))
        {
            Coding = isBase64 ? Coding.Base64 : Coding.Uuencode,
            FileName = name,
        };
    }

    // The name in "begin 644 name", or nothing if the line is not that.
    private static ReadOnlySpan<byte> NameOf(ReadOnlySpan<byte> line, out bool isBase64)
    {
        ReadOnlySpan<byte> word = Words.TakePiece(ref line);
        ReadOnlySpan<byte> mode = Words.TakePiece(ref line);
        isBase64 = word.SequenceEqual("begin-base64"u8);
        bool hasMode = mode.Length is >= 1 and <= 6 && ByteSet.Of("01234567").ContainsAll(mode);
        return hasMode && (isBase64 || word.SequenceEqual("begin"u8)) ? TextShapes.TrimBlanks(line.SkipSpace()) : [];
    }

    private static bool HasEscape(ReadOnlySpan<byte> line) =>
        line.IndexOfAny((byte)'\\', (byte)'&') is >= 0 and var index && AnyEscapes.StartsEscape(line[index..]);

    private static bool IsEncodedLine(ReadOnlySpan<byte> line)
    {
        int strangers = 0;
        foreach (byte unit in line)
        {
            strangers += unit is < (byte)' ' or > (byte)'`' ? 1 : 0;
        }

        int expected = 1 + ((((line[0] - ' ') & 63) + 2) / 3 * 4);
        return strangers <= 1 && line[0] <= '`' && line.Length <= expected + 4 && line.Length >= expected / 2;
    }

    /// <summary>The lines up to the closing one, less the indent of the first.</summary>
    private sealed class Lines(TextCursor cursor, TextPosition start, int indent, byte[] closing) : ValueText(cursor)
    {
        private bool _atLineStart = true;

        protected override int FindRun()
        {
            if (_atLineStart)
            {
                Cursor.Advance(indent == 0 ? 0 : Math.Min(indent, Cursor.CountBlanks()));
                if (TextShapes.TrimBlanks(TextShapes.FirstLine(Cursor.PeekUpTo(LongestLine))).SequenceEqual(closing))
                {
                    Cursor.SkipLine();
                    return 0;
                }
            }

            ReadOnlySpan<byte> window = Cursor.Peek(LongestLine);
            if (window.IsEmpty || (_atLineStart && !NameOf(TextShapes.FirstLine(window), out _).IsEmpty))
            {
                Cursor.ThrowIfFailed();
                throw new Base64ToolsException(
                    ErrorId.Truncated,
                    $"The uuencoded file that begins at {start} lacks its closing line, so it is cut off. "
                    + "Copy the whole of it again.",
                    start);
            }

            ReadOnlySpan<byte> rest = window;
            _atLineStart = AsciiText.TakeLine(ref rest).Length < window.Length;
            return window.Length - rest.Length;
        }
    }
}
