using System.Security.Cryptography;
using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>
/// One self-contained page with a card for each value. It has no script, and its policy allows no request.
/// The cards wait in a spool, because the heading and the list before them are known only at the end.
/// </summary>
internal sealed class PreviewPage(IWorkMonitor monitor) : IDisposable
{
    private const int FewestListed = 4;
    private const int LoadedAtOnce = 8;

    private readonly Spool _cards = new();
    private readonly Spool _entries = new();
    private long _byteCount;
    private int _players;

    public int Count { get; private set; }

    /// <summary>The inputs that gave an error, which the page owns up to.</summary>
    public int FailureCount { get; set; }

    public long MostBytes { get; init; } = PreviewLimits.PageBytes;

    public void Add(ShownValue value)
    {
        using var markup = new StreamSink(_cards, monitor.Stopping);
        bool hasPlayer = Previews.IsMedia(value.MediaType) && Previews.FamilyOf(value.MediaType) != "image";
        var card = new Card(value, Count + 1, markup)
        {
            IsPageFull = _cards.Size >= MostBytes,
            LoadsAtOnce = hasPlayer && ++_players <= LoadedAtOnce,
        };
        card.Write();
        markup.Flush();
        byte[] entry = Encoding.UTF8.GetBytes(card.Entry);
        _entries.Write(entry, 0, entry.Length);
        Count++;
        _byteCount += value.Length;
        if (!card.CanSave)
        {
            monitor.Advise(
                "A value is too large to go into the page, so its card has no link to save it. "
                + "ConvertFrom-Base64 -OutFile writes it to a file.");
        }
    }

    public void WriteTo(ByteSink sink)
    {
        string count = Html.Count(Count, "value");
        sink.Put($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{CreatePolicy()}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <link rel="icon" href="data:,">
            <title>Base64 preview: {count}</title>
            <style>{PageStyle.Css}</style>
            </head>
            <body{(Count >= FewestListed ? " class=\"listed\"" : "")}>
            <header><h1>Base64 preview</h1><p>{count}, {Html.Size(_byteCount)}</p></header>

            """);
        if (Count >= FewestListed)
        {
            sink.Put("<nav aria-label=\"Values\"><ol>\n");
            sink.PutAll(_entries.ReadFrom(0));
            sink.Put("</ol></nav>\n");
        }

        sink.Put("<main>\n");
        if (FailureCount > 0)
        {
            string failures = Html.Count(FailureCount, "input");
            sink.Put($"<p class=\"note caution\">{failures} could not be read. The command's errors say why.</p>\n");
        }

        sink.PutAll(_cards.ReadFrom(0));
        sink.Put(
            "<footer>Made by Show-Base64. The data is inside this page, which runs no script and makes no request.");
        sink.Put("</footer>\n</main>\n</body>\n</html>\n");
    }

    public void Dispose()
    {
        _cards.Dispose();
        _entries.Dispose();
    }

    // Chromium shows a PDF in a frame of its own making.
    private static string CreatePolicy()
    {
        using var sha256 = SHA256.Create();
        string style = Base64Text.Encode(
            sha256.ComputeHash(Encoding.UTF8.GetBytes(PageStyle.Css)), EncodeOptions.Standard);
        return $"default-src 'none'; style-src 'sha256-{style}'; img-src data:; media-src data:; object-src data:; "
            + "frame-src data:; base-uri 'none'; form-action 'none'";
    }
}
