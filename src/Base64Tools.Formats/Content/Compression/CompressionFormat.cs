namespace Base64Tools;

/// <summary>The framing of deflate-compressed data.</summary>
public enum CompressionFormat
{
    /// <summary>RFC 1952.</summary>
    GZip = 1,

    /// <summary>RFC 1951 with no framing, as in a SAML redirect.</summary>
    Deflate,

    /// <summary>RFC 1950.</summary>
    ZLib,
}
