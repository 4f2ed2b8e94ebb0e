using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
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
}
