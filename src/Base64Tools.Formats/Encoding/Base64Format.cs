namespace Base64Tools;

/// <summary>The layout or armor of encoded text.</summary>
/// <remarks>The values are chosen as those of <see cref="DataUriForm"/> are.</remarks>
public enum Base64Format
{
    /// <summary>Only what the other options ask for.</summary>
    Plain = 0,

    /// <summary>RFC 2045: 76 columns and CRLF.</summary>
    Mime = 1,

    /// <summary>RFC 7468 armor.</summary>
    Pem = 2,

    /// <summary>RFC 9580 armor.</summary>
    OpenPgp = 4,

    /// <summary>RFC 2047 header words.</summary>
    EncodedWord = 8,
}
