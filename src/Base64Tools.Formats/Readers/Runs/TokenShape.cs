namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// A JWT in compact form: a JSON header and two more runs, or four if it is encrypted, with dots between.
/// </summary>
/// <param name="Content">The claims; or the header, where they are encrypted or travel apart.</param>
/// <param name="End">The index after the last part.</param>
/// <param name="Parts">How many parts it has.</param>
internal readonly record struct TokenShape(Piece Content, int End, int Parts)
{
    private const int LongestHeader = 12 * 1024;

    public bool IsEncrypted => Parts == 5;

    public bool IsCutOff => Parts == 2;

    public static TokenShape? At(ReadOnlySpan<byte> text, int start)
    {
        // Only an e gives the brace that opens the header.
        Piece header = text.At(start) == 'e' ? Piece.At(text, start) : default;
        if (header.Length is < 12 or > LongestHeader || text.At(header.End) != '.' || !NamesAlgorithm(text, header))
        {
            return null;
        }

        Piece claims = Piece.At(text, header.End + 1);
        Span<int> ends = [header.End, claims.End, 0, 0, 0];
        int parts = 2;
        for (; parts < ends.Length && text.At(ends[parts - 1]) == '.'; parts++)
        {
            ends[parts] = Piece.At(text, ends[parts - 1] + 1).End;
        }

        // The dot that ends a sentence starts no part.
        parts = parts == 5 && ends[4] > ends[3] + 1 ? 5 : Math.Min(parts, 3);
        return new TokenShape(parts == 5 || claims.Length < 2 ? header : claims, ends[parts - 1], parts);
    }

    private static bool NamesAlgorithm(ReadOnlySpan<byte> text, Piece header)
    {
        Span<byte> buffer = header.Length <= 512 ? stackalloc byte[512] : new byte[header.Length];
        ReadOnlySpan<byte> json = Letters.Glimpse(header.CopyTo(text, buffer), buffer);
        return json[0] == '{' && json.IndexOf("\"alg\""u8) > 0;
    }
}
