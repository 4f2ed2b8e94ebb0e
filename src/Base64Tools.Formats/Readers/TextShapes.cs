using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers;

/// <summary>What several grammars ask about the text round a marker.</summary>
internal static class TextShapes
{
    /// <summary>Whether nothing but indentation comes between the start of a line and the end of this text.</summary>
    public static bool EndsAtLineStart(ReadOnlySpan<byte> before)
    {
        before = TrimBlanks(before);
        return before is [] or [.., (byte)'\r' or (byte)'\n'] || before.EndsWith(UnicodeForm.Utf8.Mark);
    }

    /// <summary>The blanks that indent the line which this text ends in, or 0 if it has more than blanks.</summary>
    public static int Indent(ReadOnlySpan<byte> before) =>
        EndsAtLineStart(before) ? before.Length - TrimBlanks(before).Length : 0;

    public static ReadOnlySpan<byte> TrimBlanks(ReadOnlySpan<byte> text)
    {
        while (text is [.., (byte)' ' or (byte)'\t'])
        {
            text = text[..^1];
        }

        return text;
    }

    public static ReadOnlySpan<byte> FirstLine(ReadOnlySpan<byte> text) => AsciiText.TakeLine(ref text);

    /// <summary>Whether a line, less the blanks round it, is Base64 and no word.</summary>
    public static bool IsData(ReadOnlySpan<byte> line)
    {
        line = TrimBlanks(line.SkipSpace());
        return line.Length >= 2 && ByteSet.Base64.ContainsAll(line) && !Words.IsPlainWord(line)
            && !line.StartsWith("--"u8);
    }

    /// <summary>
    /// The index of the next place where a marker, which is in lower case, stands in any case, or -1.
    /// </summary>
    public static int IndexOfMarker(ReadOnlySpan<byte> text, ReadOnlySpan<byte> marker)
    {
        byte first = marker[0];
        byte other = first is >= (byte)'a' and <= (byte)'z' ? (byte)(first - 32) : first;
        for (int at = 0; text[at..].IndexOfAny(first, other) is >= 0 and var distance; at += distance + 1)
        {
            if (text[(at + distance)..].StartsWithWord(marker))
            {
                return at + distance;
            }
        }

        return -1;
    }

    /// <summary>The best that a reader makes of any place in the text where this marker stands.</summary>
    public static Sighting BestSighting(IEmbeddedReader reader, ReadOnlySpan<byte> text, ReadOnlySpan<byte> marker)
    {
        Sighting best = Sighting.None;
        for (int at = 0; best < Sighting.Likely && IndexOfMarker(text[at..], marker) is >= 0 and var distance; at++)
        {
            at += distance;
            Sighting seen = reader.Sight(text[..at], text[at..Math.Min(text.Length, at + Limits.LookAhead)]);
            best = seen > best ? seen : best;
        }

        return best;
    }
}
