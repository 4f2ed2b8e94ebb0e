using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>The formats that are text, or start as text.</summary>
internal static class TextSignatures
{
    public static readonly ContentType Pdf = new("application/pdf", "pdf ai");
    public static readonly ContentType Xml = new("application/xml", "xml");

    private static readonly ContentType Rtf = new("application/rtf", "rtf doc");
    private static readonly ContentType PostScript = new("application/postscript", "ps eps ai");
    private static readonly ContentType Svg = new("image/svg+xml", "svg", Xml);
    private static readonly ContentType Html = new("text/html", "html htm shtml xhtml");

    public static IEnumerable<ContentType> All => [Pdf, Xml, Rtf, PostScript, Svg, Html];

    /// <param name="text">The start of the content, if it is Unicode text.</param>
    /// <param name="head">The same as bytes.</param>
    public static ContentType? Find(string? text, ReadOnlySpan<byte> head) =>
        head.StartsWith("%PDF-"u8) ? Pdf
        : head.StartsWith("{\\rtf"u8) ? Rtf
        : head.StartsWith("%!PS"u8) ? PostScript
        : FindMarkup(text ?? (head is [(byte)'<', ..] ? head[..Math.Min(head.Length, 4096)].AsString() : ""));

    // The root element decides, after any declaration, comments and document type.
    private static ContentType? FindMarkup(string text)
    {
        ReadOnlySpan<char> rest = text.AsSpan().TrimStart();
        bool isXml = Starts(rest, "<?xml");
        while (true)
        {
            if (IsTag(rest, "<svg") || IsTag(rest, "<!doctype svg") || IsTag(rest, "<svg:svg"))
            {
                return Svg;
            }

            if (IsTag(rest, "<!doctype html") || IsTag(rest, "<html") || (!isXml && (IsTag(rest, "<head") || IsTag(rest, "<body"))))
            {
                return Html;
            }

            string end = Starts(rest, "<!--") ? "-->" : Starts(rest, "<?") || Starts(rest, "<!") ? ">" : "";
            int index = end.Length == 0 ? -1 : rest.IndexOf(end.AsSpan());
            if (index < 0)
            {
                return isXml ? Xml : null;
            }

            rest = rest[(index + end.Length)..].TrimStart();
        }
    }

    private static bool Starts(ReadOnlySpan<char> text, string prefix) => text.StartsWith(prefix.AsSpan(), StringComparison.OrdinalIgnoreCase);

    private static bool IsTag(ReadOnlySpan<char> text, string tag) =>
        Starts(text, tag) && text.Length > tag.Length && (text[tag.Length] is '>' or '/' || char.IsWhiteSpace(text[tag.Length]));
}
