using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Tests.Formats;

public class TextEncodingTests
{
    [Fact]
    public void Every_label_of_the_standard_is_known_to_documents_and_to_the_option()
    {
        // The standard has 228, of which 6 name its replacement encoding.
        Assert.Equal(222, CharsetLabels.All.Count());
        Assert.SkipWhen(Type.GetType("Mono.Runtime") is not null, "Mono has fewer code pages than .NET Framework.");
        Assert.DoesNotContain(
            CharsetLabels.All, label => TextEncoding.FromCharset($" {label.ToUpperInvariant()} ") is null);
        Assert.DoesNotContain(CharsetLabels.All, label => TextEncoding.FromOption(label) is null);
    }

    [Theory]
    [InlineData("iso-8859-1", "8093", "€“"), InlineData("US-ASCII", "e9", "é"), InlineData("latin5", "80f0", "€ğ")]
    [InlineData("tis-620", "80a1", "€ก"), InlineData("greek", "a4e1a2", "€α’")]
    [InlineData("logical", "e0fe", "א\u200F")]
    [InlineData("latin6", "a1ff", "Ąĸ"), InlineData("iso-8859-14", "a1f0", "Ḃŵ")]
    [InlineData("iso-8859-16", "aafe", "Șț")]
    [InlineData("x-mac-ukrainian", "a2ff", "Ґ€"), InlineData("x-user-defined", "4180", "A\uF780")]
    [InlineData("gb2312", "c4e3 80 9439fc36", "你€😀"), InlineData("euc-kr", "8141", "갂")]
    [InlineData("windows-31j", "eee0 8bb4 879a", "髙橋∵"), InlineData("euc-jp", "a4a2 adfa", "あ∵")]
    [InlineData("iso-2022-jp", "1b2442 2d21 2d7a 2422 1b2842", "①∵あ")]
    [InlineData("cp1251", "e4e0", "да"), InlineData("cp932", "8bb4", "橋"), InlineData("CP-850", "82", "é")]
    [InlineData("cp65001", "c3a9", "é"), InlineData("utf-7", "2b414f6b2d", "é"), InlineData("utf-32", "e9000000", "é")]
    [InlineData("hz-gb-2312", "7e7b44637e7d", "你"), InlineData("iso-2022-kr", "1b2429430e30210f", "가")]
    [InlineData("shift_jis", "8776", null), InlineData("shift_jis", "8b", null), InlineData("gbk", "ff", null)]
    public void A_document_is_read_as_its_sender_meant(string label, string hex, string? expected)
    {
        Assert.SkipWhen(Type.GetType("Mono.Runtime") is not null, "Mono has its own code pages.");
        TextDetection.TryRead(HexDigits.Read(hex), TextEncoding.FromCharset(label)!, out string? text);
        Assert.Equal(expected, text);
    }

    [Theory]
    [InlineData(""), InlineData("hex"), InlineData("cp0"), InlineData("cp3"), InlineData("cp99999999999")]
    [InlineData("iso-2022-cn")]
    public void Other_labels_are_unknown(string label) => Assert.Null(TextEncoding.FromCharset(label));

    [Theory]
    [InlineData("latin1", "iso-8859-1"), InlineData("ascii", "us-ascii"), InlineData("iso-8859-9", "iso-8859-9")]
    [InlineData("cp1251", "windows-1251"), InlineData("windows-31j", "shift_jis"), InlineData("l6", "iso-8859-10")]
    public void The_option_keeps_the_registered_meaning(string option, string charset) =>
        Assert.Equal(charset, TextEncoding.FromOption(option)!.Charset);

    [Fact]
    public void A_table_of_our_own_writes_what_it_holds_and_refuses_the_rest()
    {
        TextEncoding latin10 = TextEncoding.FromOption("iso-8859-16")!;
        Assert.Equal("61aaa4", HexDigits.Write(latin10.GetBytes("aȘ€")));
        Base64ToolsException failure = Assert.Throws<Base64ToolsException>(() => latin10.GetBytes("ab😀"));
        Assert.Equal((ErrorId.Unencodable, 2), (failure.Id, failure.Offset));
    }

    [Theory]
    [InlineData("", ""), InlineData("FBef00", "fbef00"), InlineData(" fb ef\t00\r\n", "fbef00")]
    [InlineData("FB:EF:\n  00", "fbef00"), InlineData("fffe-41 - 00", "fffe4100"), InlineData("efbbbf41", "efbbbf41")]
    public void Hex_is_read_in_its_usual_forms_and_written_plainly(string text, string expected) => Assert.Equal(
        expected, DecodedText.Read(TextEncoding.Hex.GetBytes(text), TextEncoding.Hex, "x", new WarningList()).Text);

    [Theory]
    [InlineData("a", 0), InlineData("abc", 2), InlineData("a b", 0), InlineData("ab:c:de", 3), InlineData("0xab", 1)]
    [InlineData(":ab", 0), InlineData("ab:", 2), InlineData("ab::cd", 3), InlineData("\u200Eab", 0)]
    [InlineData("ab,cd", 2)]
    public void Anything_else_is_not_hex(string text, int offset)
    {
        Base64ToolsException failure = Assert.Throws<Base64ToolsException>(() => TextEncoding.Hex.GetBytes(text));
        Assert.Equal((ErrorId.Unencodable, offset), (failure.Id, failure.Offset));
        Assert.Contains("hex", failure.Message);
    }
}
