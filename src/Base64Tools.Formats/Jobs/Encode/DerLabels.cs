namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>
/// Tells the PEM label of DER content from its shape. In a shape, S is a sequence, I an integer, B a bit string,
/// O an octet string, D an object identifier, T a time, and a digit a tagged field.
/// </summary>
internal static class DerLabels
{
    public const string Certificate = "CERTIFICATE";

    // 1.2.840.113549.1, under which 5 and 12 are the password schemes, and 7 the message types.
    private static ReadOnlySpan<byte> Pkcs => [0x2A, 0x86, 0x48, 0x86, 0xF7, 0x0D, 0x01];

    /// <param name="head">The start of the content.</param>
    /// <param name="length">The length of the whole, if it is known.</param>
    public static string? Find(ReadOnlySpan<byte> head, long? length)
    {
        if (DerElement.At(head, 0) is not { Letter: 'S' } outer || (length ?? outer.End) != outer.End)
        {
            return null;
        }

        List<DerElement> parts = outer.Children(head);
        return outer.Shape(head) switch
        {
            "SSB" => OfSigned(parts[0].Shape(head)),
            "S" or "SS" when outer.End > head.Length => OfSigned(parts[0].Shape(head)),
            "SB" when StartsWithIdentifier(parts[0], head) => "PUBLIC KEY",
            "SO" when parts[0].Children(head) is [var scheme, ..] && PkcsNumber(scheme, head) is 5 or 12 =>
                "ENCRYPTED PRIVATE KEY",
            ['I', 'S', 'O', ..] when IsVersion(parts[0]) && StartsWithIdentifier(parts[1], head) => "PRIVATE KEY",
            "IO0" or "IO1" or "IO01" when IsVersion(parts[0]) => "EC PRIVATE KEY",
            "IIIIIIIII" or "IIIIIIIIIS" when IsVersion(parts[0]) => "RSA PRIVATE KEY",
            "IIIIII" when IsVersion(parts[0]) && IsModulus(parts[1]) => "DSA PRIVATE KEY",
            "II" when IsModulus(parts[0]) && IsExponent(parts[1].Contents(head)) => "RSA PUBLIC KEY",
            "D0" when PkcsNumber(parts[0], head) == 7 => "PKCS7",
            _ => null,
        };
    }

    // By the part that is signed: RFC 5280 sections 4.1 and 5.1, and RFC 2986.
    private static string? OfSigned(string shape) => shape switch
    {
        ['0', 'I', 'S', 'S', 'S', 'S', 'S', ..] or "ISSSSS" => Certificate,
        ['I', 'S', 'S', 'T', ..] or ['S', 'S', 'T', ..] => "X509 CRL",
        "ISS0" or "ISS" => "CERTIFICATE REQUEST",
        _ => null,
    };

    private static bool StartsWithIdentifier(DerElement sequence, ReadOnlySpan<byte> head) =>
        sequence.Shape(head) is ['D', ..];

    private static int PkcsNumber(DerElement element, ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> identifier = element.Contents(head);
        return element.Letter == 'D' && identifier.Length > Pkcs.Length && identifier.StartsWith(Pkcs)
            ? identifier[Pkcs.Length]
            : -1;
    }

    private static bool IsVersion(DerElement integer) => integer.Length == 1;

    private static bool IsModulus(DerElement integer) => integer.Length >= 64;

    // Diffie-Hellman parameters have the same shape, with a generator of 2 or 5.
    private static bool IsExponent(ReadOnlySpan<byte> integer) =>
        integer.Length is > 0 and <= 8 && integer is not [2 or 5];
}
