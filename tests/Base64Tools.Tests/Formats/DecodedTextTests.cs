using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Tests.Formats;

public class DecodedTextTests
{
    private static readonly string[] Commands =
    [
        "Get-ChildItem C:\\Users -Recurse | Where-Object Length -gt 1MB",
        "$name = 'Zoë'; Write-Host \"Grüße, $name\"\r\nexit 0",
        "echo '日本語のテキストを書き出します'",
        "Write-Output 'Привет, мир 😀😀😀' > out.txt",
        "ls; \"\adone\"",
    ];

    [Fact]
    public void A_command_that_is_cut_anywhere_gives_its_start_or_a_message()
    {
        foreach (string command in Commands)
        {
            byte[] bytes = Encoding.Unicode.GetBytes(command);

            // One byte is a whole text in UTF-8, and nothing can tell it from one.
            for (int length = 2; length <= bytes.Length; length++)
            {
                (string? text, string warnings) = Read([.. bytes.Take(length)]);
                bool splitsPair = char.IsHighSurrogate(command[(length / 2) - 1]);
                string start = command[..((length / 2) - (splitsPair ? 1 : 0))];
                Assert.Equal(length % 2 != 0, warnings.Contains("UTF-16"));
                if (length % 2 == 0 || length >= 7)
                {
                    Assert.Equal(length % 2 == 0 && splitsPair ? null : start, text);
                }
            }
        }
    }

    [Theory]
    [InlineData("unicode", "470065", "G"), InlineData("bigendianunicode", "004700", "G")]
    [InlineData("unicode", "47003dd800", "G"), InlineData("bigendianunicode", "0047d83dde", "G")]
    [InlineData(null, "fffe604f7d", "你"), InlineData(null, "feff4f6059", "你")]
    public void Known_UTF_16_is_read_up_to_the_cut(string? option, string hex, string expected) =>
        Assert.Equal((expected, DecodedText.CutWarning), Read(HexDigits.Read(hex), option));

    [Theory, InlineData("47"), InlineData("00dc470065"), InlineData("47003dd8")]
    public void Other_damage_to_UTF_16_is_still_not_text(string hex) =>
        Assert.Equal((null, ""), Read(HexDigits.Read(hex), "unicode"));

    [Theory]
    [InlineData(""), InlineData("a\tb\r\n\f\u001A"), InlineData("你好，世界"), InlineData("مرحبا שלום")]
    [InlineData("नमस्ते 😀")]
    [InlineData("\0ada\0s3cret"), InlineData("\0u\0p"), InlineData("admin\0zoë\0pw"), InlineData("ada\0pw")]
    [InlineData("\0ada\0"), InlineData("\0ada\0pw\0"), InlineData("ada\u0001pw"), InlineData("\u0001")]
    [InlineData("user=a@example.com\u0001auth=Bearer x\u0001\u0001")]
    [InlineData("n,,\u0001host=example.com\u0001port=143\u0001auth=Bearer x\u0001\u0001")]
    [InlineData("\u001B[31mred\u001B[m\u000F"), InlineData("\u001B]8;;https://example.com\alink\u001B]8;;\a")]
    [InlineData("u\0u\0password")]
    public void Ordinary_text_is_quiet(string text) => Assert.Equal((text, ""), Read(Data.Utf8(text)));

    [Theory, InlineData("echo \"\ahi\""), InlineData("Get-Date\0"), InlineData("\aПривет")]
    public void Plain_UTF_16_is_quiet(string text) => Assert.Equal((text, ""), Read(Encoding.Unicode.GetBytes(text)));

    [Theory]
    [InlineData("`O}Y\u0016NLu", "-Encoding."), InlineData("\0\0\0", "-Encoding.")]
    [InlineData("\0\u0001\u0002", "-Encoding.")]
    [InlineData("\a\0\a\0", "-Encoding"), InlineData("hello\0", "-Encoding."), InlineData("ring\a", "-Encoding.")]
    [InlineData("a\0b", "-Encoding unicode"), InlineData("a\0b\0\b\0c\0", "-Encoding")]
    [InlineData("\0G\0e\0t", "-Encoding bigendianunicode"), InlineData("G\0\0\0o\0\0\0", "-Encoding utf32")]
    [InlineData("a\0b\0cde", "-Encoding"), InlineData("#\0 \0!\t2", "-Encoding")]
    public void Doubtful_text_is_kept_with_a_warning(string text, string advice)
    {
        (string? read, string warnings) = Read(Data.Utf8(text));
        Assert.Equal(text, read);
        Assert.Contains(advice, warnings);
        Assert.Contains("-AsByteArray", warnings);
        Assert.Equal((text, ""), Read(Data.Utf8(text), "utf8"));
    }

    [Fact]
    public void A_control_is_seen_anywhere_in_long_text()
    {
        string lines = string.Concat(Enumerable.Repeat("a line\r\n", 20_000));
        Assert.Equal("", Read(Data.Utf8(lines)).Warnings);
        Assert.Contains("-AsByteArray", Read(Data.Utf8(lines + "\u0003")).Warnings);
        Assert.Contains("-AsByteArray", Read(Encoding.Unicode.GetBytes(lines + "\u0003")).Warnings);
    }

    [Fact]
    public void Whoever_keeps_the_bytes_is_warned_only_of_misread_text()
    {
        Assert.Equal("", Read([0, 1, 2, 3], keepsBytes: true).Warnings);
        string warnings = Read(Encoding.BigEndianUnicode.GetBytes("Get-Date"), keepsBytes: true).Warnings;
        Assert.Contains("-Encoding bigendianunicode", warnings);
        Assert.DoesNotContain("-AsByteArray", warnings);
    }

    [Theory]
    [InlineData("x-klingon", "c3a9", "é", "charset"), InlineData("us-ascii", "c3a9", "Ã©", "-Encoding utf8")]
    [InlineData("big5-hkscs", "8740", "\uF266", "Hong Kong")]
    [InlineData("utf-8", "610062006300", "a\0b\0c\0", "unicode")]
    public void A_doubtful_charset_draws_a_warning(string charset, string hex, string expected, string named)
    {
        Assert.SkipWhen(charset == "big5-hkscs" && Type.GetType("Mono.Runtime") is not null, "Mono has its own Big5.");
        (string? text, string warnings) = Read(HexDigits.Read(hex), charset: charset);
        Assert.Equal(expected, text);
        Assert.Contains(named, warnings);
        Assert.Equal("", Read(HexDigits.Read(hex), "latin1", charset).Warnings);
    }

    [Theory, InlineData("latin1", "e9", "iso-8859-1"), InlineData("latin1", "80", "windows-1252")]
    [InlineData("gbk", "c4e3", "gb2312")]
    public void A_result_names_the_declared_charset_if_it_fits(string charset, string hex, string name) =>
        Assert.Equal(
            name, DecodedText.Read(HexDigits.Read(hex), null, charset, new WarningList(), true).Encoding.Charset);

    [Theory, InlineData(9, true), InlineData(10, false), InlineData(9001, true)]
    public void Streamed_text_is_known_to_be_cut(int length, bool isCut)
    {
        byte[] bytes = [.. Encoding.Unicode.GetBytes(new string('a', length)).Take(length)];
        var validator = new TextValidator(TextDetection.Choose(bytes));
        var monitor = new WarningList();
        validator.Add(bytes);
        validator.Add([]);
        validator.Warn(null, null, monitor);
        Assert.Equal(isCut, monitor.Warnings.Contains(DecodedText.CutWarning));
    }

    private static (string? Text, string Warnings) Read(
        byte[] bytes, string? option = null, string? charset = null, bool keepsBytes = false)
    {
        var monitor = new WarningList();
        TextEncoding? chosen = option is null ? null : TextEncoding.FromOption(option);
        var read = DecodedText.Read(bytes, chosen, charset, monitor, keepsBytes);
        return (read.Text, string.Join("\n", monitor.Warnings));
    }
}
