namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>How much of a value goes into a page. docs/preview.md states them.</summary>
internal static class PreviewLimits
{
    public const int TextLength = 65_536;
    public const int TableBytes = 256;
    public const int MediaBytes = 16 << 20;

    /// <summary>Chromium loads no document from a URL of more than 2 MiB.</summary>
    public const int PdfBytes = 1500 << 10;

    public const int SavedBytes = 64 << 20;

    /// <summary>Once a page is this large, further values get only their first bytes or characters.</summary>
    public const int PageBytes = 256 << 20;
}
