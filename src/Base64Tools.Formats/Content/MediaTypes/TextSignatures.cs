namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>The formats that are text, or start as text.</summary>
internal static class TextSignatures
{
    public static readonly ContentType Pdf = new("application/pdf", "pdf ai");
    public static readonly ContentType Xml = new("application/xml", "xml");
    public static readonly ContentType Svg = new("image/svg+xml", "svg", Xml);
    public static readonly ContentType Html = new("text/html", "html htm shtml xhtml");

    private static readonly ContentType Rtf = new("application/rtf", "rtf doc");
    private static readonly ContentType PostScript = new("application/postscript", "ps eps ai");

    public static IEnumerable<ContentType> All => [Pdf, Xml, Rtf, PostScript, Svg, Html];

    /// <param name="text">The start of the content, if it is Unicode text.</param>
    /// <param name="content">The content as bytes.</param>
    public static ContentType? Find(string? text, ContentSample content) => content.Head switch
    {
        var head when head.StartsWith("%PDF-"u8) => Pdf,
        var head when head.StartsWith("{\\rtf"u8) => Rtf,
        var head when head.StartsWith("%!PS"u8) => PostScript,
        _ when text is not null => FindMarkup(text, content),

        // Markup may be in a legacy charset.
        [(byte)'<', ..] => content.Scan().Markup.Type,
        _ => null,
    };

    private static ContentType? FindMarkup(string text, ContentSample content)
    {
        if (text.AsSpan().TrimStart() is not ([] or ['<', ..]))
        {
            return null;
        }

        var start = new MarkupRoot();
        start.Add(text.AsSpan());
        return start.IsOpen ? content.Scan().Markup.Type ?? start.Type : start.Type;
    }
}
