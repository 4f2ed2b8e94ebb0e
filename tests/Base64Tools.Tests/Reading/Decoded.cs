using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Values;

namespace Base64Tools.Tests.Reading;

/// <summary>All that a user would see of decoding one input.</summary>
internal sealed record Decoded(
    List<(Payload Payload, byte[] Bytes)> Values, List<string> Warnings, Base64ToolsException? Failure)
{
    public string Text => string.Join("|", Values.Select(value => Encoding.UTF8.GetString(value.Bytes)));

    public string Messages =>
        string.Join(" ", Warnings.Append(Failure is null ? "" : $"{Failure.Id}: {Failure.Message}")).Trim();

    public static Decoded Of(string text, DecodeOptions? options = null) =>
        Of(new TextSource(text), new DecodeRequest(options ?? DecodeOptions.Auto));

    public static Decoded Of(Source source, DecodeRequest request)
    {
        var monitor = new WarningList();
        List<(Payload, byte[])> values = [];
        try
        {
            values.AddRange(request.Read(source, monitor).Select(payload => (payload, payload.ReadAllBytes())));
            return new Decoded(values, monitor.Warnings, null);
        }
        catch (Base64ToolsException failure)
        {
            return new Decoded(values, monitor.Warnings, failure);
        }
    }

    /// <summary>
    /// The text must be read so as a string, and as a UTF-16 file with CRLF that arrives a few bytes at a time.
    /// </summary>
    public static void AssertQuiet(string text, string expected)
    {
        Decoded decoded = Of(text);
        Assert.Equal((expected, ""), (decoded.Text, decoded.Messages));

        byte[] saved = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text.Replace("\r\n", "\n").Replace("\n", "\r\n"))];
        decoded = Of(new StreamSource(new TestStream(saved, step: 6)), new DecodeRequest(DecodeOptions.Auto));
        Assert.Equal((expected, ""), (decoded.Text, decoded.Messages));
    }

    public static void AssertWarns(string text, string expected, string naming)
    {
        Decoded decoded = Of(text);
        Assert.Null(decoded.Failure?.Message);
        Assert.Equal(expected, decoded.Text);
        Assert.Contains(naming, Assert.Single(decoded.Warnings));
    }
}
