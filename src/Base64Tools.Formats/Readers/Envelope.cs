using Base64Tools.Formats.Jobs.Tokens;

namespace Base64Tools;

/// <summary>The wrapping that a value arrived in. Where there are several, the innermost.</summary>
public enum Envelope
{
    None,
    Quoted,
    PercentEncoded,
    DataUri,
    Pem,
    OpenPgp,
    Mime,
    EncodedWord,
    Ldif,
    BasicAuth,
    Escaped,
    Uuencode,
    Jwt,
}
