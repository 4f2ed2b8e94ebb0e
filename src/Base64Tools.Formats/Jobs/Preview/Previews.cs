namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>Which types a browser is asked to draw or play. The type is always the one that the content has.</summary>
internal static class Previews
{
    public const string Pdf = "application/pdf";

    private static readonly string[] InEveryBrowser =
    [
        "image/png", "image/jpeg", "image/gif", "image/webp", "image/avif", "image/bmp", "image/svg+xml",
        "image/vnd.microsoft.icon", "audio/mpeg", "audio/wav", "audio/ogg", "audio/flac", "audio/mp4", "audio/aac",
        "video/mp4", "video/webm", Pdf,
    ];

    public static bool IsMedia(string type) => type == Pdf || FamilyOf(type) is "image" or "audio" or "video";

    public static bool IsCommon(string type) => InEveryBrowser.Contains(type);

    public static string FamilyOf(string type) => type.Split('/')[0];

    public static int LimitOf(string type) => type == Pdf ? PreviewLimits.PdfBytes : PreviewLimits.MediaBytes;

    /// <summary>The markup before and after the data URI of a medium.</summary>
    /// <param name="type">Its type.</param>
    /// <param name="isAmongFirst">
    /// Whether it may load at once. Each player and PDF viewer is costly to a browser.
    /// </param>
    public static (string Before, string After) ElementOf(string type, bool isAmongFirst)
    {
        string preload = isAmongFirst ? "metadata" : "none";
        string open = isAmongFirst ? " open" : "";
        return FamilyOf(type) switch
        {
            "image" => (
                "<div class=\"picture\"><img alt=\"This browser cannot draw the image.\" src=\"", "\"></div>\n"),
            "audio" => ($"<div class=\"player\"><audio controls preload=\"{preload}\" src=\"", "\"></audio></div>\n"),
            "video" => ($"<div class=\"player\"><video controls preload=\"{preload}\" src=\"", "\"></video></div>\n"),
            _ => (
                $"<details{open}><summary>Document</summary><object type=\"{Pdf}\" title=\"PDF\" data=\"",
                "\"><p class=\"note\">This browser shows no PDF here. Save it to read it.</p></object></details>\n"),
        };
    }
}
