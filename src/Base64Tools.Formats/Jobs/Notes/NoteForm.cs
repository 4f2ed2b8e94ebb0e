namespace Base64Tools;

/// <summary>How a protected note is written.</summary>
public enum NoteForm
{
    /// <summary>Standard Base64, padded.</summary>
    Base64,

    /// <summary>The URL alphabet, without padding.</summary>
    Base64Url,

    /// <summary>Lower-case hex digits.</summary>
    Hex,
}
