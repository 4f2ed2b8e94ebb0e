using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.DataUris;

namespace Base64Tools;

/// <summary>What <c>Get-DataUri</c> emits. As a string, it is the URI.</summary>
public sealed class DataUri
{
    internal DataUri(DataUriContent content, Source source)
    {
        (Uri, ByteCount) = (content.ToUri(), content.Bytes.Length);
        (MediaType, Charset) = (content.Header.Type, content.Header.Charset);
        (FileName, Path) = (source.FileName, source.Path);
    }

    public string Uri { get; }

    /// <summary>The type, without parameters.</summary>
    public string MediaType { get; }

    public string? Charset { get; }

    public string? FileName { get; }

    public long ByteCount { get; }

    /// <summary>The length of the whole URI.</summary>
    public long EncodedLength => Uri.Length;

    public string? Path { get; }

    public override string ToString() => Uri;
}
