namespace Base64Tools.Codec;

/// <summary>What a decoder accepts. In every mode, one lone character in the last group is an error.</summary>
public enum DecodeMode
{
    /// <summary>RFC 4648, canonical: exactly the text that encoding the bytes gives back.</summary>
    Strict,

    /// <summary>Exact padding. Whitespace is skipped and spare bits are ignored.</summary>
    Standard,

    /// <summary>WHATWG <c>atob</c>: as <see cref="Standard"/>, but padding may be left off.</summary>
    Forgiving,

    /// <summary>RFC 2045: any padding, values end to end, and other characters are skipped.</summary>
    Lenient,

    /// <summary>
    /// Whatever has only one reading: the standard or the URL alphabet, any padding, values end to end, and invisible
    /// characters from pasting. It refuses a value that looks cut off, and a space that may be a lost plus sign.
    /// </summary>
    Auto,
}
