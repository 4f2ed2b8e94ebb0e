using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Escapes;

/// <summary>The escapes of a URL. A percent sign that starts none is kept.</summary>
internal sealed class Percents(Escaping? outer = null) : Escaping(outer)
{
    protected override string OwnSpecials => "%";

    public static bool StartsEscape(ReadOnlySpan<byte> text) =>
        text is [(byte)'%', ..] && AsciiText.HexAt(text, 1, 2) >= 0;

    protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
    {
        int after = at;
        int escaped = unit == '%' ? TakeNumber(text, ref after, 2, 2) : -1;
        at = escaped < 0 ? at : after;
        return escaped < 0 ? unit : escaped;
    }
}
