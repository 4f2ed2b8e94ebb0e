using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>The 64 characters that stand for the values 0 to 63. Bit order is always that of RFC 4648.</summary>
public sealed class Base64Alphabet
{
    private const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Lower = "abcdefghijklmnopqrstuvwxyz";
    private const string Digits = "0123456789";

    // Built on first use. Two threads may each build one, and either will do.
    private EncodeTable? _encodeTable;
    private DecodeTable? _decodeTable;
    private DecodeTable? _tableWithoutPlus;

    private Base64Alphabet(string name, string characters, bool isPadded)
    {
        Name = name;
        Characters = characters;
        IsPadded = isPadded;
    }

    /// <summary>RFC 4648 section 4, ending in <c>+/</c>.</summary>
    public static Base64Alphabet Standard { get; } = new("Standard", Upper + Lower + Digits + "+/", true);

    /// <summary>RFC 4648 section 5, ending in <c>-_</c>.</summary>
    public static Base64Alphabet Url { get; } = new("Url", Upper + Lower + Digits + "-_", true);

    /// <summary>IMAP mailbox names, ending in <c>+,</c>.</summary>
    public static Base64Alphabet Imap { get; } = new("Imap", Upper + Lower + Digits + "+,", false);

    /// <summary>The characters of crypt(3).</summary>
    public static Base64Alphabet Crypt { get; } = new("Crypt", "./" + Digits + Upper + Lower, false);

    /// <summary>The characters of bcrypt hashes.</summary>
    public static Base64Alphabet Bcrypt { get; } = new("Bcrypt", "./" + Upper + Lower + Digits, false);

    /// <summary>The digits of Bash's base-64 numbers.</summary>
    public static Base64Alphabet Bash { get; } = new("Bash", Digits + Lower + Upper + "@_", false);

    /// <summary>The characters of xxencode.</summary>
    public static Base64Alphabet Xx { get; } = new("Xx", "+-" + Digits + Upper + Lower, false);

    /// <summary>The characters of uuencode, from the space to the underscore.</summary>
    public static Base64Alphabet Uu { get; } =
        new("Uu", " !\"#$%&'()*+,-./" + Digits + ":;<=>?@" + Upper + "[\\]^_", false);

    /// <summary>The characters of BinHex 4.0.</summary>
    public static Base64Alphabet BinHex { get; } =
        new("BinHex", "!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr", false);

    /// <summary>The characters of embedded objects in GEDCOM 5.5, which are those of <see cref="Crypt"/>.</summary>
    public static Base64Alphabet Gedcom { get; } = new("Gedcom", "./" + Digits + Upper + Lower, false);

    /// <summary>The name of the preset, or <c>Custom</c>.</summary>
    public string Name { get; }

    /// <summary>The characters in the order of their values.</summary>
    public string Characters { get; }

    /// <summary>Whether values are padded unless the options say otherwise.</summary>
    public bool IsPadded { get; }

    internal static Base64Alphabet[] Presets => [Standard, Url, Imap, Crypt, Bcrypt, Bash, Xx, Uu, BinHex, Gedcom];

    internal EncodeTable EncodeTable => _encodeTable ??= new EncodeTable(Characters);

    internal DecodeTable DecodeTable => _decodeTable ??= new DecodeTable(Characters, withheld: "");

    /// <summary>
    /// Stops the kernels at the characters which prove that a value did not lose its plus signs in a URL.
    /// </summary>
    internal DecodeTable TableWithoutPlus => _tableWithoutPlus ??= new DecodeTable(Characters, withheld: "+-_");

    /// <summary>Makes an alphabet of any 64 distinct ASCII characters.</summary>
    /// <exception cref="ArgumentException">There are not 64 characters, or one repeats or is not ASCII.</exception>
    public static Base64Alphabet Create(string characters)
    {
        ArgumentNullException.ThrowIfNull(characters);
        if (characters.Length != 64)
        {
            throw new ArgumentException($"An alphabet has 64 characters, and this one has {characters.Length}.");
        }

        for (int i = 0; i < characters.Length; i++)
        {
            if (characters[i] > 0x7F || characters.IndexOf(characters[i]) != i)
            {
                throw new ArgumentException(
                    $"An alphabet holds distinct ASCII characters, and character {i + 1} of this one "
                    + "repeats or is not ASCII.");
            }
        }

        return new Base64Alphabet("Custom", characters, true);
    }

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal bool Contains(char character) => Characters.IndexOf(character) >= 0;

    /// <summary>Settles whether values are padded, by the same rule for encoding and decoding.</summary>
    internal bool ResolvePadding(bool? requested, char paddingCharacter)
    {
        if (paddingCharacter is <= ' ' or > '~')
        {
            throw new ArgumentException("The padding character must be a visible ASCII character.");
        }

        if (requested == true && Contains(paddingCharacter))
        {
            throw new ArgumentException(
                $"'{paddingCharacter}' cannot be the padding character, because it is in the alphabet.");
        }

        return requested ?? (IsPadded && !Contains(paddingCharacter));
    }
}
