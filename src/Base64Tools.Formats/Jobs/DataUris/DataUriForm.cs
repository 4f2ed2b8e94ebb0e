using System.Diagnostics.CodeAnalysis;

namespace Base64Tools;

/// <summary>The text that a data URI is returned in.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "Object is the HTML element.")]
public enum DataUriForm
{
    Uri,
    Css,
    Img,
    Embed,
    Link,
    Object,
    Markdown,
    Json,
}
