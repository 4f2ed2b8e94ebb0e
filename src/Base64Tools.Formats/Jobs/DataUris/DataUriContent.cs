using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>The bytes of a data URI, with what they are to be declared as.</summary>
internal sealed record DataUriContent(byte[] Bytes, DataUriHeader Header)
{
    public string ToUri() => ToText(new Snippet(DataUriForm.Uri), fileName: null);

    public string ToText(Snippet snippet, string? fileName) =>
        snippet.Parts(Header, fileName).Aggregate(
            (before, after) => Base64Text.Encode(Bytes, EncodeOptions.Standard, before, after));
}
