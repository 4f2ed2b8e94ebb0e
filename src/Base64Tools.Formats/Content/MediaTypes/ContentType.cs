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
        string? text = TextDetection.ReadStart(content.Head, encoding ?? TextDetection.Choose(content.Head), content.IsWhole);

        // Many signatures are letters, and text that merely starts with them is text.
        return content.Length == 0 ? Unknown
            : TextSignatures.Find(text, content.Head) ?? (text is not null ? PlainText : BinarySignatures.Find(content) ?? Unknown);
    }

    public bool HasExtension(string extension) => Extensions.Split(' ').Contains(extension, StringComparer.OrdinalIgnoreCase);
}
