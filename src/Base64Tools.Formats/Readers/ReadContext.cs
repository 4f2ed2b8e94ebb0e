namespace Base64Tools.Formats.Readers;

/// <summary>What a caller wants of the readers.</summary>
/// <param name="Note">Takes what they notice beside the values. It may throw.</param>
internal sealed record ReadContext(Action<Remark> Note)
{
    /// <summary>The alphabet and padding, if the user named them. These characters are always data.</summary>
    public string? DataCharacters { get; init; }

    /// <summary>
    /// Whether everything but headers is to be handed over as it stands: no quotes, escapes or prose are taken off.
    /// </summary>
    public bool KeepsAllText { get; init; }

    /// <summary>
    /// Asks for <see cref="LocatedValue.Headers"/>: those of a mail's part whose names start with this, and any
    /// <c>Name: value</c> pairs that stand before an armor block.
    /// </summary>
    public string? HeaderPrefix { get; init; }

    /// <summary>Whether the text may be a page with data URIs. If not, its escapes are all for the wrappers.</summary>
    public bool ReadsPages { get; init; } = true;

    /// <summary>Whether the text was one line until a wrapper broke it up.</summary>
    public bool IsFlattened { get; init; }

    /// <summary>
    /// For a reader that hands over plain text: remarks on values of other grammars in so many next bytes. Null if
    /// the whole text was seen when the reader was chosen.
    /// </summary>
    public Action<int>? RemarkOnNext { get; init; }

    public bool IsData(int character) => DataCharacters?.IndexOf((char)character) >= 0;
}
