using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers;

// A reader knows one grammar: where a value begins and ends in it, its escapes, its name, and what the document
// declares about it. It decodes nothing and gives no verdict on the value; that is for the judge, in Values.
// To add a format, write a reader with one or two of the roles below, and list it in Documents.Grammars.

/// <summary>How well the start of a text fits a grammar.</summary>
internal enum Claim
{
    None,

    /// <summary>
    /// There are signs of it, but what is in view holds no value. At least it can give a fitting error.
    /// </summary>
    Hint,

    /// <summary>It is this grammar if it is no other.</summary>
    Perhaps,
    Sure,
}

/// <summary>What stands at a marker.</summary>
internal enum Sighting
{
    None,

    /// <summary>The marker alone, as source code has it, or a block that is badly damaged.</summary>
    Marker,

    /// <summary>An opening that is well formed.</summary>
    Likely,

    /// <summary>An opening that data plainly follows.</summary>
    Plain,
}

/// <summary>An instance serves one document.</summary>
internal interface IReader
{
    /// <summary>Whether it is used even when all text is to be data, because its headers never are.</summary>
    bool HasHeaders { get; }

    Claim Recognize(Head head, ReadContext context);
}

/// <summary>Reads what is round a whole text, such as quotes or escapes. Any grammar may be inside.</summary>
internal interface IWrapper : IReader
{
    Envelope Envelope { get; }

    TextCursor Open(TextCursor text, Head head);
}

/// <summary>Reads a whole document.</summary>
internal interface IDocumentReader : IReader
{
    /// <summary>The values inside. Each is valid until the next is asked for.</summary>
    IEnumerable<LocatedValue> Read(TextCursor text, ReadContext context);
}

/// <summary>Reads a value that announces itself, and so can stand in the middle of any text.</summary>
internal interface IEmbeddedReader : IReader
{
    /// <summary>What such a value is, for a message.</summary>
    string Description { get; }

    /// <summary>The ways that it starts, in lower case. They match in any case.</summary>
    IReadOnlyList<string> Markers { get; }

    /// <summary>
    /// Whether a document can be there to carry such a value. Others, such as a login, are only mentioned in one.
    /// </summary>
    bool CarriesContent { get; }

    /// <summary>Judges a place where a marker starts. It never throws.</summary>
    /// <param name="before">The text before the marker, as far as it is in view.</param>
    /// <param name="ahead">
    /// The text from the marker on: <see cref="Limits.LookAhead"/> bytes, unless it ends first.
    /// </param>
    Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead);

    /// <summary>Reads from a marker that was sighted. It always moves on, but there may be no value.</summary>
    LocatedValue? ReadAt(TextCursor text, ReadContext context);
}

/// <summary>An embedded reader that reads more exactly if it is shown all the text between its values.</summary>
internal interface IFollower
{
    /// <summary>Takes in what the cursor has passed since the last call, as far as that is still in view.</summary>
    void Follow(TextCursor text);
}
