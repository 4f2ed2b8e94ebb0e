using System.Diagnostics.CodeAnalysis;

namespace Base64Tools;

/// <summary>The text that a data URI is returned in.</summary>
/// <remarks>PowerShell ORs a list of names together. With these values, <c>-As Css, Img</c> is an error and not a third form.</remarks>
[SuppressMessage("Naming", "CA1720", Justification = "Object is the HTML element.")]
public enum DataUriForm
{
    Uri = 1,
    Css = 2,
    Img = 4,
    Embed = 8,
    Link = 16,
    Object = 32,
    Markdown = 64,
    Json = 128,
}
