using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>The types that content must have, by its signature.</summary>
/// <param name="description">The patterns as the user gave them.</param>
/// <param name="accepts">Whether a type name fits one of them.</param>
internal sealed class ExpectedType(string description, Func<string, bool> accepts)
{
    // Other names that servers and scripts use for the types that we report.
    private static readonly (string Name, string Alias)[] Aliases =
    [
        ("image/jpeg", "image/jpg"),
        ("image/vnd.microsoft.icon", "image/x-icon"),
        ("audio/wav", "audio/x-wav"),
        ("audio/wav", "audio/wave"),
        ("audio/mpeg", "audio/mp3"),
        ("application/xml", "text/xml"),
        ("application/rtf", "text/rtf"),
        ("application/zip", "application/x-zip-compressed"),
        ("application/gzip", "application/x-gzip"),
        ("application/pkix-cert", "application/x-x509-ca-cert"),
    ];

    public void Check(ContentSample content)
    {
        var type = ContentType.Of(content);
        if (!Fits(type))
        {
            string advice = FileTypes.Known.Append(ContentType.PlainText).Any(Fits)
                ? "Check that this is the right file or value."
                : "That type has no signature to check; for JSON, CSV and other text, expect text/plain.";
            throw new Base64ToolsException(
                ErrorId.UnexpectedType,
                $"The content is {type.Name} by its first bytes, not {description}. {advice}");
        }

        if (ContentEnd.IsMissing(type, content))
        {
            throw new Base64ToolsException(
                ErrorId.Truncated,
                $"The content starts as {type.Name} but lacks that format's end, so it is cut off. "
                + "Get the whole of it again.");
        }
    }

    /// <summary>The same content, which fails at its end if it is not as expected.</summary>
    public Stream Watch(Stream content)
    {
        var sampler = new ContentSampler();
        return new ObservedStream(content, bytes =>
        {
            sampler.Add(bytes);
            if (bytes.IsEmpty)
            {
                Check(sampler.Sample);
            }
        });
    }

    public bool Fits(ContentType? type) =>
        type is not null && (accepts(type.Name) || Fits(type.Parent) || AcceptsAliasOf(type));

    private bool AcceptsAliasOf(ContentType type) => Aliases.Any(row => row.Name == type.Name && accepts(row.Alias));
}
