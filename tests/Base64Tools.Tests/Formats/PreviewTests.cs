using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Preview;

namespace Base64Tools.Tests.Formats;

public class PreviewTests
{
    private const string Png = "89504e470d0a1a0a";
    private const string Pdf = "255044462d";

    [Theory]
    [InlineData(Png, PreviewLimits.MediaBytes, "<img ", "16 MiB")]
    [InlineData(Pdf, PreviewLimits.PdfBytes, "<object ", "1.5 MiB")]
    public void A_medium_past_its_limit_gets_a_note_and_can_still_be_saved(
        string start, int limit, string element, string size)
    {
        Assert.Contains(element, PageOf(Padded(start, limit)));
        string page = PageOf(Padded(start, limit + 1));
        Assert.DoesNotContain(element, page);
        Assert.Contains($"limit for this type is {size}", page);
        Assert.Contains("<table>", page);
        Assert.Contains(" download=", page);
    }

    [Fact]
    public void Long_text_is_cut_between_characters_and_says_so()
    {
        string start = new('<', PreviewLimits.TextLength - 1);
        Assert.DoesNotContain("limited", PageOf(Data.Utf8(start + "a")));
        Assert.Contains(
            "&lt;</pre>\n<p class=\"note\">The preview is limited to the first 65,535", PageOf(Data.Utf8(start + "😀")));
    }

    [Fact]
    public void A_value_too_large_to_hold_is_described_and_warned_of()
    {
        var monitor = new WarningList();
        string page = PageOf(new byte[PreviewLimits.SavedBytes + 1], monitor: monitor);
        Assert.Contains("(67,108,865 bytes)", page);
        Assert.Contains("limit for one value is 64 MiB", page);
        Assert.DoesNotContain(" download=", page);
        Assert.Contains("-OutFile", Assert.Single(monitor.Warnings));
    }

    [Fact]
    public void A_full_page_takes_no_more_whole_values()
    {
        using var page = new PreviewPage(new WarningList()) { MostBytes = 1000 };
        page.Add(Read(Padded(Png, 1000)));
        page.Add(Read(Padded(Png, 1000)));
        string second = Write(page).Split(["<article"], StringSplitOptions.None)[2];
        Assert.Contains("has reached its limit", second);
        Assert.Contains("<td>89 50 4e 47", second);
        Assert.DoesNotContain("data:", second);
    }

    [Fact]
    public void Nothing_that_the_data_claims_becomes_markup_or_stays_hidden()
    {
        const string Hostile = "\"><x-y>\u202E\n";
        var origin = new ValueOrigin
        {
            Path = "a&b",
            Label = Hostile + "1",
            FileName = Hostile,
            Place = Hostile,
            Wrapping = Hostile,
        };
        using var page = new PreviewPage(new WarningList());
        foreach (string text in new[] { Hostile, Hostile + "\0\0\u0002", "\0" + Hostile + "\0pw", "" })
        {
            page.Add(Read(Data.Utf8(text), origin));
        }

        string markup = Write(page);
        Assert.DoesNotContain("<x-y", markup);
        Assert.Equal(-1, markup.IndexOfAny(['\0', '\u202E']));
        Assert.Contains("<h2>&quot;&gt;&lt;x-y&gt;[U+202E][U+000A]</h2>", markup);
        Assert.Contains("<mark>NUL</mark>pw", markup);
    }

    [Fact]
    public void A_declared_type_is_reported_and_never_trusted()
    {
        string page = PageOf(
            Data.Utf8("<html><p>"), new ValueOrigin { DeclaredType = MediaType.Parse("application/pdf") });
        Assert.Contains("declared as application/pdf", page);
        Assert.Contains("href=\"data:application/octet-stream;base64,PGh0bWw+PHA+\"", page);
        Assert.DoesNotContain("<object", page);
    }

    [Theory, InlineData(Png), InlineData("4700650074002d0044")]
    public void Content_without_its_end_is_called_cut_short(string hex) =>
        Assert.Contains("cut short", PageOf(HexDigits.Read(hex)));

    private static byte[] Padded(string hex, int length)
    {
        byte[] bytes = HexDigits.Read(hex);
        Array.Resize(ref bytes, length);
        return bytes;
    }

    private static ShownValue Read(byte[] bytes, ValueOrigin? origin = null) =>
        ShownValue.Read(
            new MemoryStream(bytes), origin ?? new ValueOrigin(), chosen: null, hashes: false, new WarningList());

    private static string PageOf(byte[] bytes, ValueOrigin? origin = null, WarningList? monitor = null)
    {
        using var page = new PreviewPage(monitor ?? new WarningList());
        page.Add(Read(bytes, origin));
        return Write(page);
    }

    private static string Write(PreviewPage page)
    {
        using var sink = new MemorySink();
        page.WriteTo(sink);
        return sink.ToText();
    }
}
