using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools.Tests.Formats;

public class TextCodecTests
{
    [Theory]
    [InlineData("", ""), InlineData("f", "MY======"), InlineData("fo", "MZXQ===="), InlineData("foo", "MZXW6===")]
    [InlineData("foob", "MZXW6YQ="), InlineData("fooba", "MZXW6YTB"), InlineData("foobar", "MZXW6YTBOI======")]
    public void Base32_has_the_vectors_of_RFC_4648(string plain, string encoded)
    {
        Assert.Equal(encoded, Base32.Encode(Data.Utf8(plain)));
        Assert.Equal(Data.Utf8(plain), Base32.Decode(encoded).Bytes);
        Assert.Equal(Data.Utf8(plain), Base32.Decode(encoded.TrimEnd('=').ToLowerInvariant()).Bytes);
    }

    [Theory]
    [InlineData("Base64", "QTzDqT8="), InlineData("Base64Url", "QTzDqT8"), InlineData("Base32", "IE6MHKJ7"), InlineData("Hex", "413cc3a93f")]
    [InlineData("Url", "A%3C%C3%A9%3F"), InlineData("Html", "A&lt;&#233;?"), InlineData("Binary", "01000001 00111100 11000011 10101001 00111111")]
    [InlineData("Octal", "101 074 303 251 077"), InlineData("Rot13", "N<é?"), InlineData("UnicodeEscape", @"\u0041\u003c\u00e9\u003f")]
    [InlineData("AsciiCodes", "65 60 233 63"), InlineData("Utf8Bytes", "65 60 195 169 63")]
    public void Each_encoding_has_its_form(string name, string expected) =>
        Assert.Equal(expected, KnownCodecs.Find(name).Encode("A<é?", Data.Utf8("A<é?")));

    [Theory]
    [InlineData("SGVsbG8sIFdvcmxkIQ==", "Base64 High Hello, World!"), InlineData("PDw_Pz8-Pg", "Base64Url High <<???>>"), InlineData("JBSWY3DPEE======", "Base32 High Hello!")]
    [InlineData("48656c6c6f21", "Hex High Hello!"), InlineData("48:65:6C:6C:6F", "Hex High Hello"), InlineData("0x48, 0x69", "Hex Medium Hi")]
    [InlineData("d41d8cd98f00b204e9800998ecf8427e", "Hex Medium "), InlineData("deadbeef", "Hex Low "), InlineData("12345678", "Hex Low ")]
    [InlineData("a%20b+c", "Url High a b+c"), InlineData("a &amp; b", "Html High a & b"), InlineData(@"caf\u00e9 \u{1F600} C:\users", "UnicodeEscape High café \U0001F600 C:\\users")]
    [InlineData("01001000 01100101 01111001 00100001", "Binary High Hey!"), InlineData("110 145 154 154 157", "Octal High Hello")]
    [InlineData("72 101 108 108 111", "AsciiCodes High Hello"), InlineData("99 97 102 195 169", "Utf8Bytes High café"), InlineData("72 73 74 75", "Hex Medium rstu")]
    [InlineData("Uryyb gurer", "Rot13 Low Hello there"), InlineData("TWFu", "Base64 Medium Man"), InlineData("RwBlAHQALQBEAGEAdABlAA==", "Base64 High Get-Date")]
    [InlineData("Entw&APw-rfe", "ImapUtf7 High Entwürfe"), InlineData("caf+AOk- au lait", "Utf7 High café au lait")]
    [InlineData("me+tag-x@example.com", null), InlineData("+1 555 0100", null), InlineData("R&D, 1+-2", null)]
    [InlineData("&#150;&#x80;&#0159;&#129;&amp;#150;", "Html Low –€Ÿ\u0081&#150;")]
    [InlineData("hello there, world", null), InlineData("100% sure", null), InlineData("!!!", null), InlineData("", null)]
    public void The_best_reading_has_an_honest_confidence(string text, string? expected) =>
        Assert.Equal(expected, EncodingResolver.Resolve(text, default).Select(best => $"{best.Name} {best.Confidence} {best.Text}").FirstOrDefault());

    [Theory]
    [InlineData("Hex", "48 6g", "InvalidCharacter", 4), InlineData("Hex", "486", "Truncated", 2), InlineData("Base32", "MZ1", "InvalidCharacter", 2), InlineData("Base32", "MZX", "Truncated", 2)]
    [InlineData("Url", "a%2", "InvalidCharacter", 1), InlineData("Utf8Bytes", "1 256", "InvalidCharacter", 2), InlineData("AsciiCodes", "55296", "InvalidCharacter", 0)]
    [InlineData("Octal", "400", "InvalidCharacter", 0), InlineData("UnicodeEscape", @"a\ud83d", "InvalidCharacter", 1), InlineData("Base64", "Zm9vY", "Truncated", 4)]
    [InlineData("Utf7", "a+AO", "Truncated", 3), InlineData("Utf7", "+AOl-", "InvalidCharacter", 4)]
    [InlineData("Utf7", "é", "InvalidCharacter", 0)]
    [InlineData("Utf7", "+2D0-", "InvalidCharacter", 4), InlineData("Utf7", "+3gA-", "InvalidCharacter", 3)]
    [InlineData("Utf7", "a+ b", "InvalidCharacter", 2)]
    [InlineData("ImapUtf7", "&AOk", "Truncated", 3), InlineData("ImapUtf7", "&Jjo!", "InvalidCharacter", 4)]
    [InlineData("ImapUtf7", "&U/A-", "InvalidCharacter", 2)]
    public void Text_that_is_not_in_the_named_encoding_gets_an_error_with_its_place(string name, string text, string id, int offset)
    {
        Base64ToolsException failure = Assert.Throws<Base64ToolsException>(
            () => EncodingResolver.Reverse(text, KnownCodecs.Find(name)));
        Assert.Equal((id, offset), (failure.Id.ToString(), failure.Offset));
    }

    [Theory]
    [InlineData("Utf7", "A≢Α.", "A+ImIDkQ."), InlineData("Utf7", "Hi Mom -☺-!", "Hi Mom -+Jjo--!")]
    [InlineData("Utf7", "日本語", "+ZeVnLIqe-")]
    [InlineData("Utf7", "1 + 1", "1 +- 1")]
    [InlineData("ImapUtf7", "~peter/mail/台北/日本語", "~peter/mail/&U,BTFw-/&ZeVnLIqe-")]
    [InlineData("ImapUtf7", "é&😀\t", "&AOk-&-&2D3eAAAJ-")]
    public void UTF_7_has_the_forms_of_its_RFCs(string name, string plain, string encoded)
    {
        Assert.Equal(encoded, KnownCodecs.Find(name).Encode(plain, Data.Utf8(plain)));
        Assert.Equal(plain, EncodingResolver.Reverse(encoded, KnownCodecs.Find(name)).Text);
    }
}
