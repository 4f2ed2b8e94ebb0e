using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Values;

namespace Base64Tools;

/// <summary>What <c>ConvertFrom-Base64 -Detailed</c> emits.</summary>
public sealed class Base64DecodeResult
{
    internal Base64DecodeResult(Payload payload, long byteCount, ContentType type)
    {
        (ByteCount, MediaType, DeclaredType) = (byteCount, type.Name, payload.DeclaredType?.ToString());
        (Envelope, Label, FileName) = (payload.Envelope, payload.Label, payload.FileName);
    }

    /// <summary>The bytes, or null if they went to a file.</summary>
    public byte[]? Bytes { get; private init; }

    /// <summary>The bytes as text, or null if they are not text or went to a file.</summary>
    public string? Text { get; private init; }

    public long ByteCount { get; }

    /// <summary>The type by the content's signature.</summary>
    public string MediaType { get; }

    /// <summary>The type that the envelope claims, with its parameters.</summary>
    public string? DeclaredType { get; }

    /// <summary>The name of the encoding that <see cref="Text"/> was read in.</summary>
    public string? Encoding { get; private init; }

    public Envelope Envelope { get; }

    /// <summary>The label of an armor block, or the name of an LDIF attribute.</summary>
    public string? Label { get; }

    /// <summary>The name that the envelope claims, unchanged, and so not safe to use as a path.</summary>
    public string? FileName { get; }

    /// <summary>The file that was written, or else the one that was read.</summary>
    public string? Path { get; private set; }

    internal static Base64DecodeResult InMemory(Payload payload, byte[] bytes, DecodedText read, string? path) =>
        new(payload, bytes.Length, ContentType.Of(ContentSample.Of(bytes), read.Encoding))
        {
            Bytes = bytes,
            Text = read.Text,
            Encoding = read.Text is null ? null : read.Encoding.Charset,
            Path = path,
        };

    internal Base64DecodeResult At(string path)
    {
        Path = path;
        return this;
    }
}
