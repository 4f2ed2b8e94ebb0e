using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>Tells a footer that a list server or a phone has added from more lines of Base64, damaged or not.</summary>
internal static class Prose
{
    private const int ShortestFullLine = 40;

    private static readonly ByteSet Standard = new(ByteSet.LettersAndDigits + "+/=");

    /// <summary>
    /// Whether a line that starts with dashes is a rule or a signature's separator, and so no boundary.
    /// </summary>
    public static bool IsRule(ReadOnlySpan<byte> line)
    {
        line = TextShapes.TrimBlanks(line);
        return ByteSet.Of("-").ContainsAll(line) || line.IndexOf("-- "u8) >= 0;
    }

    /// <summary>
    /// Whether the paragraph that starts the text has words with blanks between them, or characters outside the
    /// alphabet.
    /// </summary>
    public static bool StartsParagraph(ReadOnlySpan<byte> text)
    {
        for (bool isFirst = true; ; isFirst = false)
        {
            ReadOnlySpan<byte> line = TextShapes.TrimBlanks(AsciiText.TakeLine(ref text).SkipSpace());
            bool endsParagraph = line.IsEmpty || (!isFirst && line.StartsWith("--"u8) && !IsRule(line));
            if (endsParagraph || IsMostlyData(line))
            {
                return false;
            }

            if (HasForeignCharacter(line) || HasWords(line))
            {
                return true;
            }

            // A greeting of one word may stand above the rest.
            if (!Words.IsWord(line))
            {
                return false;
            }
        }
    }

    private static bool HasForeignCharacter(ReadOnlySpan<byte> line)
    {
        while (!line.IsEmpty)
        {
            int length = Math.Max(Standard.CountMembers(line), AsciiText.SpaceLength(line));
            if (length == 0)
            {
                return true;
            }

            line = line[length..];
        }

        return false;
    }

    private static bool HasWords(ReadOnlySpan<byte> line)
    {
        (int pieces, int words) = (0, 0);
        while (Words.TakePiece(ref line) is { IsEmpty: false } piece)
        {
            pieces++;
            words += Words.IsWord(piece) || ByteSet.Of("0123456789").ContainsAll(piece) ? 1 : 0;
        }

        return pieces > 1 && 2 * words > pieces;
    }

    private static bool IsMostlyData(ReadOnlySpan<byte> line)
    {
        if (HasWords(line) && line.IndexOfAny("abcdefghijklmnopqrstuvwxyz"u8) < 0)
        {
            return false;
        }

        ReadOnlySpan<byte> rest = line;
        if (Words.TakePiece(ref rest) is { Length: >= 3 } first && Words.IsPlainWord(first)
            && HasForeignCharacter(rest))
        {
            return false;
        }

        (int others, int capitals) = (0, 0);
        foreach (byte unit in line)
        {
            others += Standard.Contains(unit) ? 0 : 1;
            capitals += unit is >= (byte)'A' and <= (byte)'Z' ? 1 : 0;
        }

        return line.Length >= ShortestFullLine && 12 * others <= line.Length && 6 * capitals >= line.Length;
    }
}
