namespace Base64Tools;

/// <summary>The documents that chunks are stored in.</summary>
public enum ChunkFormat
{
    /// <summary>The chunks alone, between delimiters.</summary>
    Plain,

    /// <summary>A JSON object with an array of chunks.</summary>
    Json,

    /// <summary>A multipart message with a part for each chunk.</summary>
    Mime,

    /// <summary>An armored block for each chunk.</summary>
    Pem,
}
