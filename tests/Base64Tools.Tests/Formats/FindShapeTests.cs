using System.Text;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Tests.Formats;

/// <summary>Where values start and end, however a document writes them.</summary>
public class FindShapeTests
{
    private const string Tea = "dGVhIGZvciB0d28sIHBsZWFzZQ==";

    // What stands before the value, its width, what stands between its pieces, what follows it, and its name.
    public static TheoryData<string, int, string, string, string?> Shapes => new()
    {
        { "KEY=", 9999, "", "\nNEXT=1", "KEY" },
        { "{\"a\": 1, \"blob\": \"", 9999, "", "\", \"b\": 2}", "blob" },
        { "{\\\"blob\\\":\\\"", 9999, "", "\\\"}", "blob" },
        { "<add key=\"a\" value=\"", 9999, "", "\" />", "value" },
        { "$script:blob = '", 9999, "", "'", "blob" },
        { "$table['blob'] = \"", 9999, "", "\"", "blob" },
        { "blob => b'", 9999, "", "',", "blob" },
        { "run --blob ", 9999, "", " --next", "blob" },
        { "7,ada,", 9999, "", ",done\n", null },
        { "INSERT INTO t VALUES (1, '", 9999, "", "');", null },
        { "see ", 9999, "", ". Then", null },
        { "\u001B[1;32m", 9999, "", "\u001B[0m", null },
        { "\"text\\n", 9999, "", "\\nmore\"", null },
        { "a%20b%3D", 9999, "", "&c=d", null },
        { "\0\u0001\u0002", 9999, "", "\0\0", null },
        { "a heading\n", 76, "\n", "\ndone\n", null },
        { "a heading\r\n\r\n", 64, "\r\n", "\r\n\r\nThanks\r\n", null },
        { "cat <<EOF\n", 70, "\n", "\nEOF\n", null },
        { "blob: |\n  ", 76, "\n  ", "\nnext: 1\n", "blob" },
        { "blob: >-\n    ", 32, "\n    ", "\n  next: 1\n", "blob" },
        { "blob: !!binary |\n  ", 60, "\n  ", "\nnext: 1\n", "blob" },
        { "<a><ns:Blob id=\"1\">", 76, "&#13;\n", "</ns:Blob></a>", "Blob" },
        { "<Blob><![CDATA[\n\t", 64, "\n\t", "\n]]></Blob>", "Blob" },
        { "<key>Blob</key>\n<data>\n\t\t", 12, "\n\t\t", "\n\t\t</data>", "Blob" },
        { "<data name=\"Blob\" mimetype=\"x.base64\">\n <value>\n  ", 80, "\r\n  ", "\n</value>", "Blob" },
        { "\"blob\": \"", 76, "\\n", "\\n\",", "blob" },
        { "\"blob\": \"", 64, "\\\\r\\\\n", "\"", "blob" },
        { "?blob=", 76, "%0D%0A", "&next=1", "blob" },
        { "# ", 72, "\n# ", "\n# end of block\n", null },
        { "> ", 64, "\n> ", "\n\nmy reply", null },
        { "blob=\"", 68, "\\\n", "\"\n", "blob" },
        { "@ IN DNSKEY 257 3 8 ", 56, " ", "\n@ IN NS a.", null },
        { "@ IN DNSKEY 257 3 8 (\n\t\t", 44, "\n\t\t", "\n\t\t) ; key id", null },
        { "var blob = '", 50, "' +\n    '", "';", "blob" },
        { "blob = \"", 3, "\" + \"", "\"", "blob" },
        { "blob = \"", 64, "\\n\"\n    + \"", "\";", "blob" },
        { "blob = \"", 61, "\" & _\r\n    \"", "\"", "blob" },
        { "$blob = '", 33, "' . '", "';", "blob" },
        { "blob = (\n    b\"", 72, "\"\n    b\"", "\"\n)", "blob" },
        { "$blob = '", 80, "'\n$blob += '", "'\n", "blob" },
        { "\"blob\": [\n  \"", 76, "\",\n  \"", "\"\n]", "blob" },
        { "\"blob\": [\"", 50, "\", \"", "\"]", "blob" },
        { "\"blob\": [\n  \"", 76, "\\n\",\n  \"", "\\n\"\n]", "blob" },
        { "// -----BEGIN KEY-----\n// ", 64, "\n// ", "\n// -----END KEY-----\n", "KEY" },
        { "> -----BEGIN KEY-----\n> ", 64, "\n> ", "\n> -----END KEY-----\n", "KEY" },
        { "url = 'data:image/x;base64,", 70, "' +\n  '", "';", "url" },
        { "<p>Here it is:<br>", 76, "<br />\n", "<br>Thanks</p>", null },
        { "PHOTO;ENCODING=b;TYPE=JPEG:", 41, "\r\n ", "\r\nEND:VCARD", "PHOTO" },
        { "ATTACH;ENCODING=BASE64;VALUE=BINARY:\r\n ", 74, "\r\n ", "\r\nUID:1", "ATTACH" },
        { "'-----BEGIN CERTIFICATE-----\\n'\n + '", 64, "\\n'\n + '", "\\n'\n + '-----END CERTIFICATE-----'", "CERTIFICATE" },
    };

    [Theory, MemberData(nameof(Shapes))]
    public void A_value_is_one_result_with_its_place_and_name(string before, int width, string joint, string after, string? name)
    {
        foreach (int size in new[] { 200, 201, 202, 228, 240, 700, 5000 })
        {
            byte[] bytes = Data.Bytes(size, seed: size + width);
            string value = Data.Wrap(Convert.ToBase64String(bytes), width, joint);
            if (width < 8)
            {
                // Pieces this short show only when the document says what they are.
                before = "blob = atob(\"";
            }

            Hit hit = Assert.Single(Finding.In(before + value + after));
            Data.AssertSame(bytes, hit.Bytes);
            Assert.Equal((before.Length, value.Length, name), (hit.Value.Position.Offset, hit.Value.EncodedLength, hit.Value.Name));
            Assert.False(hit.Value.IsTruncated);
        }
    }

    [Theory]
    [InlineData("+", "\\/", "=", Envelope.Escaped)]
    [InlineData("\\u002B", "/", "\\u003d", Envelope.Escaped)]
    [InlineData("\\\\u002b", "\\\\\\/", "=", Envelope.Escaped)]
    [InlineData("&#43;", "&#x2F;", "&#61;", Envelope.Escaped)]
    [InlineData("&plus;", "&sol;", "&equals;", Envelope.Escaped)]
    [InlineData("+", "/", "\\=", Envelope.Escaped)]
    [InlineData("%2B", "%2f", "%3D", Envelope.PercentEncoded)]
    [InlineData("%252B", "%252F", "%253D", Envelope.PercentEncoded)]
    [InlineData("-", "_", "", Envelope.None)]
    public void Escapes_and_the_url_alphabet_are_read(string plus, string slash, string padding, Envelope envelope)
    {
        byte[] bytes = [0x6B, 0xEF, 0xF0, .. Data.Bytes(97)];
        string value = string.Concat(Convert.ToBase64String(bytes)
            .Select(letter => letter switch { '+' => plus, '/' => slash, '=' => padding, _ => letter.ToString() }));
        Hit hit = Assert.Single(Finding.In($"key=\"{value}\""));
        Data.AssertSame(bytes, hit.Bytes);
        Assert.Equal((5, value.Length, envelope), (hit.Value.Position.Offset, hit.Value.EncodedLength, hit.Value.Envelope));
    }

    [Theory]
    [InlineData(30, "\n")]
    [InlineData(32, "\n")]
    [InlineData(33, "\n")]
    [InlineData(64, "\n  ")]
    [InlineData(30, "\", \"")]
    [InlineData(32, " ")]
    [InlineData(48, "\n\n")]
    [InlineData(600, "\",\n\"")]
    public void Values_in_a_list_stay_apart(int size, string between)
    {
        byte[][] values = [.. Enumerable.Range(0, 6).Select(i => Data.Bytes(size + (size > 100 ? 3 * i : 0), seed: 170 + i))];
        foreach (Func<string, string> spell in new Func<string, string>[] { text => text, Finding.ToUrl })
        {
            string list = string.Join(between, values.Select(value => spell(Convert.ToBase64String(value))));
            Assert.Equal(values, Finding.In($"\"{list}\"").Select(hit => hit.Bytes));
        }
    }

    [Theory]
    [InlineData(48, "Anna,{0}\nJack,1")]
    [InlineData(64, "{0}\nfi\n")]
    [InlineData(48, "x = 'v1' + '{0}';")]
    [InlineData(48, "x = '{0}' + 'text';")]
    [InlineData(48, "{0} work")]
    public void A_word_beside_a_value_without_padding_is_no_part_of_it(int size, string document)
    {
        byte[] bytes = Data.Bytes(size);
        string text = document.Replace("{0}", Finding.ToUrl(Convert.ToBase64String(bytes)));
        Assert.Equal(bytes, Assert.Single(Finding.In(text)).Bytes);
    }

    [Theory]
    [InlineData("GET /files/download/" + Tea + " HTTP/1.1")]
    [InlineData("GET /files/dGVhIGZvciB0d28sIHBsZWFzZQ/edit HTTP/1.1")]
    [InlineData("https:\\/\\/example.org\\/a\\/" + Tea)]
    [InlineData("token_" + Tea)]
    [InlineData("//" + Tea)]
    [InlineData("+" + Tea)]
    [InlineData("x = 'dG' + 'VhIGZvciB0d28sIHBsZWFzZQ=='")]
    [InlineData("x = 'dGVhIGZvciB0' + 'd28sIHBsZWFzZQ' + '=='")]
    [InlineData("x = 'name' + '" + Tea + "'")]
    [InlineData("[\"dGVhIGZvciB0d28sIH\", \"BsZWFzZQ==\"]")]
    [InlineData("dGVhIGZv\u001B[01;31m\u001B[KciB0\u001B[m\u001B[Kd28sIHBsZWFzZQ==")]
    public void A_path_or_a_prefix_is_no_part_of_a_value(string text) =>
        Assert.Equal("tea for two, please", Assert.Single(Finding.In(text)).Text);

    [Theory]
    [InlineData("Authorization: Basic YWRhOnB3", Envelope.BasicAuth, "Authorization=ada:pw")]
    [InlineData("<img src=\"data:text/plain;base64,dGVh\">", Envelope.DataUri, "src=tea")]
    [InlineData("a { background: url(data:text/plain;charset=latin1;base64,Y2Fm6Q==) }", Envelope.DataUri, "background=caf\u00E9")]
    [InlineData("x\n-----BEGIN NOTE-----\ndGVhIGZvciB0d28=\n-----END NOTE-----\ny", Envelope.Pem, "NOTE=tea for two")]
    [InlineData("{\"k\":\"-----BEGIN NOTE-----\\ndGVhIGZvciB0d28=\\n-----END NOTE-----\\n\"}", Envelope.Pem, "NOTE=tea for two")]
    [InlineData("-----BEGIN PGP MESSAGE-----\nVersion: 1\n\ndGVhIGZvciB0d28=\n-----END PGP MESSAGE-----", Envelope.OpenPgp, "MESSAGE=tea for two")]
    [InlineData("Subject: =?utf-8?B?dGVh?=\n", Envelope.EncodedWord, "Subject=tea")]
    [InlineData("dn: cn=a\ndescription:: dGVh\ncn: a\n", Envelope.Ldif, "description=tea")]
    [InlineData("Content-Type: text/plain; name=a.txt\nContent-Transfer-Encoding: base64\n\ndGVh\n", Envelope.Mime, "a.txt=tea")]
    [InlineData("begin-base64 644 a.txt\ndGVh\n====\n", Envelope.Uuencode, "a.txt=tea")]
    [InlineData("begin 644 a.txt\n#=&5A\n`\nend\n", Envelope.Uuencode, "a.txt=tea")]
    [InlineData("id=eyJhbGciOiJub25lIn0.eyJhIjoxfQ.", Envelope.Jwt, "id={\"a\":1}")]
    [InlineData("id=eyJhbGciOiJkaXIifQ..aXY.Y2lwaGVy.dGFn", Envelope.Jwt, "id={\"alg\":\"dir\"}")]
    public void Each_envelope_is_found_and_the_search_goes_on(string text, Envelope envelope, string named)
    {
        Hit[] hits = Finding.In($"{text}\n\nAnd here is the next one.\nx={Tea}");
        Assert.Equal([named, "x=tea for two, please"], hits.Select(hit => hit.Named));
        Assert.Equal((envelope, Confidence.High), (hits[0].Value.Envelope, hits[0].Value.Verdict.Confidence));
    }

    [Theory]
    [InlineData("utf-8", 1)]
    [InlineData("utf-16", 2)]
    [InlineData("utf-16BE", 2)]
    [InlineData("utf-32", 4)]
    public void Offsets_count_the_bytes_of_a_file(string charset, int unit)
    {
        var encoding = Encoding.GetEncoding(charset);
        foreach (byte[] mark in new[] { encoding.GetPreamble(), [] })
        {
            const string Before = "first line\r\ncaf\u00E9 = ";
            Found value = Assert.Single(Finding.In(new BytesSource([.. mark, .. encoding.GetBytes(Before + Tea)]))).Value;
            Assert.Equal(new TextPosition(mark.Length + encoding.GetByteCount(Before), 2, 8), value.Position);
            Assert.Equal(unit * Tea.Length, value.EncodedLength);
        }
    }

    [Fact]
    public void A_binary_file_whose_zeros_look_like_wide_text_is_read_as_bytes()
    {
        byte[] numbers = [.. Enumerable.Range(0, 200).SelectMany(number => BitConverter.GetBytes((short)(number % 30)))];
        Hit hit = Assert.Single(Finding.In(new BytesSource([.. numbers, .. Data.Utf8(Tea), 0, 0xFF])));
        Assert.Equal((400, "tea for two, please"), (hit.Value.Position.Offset, hit.Text));
    }
}
