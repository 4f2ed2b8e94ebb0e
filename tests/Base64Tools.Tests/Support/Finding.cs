using System.IO.Compression;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Tests;

/// <summary>A found value with its bytes, which outlive the search.</summary>
internal sealed record Hit(Found Value, byte[] Bytes)
{
    public string? Text => Found.TextOf(Bytes, Value.Charset);

    public string Named => $"{Value.Name}={Text ?? BitConverter.ToString(Bytes)}";

    public string Layers => string.Join(">", Value.Layers);
}

internal static class Finding
{
    public static Hit[] In(string text, FindRequest? request = null, WarningList? warnings = null) =>
        In(new TextSource(text), request, warnings);

    public static Hit[] In(Source source, FindRequest? request = null, WarningList? warnings = null) =>
    [
        .. (request ?? new FindRequest()).Search(source, warnings ?? new WarningList())
            .Select(value => new Hit(value, value.IsTooLarge ? [] : value.Content.ToArray())),
    ];

    public static string Named(string text) => string.Join("|", In(text).Select(hit => hit.Named));

    public static string Encode(string text) => Convert.ToBase64String(Data.Utf8(text));

    public static string ToUrl(string standard) => standard.Replace('+', '-').Replace('/', '_').TrimEnd('=');

    public static byte[] Compress(byte[] bytes, bool isRaw = false)
    {
        using var packed = new MemoryStream();
        using (Stream packer = isRaw ? new DeflateStream(packed, CompressionMode.Compress) : new GZipStream(packed, CompressionMode.Compress))
        {
            packer.Write(bytes, 0, bytes.Length);
        }

        return packed.ToArray();
    }
}
