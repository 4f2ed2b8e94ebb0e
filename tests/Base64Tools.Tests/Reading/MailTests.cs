using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;

namespace Base64Tools.Tests.Reading;

public class MailTests
{
    private const string Base64 = "Content-Transfer-Encoding: base64\n";
    private const string Multipart = "Content-Type: multipart/mixed; boundary=b\n\n";
    private const string First = Multipart + "--b\n" + Base64 + "\nYWJj\n--b\n";
    private const string From = "From a Mon Jan  1 00:00:00 2024\n";

    [Theory]
    [InlineData(From + Base64 + "\nYWJj\n\n" + From + "Subject: a\n\ntext\n\n" + From + Multipart + "--b\n" + Base64 + "\nZGVm\n--b--\n", "abc|def")]
    [InlineData(From + Base64 + "\nYWJj\n" + From + Base64 + "\nZGVm\n", "abc|def")]
    [InlineData(First + "Content-Type: message/rfc822\n\n>" + From + Base64 + "\nZGVm\n--b--\n", "abc|def")]
    [InlineData(First + "Content-Transfer-Encoding:\n (as sent)\n \"BASE64\" (yes)\n\nZGVm\n--b--\n", "abc|def")]
    [InlineData(First + "Content-Type\t: (a) multipart / mixed (b);\n \n (c; d) boundary = \"i\" (e)\n\n--i\n" + Base64 + "\nZGVm\n--i--\n--b--\n", "abc|def")]
    [InlineData(First + "Content-Type: multipart/mixed\n boundary=i\n\n--i\n" + Base64 + "\nZGVm\n--i--\n--b--\n",
        "abc|def")]
    [InlineData(First + Base64 + "Content-Type: text/plain;\nname=\"a.txt\"\n\nZGVm\n--b--\n", "abc|def")]
    [InlineData(Base64 + " \nYWJj\n\nZGVm\n\nZw==\n\n", "abcdefg")]
    [InlineData("Content-Type: multipart/mixed;boundary=b(c)\n\n--b\n" + Base64 + "\nYWJj\n--b--", "abc")]
    [InlineData("MIME-Version: 1.0 Content-Type: multipart/mixed; boundary=\"b\"  --b Content-Transfer-Encoding: base64  YWJj ZGVm --b--", "abcdef")]
    [InlineData(@"Content-Type: text/plain\r\nContent-Transfer-Encoding: base64\r\n\r\nYWJj\r\n", "abc")]
    [InlineData("Subject: =?utf-8?B?YQ?= =?utf-8?B?Yg?= and =?utf-8?Q?c?=", "Subject: ab and c")]
    [InlineData("=?utf-8?B?Y2Fmw6kgY?= =?UTF-8?B?XUgbG?=\n =?utf-8?b?FpdA==?=", "caf\u00E9 au lait")]
    [InlineData(First + "Content-Transfer-Encoding:\n \n base64\n\nZGVm\n--b--\n", "abc|def")]
    [InlineData(Base64 + "Subject: a\n \n long one\n\nYWJj\n", "abc")]
    [InlineData(Base64 + " \n  YWJj\n  ZGVm\n", "abcdef")]
    public void Each_Base64_part_is_read(string mail, string expected) => Decoded.AssertQuiet(mail, expected);

    [Fact]
    public void A_uuencoded_file_beside_the_parts_is_not_passed_in_silence() =>
        Decoded.AssertWarns(First + "\nbegin 644 a\n#86)C\n`\nend\n--b--\n", "abc", "uuencoded");

    [Fact]
    public void A_charset_may_be_in_single_quotes() =>
        Decoded.AssertQuiet("=?'iso-8859-1'?B?6Q==?=", "\u00E9");

    [Theory]
    [InlineData("Content-Type: ; name=a.txt", "a.txt")]
    [InlineData("Content-Type: pdf; name=\"a;b.txt\"", "a;b.txt")]
    [InlineData("Content-Type: text/plain name=\"a.txt\"", "a.txt")]
    [InlineData("Content-Disposition: filename=a.txt", "a.txt")]
    [InlineData("Content-Disposition: \"attachment\"; filename=a (1).txt (a comment)", "a (1).txt")]
    [InlineData("Content-Disposition: attachment; filename*0*=utf-8''%C3; filename*1*=%A9; filename*2=.txt",
        "\u00E9.txt")]
    [InlineData("Content-Disposition: attachment; filename=\"=?utf-8?B?w6kud?= =?utf-8?B?Hh0?=\"", "\u00E9.txt")]
    [InlineData("Content-Disposition: attachment; filename=\"\"\nContent-Type: text/plain; name=a.txt", "a.txt")]
    public void A_file_name_is_read_beside_anything(string header, string expected) =>
        Assert.Equal(expected, Assert.Single(Decoded.Of($"{header}\n{Base64}\nYWJj").Values).Payload.FileName);

    [Theory]
    [InlineData(Base64 + "\nYWJj\n\nSent from my phone\n")]
    [InlineData(Base64 + "\nYWJj\n\nThanks\nAda Lovelace\n")]
    [InlineData(Base64 + "\nYWJj\n \n_______________________________________________\nlist mailing list\n")]
    [InlineData(Base64 + "\nYWJj\n\n-- \nAda\n")]
    [InlineData(Base64 + "\nYWJj\n\nhttps://example.com/mailman/listinfo/announcements\n")]
    [InlineData(Multipart + "--b\n" + Base64 + "\nYWJj\n\nGr\u00FC\u00DFe\n--b--\n")]
    public void A_footer_is_left_out_with_a_warning(string mail) => Decoded.AssertWarns(mail, "abc", "footer");

    [Fact]
    public void Lenient_keeps_a_footer_as_data() =>
        Assert.Equal(6, Decoded.Of(Base64 + "\nYWJj\n\nSe nt\n", DecodeOptions.Lenient).Values[0].Bytes.Length);

    [Fact]
    public void A_mail_with_only_header_words_warns() =>
        Decoded.AssertWarns("Subject: =?utf-8?Q?a?=\nTo: b\n\ntext", "Subject: a\nTo: b\n\ntext", "no Base64 part");

    [Theory]
    [InlineData("=?x-klingon?B?w6k=?=", "\u00E9", "charset is not known")]
    [InlineData("=?iso-8859-1?B?w6k=?=", "\u00C3\u00A9", "-Encoding utf8")]
    [InlineData("=?big5?B?h0A=?=", "\uF266", "Hong Kong")]
    public void A_word_in_a_doubtful_charset_warns(string word, string expected, string named)
    {
        Assert.SkipWhen(named == "Hong Kong" && Type.GetType("Mono.Runtime") is not null, "Mono has its own Big5.");
        Decoded.AssertWarns(word, expected, named);
    }

    [Fact]
    public void A_part_behind_very_long_headers_is_named()
    {
        string mail =
            "Subject: =?utf-8?Q?a?=\n" + string.Concat(Enumerable.Repeat("X-A: b\n", 12_000)) + Base64 + "\nYWJj\n";
        Assert.Contains("Find-Base64", Assert.Single(Decoded.Of(mail).Warnings));
    }

    [Fact]
    public void A_part_that_is_only_quoted_in_another_is_named() =>
        Decoded.AssertWarns(First + "\nIt said:\n" + Base64 + "\nZGVm\n--b--\n", "abc", "Find-Base64");

    [Theory, InlineData(true, 1), InlineData(false, 0)]
    public void An_attachment_that_is_not_Base64_is_named_only_where_files_are_expected(bool saves, int count)
    {
        var mail = new TextSource(
            First + "Content-Type: text/csv; name=a.csv\n\na,b\n--b\nContent-Type: text/plain\n\nbody\n--b--\n");
        Assert.Equal(
            count, Decoded.Of(mail, new DecodeRequest(DecodeOptions.Auto) { SavesAttachments = saves }).Warnings.Count);
    }

    [Fact]
    public void A_message_that_is_cut_off_in_a_mailbox_does_not_hide_the_next()
    {
        Decoded decoded =
            Decoded.Of(From + Multipart + "--b\n\ntext\n\n" + From + Base64 + "\nYWJj\n\n" + From + "To: a\n\n");
        Assert.Equal(("abc", ErrorId.Truncated), (decoded.Text, decoded.Failure?.Id));
    }
}
