using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>A type that can be told from content.</summary>
/// <param name="Name">The media type.</param>
/// <param name="Extensions">The extensions that agree with it, the usual one first, with spaces between.</param>
/// <param name="Parent">The more general type that such content also is, as a Word document is a ZIP file.</param>
internal sealed record ContentType(string Name, string Extensions, ContentType? Parent = null)
{
    public static readonly ContentType Unknown = new("application/octet-stream", "bin");
    public static readonly ContentType PlainText = new("text/plain", "txt");

    public string Extension => Extensions.Split(' ')[0];

    public bool IsGeneric => this == Unknown || this == PlainText;

    public static ContentType Of(ContentSample content, TextEncoding? encoding = null)
    {
        if (content.Length == 0)
        {
            return Unknown;
        }

        encoding = TextDetection.Choose(content.Head, encoding?.AsCharset);
        string? text = TextDetection.ReadStart(content.Head, encoding, content.IsWhole);

        // Many signatures are letters, and text that merely starts with them is text.
        return TextSignatures.Find(text, content)
            ?? (text is not null ? PlainText : BinarySignatures.Find(content) ?? Unknown);
    }

    /// <summary>
    /// Whether a start ends before the root element of markup, so that what follows may change its type.
    /// </summary>
    public static bool NeedsMore(ReadOnlySpan<byte> start) => new ContentScan(start).Markup.IsOpen;

    public bool HasExtension(string extension) =>
        Extensions.Split(' ').Contains(extension, StringComparer.OrdinalIgnoreCase);
}
