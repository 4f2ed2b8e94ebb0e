using System.Text;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Tests.Reading;
using MimeKit;

namespace Base64Tools.Tests.Peers;

/// <summary>
/// Generated mail, in the spellings that RFC 5322 and RFC 2045 allow, must give the parts that MimeKit finds.
/// </summary>
public class MimeKitTests
{
    private readonly Random _random = new(64);
    private int _boundaries;

    [Fact]
    public void Mailboxes_give_the_same_parts_and_names()
    {
        int compared = 0;
        for (int round = 0; round < 600; round++)
        {
            string text = string.Concat(
                Enumerable.Range(0, _random.Next(1, 4)).Select(
                    _ => $"From a Mon Jan  1 00:00:00 2024\nSubject: a\n{Entity(depth: 0)}\n"));
            byte[] mailbox = Encoding.UTF8.GetBytes(text.Replace("\n", Any("\n", "\r\n")));
            string[] expected = [.. new MimeParser(new MemoryStream(mailbox),
                MimeFormat.Mbox).SelectMany(message => Describe(message.Body!))];
            Decoded decoded = Decoded.Of(new BytesSource(mailbox), new DecodeRequest(DecodeOptions.Auto));

            string[] found =
                [.. decoded.Values.Select(value => $"{value.Payload.FileName} {Convert.ToHexString(value.Bytes)}")];
            Assert.True(
                expected.Length == 0
                    ? decoded.Failure is not null
                    : expected.SequenceEqual(found) && decoded.Messages == "",
                $"{text}\n{decoded.Messages}");
            compared += expected.Length;
        }

        Assert.True(compared > 1000);
    }

    [Theory, InlineData("utf-8"), InlineData("utf-16"), InlineData("iso-8859-2"), InlineData("shift_jis"),
        InlineData("iso-2022-jp")]
    public void Header_words_that_MimeKit_writes_come_back(string charset)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string special = charset.StartsWith("iso-8", StringComparison.Ordinal) ? "\u0141\u017E" : "\u6A4B\u3042";
        for (int round = 0; round < 200; round++)
        {
            string subject = special
                + string.Concat(
                    Enumerable.Range(0, _random.Next(40)).Select(
                        _ => Any(special, special, " tea ", "a_b=", "?"))) + special;
            string header =
                Encoding.ASCII.GetString(MimeKit.Utils.Rfc2047.EncodeText(Encoding.GetEncoding(charset), subject));
            Decoded decoded = Decoded.Of(header);
            Assert.Equal((subject, ""), (decoded.Text, decoded.Messages));
        }
    }

    private static IEnumerable<string> Describe(MimeEntity entity)
    {
        if (entity is MimePart { ContentTransferEncoding: ContentEncoding.Base64, Content: { } content } part)
        {
            using var bytes = new MemoryStream();
            content.DecodeTo(bytes);
            return [$"{part.FileName} {Convert.ToHexString(bytes.ToArray())}"];
        }

        return entity is MessagePart { Message.Body: { } body }
            ? Describe(body)
            : (entity as Multipart)?.SelectMany(Describe) ?? [];
    }

    private string Any(params string[] choices) => choices[_random.Next(choices.Length)];

    private string Field(string name, string value) =>
        $"{Any(name, name.ToUpperInvariant())}{Any(":", ": ", ": ", " : ", ":\n ", ":\t")}{value}\n";

    private string Entity(int depth) => _random.Next(depth > 2 ? 3 : 6) switch
    {
        0 => Field("Content-Type", "text/plain")
            + $"\n{Any("text", "--not a boundary", "YWJj", new string('x', 70_000 / (1 + (_random.Next(10) * 100))))}\n",
        1 or 2 => Attachment(),
        3 => Field("Content-Type", "message/rfc822")
            + $"\n{Any("", ">From b Mon Jan  1 00:00:00 2024\n")}Subject: b\n{Entity(depth + 1)}",
        _ => Multipart(depth),
    };

    private string Attachment()
    {
        string name = Any(
            "name=a.txt",
            "name=\"a; b.txt\"",
            "name*=utf-8''%C3%A9.txt",
            "name*0=a; {0}name*1=\".txt\"",
            "name=\"=?utf-8?B?w6kudHh0?=\"");
        string naming = _random.Next(3) switch
        {
            0 => Field("Content-Type", $"image/png{Any("; ", " (a);\n ")}{name.Replace("{0}", "")}"),
            1 => Field(
                "Content-Disposition", $"attachment;{Any(" ", "\n\t", " (b) ")}file{name.Replace("{0}", "file")}"),
            _ => "",
        };
        string encoding = Field("Content-Transfer-Encoding", Any("base64", "BASE64", "Base64 "));
        string body = Data.Wrap(
            Convert.ToBase64String(Data.Bytes(_random.Next(1, 300), _random.Next())),
            4 * _random.Next(15, 20),
            Any("\n", "\n", " \n"));
        return $"{Any(naming + encoding, encoding + naming)}\n{body}\n{Any("", "\n")}";
    }

    private string Multipart(int depth)
    {
        string boundary = Any("=_", "----", "b:") + _boundaries++ + Any("x", " y");
        IEnumerable<string> parts =
            Enumerable.Range(0, _random.Next(1, 4)).Select(_ => $"--{boundary}{Any("", " ")}\n{Entity(depth + 1)}");
        return Field("Content-Type", $"multipart/mixed;{Any(" ", "\n ", " (c) ")}boundary=\"{boundary}\"")
            + $"\n{Any("", "A preamble.\n")}{string.Concat(parts)}--{boundary}--\n{Any("", "An epilogue.\n")}";
    }
}
