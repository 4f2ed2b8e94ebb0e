using Base64Tools.Formats.Jobs.Tokens;

namespace Base64Tools;

/// <summary>
/// What <c>ConvertFrom-Jwt</c> emits. The signature has not been verified, so anyone could have written these claims.
/// </summary>
public sealed class JwtToken
{
    private readonly Jwt _token;

    internal JwtToken(Jwt token) =>
        _token = token with { Header = AsClaims(token.Header), Payload = AsClaims(token.Payload) };

    public IDictionary<string, object?> Header => _token.Header;

    public IDictionary<string, object?> Payload => _token.Payload;

    public string Algorithm => _token.Algorithm;

    public DateTimeOffset? IssuedAt => _token.TimeOf("iat");

    public DateTimeOffset? NotBefore => _token.TimeOf("nbf");

    public DateTimeOffset? ExpiresAt => _token.TimeOf("exp");

    /// <summary>Judged by the clock each time it is read. A token without an expiry is not expired.</summary>
    public bool IsExpired => _token.IsExpiredAt(DateTimeOffset.UtcNow);

    public byte[] Signature => _token.Signature;

    private static ClaimDictionary AsClaims(Dictionary<string, object?> members) =>
        members as ClaimDictionary ?? ClaimDictionary.Of(members);
}
