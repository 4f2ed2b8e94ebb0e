namespace Base64Tools.Formats.Readers.Runs;

/// <summary>What the document says about where a value ends.</summary>
internal enum Extent
{
    /// <summary>Nothing, so its lines must be even.</summary>
    Even,

    /// <summary>It goes on in each indented line.</summary>
    Folded,

    /// <summary>It goes on up to a closing tag or an END line.</summary>
    Delimited,

    /// <summary>It is one run.</summary>
    Single,
}

/// <summary>Decides whether the next line or string goes on with a value, or is another value, or a word.</summary>
internal struct Wrapping(Extent extent, bool startsLine, int patchSign = PatchLines.NoSign)
{
    private const int Narrowest = 12;
    private const int NarrowestGroup = 32;
    private const int Wide = 48;
    private const int MostLinesAhead = 256;

    // Odds, in bits, below which a piece is a word, and above which it is none.
    private const float Word = -4;
    private const float NoWord = 6;

    private JointKind _kind;
    private int _width;

    public readonly Joint JointAt(ReadOnlySpan<byte> text, int index) =>
        PatchLines.Cross(text, Joint.At(text, index), patchSign);

    /// <summary>Whether lines of a width go on with the value, after a joint that one such line was taken at.</summary>
    public readonly bool TakesLinesOf(int width) =>
        width >= Narrowest && (width == _width || (_width == 0 && extent != Extent.Even));

    /// <summary>Whether the piece after a joint belongs to the value.</summary>
    /// <param name="text">The text round the joint.</param>
    /// <param name="index">Where the joint starts.</param>
    /// <param name="joint">The joint.</param>
    /// <param name="count">The characters of the value so far.</param>
    /// <param name="lineLength">Those in its last piece.</param>
    /// <param name="last">The last of them.</param>
    public bool Takes(ReadOnlySpan<byte> text, int index, Joint joint, long count, long lineLength, int last)
    {
        if (joint.Kind == JointKind.None || extent == Extent.Single || text[joint.End..].StartsWith("-----"u8))
        {
            return false;
        }

        Piece next = Piece.At(text, joint.End);
        if (next.Length == 0)
        {
            bool completesGroup = next.IsPadded && ((count + next.Padding) & 3) == 0 && Letters.CanEnd(count, last);
            return completesGroup && joint.Kind != JointKind.Blank && Escape.OrPlain(text, next.End).Unit != '=';
        }

        if (extent == Extent.Delimited)
        {
            return true;
        }

        if (!next.StandsAlone(text) && text[next.Start..next.End].IndexOf("-----"u8) < 0)
        {
            return false;
        }

        if (extent == Extent.Folded && joint.IsIndented)
        {
            return true;
        }

        // DNS cuts a long text record into strings of any length.
        bool isCutRecord = joint.Kind == JointKind.Adjacent && count >= 100 && _width == 0 && next.Length != count;
        if (joint.Kind == JointKind.Concatenation || isCutRecord)
        {
            return IsWholeString(text, next, count);
        }

        if (joint.Kind == JointKind.Line && joint.HasEmptyLine(text, index))
        {
            return false;
        }

        if (_width == 0)
        {
            _kind = joint.Kind;
            _width = count is >= 4 and <= short.MaxValue ? Plan(text, joint, next, (int)count, last) : 0;
            return _width > 0;
        }

        if (joint.Kind != _kind || lineLength != _width)
        {
            return false;
        }

        return (next.Length == _width && !next.IsPadded) || (next.Length <= _width && IsLastLine(text, next, count));
    }

    private static bool IsUsual(int width) => width is 60 or 64 or 72 or 76 or 80 or 100 or 120 or 128;

    private static bool IsWholeString(ReadOnlySpan<byte> text, Piece next, long count)
    {
        bool isClosed = Letters.IsQuote(Escape.OrPlain(text, Joint.Gap(text, next.End).End).Unit);
        bool isAddedWord = (count & 3) == 0 && !next.IsPadded && next.Odds(text) < Word
            && Joint.At(text, next.End).Kind != JointKind.Concatenation;
        return isClosed && !isAddedWord;
    }

    private static bool IsLastLine(ReadOnlySpan<byte> text, Piece line, long before)
    {
        if (line.IsPadded)
        {
            return line.CanEnd(before) || (!line.CanEnd() && line.Odds(text) > 2 * NoWord);
        }

        int after = text.SkipBlanks(line.End);
        bool startsSentence = after > line.End && Letters.IsData(text.At(after)) && text[after] != '-';
        if (((before + line.Length) & 3) != 0 || startsSentence)
        {
            return line.Odds(text) > (line.CanEnd(before) && !startsSentence ? 0 : NoWord);
        }

        // The plain parts of an image repeat a few letters, which may well look like words.
        int closer = Escape.OrPlain(text, line.End).Unit;
        bool isClosed = closer == '<' || Letters.IsQuote(closer);
        bool isOwnString = Letters.IsQuote(text.At(line.Start - 1));
        bool endsLongValue = isClosed && !isOwnString && before >= 4 * Wide;
        return endsLongValue || line.Odds(text) > (isClosed ? 4 * Word : Word);
    }

    // The width of the lines after the first, or 0 if they are no part of the value.
    private readonly int Plan(ReadOnlySpan<byte> text, Joint joint, Piece second, int first, int last)
    {
        if (!second.IsPadded && FitsAbove(first, second.Length, joint) && IsBlock(text, joint, second, first, last))
        {
            return second.Length;
        }

        bool isPair = IsPair(joint, second, first, last) && HasSecondSign(text, joint, second, first);
        return isPair && IsLastLine(text, second, first) ? int.MaxValue : 0;
    }

    // A first line may be short because a key stands before it, or a little long because it is not indented.
    private readonly bool FitsAbove(int first, int width, Joint joint)
    {
        if (first == width)
        {
            return width >= (joint.Kind == JointKind.Blank ? NarrowestGroup : Narrowest);
        }

        bool hasReason = !startsLine || joint.IsIndented || (first & 3) != 0;
        return hasReason && joint.Kind != JointKind.Blank && width >= Wide && first <= width + 4;
    }

    // Even lines are also what a list of tokens looks like, but a list has no short or padded line at its end,
    // and each of its lines ends as a value does.
    private readonly bool IsBlock(ReadOnlySpan<byte> text, Joint joint, Piece line, int first, int last)
    {
        int width = line.Length;
        long count = first + width;
        bool isList = Letters.CanEnd(first, last) && line.CanEnd();
        for (int lines = 2; lines < MostLinesAhead; lines++)
        {
            Joint nextJoint = JointAt(text, line.End);
            Piece next = nextJoint.Kind == joint.Kind ? Piece.At(text, nextJoint.End) : default;
            if (next.End == text.Length && next.Length <= width && lines > 16 && !next.IsPadded)
            {
                break;
            }

            bool isLine = next.Length > 0 && next.Length <= width && next.StandsAlone(text);
            if (!isLine || next.Length < width || next.IsPadded)
            {
                bool hasTail = isLine && IsLastLine(text, next, count);
                bool needsNoProof = next.IsPadded || width >= Wide || joint.IsIndented || !isList;
                bool isSureTail = hasTail && (needsNoProof || CompletesGroups(text, line, next, lines));
                bool endsWell = Letters.CanEnd(count, line.Last) && (first == width || lines > 2);
                if (isSureTail || !endsWell)
                {
                    return isSureTail;
                }

                // Lists of keys have a line for each, and ids have no signs.
                bool hasSign = text[joint.End..line.End].IndexOfAny("+/"u8) >= 0;
                bool isRow = joint.Kind == JointKind.Blank && lines > 2 && hasSign;
                bool isOneBlock = !isList || ((joint.IsIndented || isRow) && (width & 3) == 0);
                return IsUsual(width) || (width >= NarrowestGroup && isOneBlock);
            }

            (line, count) = (next, count + width);
            isList &= line.CanEnd();
            if ((lines >= 4 && IsUsual(width)) || (!isList && width >= Wide))
            {
                return true;
            }
        }

        return !isList || ((width & 3) == 0 && (width >= Wide || joint.IsIndented));
    }

    // A third of all values have no padding. After a list of ids, a word of whole groups is the rarer case.
    private static bool CompletesGroups(ReadOnlySpan<byte> text, Piece line, Piece tail, int lines)
    {
        bool areWholeGroups = (line.Length & 3) == 0 && (tail.Length & 3) == 0;
        return areWholeGroups && line.Odds(text) > 0 && tail.Odds(text) > (lines > 2 ? Word / 2 : 0);
    }

    private readonly bool IsPair(Joint joint, Piece second, int first, int last)
    {
        if (joint.Kind == JointKind.Blank)
        {
            // Ids are as long as a narrow group, so what follows one must be too short for a key of its own.
            bool isNarrowPair = first == NarrowestGroup && second.IsPadded && second.Length < 20;
            return isNarrowPair || (first is >= 44 and <= 76 && (first & 3) == 0 && second.Length <= first);
        }

        if ((first & 3) != 0)
        {
            bool isWhole = ((first + second.Length + second.Padding) & 3) == 0;
            return first >= 16 && isWhole && (second.IsPadded || !Letters.CanEnd(first, last) || !second.CanEnd());
        }

        if (second.Length > first)
        {
            return !startsLine && joint.IsIndented && second.Length >= 32;
        }

        return IsUsual(first) || (joint.IsIndented && first >= 32);
    }

    // A comment after a value, or the next row of a table, is more common than a value in two uneven pieces.
    private readonly bool HasSecondSign(ReadOnlySpan<byte> text, Joint joint, Piece second, int first)
    {
        bool isClosed = text.At(second.End) == '<' || Letters.IsQuote(text.At(second.End));
        bool isFullLine = joint.Kind != JointKind.Blank && first >= 56 && (first & 3) == 0;
        return second.IsPadded
            || (isFullLine && (startsLine || joint.IsIndented || isClosed))
            || second.Odds(text) > NoWord;
    }
}
