using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>The part of a page that shows one value.</summary>
/// <param name="value">The value.</param>
/// <param name="number">Its place in the page, from 1.</param>
/// <param name="sink">Takes the markup.</param>
internal sealed class Card(ShownValue value, int number, ByteSink sink)
{
    /// <summary>Whether the page has room for no more whole values.</summary>
    public bool IsPageFull { get; init; }

    /// <summary>Whether a player or a viewer may load as the page opens.</summary>
    public bool LoadsAtOnce { get; init; }

    public bool CanSave => value.IsWhole && !IsPageFull;

    /// <summary>Its line in the list of the page's values.</summary>
    public string Entry
    {
        get
        {
            string title = Html.Line(Name ?? FirstWords ?? Kind);
            string size = Html.Size(value.Length);
            return $"<li><a href=\"#v{number}\"><i>{number}</i><b>{title}</b><small>{size}</small></a>\n";
        }
    }

    private string? Name => new[] { value.Origin.FileName, value.Origin.Label }.FirstOrDefault(IsVisible);

    private string? FirstWords => Html.Start(value.Text ?? "", 48).Split('\r', '\n', '\t').FirstOrDefault(IsVisible);

    private string Kind => Previews.FamilyOf(value.MediaType) switch
    {
        "image" => "Image",
        "audio" => "Audio",
        "video" => "Video",
        "font" => "Font",
        _ when value.MediaType == Previews.Pdf => "PDF document",
        _ => value.Text is null ? "Data" : "Text",
    };

    public void Write()
    {
        sink.Put($"<article id=\"v{number}\">\n<header><i>{number}</i><div><h2>{Html.Line(Name ?? Kind)}</h2>\n");
        WriteFacts();
        sink.Put("</div>");
        if (CanSave)
        {
            // Under this type no browser runs the bytes, even if the link is opened in a tab.
            sink.Put($"<a class=\"save\" download=\"{Html.Line(value.SavedName)}\" href=\"");
            WriteUri(ContentType.Unknown.Name);
            sink.Put("\">Save</a>");
        }

        sink.Put("</header>\n");
        WritePreview();
        WriteCautions();
        sink.Put("</article>\n");
    }

    private static bool IsVisible(string? text) => !string.IsNullOrWhiteSpace(text);

    private void WriteFacts()
    {
        ValueOrigin origin = value.Origin;
        string? declared = origin.DeclaredType?.Essence;
        bool isDisputed = declared is not null && declared != value.MediaType && declared != ContentType.Unknown.Name;
        string exactSize = value.Length < 1024 ? "" : $" ({Html.Count(value.Length, "byte")})";
        string source = string.Join(", ", new[] { origin.Path, origin.Place }.OfType<string>());
        sink.Put($"<p><code>{Html.Line(value.MediaType)}</code>");
        WriteItems(
            Html.Size(value.Length) + exactSize,
            value.Length > 0 ? value.TextEncoding : null,
            isDisputed ? $"declared as {declared}" : null,
            origin.Wrapping,
            origin.Label == Name ? null : origin.Label,
            source.Length > 0 ? $"from {source}" : null);
        sink.Put("</p>\n", value.Sha256 is null ? "" : $"<p>SHA-256 <samp>{value.Sha256}</samp></p>\n");
    }

    private void WriteItems(params string?[] items)
    {
        foreach (string item in items.OfType<string>())
        {
            sink.Put("<span>", Html.Line(item), "</span> ");
        }
    }

    private void WritePreview()
    {
        if (value.Bytes.IsEmpty)
        {
            WriteNote(
                value.Length == 0 ? "The value is empty." : "This result holds no bytes, so there is no preview.");
            return;
        }

        bool isShown = Previews.IsMedia(value.MediaType) ? TryWriteMedium() : TryWriteText();
        if (isShown && value.Sha256 is null)
        {
            return;
        }

        sink.Put(ByteTable.Of(value.Bytes.Span[..Math.Min(value.Bytes.Length, PreviewLimits.TableBytes)]));
        if (value.Length > PreviewLimits.TableBytes)
        {
            WriteNote($"The table is limited to the first {PreviewLimits.TableBytes} bytes.");
        }
    }

    private bool TryWriteMedium()
    {
        int limit = Previews.LimitOf(value.MediaType);
        if (value.Length > limit)
        {
            WriteNote($"Not shown: the preview limit for this type is {Html.Size(limit)}.");
            return false;
        }

        if (IsPageFull)
        {
            return false;
        }

        (string before, string after) = Previews.ElementOf(value.MediaType, LoadsAtOnce);
        sink.Put(before);
        WriteUri(value.MediaType);
        sink.Put(after);
        return Previews.IsCommon(value.MediaType);
    }

    private bool TryWriteText()
    {
        if (value.Text is not { } text)
        {
            return false;
        }

        // A parser drops one line break after the tag, which must not be the text's own.
        string shown = Html.Start(text, IsPageFull ? PreviewLimits.TableBytes : PreviewLimits.TextLength);
        sink.Put(Encoding.UTF8.GetBytes($"<pre tabindex=\"0\">\n{Html.Block(shown)}</pre>\n"));
        if (shown.Length < text.Length || !value.IsWhole)
        {
            WriteNote($"The preview is limited to the first {Html.Number(shown.Length)} characters.");
        }

        return true;
    }

    private void WriteCautions()
    {
        const string Otherwise = "ConvertFrom-Base64 -OutFile writes it to a file.";
        if (value.Origin.IsTruncated || value.LacksEnd)
        {
            string sign = value.LacksEnd ? "It lacks the end that its format has" : "Its Base64 is damaged";
            WriteNote($"This value looks cut short. {sign}.", isCaution: true);
        }

        if (value.Length > PreviewLimits.SavedBytes)
        {
            string limit = Html.Size(PreviewLimits.SavedBytes);
            WriteNote($"It is not in the page: the limit for one value is {limit}. {Otherwise}", isCaution: true);
        }
        else if (IsPageFull)
        {
            string limit = Html.Size(PreviewLimits.PageBytes);
            WriteNote(
                $"The page has reached its limit of {limit}, so it lacks this value. {Otherwise}", isCaution: true);
        }
    }

    private void WriteNote(string text, bool isCaution = false) =>
        sink.Put(isCaution ? "<p class=\"note caution\">" : "<p class=\"note\">", text, "</p>\n");

    private void WriteUri(string type)
    {
        var writer = new Base64Writer(sink, EncodeOptions.Standard);
        sink.Put("data:", type, ";base64,");
        writer.Write(value.Bytes.Span);
        writer.Finish();
    }
}
