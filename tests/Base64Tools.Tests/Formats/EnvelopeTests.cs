using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Tests.Formats;

public class EnvelopeTests
{
    // In each, {0} stands for the Base64 of "Hello?>>".
    public static TheoryData<string, Envelope> Forms => new()
    {
        { "{0}", Envelope.None },
        { "\"{0}\"", Envelope.Quoted },
        { " \u201C{0}\u201D\n", Envelope.Quoted },
        { "'{0}'", Envelope.Quoted },
        { "{0}%0D%0A", Envelope.PercentEncoded },
        { "data:text/plain;charset=utf-8;base64,{0}", Envelope.DataUri },
        { "a {{ background: url('data:text/plain;base64,{0}') }}", Envelope.DataUri },
        { "<img alt=\"x\" src=\"data:text/plain;base64,{0}\">", Envelope.DataUri },
        { "![x](data:text/plain;base64,{0})", Envelope.DataUri },
        { "My key\n\n  -----BEGIN X-----\n  {0}\n  -----END X-----\nbye", Envelope.Pem },
        { "-----BEGIN X-----\nProc-Type: 4,ENCRYPTED\n\n{0}\n-----END X-----", Envelope.Pem },
        { "-----BEGIN X-----\\n{0}\\n-----END X-----\\n", Envelope.Pem },
        { "-----BEGIN PGP MESSAGE-----\nComment: hi\n\n{0}\n-----END PGP MESSAGE-----", Envelope.OpenPgp },
        { "Content-Type: text/plain\nContent-Transfer-Encoding: base64\n\n{0}\n", Envelope.Mime },
        { "From: a\nContent-Type: multipart/mixed;\n boundary=b\n\n--b\n\ntext\n--b\nContent-Transfer-Encoding: BASE64\n\n{0}\n--b--\n", Envelope.Mime },
        { "dn: cn=a\ndescription:: {0}\nmail: x\n", Envelope.Ldif },
        { "Authorization: Basic {0}", Envelope.BasicAuth },
        { "=?utf-8?B?{0}?=", Envelope.EncodedWord },
    };

    [Theory, MemberData(nameof(Forms))]
    public void Each_envelope_opens_from_a_string_and_from_a_file_saved_in_any_way(string form, Envelope envelope)
    {
        string text = Fill(form, "SGVsbG8/Pj4=");
        Assert.Equal([(envelope, "Hello?>>")], Read(new TextSource(text)));
        foreach (Encoding encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode,
            new UnicodeEncoding(true, false), Encoding.UTF32 })
        {
            foreach (string newLine in new[] { "\n", "\r\n", "\r" })
            {
                byte[] saved = [.. encoding.GetPreamble(), .. encoding.GetBytes(text.Replace("\n", newLine))];
                Assert.Equal([(envelope, "Hello?>>")], Read(new StreamSource(new TestStream(saved))));
            }
        }
    }

    [Theory, MemberData(nameof(Forms))]
    public void A_fault_inside_an_envelope_is_located_in_the_input_as_given(string form, Envelope envelope)
    {
        string text = Fill(form, "SGVsbG8*Pj4=");
        int offset = text.IndexOf('*');
        (int line, int column) = (text[..offset].Split('\n').Length, offset - text.LastIndexOf('\n', offset));
        Base64ToolsException inString = Chunks.Fails(ErrorId.InvalidCharacter, () => Read(new TextSource(text)));
        Assert.Equal((envelope, offset, line, column), (envelope, inString.Offset, inString.Line, inString.Column));

        byte[] saved = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text)];
        Base64ToolsException inFile =
            Chunks.Fails(ErrorId.InvalidCharacter, () => Read(new StreamSource(new TestStream(saved, step: 3))));
        Assert.Equal((2 + (2 * offset), line, column), (inFile.Offset, inFile.Line, inFile.Column));
    }

    [Theory]
    [InlineData("\"SGVsbG8\\/Pj4\\u003D\\n\"", "Hello?>>")]
    [InlineData("SGVsbG8%2fPj4%3D", "Hello?>>")]
    [InlineData("data:,a%20b", "a b")]
    [InlineData("Re: =?utf-8?B?ww==?=\r\n =?UTF-8?Q?=A9_x?= end", "Re: \u00E9 x end")]
    [InlineData("a:: SGVs\n bG8=\nb:: eA==", "Hello|x")]
    [InlineData("-----BEGIN A-----\neA==\n-----END A-----\n-----BEGIN B-----\neQ==\n-----END B-----", "x|y")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\nX-Scan/Id: 1\nContent-Transfer-Encoding: base64\n\neA==\n--b\nContent-Type: text/plain\nContent-Transfer-Encoding: base64\n\neQ==\n--b--", "x|y")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: text/plain;\nname=a.txt\nContent-Transfer-Encoding: base64\n\neA==\n--b\nContent-Type: text/plain\nContent-Transfer-Encoding: base64\n\neQ==\n--b--", "x|y")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\nContent-Type: text/plain;\r\nname=a.txt\r\nContent-Transfer-Encoding: base64\r\n\r\neA==\r\n--b\r\nContent-Type: text/plain\r\nContent-Transfer-Encoding: base64\r\n\r\neQ==\r\n--b--", "x|y")]
    [InlineData("Content-Type: multipart/digest; boundary=b\n\n--b\n\nSubject: a\nContent-Transfer-Encoding: base64\n\neA==\n--b\nContent-Type: text/plain\nContent-Transfer-Encoding: base64\n\neQ==\n--b--", "x|y")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Type: multipart/mixed; boundary*0=i; boundary*1=n\n\n--in\nContent-Transfer-Encoding: base64\n\neA==\n--in--\n--b\nContent-Type: text/plain\nContent-Transfer-Encoding: base64\n\neQ==\n--b--", "x|y")]
    [InlineData("data:text/pla\nin;base64,eA==", "x")]
    [InlineData("<object data='data:,x'/><a href='data:,y'>", "x|y")]
    [InlineData("<OBJECT data='data:,x'><a href='data:,x'></OBJECT><img src='data:,y'>", "x|y")]
    [InlineData("See <a href='data:,C:\\new&amp;b'>", "C:\\new&b")]
    [InlineData("<script>a='data:text\\/plain,x\\/'</script>", "x/")]
    [InlineData("=?utf-7?B?K0FPay0=?=", "\u00E9")]
    [InlineData("<object data='data:,x'><img src='data:,y'>", "x|y")]
    public void Escapes_folds_and_several_values_are_read(string text, string expected) =>
        Assert.Equal(expected, string.Join("|", Read(new TextSource(text)).Select(result => result.Text)));

    [Theory]
    [InlineData("-----BEGIN A-----\neA==\n", "Truncated")]
    [InlineData("-----BEGIN A-----\neA==\n-----END B-----", "InvalidEnvelope")]
    [InlineData("eA==\n-----END A-----", "InvalidEnvelope")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Transfer-Encoding: base64\n\neA==\n",
        "Truncated")]
    [InlineData("Content-Type: text/plain\n\nplain", "InvalidEnvelope")]
    [InlineData("data:text/plain;base64", "InvalidEnvelope")]
    [InlineData("data:text/plain;base64eA==\ndata:text/plain;base64,eQ==", "InvalidEnvelope")]
    [InlineData("Data: see below\neA==\nThanks, Ada", "InvalidEnvelope")]
    [InlineData("dn: cn=a\ncn:: QUJD\nREVG \nsn:: R0hJ", "InvalidEnvelope")]
    [InlineData("NTLM TlRMTVNTUAABAAAA", "AmbiguousSpace")]
    [InlineData("ssh-ed25519 AAAAC3NzaC1lZDI1NTE5A", "AmbiguousSpace")]
    [InlineData("-enc RwBlAHQALQBEAGEAdABlAA==", "AmbiguousSpace")]
    [InlineData("Bearer eyJhbGciOiJub25lIn0.e30.", "InvalidCharacter")]
    public void A_broken_envelope_gets_its_error(string text, string id) =>
        Assert.Equal(id, Assert.Throws<Base64ToolsException>(() => Read(new TextSource(text))).Id.ToString());

    [Fact]
    public void Limits_on_headers_nesting_and_the_window_are_kept()
    {
        string nested = string.Concat(
            Enumerable.Range(0, 40).Select(
                depth => $"Content-Type: multipart/mixed; boundary=b{depth}x\n\n--b{depth}x\n"));
        Chunks.Fails(
            ErrorId.InvalidEnvelope, () => Read(new TextSource(nested + "Content-Transfer-Encoding: base64\n\neA==")));
        Chunks.Fails(
            ErrorId.InvalidEnvelope, () =>
                Read(new TextSource($"-----BEGIN A-----\nName: {new string('x', 70_000)}\n\neA==\n-----END A-----")));
        Chunks.Fails(
            ErrorId.InvalidEnvelope, () =>
                Read(new TextSource(new string('A', 70_000) + "\n-----BEGIN A-----\neA==\n-----END A-----")));
    }

    [Theory, InlineData(CompressionFormat.GZip), InlineData(CompressionFormat.ZLib),
        InlineData(CompressionFormat.Deflate)]
    public void Compressed_data_comes_back_and_is_refused_wherever_it_is_cut(CompressionFormat format)
    {
        string plain = string.Concat(Enumerable.Range(0, 60).Select(number => $"line {number * number}\n"));
        var request = new EncodeRequest(new OutputFormat(default, default)) { Compression = format };
        byte[] packed = Convert.FromBase64String(request.ToText(new TextSource(plain), new WarningList()).Text!);
        Assert.Equal(plain, Assert.Single(Read(new TextSource(Convert.ToBase64String(packed)), inflates: true)).Text);
        for (int length = 3; length < packed.Length; length++)
        {
            Chunks.Fails(
                ErrorId.Truncated, () =>
                    Read(new TextSource(Convert.ToBase64String(packed, 0, length)), inflates: true));
        }
    }

    [Fact]
    public void A_read_that_fails_midway_is_reported_as_such() =>
        Chunks.Fails(
            ErrorId.ReadFailed, () =>
                Read(
                    new StreamSource(
                        new TestStream(Data.Utf8(new string('A', 400_000)), step: 4096, failsAt: 300_000))));

    private static string Fill(string form, string value) =>
        string.Format(System.Globalization.CultureInfo.InvariantCulture, form, value);

    private static List<(Envelope Envelope, string Text)> Read(Source source, bool inflates = false) =>
        [.. new DecodeRequest(DecodeOptions.Auto) { Decompress = inflates }.Read(source, new WarningList())
            .Select(payload => (payload.Envelope, Encoding.UTF8.GetString(payload.ReadAllBytes())))];
}
