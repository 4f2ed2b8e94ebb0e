using System.Text;

namespace Base64Tools.Tests.Formats;

/// <summary>A wrapped value is one result, whatever stands between its lines and whatever its letters are.</summary>
public class FindWrappingTests
{
    [Theory]
    [InlineData("a. IN DNSKEY 256 3 8 ", 32, " ", "\nb. IN NS a.")]
    [InlineData("a. IN DNSKEY 256 3 8 ( ", 44, " ", " )\n")]
    [InlineData("<!-- SIG # Begin -->\r\n<!-- ", 64, " -->\r\n<!-- ", " -->\r\n<!-- SIG # End -->")]
    [InlineData("// SIG // Begin block\n// SIG // ", 44, "\n// SIG // ", "\n// SIG // End block")]
    [InlineData("'' SIG '' Begin block\n'' SIG '' ", 44, "\n'' SIG '' ", "\n'' SIG '' End block")]
    [InlineData("-- ", 76, "\n-- ", "\nSELECT 1")]
    [InlineData(":: ", 76, "\r\n:: ", "\r\n")]
    [InlineData("% ", 76, "\n% ", "\n")]
    [InlineData("+key: |\n+  ", 64, "\n+  ", "\n")]
    [InlineData("key:\n", 40, "\n", "\nend\n")]
    [InlineData("Key: rpm-4 (NSS-3) ", 64, " ", " =hdPa -----END")]
    public void Lines_are_joined_with_any_padding(string before, int width, string between, string after)
    {
        foreach (int size in new[] { 315, 316, 317 })
        {
            byte[] bytes = Random(size);
            string text = before + Wrap(Convert.ToBase64String(bytes), width, between) + after;
            Assert.Equal(bytes, Assert.Single(Finding.In(text)).Bytes);
        }
    }

    [Theory]
    [InlineData("- ")]
    [InlineData("")]
    public void A_list_of_keys_stays_a_list(string mark)
    {
        byte[][] keys = [Random(56), [.. Random(57).Take(56)], [.. Random(58).Take(56)]];
        string text = string.Concat(keys.Select(key => mark + Convert.ToBase64String(key) + "\n"));
        Assert.Equal(keys, Finding.In(text).Select(hit => hit.Bytes));
    }

    [Theory]
    [InlineData("<img src=3D\"data:image/png;base64,", "\r\n")]
    [InlineData("<input value=3D\"", "\n")]
    public void Soft_breaks_of_quoted_printable_are_passed(string before, string lineBreak)
    {
        for (int size = 200; size < 400; size++)
        {
            byte[] bytes = Random(size);
            var text = new StringBuilder(before);
            int column = before.Length;
            foreach (char unit in Convert.ToBase64String(bytes) + "\">")
            {
                string written = unit == '=' ? "=3D" : unit.ToString();
                bool isFull = column + written.Length > 75;
                text.Append(isFull ? "=" + lineBreak : "").Append(written);
                column = (isFull ? 0 : column) + written.Length;
            }

            Assert.Equal(bytes, Assert.Single(Finding.In(text.ToString())).Bytes);
        }
    }

    [Fact]
    public void A_last_line_may_look_like_words()
    {
        string value = Convert.ToBase64String(Random(285)) + string.Concat(Enumerable.Repeat("irsVd", 12));
        Hit hit = Assert.Single(Finding.In($"<image>{Wrap(value, 76, "&#xA;")}</image>"));
        Assert.Equal(Convert.FromBase64String(value), hit.Bytes);
    }

    [Fact]
    public void A_first_line_may_have_few_capitals()
    {
        string value = "5jy5adaQUtpzjhlHijhRXFviandlxxiKDb3YtfzM" + Convert.ToBase64String(Random(301));
        Assert.Equal(Convert.FromBase64String(value), Assert.Single(Finding.In(Wrap(value, 40, "\n"))).Bytes);
    }

    [Fact]
    public void A_table_may_start_with_many_zeros()
    {
        byte[] bytes = [.. new byte[900], .. Random(100)];
        Assert.Equal(bytes, Assert.Single(Finding.In($"{{\"tiles\":\"{Convert.ToBase64String(bytes)}\"}}")).Bytes);
    }

    [Theory]
    [InlineData("|1|qfdNHsNuvesto/blhoCQzSotILM=|OLNePOn3eBa1PWhBBmt5kXsbGM4= host", null)]
    [InlineData("\"<a><Blob>\\\\r\\\\nqfdNHsNuvesto/blhoCQzSotILM=\\\\r\\\\n</Blob>\"", "Blob")]
    public void The_name_is_no_other_value_and_may_stand_before_an_escape(string text, string? name) =>
        Assert.Equal(name, Finding.In(text).Last().Value.Name);

    [Theory]
    [InlineData("https://example.org/confirm/")]
    [InlineData("t-")]
    public void A_token_with_a_short_header_is_whole_after_a_prefix(string prefix)
    {
        Hit hit = Assert.Single(Finding.In(prefix + "eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJjIn0.abcd"));
        Assert.Equal(("{\"sub\":\"c\"}", Envelope.Jwt), (hit.Text, hit.Value.Envelope));
        Assert.Equal(prefix.Length, hit.Value.Position.Offset);
    }

    private static byte[] Random(int size)
    {
        byte[] bytes = new byte[size];
        new Random(size).NextBytes(bytes);
        return bytes;
    }

    private static string Wrap(string value, int width, string between) => string.Join(
        between,
        Enumerable.Range(0, (value.Length + width - 1) / width)
            .Select(line => value.Substring(line * width, Math.Min(width, value.Length - (line * width)))));
}
