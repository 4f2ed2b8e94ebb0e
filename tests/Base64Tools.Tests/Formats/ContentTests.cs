using System.Text;
using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Tests.Formats;

public class ContentTests
{
    [Theory]
    [InlineData("\u0089PNG\r\n\u001A\n\0\0\0\rIHDR", "image/png")]
    [InlineData("\u00FF\u00D8\u00FF\u00E0\0\u0010JFIF\0", "image/jpeg")]
    [InlineData("GIF89a\u0001\0\u0001\0", "image/gif")]
    [InlineData("%PDF-1.7\n1 0 obj", "application/pdf")]
    [InlineData("\0asm\u0001\0\0\0", "application/wasm")]
    [InlineData("<?xml version=\"1.0\"?><!-- c --><svg xmlns=\"http://www.w3.org/2000/svg\"/>", "image/svg+xml")]
    [InlineData("<!DOCTYPE html><p>", "text/html")]
    [InlineData("BMW makes cars", "text/plain")]
    [InlineData("MZ is a pair of letters", "text/plain")]
    [InlineData("\u0001\u0002\u0003\u00FF", "application/octet-stream")]
    public void The_type_is_told_from_the_content(string latin1, string expected) =>
        Assert.Equal(expected, ContentType.Of(ContentSample.Of(latin1.Select(unit => (byte)unit).ToArray())).Name);

    [Theory]
    [InlineData("../../etc/passwd", "passwd"), InlineData(@"C:\Windows\a.dll", "a.dll"), InlineData("..", null), InlineData(".bashrc", "bashrc")]
    [InlineData("NUL.txt", "_NUL.txt"), InlineData("a.txt:stream", "a.txt_stream"), InlineData("x\u202Efdp.exe", "x_fdp.exe"), InlineData("a\nb ", "a_b")]
    public void A_name_from_the_data_becomes_a_harmless_leaf(string claimed, string? expected) => Assert.Equal(expected, FileNames.MakeSafe(claimed));

    [Theory, InlineData("Get-Date"), InlineData("echo '\u65E5\u672C\u8A9E'"), InlineData("\u041F\u0440\u0438\u0432\u0435\u0442")]
    public void Plain_UTF_16_is_recognised_without_a_mark(string text)
    {
        Assert.Equal("utf-16le", TextDetection.Choose(Encoding.Unicode.GetBytes(text)).Charset);
        Assert.Equal("utf-8", TextDetection.Choose(Data.Utf8(text)).Charset);
    }

    [Theory]
    [InlineData("<?xml version='1.0'?>\n<!--{0}-->\n<svg/>", "image/svg+xml")]
    [InlineData("<!-- <html> -> {0} --><s:svg xmlns:s='x'/>", "image/svg+xml")]
    [InlineData("<?xml version='1.0'?><!DOCTYPE a [<!-- it's ] -->\n<!ENTITY e '<html>]>{0}'>%e;]><svg>",
        "image/svg+xml")]
    [InlineData("<?xml version='1.0'?><?style a>b {0}?><!DOCTYPE\nsvg[]><svg>", "image/svg+xml")]
    [InlineData("<?xml version='1.0'?><!--{0}--><html xmlns='http://www.w3.org/1999/xhtml'>", "text/html")]
    [InlineData("<?xml version='1.0'?><!--{0}--><feed><svg/></feed>", "application/xml")]
    [InlineData("<?xml version='1.0'?><!--{0}<svg/>", "application/xml")]
    [InlineData("<!--{0}--> # Title <svg/>", "text/plain"), InlineData("<!--{0}--><svgs>", "text/plain")]
    public void Markup_is_known_by_its_root_however_far_in(string template, string expected)
    {
        foreach (int length in new[] { 0, 4070, 66_540, 300_000 })
        {
            string text = template.Replace("{0}", new string('é', length));
            foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
            {
                byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
                Assert.Equal(expected, ContentType.Of(ContentSample.Of(bytes)).Name);
                Assert.Equal(expected, ContentType.Of(Streamed(bytes, 1001)).Name);
            }
        }
    }

    [Theory, InlineData(1), InlineData(4099), InlineData(1 << 20)]
    public void A_JPEG_is_whole_once_its_picture_ends(int pieceSize)
    {
        byte[] thumbnail = [0xFF, 0xE1, 0xFF, 0xFF, .. new byte[65_531], 0xFF, 0xD9];
        byte[] picture = [0xFF, 0xD8, .. thumbnail, .. thumbnail, 0xFF, 0xFF, 0xDA, 0, 2, 0xFF, 0, 0xFF, 0xD9];
        byte[] file = [.. picture, .. new byte[200_000]];
        int[] lengths = [100, 65_539, picture.Length - 9, picture.Length - 1, picture.Length, file.Length];
        foreach (int length in lengths)
        {
            byte[] bytes = [.. file.Take(length)];
            Assert.Equal(length < picture.Length, ContentEnd.IsMissing(BinarySignatures.Jpeg, ContentSample.Of(bytes)));
            Assert.Equal(
                length < picture.Length, ContentEnd.IsMissing(BinarySignatures.Jpeg, Streamed(bytes, pieceSize)));
        }
    }

    [Theory, InlineData(1), InlineData(5000), InlineData(70_000)]
    public void Only_zeros_may_follow_raw_deflate(int length)
    {
        byte[] plain = [.. Data.Bytes(length), .. new byte[length]];
        byte[] deflated = new Deflater(new MemoryStream(plain), CompressionFormat.Deflate).ReadToArray();
        foreach (byte[] zeros in new[] { 0, 1, 8, 9, 10, 4096, 100_000 }.Select(count => new byte[count]))
        {
            Data.AssertSame(plain, Inflate([.. deflated, .. zeros]));
            foreach (byte[] rest in new byte[][] { [1, .. zeros], [.. zeros, 1], [0, 1, 0, 1, .. zeros] })
            {
                Base64ToolsException failure = Assert.Throws<Base64ToolsException>(
                    () => Inflate([.. deflated, .. rest]));
                Assert.Equal(ErrorId.InvalidCompression, failure.Id);
            }
        }
    }

    [Theory]
    [InlineData("pdf", "application/pdf"), InlineData(".JPEG", "image/jpeg"), InlineData("txt", "text/plain")]
    [InlineData("doc", "application/rtf application/x-ole-storage"), InlineData("json", "application/json")]
    [InlineData("nonesuch", ""), InlineData("", ""), InlineData("report.pdf", "")]
    public void An_extension_stands_for_its_types(string extension, string expected) =>
        Assert.Equal(expected, string.Join(" ", FileTypes.TypesOfExtension(extension)));

    private static byte[] Inflate(byte[] bytes) => new Inflater(new MemoryStream(bytes), default).ReadToArray();

    private static ContentSample Streamed(byte[] bytes, int pieceSize)
    {
        var sampler = new ContentSampler();
        for (int start = 0; start < bytes.Length; start += pieceSize)
        {
            sampler.Add(bytes.AsSpan(start, Math.Min(pieceSize, bytes.Length - start)));
        }

        return sampler.Sample;
    }
}
