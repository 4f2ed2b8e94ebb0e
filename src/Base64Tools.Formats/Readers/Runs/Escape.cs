using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// One character written as JSON, a string literal, XML or a URL has it, or a terminal's colour code.
/// </summary>
/// <param name="Unit">The character, or <see cref="Nothing"/>; -1 where there is no escape.</param>
/// <param name="Length">Its length in the text, or 0.</param>
internal readonly record struct Escape(int Unit, int Length)
{
    /// <summary>What a colour code stands for.</summary>
    public const int Nothing = 0;

    private const int MostBackslashes = 8;
    private const int LongestReference = 10;
    private const int LongestColour = 24;
    private const int OutsideAscii = 0x80;

    private static Escape None => new(-1, 0);

    public static Escape At(ReadOnlySpan<byte> text, int index) => text.At(index) switch
    {
        '\\' => Backslash(text, index),
        '%' => Percent(text, index),
        '&' => Reference(text, index),
        0x1B => Colour(text, index, index + 1),
        _ => None,
    };

    /// <summary>The character at an index, whether it is escaped or not.</summary>
    public static Escape OrPlain(ReadOnlySpan<byte> text, int index) =>
        At(text, index) is { Length: > 0 } escape ? escape : new(text.At(index), 1);

    public static Envelope EnvelopeOf(int first) => first == '%' ? Envelope.PercentEncoded : Envelope.Escaped;

    // Each layer of JSON doubles the backslashes.
    private static Escape Backslash(ReadOnlySpan<byte> text, int start)
    {
        int index = start + 1;
        while (text.At(index) == '\\' && index - start < MostBackslashes)
        {
            index++;
        }

        int length = index + 1 - start;
        return text.At(index) switch
        {
            '/' or '=' or '"' or '\'' => new(text[index], length),
            'n' => new('\n', length),
            'r' => new('\r', length),
            't' => new('\t', length),
            'u' when AsciiText.HexAt(text, index + 1, 4) == 0x1B => Colour(text, start, index + 5),
            'u' => Of(AsciiText.HexAt(text, index + 1, 4), length + 4),
            'x' => Of(AsciiText.HexAt(text, index + 1, 2), length + 2),
            _ => None,
        };
    }

    private static Escape Percent(ReadOnlySpan<byte> text, int start)
    {
        int unit = AsciiText.HexAt(text, start + 1, 2);
        int inner = unit == '%' ? AsciiText.HexAt(text, start + 3, 2) : -1;
        return inner >= 0 ? Of(inner, 5) : Of(unit, 3);
    }

    private static Escape Reference(ReadOnlySpan<byte> text, int start)
    {
        int first = text[start..].StartsWith("&amp;#"u8) ? start + 5 : start + 1;
        int length = text.Slice(first, Math.Min(LongestReference, text.Length - first)).IndexOf((byte)';');
        return length < 2 ? None : Of(ValueOf(text.Slice(first, length)), first + length + 1 - start);
    }

    private static int ValueOf(ReadOnlySpan<byte> name)
    {
        if (name[0] != '#')
        {
            return NamedValue(name);
        }

        if ((name[1] | 32) == 'x')
        {
            return name.Length is > 2 and <= 8 ? AsciiText.HexAt(name, 2, name.Length - 2) : -1;
        }

        int value = 0;
        foreach (byte digit in name[1..])
        {
            value = value >= 0 && digit is >= (byte)'0' and <= (byte)'9' ? (10 * value) + digit - '0' : -1;
        }

        return value;
    }

    private static int NamedValue(ReadOnlySpan<byte> name) => name.Length switch
    {
        2 when name.SequenceEqual("lt"u8) => '<',
        2 when name.SequenceEqual("gt"u8) => '>',
        3 when name.SequenceEqual("sol"u8) => '/',
        4 when name.SequenceEqual("plus"u8) => '+',
        4 when name.SequenceEqual("quot"u8) => '"',
        6 when name.SequenceEqual("equals"u8) => '=',
        _ => -1,
    };

    private static Escape Colour(ReadOnlySpan<byte> text, int start, int bracket)
    {
        int index = bracket + 1;
        while (text.At(index) is (>= '0' and <= '9') or ';' && index - bracket < LongestColour)
        {
            index++;
        }

        return text.At(bracket) == '[' && text.At(index) is 'm' or 'K' ? new(Nothing, index + 1 - start) : None;
    }

    private static Escape Of(int unit, int length) => unit switch
    {
        < 0 => None,
        0 or > OutsideAscii => new(OutsideAscii, length),
        _ => new(unit, length),
    };
}
