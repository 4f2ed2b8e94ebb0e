using Base64Tools.Formats.Content.MediaTypes;

namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>Where a value came from, and what its document says about it. Any of the text may be hostile.</summary>
internal sealed record ValueOrigin
{
    /// <summary>The file that held it.</summary>
    public string? Path { get; init; }

    /// <summary>Its place in that file, or among the inputs.</summary>
    public string? Place { get; init; }

    /// <summary>The names of the envelope and the layers that it was in.</summary>
    public string? Wrapping { get; init; }

    public string? Label { get; init; }

    public string? FileName { get; init; }

    public MediaType? DeclaredType { get; init; }

    public string? Charset { get; init; }

    public bool IsTruncated { get; init; }

    public static string? NameOf(Envelope envelope) => envelope == Envelope.None ? null : envelope.ToString();
}
