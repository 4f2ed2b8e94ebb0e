namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// Tells what people spell from what an encoder writes, by shape alone, since no list of words is complete.
/// </summary>
internal static class Words
{
    public const int Longest = 32;

    /// <summary>
    /// Such as <c>password</c>, <c>NTLM</c>, <c>SAMLResponse</c>, <c>bastion01</c> or <c>ssh-ed25519</c>.
    /// </summary>
    public static bool IsWord(ReadOnlySpan<byte> text)
    {
        if (text.Length > Longest)
        {
            return false;
        }

        // As in oauth2Token.
        for (int digit = 4; digit + 4 < text.Length; digit++)
        {
            if (text[digit] is >= (byte)'0' and <= (byte)'9' && text[digit + 1] <= 'Z'
                && IsPlainWord(text[(digit + 1)..]))
            {
                return IsWord(text[..(digit + 1)]);
            }
        }

        while (text.IndexOfAny((byte)'-', (byte)'_') is >= 0 and var joint)
        {
            if (!IsPart(text[..joint]))
            {
                return false;
            }

            text = text[(joint + 1)..];
        }

        return IsPart(text);
    }

    /// <summary>
    /// A word of prose: lower case but for its first letter, with a vowel. Chance gives these far less often.
    /// </summary>
    public static bool IsPlainWord(ReadOnlySpan<byte> text) =>
        text is [>= (byte)'A' and not (byte)'_', .. var rest] && CountWhile(rest, 'a', 'z') == rest.Length
            && HasVowel(text) && IsWord(text);

    /// <summary>
    /// Whether no more than three consonants stand in a row, as in most words and few random letters.
    /// </summary>
    public static bool CanBeSpoken(ReadOnlySpan<byte> word)
    {
        for (int at = 0; at + 4 <= word.Length; at++)
        {
            if (!HasVowel(word.Slice(at, 4)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Such as <c>-enc</c>, <c>--data</c> or <c>/e</c>.</summary>
    public static bool IsSwitch(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)'-', (byte)'-', .. var name] => IsWord(name),
        [(byte)'-' or (byte)'/', .. var name] => IsWord(name),
        _ => false,
    };

    /// <summary>Takes the next stretch without blanks off the front of a line. It is empty at the line's end.</summary>
    public static ReadOnlySpan<byte> TakePiece(scoped ref ReadOnlySpan<byte> line)
    {
        line = line.SkipSpace();
        ReadOnlySpan<byte> piece = line[..line.IndexOfAny((byte)' ', (byte)'\t').OrIfMissing(line.Length)];
        line = line[piece.Length..];
        return piece;
    }

    // Letters, and then perhaps digits.
    private static bool IsPart(ReadOnlySpan<byte> part)
    {
        int letters = part.Length;
        while (letters > 0 && part[letters - 1] is >= (byte)'0' and <= (byte)'9')
        {
            letters--;
        }

        part = part[..letters];
        if (part.IsEmpty || HasTriple(part))
        {
            return false;
        }

        bool isOneCase = CountWhile(part, 'A', 'Z') == letters;
        bool isLowerAfterFirst =
            AsciiText.IsLetterOrDigit(part[0]) && part[0] > '9' && CountWhile(part[1..], 'a', 'z') == letters - 1;
        return isOneCase || isLowerAfterFirst || HasHumps(part);
    }

    // Capitals or an acronym, each before a syllable, and perhaps an acronym at the end.
    private static bool HasHumps(ReadOnlySpan<byte> part)
    {
        int longestSyllable = 0;
        while (!part.IsEmpty)
        {
            int upper = CountWhile(part, 'A', 'Z');
            int lower = CountWhile(part[upper..], 'a', 'z');
            bool isLastAcronym = upper == part.Length && upper >= 2;
            bool isSyllable = lower >= 1 && upper != 2 && HasVowel(part[Math.Max(0, upper - 1)..(upper + lower)]);
            if (!isLastAcronym && !isSyllable)
            {
                return false;
            }

            longestSyllable = Math.Max(longestSyllable, lower);
            part = part[(upper + lower)..];
        }

        return longestSyllable >= 3;
    }

    private static bool HasVowel(ReadOnlySpan<byte> text) => text.IndexOfAny("aeiouyAEIOU"u8) >= 0;

    // Zero bytes encode as a row of A.
    private static bool HasTriple(ReadOnlySpan<byte> text) => text.IndexOf("AAA"u8) >= 0;

    private static int CountWhile(ReadOnlySpan<byte> text, char first, char last)
    {
        int count = 0;
        while (count < text.Length && text[count] >= first && text[count] <= last)
        {
            count++;
        }

        return count;
    }
}
