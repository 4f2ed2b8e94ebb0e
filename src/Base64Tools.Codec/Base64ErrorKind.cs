namespace Base64Tools.Codec;

/// <summary>Why text is not Base64.</summary>
public enum Base64ErrorKind
{
    /// <summary>A character that the mode does not allow.</summary>
    InvalidCharacter,

    /// <summary>Padding that is missing, surplus or followed by data.</summary>
    InvalidPadding,

    /// <summary>The value ends where no encoder would end it.</summary>
    Truncated,

    /// <summary>The spare bits of the last character are not zero.</summary>
    NonCanonical,

    /// <summary>The value has characters of both the standard and the URL alphabet.</summary>
    MixedAlphabets,

    /// <summary>A space may be layout or a plus sign that a URL lost.</summary>
    AmbiguousSpace,
}
