using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Escapes;

/// <summary>
/// A terminal's codes for colour and style (ECMA-48), and those that tools write with them: erase to the line's end,
/// and back to ASCII. Codes that move the cursor are kept, since the text may then not be what was shown.
/// </summary>
internal sealed class Colours(Escaping? outer = null) : Escaping(outer)
{
    public const byte Escape = 0x1B;

    protected override string OwnSpecials => "\u001B";

    public static bool StartsCode(ReadOnlySpan<byte> text)
    {
        int length = 0;
        return new Colours().Next(text, ref length) == Nothing;
    }

    protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
    {
        int after = at;
        if (unit != Escape || !TakeCode(text, ref after))
        {
            return unit;
        }

        at = after;
        return Nothing;
    }

    private bool TakeCode(ReadOnlySpan<byte> text, ref int at)
    {
        if (!TryTake('[', text, ref at))
        {
            return TryTake('(', text, ref at) && TryTake('B', text, ref at);
        }

        int unit;
        do
        {
            unit = Take(text, ref at);
        }
        while (unit is (>= '0' and <= '9') or ';' or ':');

        return unit is 'm' or 'K';
    }
}
