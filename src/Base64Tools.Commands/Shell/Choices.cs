using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Values;

namespace Base64Tools.Commands.Shell;

/// <summary>The verbose messages, which say what was chosen for a value.</summary>
internal static class Choices
{
    public static string OfEncoding(EncodeRequest request, Source source, Encoded encoded)
    {
        string encoding = source is TextSource ? (request.Encoding ?? TextEncoding.Utf8).Charset : "none";
        return $"Encoded {encoded.ByteCount} bytes as {encoded.Length} characters. Format: {request.Format.Format}. "
            + Describe(request.Format.Options.Alphabet, request.Compression, encoding);
    }

    /// <summary>Only once the content has been read are its alphabet and compression known.</summary>
    public static string OfDecoding(Payload payload, long byteCount, TextEncoding? encoding) =>
        $"Decoded {byteCount} bytes. Envelope: {payload.Envelope}. "
            + Describe(payload.Body?.Alphabet, payload.Compression, encoding?.Charset ?? "none");

    private static string Describe(Base64Alphabet? alphabet, CompressionFormat? compression, string encoding) =>
        $"Alphabet: {alphabet?.Name ?? "none"}. Compression: {compression?.ToString() ?? "none"}. "
        + $"Text encoding: {encoding}.";
}
