using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>The error for bytes that were wanted as text, which names what they are instead.</summary>
internal static class NotText
{
    public static Base64ToolsException Failure(ReadOnlySpan<byte> bytes, TextEncoding encoding)
    {
        string type = ContentType.Of(ContentSample.Of(bytes)).Name;
        string inflate = type == "application/gzip" ? "Add -Decompress to inflate them. " : "";
        return new(
            ErrorId.NotText,
            $"The decoded bytes ({type}) are not {encoding.Charset} text. {inflate}"
            + "Use -AsByteArray or -OutFile to keep the bytes, or -Encoding if they are text in another encoding.");
    }
}
