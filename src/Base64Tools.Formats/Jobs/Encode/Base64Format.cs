namespace Base64Tools;

/// <summary>The layout or armor of encoded text.</summary>
public enum Base64Format
{
    /// <summary>Only what the other options ask for.</summary>
    Plain,

    /// <summary>RFC 2045: 76 columns and CRLF.</summary>
    Mime,

    /// <summary>RFC 7468 armor.</summary>
    Pem,

    /// <summary>RFC 9580 armor.</summary>
    OpenPgp,

    /// <summary>RFC 2047 header words.</summary>
    EncodedWord,
}
