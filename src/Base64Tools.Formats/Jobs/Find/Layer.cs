namespace Base64Tools;

/// <summary>One of the encodings that a found value was taken out of.</summary>
public enum Layer
{
    Base64,
    GZip,
    ZLib,
    Deflate,
}
