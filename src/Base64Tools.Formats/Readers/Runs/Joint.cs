namespace Base64Tools.Formats.Readers.Runs;

internal enum JointKind
{
    None,
    Blank,
    Line,

    /// <summary>Strings with a comma between them, or statements that each add one.</summary>
    List,

    /// <summary>Strings with nothing but whitespace between them.</summary>
    Adjacent,

    /// <summary>Strings with an operator between them.</summary>
    Concatenation,
}

/// <summary>What stands between two runs that may be pieces of one value.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="End">Where the next piece would start.</param>
/// <param name="IsIndented">Whether that piece is on a new line, after blanks.</param>
/// <param name="Envelope">How its line breaks are escaped, if they are.</param>
internal readonly record struct Joint(JointKind Kind, int End, bool IsIndented = false, Envelope Envelope = default)
{
    private const int LongestGap = 256;
    private const int LongestStatement = 64;
    private const int MostOperators = 3;

    public static Joint At(ReadOnlySpan<byte> text, int index)
    {
        Joint gap = Gap(text, index);
        int inComment = gap.Kind switch
        {
            JointKind.Line => CommentSigns.Skip(text, gap.End),
            JointKind.Blank => CommentSigns.NextXmlComment(text, gap.End),
            _ => -1,
        };
        if (inComment > gap.End && !Letters.IsQuote(text.At(inComment)))
        {
            return gap with { Kind = JointKind.Line, End = inComment };
        }

        Escape quote = Escape.OrPlain(text, gap.End);
        if (Letters.IsQuote(quote.Unit))
        {
            return BetweenStrings(text, gap.End + quote.Length, quote.Unit) with { Envelope = gap.Envelope };
        }

        return gap;
    }

    /// <summary>Whitespace, plain or escaped, backslashes that continue a line, and the line breaks of HTML.</summary>
    public static Joint Gap(ReadOnlySpan<byte> text, int start)
    {
        var gap = new Joint(JointKind.None, start);
        while (gap.End - start < LongestGap)
        {
            (int unit, int length) = GapCharacter(text, gap.End);
            if (unit is not (' ' or '\t' or '\r' or '\n'))
            {
                break;
            }

            bool isBlank = Letters.IsBlank(unit);
            JointKind kind = isBlank && gap.Kind != JointKind.Line ? JointKind.Blank : JointKind.Line;
            Envelope envelope = length > 1 ? Escape.EnvelopeOf(text[gap.End]) : gap.Envelope;
            gap = new Joint(kind, gap.End + length, isBlank && kind == JointKind.Line, envelope);
        }

        return gap;
    }

    /// <summary>Whether a line with nothing on it lies between an index and the end of the joint.</summary>
    public bool HasEmptyLine(ReadOnlySpan<byte> text, int start)
    {
        ReadOnlySpan<byte> gap = text[start..End];
        return gap.Length > 1 && gap.IndexOf((byte)'\n') != gap.LastIndexOf((byte)'\n');
    }

    private static Escape GapCharacter(ReadOnlySpan<byte> text, int index) => text.At(index) switch
    {
        '\\' when text.At(index + 1) is '\r' or '\n' => new('\r', 1),
        '<' when text[index..].StartsWith("<br>"u8) => new('\r', 4),
        '<' when text[index..].StartsWith("<br/>"u8) => new('\r', 5),
        '<' when text[index..].StartsWith("<br />"u8) => new('\r', 6),
        _ => Escape.OrPlain(text, index),
    };

    private static Joint BetweenStrings(ReadOnlySpan<byte> text, int start, int quote)
    {
        JointKind kind = JointKind.Adjacent;
        int index = Gap(text, start).End;
        for (int count = 0; count < MostOperators && IsOperator(text, index, quote); count++)
        {
            kind = text[index] == ',' || kind == JointKind.List ? JointKind.List : JointKind.Concatenation;
            index = Gap(text, index + 1).End;
        }

        // A lone bar between strings, with no room round it, parts fields.
        bool partsFields = index == start + 1 && text[start] == '|';
        index += text.At(index) is 'b' or 'u' or 'r' or 'L' or '@' ? 1 : 0;
        Escape opening = Escape.OrPlain(text, index);
        if (opening.Unit != quote || index == start || partsFields)
        {
            return NextStatement(text, start, quote);
        }

        return new Joint(kind, Gap(text, index + opening.Length).End);
    }

    private static bool IsOperator(ReadOnlySpan<byte> text, int index, int quote) =>
        text.At(index) is '+' or ',' or '.' or '&' or '_' or '|' or '`'
        && text[index] != quote
        && Escape.At(text, index).Length == 0;

    // As in: text += '...'; or text.Append("...");
    private static Joint NextStatement(ReadOnlySpan<byte> text, int start, int quote)
    {
        int lineEnd = start;
        while (text.At(lineEnd) is ')' or ';' && lineEnd - start < 2)
        {
            lineEnd++;
        }

        Joint gap = Gap(text, lineEnd);
        if (gap.Kind != JointKind.Line)
        {
            return new Joint(JointKind.None, start);
        }

        ReadOnlySpan<byte> line = text.Slice(gap.End, Math.Min(LongestStatement, text.Length - gap.End));
        ReadOnlySpan<byte> code = line[..Math.Max(0, line.IndexOfAny((byte)quote, (byte)'\n'))];
        ReadOnlySpan<byte> trimmed = code[..code.BackOver(code.Length, " "u8)];
        bool adds = trimmed is [.., (byte)'+' or (byte)'.' or (byte)'&', (byte)'='] or [_, .., (byte)'+' or (byte)'&']
            || trimmed.EndsWith("ppend("u8);
        return adds && line[code.Length] == quote
            ? new Joint(JointKind.List, gap.End + code.Length + 1)
            : new Joint(JointKind.None, start);
    }
}
