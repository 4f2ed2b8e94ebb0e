namespace Base64Tools.Formats.Readers.Runs;

/// <summary>A run with its escapes and its padding: one line or one string of a value.</summary>
/// <param name="Start">Its index in the text.</param>
/// <param name="End">The index after it and its padding.</param>
/// <param name="Length">How many characters it has, less padding.</param>
/// <param name="Padding">How many padding characters follow them.</param>
/// <param name="Last">The last character before the padding.</param>
internal readonly record struct Piece(int Start, int End, int Length, int Padding, int Last)
{
    private const int Sample = 128;

    public bool IsPadded => Padding > 0;

    public static Piece At(ReadOnlySpan<byte> text, int start)
    {
        (int index, int length, int last) = (start, 0, 0);
        while (true)
        {
            int run = Letters.RunLength(text[index..]);
            (index, length) = (index + run, length + run);
            last = run > 0 ? text[index - 1] : last;
            Escape escape = Escape.At(text, index);
            if (Letters.IsData(escape.Unit))
            {
                (length, last) = (length + 1, escape.Unit);
            }
            else if (escape.Unit != Escape.Nothing)
            {
                break;
            }

            index += escape.Length;
        }

        int padding = 0;
        for (; padding < 2 && Escape.OrPlain(text, index) is { Unit: '=' } sign; padding++)
        {
            index += sign.Length;
        }

        return new Piece(start, index, length, padding, last);
    }

    /// <summary>The index that is so many characters into the piece at a start.</summary>
    public static int Skip(ReadOnlySpan<byte> text, int start, int count)
    {
        while (count > 0)
        {
            Escape character = Escape.OrPlain(text, start);
            count -= character.Unit == Escape.Nothing ? 0 : 1;
            start += character.Length;
        }

        return start;
    }

    /// <summary>As many of its first characters as fit, with the escapes replaced.</summary>
    public Span<byte> CopyTo(ReadOnlySpan<byte> text, Span<byte> characters)
    {
        characters = characters[..Math.Min(Length, characters.Length)];
        if (End - Start == Length + Padding)
        {
            text.Slice(Start, characters.Length).CopyTo(characters);
            return characters;
        }

        for (int count = 0, index = Start; count < characters.Length;)
        {
            Escape character = Escape.OrPlain(text, index);
            characters[count] = (byte)character.Unit;
            count += character.Unit == Escape.Nothing ? 0 : 1;
            index += character.Length;
        }

        return characters;
    }

    /// <summary>Whether an encoder would end a value in this way, after so many characters before the piece.</summary>
    public bool CanEnd(long before = 0) =>
        Letters.CanEnd(before + Length, Last) && (!IsPadded || ((before + Length + Padding) & 3) == 0);

    public float Odds(ReadOnlySpan<byte> text) => LetterOdds.Of(CopyTo(text, stackalloc byte[Sample]));

    /// <summary>Whether what follows may follow a value, and does not make this a key, a call or an address.</summary>
    public bool StandsAlone(ReadOnlySpan<byte> text)
    {
        int next = Escape.OrPlain(text, End).Unit;
        if (IsPadded)
        {
            return !Letters.IsData(next) || next == '-';
        }

        if (Letters.IsBlank(next))
        {
            int sign = text.SkipBlanks(End);
            return text.At(sign) is not ('=' or ':' or '{') || IsChecksum(text[sign..]);
        }

        return Letters.IsLineEnd(next) || Letters.IsQuote(next)
            || next is '<' or ')' or ']' or '}' or ',' or ';' or '\\' or '&' or 0;
    }

    // Of OpenPGP armor that was flattened to one line.
    private static bool IsChecksum(ReadOnlySpan<byte> text) =>
        text is [(byte)'=', _, _, _, _, .. var rest] && rest.StartsWith(" -----"u8);
}
