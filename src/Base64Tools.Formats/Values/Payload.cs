using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Values;

/// <summary>One decoded value, and what its envelope says about it.</summary>
internal sealed record Payload(Envelope Envelope, Stream Content)
{
    /// <summary>The Base64 that the content comes from. A data URI or a header may have none.</summary>
    public Base64Body? Body { get; } = Content as Base64Body;

    /// <summary>The content, where it was decoded whole in memory.</summary>
    public byte[]? Bytes { get; init; }

    public long ExpectedLength { get; init; }

    public string? Label { get; init; }

    /// <summary>The name that the data claims, which may be anything.</summary>
    public string? FileName { get; init; }

    public MediaType? DeclaredType { get; init; }

    /// <summary>The charset that is written out, not one that is implied.</summary>
    public string? Charset { get; init; }

    /// <summary>What inflates the content, if anything does.</summary>
    public Inflater? Inflater { private get; init; }

    /// <summary>The compression that was found, once the content has been read.</summary>
    public CompressionFormat? Compression => Inflater?.Format;

    public byte[] ReadAllBytes() => Bytes ?? Content.ReadToArray(ExpectedLength);

    /// <summary>The encoding of the content as text.</summary>
    public TextEncoding ChooseEncoding(ReadOnlySpan<byte> head, TextEncoding? chosen) =>
        TextDetection.Choose(head, Narrow(chosen), Charset);

    /// <summary>
    /// What holds of the user's choice of encoding. Header words have been converted to UTF-8 by it already.
    /// </summary>
    public TextEncoding? Narrow(TextEncoding? chosen) =>
        Envelope == Envelope.EncodedWord && chosen?.IsHex != true ? TextEncoding.Utf8 : chosen;
}
