namespace Base64Tools.Formats.Readers.Runs;

/// <summary>The ways in which a document says that a value is Base64.</summary>
internal enum Declaration
{
    None,
    Armor,
    DataUri,
    EncodedCommand,
    DecodingCall,
    Basic,
    Secret,
    BinaryData,
    Key,
    PropertyList,
    XmlSignature,
    XmlAttribute,
    Property,
    Tag,
    Digest,
    SshKey,
    WebKey,
    WebKeyMember,
    Ciphertext,
    PasswordHash,
}

/// <summary>A place where a document says that a value starts.</summary>
/// <param name="Start">Its index in the text.</param>
/// <param name="Declaration">What says so.</param>
/// <param name="Extent">Where it ends.</param>
internal readonly record struct Declared(int Start, Declaration Declaration, Extent Extent = Extent.Even)
{
    /// <summary>The name that comes with the declaration.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// How much of the text before the value is the declaration, so that any name stands before that.
    /// </summary>
    public int Lead { get; init; }

    /// <summary>Whether the same words also stand before other things, so that the value must look the part.</summary>
    public bool IsHint { get; init; }
}
