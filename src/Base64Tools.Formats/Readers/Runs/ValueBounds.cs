namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// Where, in and before a run, a value starts that the document does not declare, and where it must end.
/// </summary>
/// <param name="Start">The index of its first character.</param>
/// <param name="Most">The most characters that it has.</param>
/// <param name="IsInName">Whether it was cut out of a path or a longer name.</param>
internal readonly record struct ValueBounds(int Start, int Most = int.MaxValue, bool IsInName = false)
{
    /// <summary>How far before a spot its value can start.</summary>
    public const int Reach = 4096;

    /// <summary>How far into a run its value can start.</summary>
    public const int LongestPrefix = 128;

    private const int LongestName = 512;
    private const int WidestLine = 256;
    private const int ShortestInName = 12;

    // Odds, in bits.
    private const float SurelyText = 24;
    private const float SurelyWords = -10;

    /// <summary>The start of the run that has a spot, through its escapes and a short piece before it.</summary>
    public static int StartOf(ReadOnlySpan<byte> text, int spot, int floor)
    {
        int start = StartOfPiece(text, spot, floor);
        for (int pieces = 0; pieces < 16 && PieceBefore(text, start, floor) is >= 0 and int earlier; pieces++)
        {
            start = earlier;
        }

        return start;
    }

    /// <summary>The value in a run, less any path or prefix, whose signs are characters of the alphabets too.</summary>
    public static ValueBounds In(ReadOnlySpan<byte> text, Piece run)
    {
        ReadOnlySpan<byte> characters = run.CopyTo(text, stackalloc byte[LongestName]);
        bool hasStandard = characters.IndexOfAny((byte)'+', (byte)'/') >= 0;
        bool hasUrl = characters.IndexOfAny((byte)'-', (byte)'_') >= 0;
        bool isMixed = hasStandard && hasUrl;
        if ((!hasStandard && !hasUrl) || (!isMixed && TextOdds.OfRun(characters) > 0))
        {
            return new ValueBounds(run.Start);
        }

        if (text.At(run.End) == '.' && StartOfToken(text, run, characters) is > 0 and int token)
        {
            return new ValueBounds(token);
        }

        // Only a run that is all there is can be judged by its end.
        bool isAlone = run.Length <= LongestName && (run.IsPadded || run.Length < 60 || !IsContinued(text, run));
        (int first, int end) = FindText(characters, mayCutEnd: isAlone && !run.IsPadded)
            ?? FindOpaque(characters, run, isMixed, isAlone);
        int most = end < characters.Length ? end - first : int.MaxValue;
        if (first == 2 && end == characters.Length && text[Math.Max(0, run.Start - 1)..].StartsWith("://"u8))
        {
            // All that follows a scheme is no part of a path.
            return new ValueBounds(run.Start + first);
        }

        return first == 0 && end == characters.Length
            ? new ValueBounds(run.Start, IsInName: isAlone && EndsInWord(characters))
            : new ValueBounds(Piece.Skip(text, run.Start, first), most, IsInName: true);
    }

    // The header of a JWT may be too short to stand out from the path before it.
    private static int StartOfToken(ReadOnlySpan<byte> text, Piece run, ReadOnlySpan<byte> characters)
    {
        int first = characters.IndexOf("eyJ"u8);
        int start = first > 0 && Letters.IsSymbol(characters[first - 1]) ? Piece.Skip(text, run.Start, first) : -1;
        return start > 0 && TokenShape.At(text, start) is not null ? start : -1;
    }

    private static bool EndsInWord(ReadOnlySpan<byte> characters)
    {
        int start = characters.BackOver(characters.Length, "abcdefghijklmnopqrstuvwxyz"u8);
        return characters.Length - start >= 4 && characters.At(start - 1) is '/' or '-' or '_';
    }

    private static bool IsContinued(ReadOnlySpan<byte> text, Piece run) =>
        Joint.At(text, run.End) is { Kind: not JointKind.None } joint
        && Piece.At(text, joint.End) is var next
        && (next.IsPadded || next.Length >= run.Length || next.Odds(text) > 6);

    // Backwards an escape looks like data, as the n of \n does, so the text is read forwards from a safe place.
    private static int StartOfPiece(ReadOnlySpan<byte> text, int spot, int floor)
    {
        int index = spot;
        while (index > floor && (Letters.IsData(text[index - 1]) || IsInEscape(text, index - 1)))
        {
            index--;
        }

        int start = index;
        while (index <= spot)
        {
            Escape character = Escape.OrPlain(text, index);
            bool isColourInside = character is { Unit: Escape.Nothing, Length: > 1 } && start < index;
            index += character.Length;
            start = Letters.IsData(character.Unit) || isColourInside ? start : index;
        }

        return start;
    }

    private static bool IsInEscape(ReadOnlySpan<byte> text, int index) =>
        text[index] is (byte)'\\' or (byte)'%' or (byte)'&' or (byte)'#' or (byte)';' or (byte)'[' or 0x1B;

    // A piece of a few characters has no spot of its own: the first of some strings, or the end of a key's line.
    private static int PieceBefore(ReadOnlySpan<byte> text, int start, int floor)
    {
        int end = text.BackOver(start, " \t\r\n\"'+&.|"u8, 64);
        if (end == start || !Letters.IsData(text.At(end - 1)))
        {
            return -1;
        }

        if (FullLineBefore(text, start, end, floor) is >= 0 and int line)
        {
            return line;
        }

        int first = StartOfPiece(text, end - 1, Math.Max(floor, end - RunScan.ShortestOpaque));
        Piece piece = Piece.At(text, first);
        Joint joint = Joint.At(text, piece.End);
        if (first < floor || piece.Length == 0 || joint.End != start)
        {
            return -1;
        }

        if (joint.Kind == JointKind.Concatenation)
        {
            bool isWord = piece.Odds(text) < -2 || ((piece.Length & 3) != 0 && IsWhole(text, start));
            return Letters.IsQuote(text.At(first - 1)) && (!isWord || StartsText(text, first, start)) ? first : -1;
        }

        if (!joint.IsIndented)
        {
            return -1;
        }

        int column = ColumnOf(text, piece.End);
        int nextColumn = ColumnOf(text, Piece.At(text[..Math.Min(text.Length, start + WidestLine)], start).End);
        bool isFolded = column is >= 60 and < WidestLine && Math.Abs(column - nextColumn) <= 1;
        return isFolded && text.At(first - 1) is ':' or '=' or '"' or '>' ? first : -1;
    }

    // Now and then a whole line has too few capitals for a spot. It is then as long as the line after it.
    private static int FullLineBefore(ReadOnlySpan<byte> text, int start, int end, int floor)
    {
        int width = Letters.RunLength(text[start..Math.Min(text.Length, start + WidestLine)]);
        int first = end - width;
        if (width < ShortestInName || first < Math.Max(floor, 0) || Letters.IsData(text.At(first - 1)))
        {
            return -1;
        }

        Piece line = Piece.At(text, first);
        return line.End == end && line.Length == width && line.Odds(text) > 0 ? first : -1;
    }

    // Whether the strings from here on make a value by themselves.
    private static bool IsWhole(ReadOnlySpan<byte> text, int start)
    {
        const int MostPieces = 16;
        text = text[..Math.Min(text.Length, start + Reach)];
        int count = 0;
        for (int pieces = 0; pieces < MostPieces; pieces++)
        {
            Piece piece = Piece.At(text, start);
            Joint joint = Joint.At(text, piece.End);
            if (piece.IsPadded || joint.Kind != JointKind.Concatenation)
            {
                return piece.End < text.Length && piece.CanEnd(count);
            }

            (count, start) = (count + piece.Length, joint.End);
        }

        return false;
    }

    private static int ColumnOf(ReadOnlySpan<byte> text, int index)
    {
        ReadOnlySpan<byte> before = text[Math.Max(0, index - WidestLine)..index];
        return before.Length - before.LastIndexOf((byte)'\n') - 1;
    }

    private static bool StartsText(ReadOnlySpan<byte> text, int start, int next)
    {
        Span<byte> characters = stackalloc byte[RunScan.ShortestOpaque + RunScan.Shortest];
        int length = Piece.At(text, start).CopyTo(text, characters[..RunScan.ShortestOpaque]).Length;
        length += Piece.At(text, next).CopyTo(text, characters[length..]).Length;
        return TextOdds.OfRun(characters[..(length & ~3)]) > 4;
    }

    private static (int First, int End)? FindText(ReadOnlySpan<byte> characters, bool mayCutEnd)
    {
        for (int first = 0; first <= Math.Min(LongestPrefix, characters.Length - ShortestInName); first++)
        {
            if (first > 0 && !Letters.IsSymbol(characters[first - 1]))
            {
                continue;
            }

            ReadOnlySpan<byte> rest = characters[first..];
            int length = mayCutEnd ? LengthOfText(rest) : rest.Length;
            bool isAfterWords = first == 0 || LetterOdds.Of(characters[..first]) < 4;
            if (length >= ShortestInName && TextOdds.OfRun(rest[..length]) > SurelyText && isAfterWords)
            {
                return (first, first + length);
            }
        }

        return null;
    }

    // Up to the last sign before the text stops, if words follow it.
    private static int LengthOfText(ReadOnlySpan<byte> characters)
    {
        ReadOnlySpan<byte> bytes = Letters.Glimpse(characters, stackalloc byte[LongestName]);
        int count = 0;
        while (count < bytes.Length && (TextOdds.IsPrintable(bytes[count]) || bytes[count] == 0))
        {
            count++;
        }

        ReadOnlySpan<byte> readable = characters[..Math.Min(characters.Length, (count * 4 / 3) + 2)];
        int sign = count == bytes.Length ? -1 : readable.LastIndexOfAny("/-_"u8);
        return sign > 0 && LetterOdds.Of(characters[(sign + 1)..]) < 0 ? sign : characters.Length;
    }

    private static (int First, int End) FindOpaque(ReadOnlySpan<byte> characters, Piece run, bool isMixed, bool isAlone)
    {
        (int first, int end) = isMixed ? LongestInOneAlphabet(characters) : (0, characters.Length);

        // Bytes of 255 give slashes, which look like a rule.
        if (!isAlone || characters.StartsWith("///"u8))
        {
            return (first, end);
        }

        // Padding says where a value can start. A run that is sound as it stands needs plainer words before it.
        bool isPadded = run.IsPadded && end == characters.Length;
        bool isSound = ((end - first + run.Padding) & 3) == 0;
        float least = (isPadded, isSound) switch
        {
            (true, true) => 2 * SurelyWords,
            (true, false) => 2,
            _ => SurelyWords,
        };
        var odds = new LetterOdds();
        for (int index = first, last = Math.Min(first + LongestPrefix, end - ShortestInName); index < last; index++)
        {
            odds.Add(characters[index]);
            bool leavesWholeGroups = ((end - index - 1 + run.Padding) & 3) == 0;
            bool canStart = Letters.IsSymbol(characters[index]) && (!isPadded || leavesWholeGroups);
            (first, least) = canStart && odds.Bits < least ? (index + 1, odds.Bits) : (first, least);
        }

        return (first, end);
    }

    private static (int First, int End) LongestInOneAlphabet(ReadOnlySpan<byte> characters)
    {
        (int first, int end) = (0, 0);
        (int standard, int url) = (0, 0);
        for (int index = 0; index < characters.Length; index++)
        {
            standard = characters[index] is (byte)'-' or (byte)'_' ? index + 1 : standard;
            url = characters[index] is (byte)'+' or (byte)'/' ? index + 1 : url;
            int start = Math.Min(standard, url);
            (first, end) = index + 1 - start > end - first ? (start, index + 1) : (first, end);
        }

        return (first, end);
    }
}
