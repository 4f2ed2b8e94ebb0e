using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>The characters of the standard and the URL alphabet, taken together.</summary>
internal static class Letters
{
    private const string Both = ByteSet.LettersAndDigits + "+/-_";

    private static readonly sbyte[] Values = MakeValues();
    private static readonly ByteSet Data = new(Both);
    private static readonly ByteSet Standard = new(Both[..64]);

    /// <summary>The byte at an index, or -1 outside the text.</summary>
    public static int At(this ReadOnlySpan<byte> text, int index) => (uint)index < (uint)text.Length ? text[index] : -1;

    /// <summary>The six bits of a character, or -1.</summary>
    public static int ValueOf(int unit) => Values[(byte)unit];

    public static bool IsData(int unit) => ValueOf(unit) >= 0;

    public static bool IsSymbol(int unit) => ValueOf(unit) >= 62;

    public static bool IsUpper(int unit) => unit is >= 'A' and <= 'Z';

    public static bool IsLower(int unit) => unit is >= 'a' and <= 'z';

    public static bool IsQuote(int unit) => unit is '"' or '\'' or '`';

    public static bool IsBlank(int unit) => unit is ' ' or '\t';

    /// <summary>Whether this is a line break, or the edge of the text.</summary>
    public static bool IsLineEnd(int unit) => unit is '\r' or '\n' or -1;

    /// <summary>Whether an encoder could have stopped after this many characters, with this one.</summary>
    public static bool CanEnd(long count, int last) => (count & 3) switch
    {
        0 => true,
        1 => false,
        2 => (ValueOf(last) & 15) == 0,
        _ => (ValueOf(last) & 3) == 0,
    };

    /// <summary>How many characters of either alphabet start the text.</summary>
    public static int RunLength(ReadOnlySpan<byte> text) => Data.CountMembers(text);

    public static int StandardLength(ReadOnlySpan<byte> text) => Standard.CountMembers(text);

    public static bool HasUpper(ReadOnlySpan<byte> text)
    {
        foreach (byte unit in text)
        {
            if (IsUpper(unit))
            {
                return true;
            }
        }

        return false;
    }

    public static int SkipBlanks(this ReadOnlySpan<byte> text, int index)
    {
        while (IsBlank(text.At(index)))
        {
            index++;
        }

        return index;
    }

    /// <summary>Steps back over at most so many of the given bytes, which stand before the index.</summary>
    public static int BackOver(this ReadOnlySpan<byte> text, int index, ReadOnlySpan<byte> units, int most = 256)
    {
        for (; most > 0 && index > 0 && units.IndexOf(text[index - 1]) >= 0; most--)
        {
            index--;
        }

        return index;
    }

    /// <summary>The bytes of as many characters as fit, for a look at what a run would be.</summary>
    public static Span<byte> Glimpse(ReadOnlySpan<byte> characters, Span<byte> bytes)
    {
        int count = Math.Min(bytes.Length, characters.Length * 3 / 4);
        for (int i = 0; i < count; i++)
        {
            int first = i * 4 / 3;
            int bits = (ValueOf(characters[first]) << 6) | ValueOf(characters[first + 1]);
            bytes[i] = (byte)(bits >> (4 - (2 * (i % 3))));
        }

        return bytes[..count];
    }

    private static sbyte[] MakeValues()
    {
        sbyte[] values = new sbyte[256];
        values.AsSpan().Fill(-1);
        for (int i = 0; i < Both.Length; i++)
        {
            values[Both[i]] = (sbyte)(i < 64 ? i : i - 2);
        }

        return values;
    }
}
