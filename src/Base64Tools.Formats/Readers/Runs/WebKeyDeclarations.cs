namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// The members of a JSON Web Key or Encryption that are too short to stand out by their letters. Other JSON has such
/// names too, so a member that only these formats have must be near.
/// </summary>
internal static class WebKeyDeclarations
{
    private const int Near = 2048;
    private const int Shortest = 16;

    public static IEnumerable<string> Markers => ["\"AQAB\"", "\"iv\":", "\"tag\":", "\"k\":"];

    public static Declared? At(ReadOnlySpan<byte> text, int marker)
    {
        if (text[marker..].StartsWith("\"AQAB\""u8))
        {
            return new Declared(marker + 1, Declaration.WebKey, Extent.Single);
        }

        int quote = text.SkipBlanks(marker + text[marker..].IndexOf((byte)':') + 1);
        Piece value = text.At(quote) == '"' ? Piece.At(text, quote + 1) : default;
        if (value.Length < Shortest || text.At(value.End) != '"' || !value.CanEnd() || value.Odds(text) < -8)
        {
            return null;
        }

        ReadOnlySpan<byte> near = text[Math.Max(0, marker - Near)..Math.Min(text.Length, marker + Near)];
        bool isWebKey = near.IndexOf("\"kty\""u8) >= 0 || near.IndexOf("\"ciphertext\""u8) >= 0;
        return isWebKey ? new Declared(value.Start, Declaration.WebKeyMember, Extent.Single) : null;
    }
}
