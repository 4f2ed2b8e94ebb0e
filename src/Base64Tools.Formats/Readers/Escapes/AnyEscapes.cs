using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Escapes;

/// <summary>For text that is known to be Base64, where no character that starts an escape can be data.</summary>
internal static class AnyEscapes
{
    public const string Specials = "\\&\u001B";

    /// <summary>Backslashes and references, each up to twice over, and colours.</summary>
    public static Escaping Over(Escaping? outer) =>
        new Colours(new References(new References(new Backslashes(new Backslashes(outer)))));

    public static bool StartsEscape(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)'\\', ..] => Backslashes.StartsEscape(text),
        [(byte)'&', ..] => References.StartsReference(text),
        [Colours.Escape, ..] => Colours.StartsCode(text),
        _ => false,
    };
}
