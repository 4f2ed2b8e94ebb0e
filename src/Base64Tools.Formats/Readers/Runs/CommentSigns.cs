using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>What stands before each line of a value that is in a comment or a quotation.</summary>
internal static class CommentSigns
{
    private const int MostSigns = 3;
    private const int LongestTag = 8;

    /// <summary>The index after the signs that start a line and the blanks after them, or else the start.</summary>
    public static int Skip(ReadOnlySpan<byte> text, int start)
    {
        int end = start;
        while (IsSign(text.At(end)) && end - start < MostSigns)
        {
            end++;
        }

        if (end == start || !Letters.IsBlank(text.At(end)))
        {
            return start;
        }

        ReadOnlySpan<byte> signs = text[start..end];
        int next = text.SkipBlanks(end);
        if (EndOfTag(text, next, signs) is > 0 and int tagEnd)
        {
            return tagEnd;
        }

        // A dash starts an item of a list, a colon a value, and a quote may close a string.
        return signs is [(byte)'-' or (byte)':'] or [(byte)'\'', ..] ? start : next;
    }

    /// <summary>The index in the next line's XML comment, if a line's own comment ends here, or else -1.</summary>
    public static int NextXmlComment(ReadOnlySpan<byte> text, int index)
    {
        if (!text[index..].StartsWith("-->"u8))
        {
            return -1;
        }

        Joint gap = Joint.Gap(text, index + "-->".Length);
        bool opens = gap.Kind == JointKind.Line && text[gap.End..].StartsWith("<!-- "u8);
        return opens ? text.SkipBlanks(gap.End + "<!--".Length) : -1;
    }

    private static bool IsSign(int unit) => unit is '#' or '>' or '*' or '/' or ';' or '%' or '+' or '-' or ':' or '\'';

    // A signed script repeats the signs after a word, as in: // SIG //
    private static int EndOfTag(ReadOnlySpan<byte> text, int start, ReadOnlySpan<byte> signs)
    {
        int end = start;
        while (AsciiText.IsLetterOrDigit(text.At(end)) && end - start < LongestTag)
        {
            end++;
        }

        bool isRepeated = text.At(end) == ' ' && text[(end + 1)..].StartsWith(signs);
        int after = end + 1 + signs.Length;
        return isRepeated && text.At(after) == ' ' ? text.SkipBlanks(after) : -1;
    }
}
