using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>One decoded value, and what its envelope says about it.</summary>
internal sealed record Payload(Envelope Envelope, Stream Content)
{
    public Payload(Envelope envelope, Base64Body body)
        : this(envelope, (Stream)body) => Body = body;

    /// <summary>The Base64 that the content comes from. A data URI or a header may have none.</summary>
    public Base64Body? Body { get; }

    /// <summary>The content, where it was decoded whole in memory.</summary>
    public byte[]? Bytes { get; init; }

    public long ExpectedLength { get; init; }

    public string? Label { get; init; }

    /// <summary>The name that the data claims, which may be anything.</summary>
    public string? FileName { get; init; }

    public MediaType? DeclaredType { get; init; }

    /// <summary>The charset that is written out, not one that is implied.</summary>
    public string? Charset { get; init; }

    /// <summary>The headers of a MIME part.</summary>
    public MimeHeaders? Headers { get; init; }

    public byte[] ReadAllBytes() => Bytes ?? Content.ReadToArray(ExpectedLength);

    /// <summary>The encoding of the content as text. Header words have been converted to UTF-8 already.</summary>
    public TextEncoding ChooseEncoding(ReadOnlySpan<byte> head, TextEncoding? chosen) =>
        Envelope == Envelope.EncodedWord ? TextEncoding.Utf8 : TextDetection.Choose(head, chosen, Charset);
}
