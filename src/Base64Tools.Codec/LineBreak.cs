namespace Base64Tools.Codec;

/// <summary>What separates wrapped lines.</summary>
public enum LineBreak
{
    /// <summary>A line feed.</summary>
    LF,

    /// <summary>A carriage return and a line feed.</summary>
    CRLF,
}
