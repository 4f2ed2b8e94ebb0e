using Base64Tools.Formats.Content.MediaTypes;

namespace Base64Tools.Formats.Readers;

/// <summary>How a value's text stands for its bytes.</summary>
internal enum Coding
{
    Base64,

    /// <summary>The text is the bytes.</summary>
    Raw,

    /// <summary>RFC 2047's Q.</summary>
    QuotedPrintable,
    Uuencode,

    /// <summary>Header text, whose pieces are in <see cref="LocatedValue.Parts"/>.</summary>
    HeaderWords,
}

/// <summary>Where a value is, and what its document says about it.</summary>
internal sealed record LocatedValue(Envelope Envelope, ValueText Text)
{
    /// <summary>Where its text starts in the input as given.</summary>
    public TextPosition Start { get; init; } = Text.Cursor.Position;

    public Coding Coding { get; init; }

    /// <summary>The label of an armor block, or the name of an LDIF attribute.</summary>
    public string? Label { get; init; }

    /// <summary>
    /// The name that the data claims, which may be anything. In a mail it may still be in header words.
    /// </summary>
    public string? FileName { get; init; }

    public MediaType? DeclaredType { get; init; }

    /// <summary>The charset that is written out, not one that is implied.</summary>
    public string? Charset { get; init; }

    /// <summary>See <see cref="ReadContext.HeaderPrefix"/>. Names match in any case.</summary>
    public IReadOnlyDictionary<string, string>? Headers { get; init; }

    /// <summary>Whether the document's line breaks have become spaces.</summary>
    public bool IsFlattened { get; init; }

    /// <summary>The words and the other text of a header. Each is valid until the next is asked for.</summary>
    public IEnumerable<LocatedValue> Parts { get; init; } = [];
}
