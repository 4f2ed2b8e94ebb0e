using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;

namespace Base64Tools.Tests.Reading;

/// <summary>Values at the edge of what a grammar or the judge takes in.</summary>
public class EdgeTests
{
    private const string Base64 = "Content-Transfer-Encoding: base64\n";

    [Theory]
    [InlineData("<a href='data:foo,a'><img src=\"data: ,b\"><p style='c:url(data:charset=x,c)'>", "a|b|c")]
    [InlineData("<a href='data:,a&copy b&nbsp&copy=c&euro d'>", "a\u00A9 b\u00A0&copy=c&euro d")]
    [InlineData("[a](data:,a&copy&copy;)", "a&copy\u00A9")]
    [InlineData("<textarea><b a=\"</TEXTAREA><a href=\"data:,a&amp;b\">", "a&b")]
    [InlineData("<textarea><style>a{b:url(data:,&lt;)}</textarea><style>a{b:url(data:,&lt;)}</style>", "<|&lt;")]
    [InlineData("f('<textarea>');g('data:,&lt;')", "&lt;")]
    [InlineData("<img src=\"data:;base64,$logo\"><img src=\"data:;base64,YQ==\">", "a")]
    [InlineData("description: needs\n  Data::Dump\ncn:: YWJj\n", "abc")]
    [InlineData("dn: a\nx:: YWI=\n Y2Q=\ny:: YQ=\n =\n", "abcd|a")]
    public void Ordinary_text_is_read_by_its_grammar(string text, string expected)
    {
        Decoded decoded = Decoded.Of(text);
        Assert.Equal((expected, null), (decoded.Text, decoded.Failure?.Message));
    }

    [Theory]
    [InlineData("data:;base64,b3ZlciB fn4=", nameof(ErrorId.InvalidPadding), "-SpaceAsPlus")]
    [InlineData("data:;base64,Vbl AQ==", nameof(ErrorId.Truncated), "-SpaceAsPlus")]
    [InlineData("<img src=\"data:;base64,$eNI=\">", nameof(ErrorId.InvalidCharacter), "offset 23")]
    [InlineData("dn: cn=a", nameof(ErrorId.InvalidEnvelope), "-Join")]
    public void An_error_names_the_fault_and_its_fix(string text, string id, string naming)
    {
        Decoded decoded = Decoded.Of(text);
        Assert.Equal(id, decoded.Failure?.Id.ToString());
        Assert.Contains(naming, decoded.Messages);
    }

    [Theory]
    [InlineData("<img src='&#100;ata:;base64,ZGVm'>")]
    [InlineData("<img src='image/png;base64,ZGVm'>")]
    [InlineData("<script>a='data:'+type+';base64,ZGVm'</script>")]
    public void Data_that_has_no_scheme_before_it_is_named(string rest) =>
        Decoded.AssertWarns("<img src='data:;base64,YWJj'>" + rest, "abc", "Find-Base64");

    [Fact]
    public void A_last_line_that_is_spelled_like_a_word_is_data_in_double_spaced_armor()
    {
        const string Line = "Y+PmG0EpOuLyx0WplPAn2OdAfAFV2g/VQtlXIhC9E31coqpXcURi9UEI/z/RVAQM";
        Decoded decoded =
            Decoded.Of($"-----BEGIN PGP MESSAGE-----\n\n\n{Line}\n\nNcyx\n\n=TQDu\n\n-----END PGP MESSAGE-----");
        Assert.Equal("", decoded.Messages);
        Assert.Equal(Convert.FromBase64String(Line + "Ncyx"), Assert.Single(decoded.Values).Bytes);
    }

    [Fact]
    public void Spaces_that_are_read_as_signs_part_no_words()
    {
        const string Value = "Pz8 Pz8/Pz8/Pz8/\nPz8/Pz8/Pz8 Pz8/\nEkwrjGTZ";
        Decoded decoded = Decoded.Of(Value, new DecodeOptions(DecodeMode.Auto, null, null, '=', true));
        Assert.Equal("", decoded.Messages);
        Assert.Equal(Convert.FromBase64String(Value.Replace(' ', '+')), Assert.Single(decoded.Values).Bytes);
    }

    [Theory]
    [InlineData("<img src=\"data:;base64,YWJj\">", "a data URI")]
    [InlineData("\n-----BEGIN A-----\nYWJj\n-----END A-----", "a PEM or OpenPGP block")]
    public void A_value_far_on_in_header_text_is_named(string value, string naming)
    {
        string rest = " " + new string('.', 300_000) + value;
        Decoded.AssertWarns("=?utf-8?Q?a?=" + rest, "a" + rest, naming);
    }

    [Theory]
    [InlineData("\nhello\n--b--\n", 1)]
    [InlineData("\nhello\n--b\n" + Base64 + "\nYWJj\n--b--\n", 1)]
    [InlineData(Base64 + "\nYWJj\n--b--\n", 0)]
    [InlineData("Content-Type: multipart/mixed; boundary=c\n\n--c\n\na\n--c\n" + Base64 + "\nYWJj\n--c--\n--b--\n", 0)]
    public void An_attached_message_that_gives_no_file_is_named(string rest, int warnings)
    {
        var mail = new TextSource(
            "Content-Type: multipart/mixed; boundary=b\n\n--b\n" + Base64 + "\nYQ==\n--b\n"
            + "Content-Type: message/rfc822\nContent-Disposition: attachment\n\nSubject: a\n" + rest);
        Decoded decoded = Decoded.Of(mail, new DecodeRequest(DecodeOptions.Auto) { SavesAttachments = true });
        Assert.Equal((warnings, null), (decoded.Warnings.Count, decoded.Failure?.Message));
    }
}
