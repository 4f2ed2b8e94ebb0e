using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>Reads the values that code hands to a decoder: in a call, to a command or through a pipe.</summary>
internal static class DecoderDeclarations
{
    private const int LongestName = 128;

    private static ReadOnlySpan<byte> OwnCommand => "convertfrom-base64"u8;

    /// <summary>The whole name, with its dots and colons, that has a marker in it.</summary>
    public static (int First, int End) NameAround(ReadOnlySpan<byte> text, int marker)
    {
        int first = marker;
        while (marker - first < LongestName && IsInName(text.At(first - 1)))
        {
            first--;
        }

        int end = marker;
        while (end - marker < LongestName && StepInName(text, end) is > 0 and int step)
        {
            end += step;
        }

        return (first, end);
    }

    /// <summary>The string that a function is called with, if its name says that it decodes.</summary>
    public static Declared? ByCall(ReadOnlySpan<byte> text, int first, int bracket) =>
        Decodes(text[first..bracket]) ? Argument(text, bracket + 1) : null;

    /// <summary>The value before or after the command whose name has a marker in it.</summary>
    public static Declared? ByCommand(ReadOnlySpan<byte> text, int marker)
    {
        int command = marker;
        if (EndsWithWord(text[..marker], "convertfrom-"u8))
        {
            command -= "convertfrom-".Length;
        }
        else if (EndsWithWord(text[..marker], "openssl "u8))
        {
            command -= "openssl ".Length;
        }

        return Before(text, command) ?? After(text, command);
    }

    /// <summary>As in: echo ... | base64 -d, or Buffer.from('...', 'base64').</summary>
    public static bool FollowsAt(ReadOnlySpan<byte> text, int sign)
    {
        ReadOnlySpan<byte> words = text.At(sign) is '|' or ',' ? text[text.SkipBlanks(sign + 1)..] : [];
        return text.At(sign) == '|'
            ? IsCommand(words)
            : words.StartsWith("'base64')"u8) || words.StartsWith("\"base64\")"u8);
    }

    public static Declared? Argument(ReadOnlySpan<byte> text, int index)
    {
        index = Joint.Gap(text, index).End;
        index += text.At(index) is 'b' or '@' ? 1 : 0;
        int start = index;
        while (Escape.OrPlain(text, start) is var quote && Letters.IsQuote(quote.Unit) && start - index < 12)
        {
            start += quote.Length;
        }

        if (start == index)
        {
            return null;
        }

        // A quote and then a new line starts a string of many lines.
        return Joint.Gap(text, start) is { Kind: JointKind.Line } gap
            ? new Declared(gap.End, Declaration.DecodingCall, Extent.Folded)
            : new Declared(start, Declaration.DecodingCall);
    }

    // Helm and Ansible have the last as a filter.
    private static bool IsCommand(ReadOnlySpan<byte> words)
    {
        words = words.StartsWith("openssl "u8) ? words["openssl ".Length..] : words;
        return words.StartsWithWord("base64 -d"u8)
            || words.StartsWith("base64 --d"u8)
            || words.StartsWithWord(OwnCommand)
            || words.StartsWith("b64dec"u8);
    }

    private static Declared? Before(ReadOnlySpan<byte> text, int command)
    {
        int sign = text.BackOver(command, " '\""u8) - 1;
        if (!FollowsAt(text, sign))
        {
            return null;
        }

        int start = text.BackOver(text.BackOver(sign, " '\""u8), "="u8, 2);
        for (int most = LongestName; most > 0 && Letters.IsData(text.At(start - 1)); most--)
        {
            start--;
        }

        if (text.At(start - 1) is not (' ' or '"' or '\''))
        {
            return null;
        }

        ReadOnlySpan<byte> before = text[..text.BackOver(start, " '\""u8)];
        bool isEchoed = before.EndsWith("echo"u8) || before.EndsWith("echo -n"u8);
        return Hint(start) with { IsHint = !isEchoed || !Piece.At(text, start).CanEnd() };
    }

    // As in: base64 -d <<< ..., or ConvertFrom-Base64 '...'.
    private static Declared? After(ReadOnlySpan<byte> text, int command)
    {
        if (!IsCommand(text[command..]))
        {
            return null;
        }

        if (text[command..].StartsWithWord(OwnCommand))
        {
            int quote = text.SkipBlanks(command + OwnCommand.Length);
            return text.At(quote) is '"' or '\'' ? Hint(quote + 1) : null;
        }

        ReadOnlySpan<byte> line = text[command..Math.Min(text.Length, command + "openssl base64 --decode <<<".Length)];
        if (line.IndexOf("<<<"u8) is not (>= 0 and int arrows))
        {
            return null;
        }

        int start = text.SkipBlanks(command + arrows + "<<<".Length);
        return Hint(text.At(start) is '"' or '\'' ? start + 1 : start);
    }

    // The name of a file or a variable may stand there too.
    private static Declared Hint(int start) => new(start, Declaration.DecodingCall, Extent.Single) { IsHint = true };

    private static bool EndsWithWord(ReadOnlySpan<byte> text, ReadOnlySpan<byte> word) =>
        text.Length >= word.Length && text[^word.Length..].StartsWithWord(word);

    private static bool IsInName(int unit) => AsciiText.IsLetterOrDigit(unit) || unit is '_' or '.' or '-';

    private static int StepInName(ReadOnlySpan<byte> text, int index)
    {
        if (IsInName(text.At(index)))
        {
            return 1;
        }

        bool isScope = text[index..].StartsWith("::"u8) && IsInName(text.At(index + 2));
        return isScope || text[index..].StartsWith("()."u8) ? 2 : 0;
    }

    private static bool Decodes(ReadOnlySpan<byte> callee)
    {
        for (int i = 0; i < callee.Length; i++)
        {
            ReadOnlySpan<byte> rest = callee[i..];
            if (rest.StartsWithWord("decode"u8) || rest.StartsWithWord("fromb"u8) || rest.StartsWithWord("from_b"u8))
            {
                return true;
            }
        }

        return false;
    }
}
