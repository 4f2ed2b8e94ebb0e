using System.Text;
using System.Text.RegularExpressions;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Tests.Formats;

/// <summary>Looking inside values, the limits on that, and damage.</summary>
public class FindLayerTests
{
    private const string Tea = "tea for two, and two for tea, at four";

    [Fact]
    public void Layers_are_peeled_and_listed_from_the_outside()
    {
        string gzip = Convert.ToBase64String(Finding.Compress(Data.Utf8(Tea)));
        string deflate = Convert.ToBase64String(Finding.Compress(Data.Utf8(Tea), isRaw: true));
        string wide = Convert.ToBase64String(Encoding.Unicode.GetBytes(gzip + "\r\n"));
        Hit[] hits = Finding.In($"{gzip}, {deflate}, eJwrSU1USMsvUigpzwcAGU0EIw==, {Finding.Encode(gzip + "\n")}, {wide}");
        Assert.Equal(["Base64>GZip", "Base64>Deflate", "Base64>ZLib", "Base64>Base64>GZip", "Base64>Base64>GZip"], hits.Select(hit => hit.Layers));
        Assert.Equal([Tea, Tea, "tea for two", Tea, Tea], hits.Select(hit => hit.Text));
    }

    [Theory]
    [InlineData("password")]
    [InlineData("Vh3kP9xQ2mZt7LwB4nRsYc8dJf5GqK1aXe6uN0oCb2iT")]
    [InlineData("75490f32c06a50051804339453d3fe2f0cd5564b")]
    public void Text_that_would_decode_by_chance_is_not_peeled(string text)
    {
        foreach (Confidence least in new[] { Confidence.Medium, Confidence.Low })
        {
            Assert.Equal(text, Assert.Single(Finding.In(Finding.Encode(text), new FindRequest { MinimumConfidence = least })).Text);
        }
    }

    [Fact]
    public void Values_inside_text_follow_it_at_its_position()
    {
        string outer = Finding.Encode($"{{\"auth\": \"{Finding.Encode("ada:s3cret")}\"}} and {Finding.Encode(Tea)}");
        Hit[] hits = Finding.In($"\nconfig={outer}");
        Assert.Equal(["config Base64", "auth Base64>Base64", "config Base64>Base64"], hits.Select(hit => $"{hit.Value.Name} {hit.Layers}"));
        Assert.All(hits, hit => Assert.Equal((new TextPosition(8, 2, 8), outer.Length), (hit.Value.Position, hit.Value.EncodedLength)));
        Assert.Equal("ada:s3cret", Assert.Single(Finding.In(outer, new FindRequest { Pattern = new Regex("^ada") })).Text);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(11)]
    public void Peeling_stops_at_the_depth_with_one_warning(int depth)
    {
        string[] layers = new string[13];
        layers[0] = Tea;
        for (int i = 1; i < layers.Length; i++)
        {
            layers[i] = Finding.Encode(layers[i - 1]);
        }

        var warnings = new WarningList();
        Hit[] hits = Finding.In($"{layers[12]}, {layers[12]}", new FindRequest { Depth = depth }, warnings);
        Assert.Equal([layers[12 - depth], layers[12 - depth]], hits.Select(hit => hit.Text));
        Assert.Contains("-Depth", Assert.Single(warnings.Warnings), StringComparison.Ordinal);

        warnings = new WarningList();
        Assert.Equal(Tea, Assert.Single(Finding.In(layers[depth], new FindRequest { Depth = depth }, warnings)).Text);
        Assert.Empty(warnings.Warnings);
    }

    [Fact]
    public void A_bomb_stops_at_the_size_limit_and_the_search_goes_on()
    {
        string bomb = Convert.ToBase64String(Finding.Compress(Finding.Compress(new byte[40_000_000])));
        var warnings = new WarningList();
        Hit[] hits = Finding.In($"{bomb}, {Finding.Encode(Tea)}", new FindRequest { MaxSize = 1_000_000 }, warnings);
        Assert.Equal([(true, false), (false, false)], hits.Select(hit => (hit.Value.IsTooLarge, hit.Value.IsTruncated)));
        Assert.InRange(hits[0].Value.Content.Length, 900_000, 1_300_000);
        Assert.Contains("-MaxSize", Assert.Single(warnings.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_size_limit_is_shared_by_all_that_is_inside_one_value()
    {
        string inner = Convert.ToBase64String(Finding.Compress(new byte[400_000]));
        string outer = Finding.Encode(string.Join(", ", Enumerable.Repeat(inner, 5)));
        Hit[] hits = Finding.In($"{outer}, {inner}", new FindRequest { MaxSize = 1_000_000 });
        Assert.Equal([false, false, false, true, true, true, false], hits.Select(hit => hit.Value.IsTooLarge));
    }

    [Fact]
    public void Values_that_fan_out_stop_at_a_number_that_the_size_limit_sets()
    {
        string value = Finding.Encode(Tea);
        for (int level = 0; level < 3; level++)
        {
            value = Convert.ToBase64String(Finding.Compress(Data.Utf8(string.Join(", ", Enumerable.Repeat(value, 200)))));
        }

        var warnings = new WarningList();
        Assert.Equal(1 + 2048, Finding.In(value, new FindRequest { MaxSize = 2 << 20 }, warnings).Length);
        Assert.Contains("2,048 values", Assert.Single(warnings.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(6_000_000, false)]
    [InlineData(5_999_999, true)]
    public void A_value_too_large_for_memory_is_whole_up_to_the_limit(long maxSize, bool isTooLarge)
    {
        byte[] bytes = Data.Bytes(6_000_000);
        string text = Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks);
        Hit hit = Assert.Single(Finding.In(text, new FindRequest { MaxSize = maxSize }));
        Assert.Equal((isTooLarge, bytes.Length, text.Length), (hit.Value.IsTooLarge, hit.Value.Content.Length, hit.Value.EncodedLength));
        Data.AssertSame(isTooLarge ? [] : bytes, hit.Bytes);
    }

    [Theory]
    [InlineData("dGVhIGZvciB0d28sIHBsZWFzZ", "tea for two, pleas")]
    [InlineData("dGVhIGZvciB0d28sIHBsZWF...", "tea for two, plea")]
    [InlineData("pwsh -enc RwBlAHQALQBE", "Get-")]
    [InlineData("-----BEGIN NOTE-----\ndGVhIGZvciB0d28sIHBs\n", "tea for two, pl")]
    [InlineData("eyJhbGciOiJub25lIn0.eyJzdWIiOiJh", "{\"sub\":\"a")]
    public void A_cut_value_is_given_as_far_as_it_decodes(string text, string expected)
    {
        Hit hit = Assert.Single(Finding.In(text));
        Assert.Equal((expected, true), (hit.Text, hit.Value.IsTruncated));
    }

    [Fact]
    public void A_cut_stream_or_file_shows_although_its_groups_are_whole()
    {
        byte[] text = Data.Utf8(string.Join(" ", Enumerable.Range(0, 3000)));
        Hit hit = Assert.Single(Finding.In(Convert.ToBase64String(Finding.Compress(text), 0, 3000)));
        Assert.True(hit.Value.IsTruncated && hit.Bytes.Length > 3000);
        Data.AssertSame(text.AsSpan(0, hit.Bytes.Length), hit.Bytes);

        byte[] image = File.ReadAllBytes(Data.Sample("dot.png"));
        Hit[] images = Finding.In($"{Convert.ToBase64String(image, 0, 45)}, {Convert.ToBase64String(image)}");
        Assert.Equal([true, false], images.Select(found => found.Value.IsTruncated));
    }

    [Fact]
    public void A_failing_read_is_an_error_after_the_values_before_it()
    {
        byte[] text = Data.Utf8($"{Finding.Encode(Tea)} {new string('.', 900_000)}");
        using var stream = new TestStream(text, step: 4096, failsAt: 800_000);
        using IEnumerator<Found> values = new FindRequest().Search(new StreamSource(stream), new WarningList()).GetEnumerator();
        Assert.True(values.MoveNext());
        Assert.Equal("ReadFailed", Assert.Throws<Base64ToolsException>(() => values.MoveNext()).Id.ToString());
    }
}
