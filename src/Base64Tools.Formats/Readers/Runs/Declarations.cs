using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>Reads, at a marker, what scripts, settings and headers say about the value that follows.</summary>
internal static class Declarations
{
    private const int LongestName = 128;
    private const int LongestParameters = 512;

    /// <summary>Each way of declaring a value has one of these in it.</summary>
    public static IEnumerable<string> Markers =>
    [
        "base64", "b64", "atob(", "data:", "data\"", "!binary ", "encoding=b", "basic ", "-----BEGIN ",
        " -e", " /e", "\"-e", "'-e", "sha1-", "sha256-", "sha384-", "sha512-", "{ssha",
        .. WebKeyDeclarations.Markers, .. ElementDeclarations.Markers,
    ];

    /// <summary>The value that the words at a marker declare, if they declare one.</summary>
    public static Declared? At(ReadOnlySpan<byte> text, int marker)
    {
        ReadOnlySpan<byte> words = text[marker..];
        return (words[0] | 32) switch
        {
            ' ' or '"' or '\'' when words[1] is (byte)'-' or (byte)'/' => EncodedCommand(text, marker + 2),
            '"' => WebKeyDeclarations.At(text, marker),
            '{' => PasswordHash(text, marker),
            '-' => SplitEnvelopes.Armor(text, marker),
            '!' => Tag(text, marker),
            'a' when words.StartsWith("atob("u8) => DecoderDeclarations.Argument(text, marker + "atob(".Length),
            'b' when words.StartsWithWord("basic "u8) => Basic(text, marker),
            'b' when words.StartsWithWord("base64"u8) || words.StartsWithWord("b64"u8) => Named(text, marker),
            'd' when words.StartsWithWord("data"u8) && words[4] != '>' => DataKey(text, marker),
            'e' when words.StartsWithWord("encoding=b"u8) => Property(text, marker),
            's' when words.StartsWithWord("sha"u8) => Digest(text, marker),
            _ => ElementDeclarations.At(text, marker),
        };
    }

    /// <summary>What the text on either side says of a value that was found by its letters.</summary>
    public static Declaration Around(ReadOnlySpan<byte> text, int start, int end)
    {
        if (text[start..].StartsWith("AAAA"u8) && Names.IsKeyType(Names.WordBefore(text, start)))
        {
            return Declaration.SshKey;
        }

        int sign = text.SkipBlanks(Letters.IsQuote(text.At(end)) ? end + 1 : end);
        return DecoderDeclarations.FollowsAt(text, sign) ? Declaration.DecodingCall : Declaration.None;
    }

    /// <summary>The value after a key's colon or equals sign, in quotes, in a YAML block or plain.</summary>
    public static Declared Scalar(ReadOnlySpan<byte> text, int index, Declaration kind)
    {
        index = text.SkipBlanks(index);
        Escape quote = Escape.OrPlain(text, index);
        if (Letters.IsQuote(quote.Unit))
        {
            return new Declared(index + quote.Length, kind, Extent.Folded);
        }

        if (quote.Unit is '|' or '>')
        {
            index += text.At(index + 1) is '-' or '+' ? 2 : 1;
        }

        Joint gap = Joint.Gap(text, index);
        return new Declared(gap.IsIndented ? gap.End : index, kind, Extent.Folded);
    }

    // Any start of -EncodedCommand will do, and so will -ec. Other programs have -e too, but not with UTF-16.
    private static Declared? EncodedCommand(ReadOnlySpan<byte> text, int start)
    {
        ReadOnlySpan<byte> name = text.Slice(start, Letters.RunLength(text[start..Math.Min(text.Length, start + 15)]));
        ReadOnlySpan<byte> full = "encodedcommand"u8;
        bool isSwitch = name.Length <= full.Length && name.StartsWithWord(full[..name.Length]);
        if (!isSwitch && !(name.Length == 2 && name.StartsWithWord("ec"u8)))
        {
            return null;
        }

        int index = start + name.Length;
        while (index - start < LongestName
            && Escape.OrPlain(text, index) is { Unit: ' ' or '\t' or ':' or ',' or '"' or '\'' } sign)
        {
            index += sign.Length;
        }

        bool isUtf16 = StartsUtf16(Piece.At(text, index).CopyTo(text, stackalloc byte[32]));
        return isUtf16 || name.Length == full.Length
            ? new Declared(index, Declaration.EncodedCommand) { Name = name.AsString(), IsHint = !isUtf16 }
            : null;
    }

    // One zero byte is not enough: names in capitals give it, as in docker run -e PACKAGE=1.
    private static bool StartsUtf16(ReadOnlySpan<byte> characters) =>
        Letters.Glimpse(characters, stackalloc byte[4]) switch
        {
            [0xFF, 0xFE, ..] => true,
            [var first, 0, var second, 0] when TextOdds.IsPrintable(first) && TextOdds.IsPrintable(second) => true,
            [var first, 0] => TextOdds.IsPrintable(first) && Letters.CanEnd(characters.Length, characters[^1]),
            [> 0, 0, ..] => TextOdds.OfRun(characters) > 8 || LetterOdds.Of(characters) > 8,
            _ => false,
        };

    // The salted schemes of LDAP and Dovecot, as in {SSHA} and {SSHA512}.
    private static Declared? PasswordHash(ReadOnlySpan<byte> text, int marker)
    {
        const int ShortestHash = 28;
        int close = marker + 1 + Letters.RunLength(text[(marker + 1)..Math.Min(text.Length, marker + 8)]);
        Piece hash = text.At(close) == '}' ? Piece.At(text, close + 1) : default;
        return hash.Length >= ShortestHash
            ? new Declared(hash.Start, Declaration.PasswordHash) { Lead = hash.Start - marker, IsHint = true }
            : null;
    }

    private static Declared? Basic(ReadOnlySpan<byte> text, int marker)
    {
        int start = text.SkipBlanks(marker + "basic ".Length);
        Piece piece = Piece.At(text, start);
        Span<byte> characters = piece.CopyTo(text, stackalloc byte[LongestName]);
        bool isLogin = Letters.Glimpse(characters, stackalloc byte[TextOdds.Sample]).IndexOf((byte)':') >= 0
            && TextOdds.OfRun(characters) > 0
            && (piece.Length + piece.Padding) % 4 == 0;
        return isLogin ? new Declared(start, Declaration.Basic, Extent.Single) { Lead = start - marker } : null;
    }

    private static Declared? Digest(ReadOnlySpan<byte> text, int marker)
    {
        (int prefix, int length) = text[marker + 3] switch
        {
            (byte)'1' => (5, 27),
            (byte)'2' => (7, 43),
            (byte)'3' => (7, 64),
            _ => (7, 86),
        };

        // Hex digits are as many as the characters of a longer digest.
        Piece piece = Piece.At(text, marker + prefix);
        return piece.Length == length && (piece.IsPadded || piece.Odds(text) > 0)
            ? new Declared(piece.Start, Declaration.Digest, Extent.Single) { Lead = prefix }
            : null;
    }

    // With one mark it is Ruby's tag, or else a negation.
    private static Declared Tag(ReadOnlySpan<byte> text, int marker) =>
        Scalar(text, marker + "!binary".Length, Declaration.Tag) with { IsHint = text.At(marker - 1) != '!' };

    // As in client-key-data.
    private static Declared? DataKey(ReadOnlySpan<byte> text, int marker) => text.At(marker - 1) switch
    {
        '-' => AfterKey(text, marker + "data".Length),
        ',' => Ciphertext(text, marker + "data:".Length),
        _ => null,
    };

    // As SOPS writes it: ENC[AES256_GCM,data:...,iv:...].
    private static Declared? Ciphertext(ReadOnlySpan<byte> text, int start)
    {
        Piece value = Piece.At(text, start);
        bool isBeforeVector = value.CanEnd() && text[value.End..].StartsWith(",iv:"u8);
        return isBeforeVector ? new Declared(start, Declaration.Ciphertext, Extent.Single) : null;
    }

    private static Declared? AfterKey(ReadOnlySpan<byte> text, int end)
    {
        Escape quote = Escape.OrPlain(text, end);
        int sign = text.SkipBlanks(Letters.IsQuote(quote.Unit) ? end + quote.Length : end);
        return text.At(sign) is ':' or '=' ? Scalar(text, sign + 1, Declaration.Key) with { IsHint = true } : null;
    }

    // The word is part of a function's name, a key, a data URI, a command or a tag.
    private static Declared? Named(ReadOnlySpan<byte> text, int marker)
    {
        // Hex has the short form by chance.
        if (text[marker + 1] == '6' && IsHex(text.At(marker - 1)) && IsHex(text.At(marker + 3)))
        {
            return null;
        }

        if ((SplitEnvelopes.DataUri(text, marker) ?? DecoderDeclarations.ByCommand(text, marker)) is { } value)
        {
            return value;
        }

        (int first, int end) = DecoderDeclarations.NameAround(text, marker);
        return text.At(end) == '('
            ? DecoderDeclarations.ByCall(text, first, end)
            : ElementDeclarations.ByWordInTag(text, marker) ?? AfterKey(text, end);
    }

    private static bool IsHex(int unit) => AsciiText.HexValue(unit) >= 0;

    // A property of a vCard or a calendar, as in PHOTO;ENCODING=b;TYPE=JPEG:, whose line may be folded anywhere.
    private static Declared? Property(ReadOnlySpan<byte> text, int marker)
    {
        ReadOnlySpan<byte> rest = text[(marker + "encoding=b".Length)..];
        rest = rest.StartsWithWord("ase64"u8) ? rest["ase64".Length..] : rest;
        int colon = EndOfParameters(rest[..Math.Min(rest.Length, LongestParameters)]);
        if (text.At(marker - 1) != ';' || colon < 0 || rest[0] is not ((byte)';' or (byte)':'))
        {
            return null;
        }

        ReadOnlySpan<byte> line = text[Math.Max(0, marker - LongestParameters)..marker];
        line = line[(line.LastIndexOfAny((byte)'\n', (byte)'\r') + 1)..];
        int start = text.Length - rest.Length + colon + 1;
        Joint gap = Joint.Gap(text, start);
        string name = line[..line.IndexOf((byte)';')].AsString().Trim();
        return new Declared(gap.IsIndented ? gap.End : start, Declaration.Property, Extent.Folded) { Name = name };
    }

    private static int EndOfParameters(ReadOnlySpan<byte> text)
    {
        bool isQuoted = false;
        for (int index = 0; index < text.Length; index++)
        {
            isQuoted ^= text[index] == '"';
            if (text[index] == ':' && !isQuoted)
            {
                return index;
            }
        }

        return -1;
    }
}
