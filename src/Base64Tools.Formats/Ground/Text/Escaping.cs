using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// One layer of escapes or quotes. Layers stack, as a CSS string does in an HTML attribute in a JSON string, and each
/// reads what the one round it gives. None holds text, so the cursor below them is never ahead of what has been read.
/// </summary>
/// <param name="outer">The layer round this one, if there is one.</param>
internal abstract class Escaping(Escaping? outer)
{
    /// <summary>How much text <see cref="Next"/> must be shown, unless the text ends first.</summary>
    public const int View = 1024;

    /// <summary>A quote or bracket has ended the text.</summary>
    public const int Closed = -1;

    public const int Exhausted = -2;

    /// <summary>An escape that stands for no character.</summary>
    public const int Nothing = -3;

    // Sets a character that is still to be written as UTF-8 apart from a byte.
    private const int CodePointFlag = 1 << 24;

    /// <summary>The bytes that some layer must see. All others stand for themselves.</summary>
    public string Specials => outer?.Specials + OwnSpecials;

    /// <summary>Whether the last character was the last, in a text that no character closes.</summary>
    public virtual bool HasEnded => false;

    protected abstract string OwnSpecials { get; }

    /// <summary>Writes a result of <see cref="Next"/> as UTF-8, and returns how many bytes that took.</summary>
    public static int Write(int unit, Span<byte> output)
    {
        if (unit < CodePointFlag)
        {
            output[0] = (byte)unit;
            return unit < 0 ? 0 : 1;
        }

        byte[] utf8 = Encoding.UTF8.GetBytes(char.ConvertFromUtf32(unit - CodePointFlag));
        utf8.CopyTo(output);
        return utf8.Length;
    }

    /// <summary>Reads one byte or character, and moves past it.</summary>
    public int Next(ReadOnlySpan<byte> text, ref int at)
    {
        int unit = FromOuter(text, ref at);
        return unit < 0 ? unit : Read(unit, text, ref at);
    }

    /// <summary>The text as far as it goes in this layer, for a short look ahead or behind.</summary>
    public byte[] Unescape(ReadOnlySpan<byte> text)
    {
        byte[] plain = new byte[text.Length + 4];
        int length = 0;
        for (int at = 0, unit; (unit = Next(text, ref at)) is not (Closed or Exhausted);)
        {
            length += Write(unit, plain.AsSpan(length));
        }

        return plain.AsSpan(0, length).ToArray();
    }

    /// <summary>The result for a code point, or null if there is no such character.</summary>
    protected static int? Character(int codePoint) => codePoint switch
    {
        < 0 or > 0x10FFFF or (>= 0xD800 and <= 0xDFFF) => null,
        < 0x80 => codePoint,
        _ => CodePointFlag + codePoint,
    };

    /// <summary>What a unit from the outer layer means here. <paramref name="at"/> is just past it.</summary>
    protected abstract int Read(int unit, ReadOnlySpan<byte> text, ref int at);

    /// <summary>The next unit of the outer layer.</summary>
    protected int Take(ReadOnlySpan<byte> text, ref int at)
    {
        int unit;
        do
        {
            unit = FromOuter(text, ref at);
        }
        while (unit == Nothing);

        return unit;
    }

    /// <summary>Takes the next unit only if it is this one.</summary>
    protected bool TryTake(int expected, ReadOnlySpan<byte> text, ref int at)
    {
        int after = at;
        bool isThere = Take(text, ref after) == expected;
        at = isThere ? after : at;
        return isThere;
    }

    /// <summary>Takes digits of a radix, and gives their value, or -1 if there are too few.</summary>
    protected int TakeNumber(ReadOnlySpan<byte> text, ref int at, int fewest, int most, int radix = 16)
    {
        int value = 0;
        int count = 0;
        for (int after = at; count < most; count++, at = after)
        {
            int digit = AsciiText.HexValue(Take(text, ref after));
            if (digit < 0 || digit >= radix)
            {
                break;
            }

            value = Math.Min((value * radix) + digit, CodePointFlag);
        }

        return count >= fewest ? value : -1;
    }

    private int FromOuter(ReadOnlySpan<byte> text, ref int at) =>
        outer?.Next(text, ref at) ?? (at < text.Length ? text[at++] : Exhausted);
}
