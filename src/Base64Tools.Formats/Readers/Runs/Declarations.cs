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
        "base64", "b64", "atob(", "data:", "data\"", "!binary", "encoding=b", "basic ", "-----BEGIN ", "\"AQAB\"",
        " -e", " /e", "\"-e", "'-e", "sha1-", "sha256-", "sha384-", "sha512-", .. ElementDeclarations.Markers,
    ];

    /// <summary>The value that the words at a marker declare, if they declare one.</summary>
    public static Declared? At(ReadOnlySpan<byte> text, int marker)
    {
        ReadOnlySpan<byte> words = text[marker..];
        return (words[0] | 32) switch
        {
            ' ' or '"' or '\'' when words[1] is (byte)'-' or (byte)'/' => EncodedCommand(text, marker + 2),
            '"' when words.StartsWith("\"AQAB\""u8) => new Declared(marker + 1, Declaration.WebKey, Extent.Single),
            '-' => Armor(text, marker),
            '!' => Scalar(text, marker + "!binary".Length, Declaration.Tag),
            'a' when words.StartsWith("atob("u8) => Argument(text, marker + "atob(".Length),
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

        int pipe = text.SkipBlanks(Letters.IsQuote(text.At(end)) ? end + 1 : end);
        ReadOnlySpan<byte> command = text.At(pipe) == '|' ? text[text.SkipBlanks(pipe + 1)..] : [];
        bool decodes = command.StartsWithWord("base64 -d"u8) || command.StartsWith("base64 --d"u8);
        return decodes ? Declaration.DecodingCommand : Declaration.None;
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

    private static int LabelEnd(ReadOnlySpan<byte> text, int marker)
    {
        int start = marker + "-----BEGIN ".Length;
        ReadOnlySpan<byte> rest = text.Slice(start, Math.Min(LongestName, text.Length - start));
        int length = rest.IndexOfAny((byte)'-', (byte)'\n');
        return length > 0 && rest[length..].StartsWith("-----"u8) ? start + length : -1;
    }

    private static Declared? Armor(ReadOnlySpan<byte> text, int marker)
    {
        int end = text[marker..].StartsWith("-----BEGIN "u8) ? LabelEnd(text, marker) : -1;
        if (end < 0)
        {
            return null;
        }

        // Headers such as Proc-Type and Version, and the empty string after them, come before the data.
        int index = Joint.At(text, end + 5).End;
        for (int lines = 0; lines < 8 && IsHeaderOrEmpty(text, ref index); lines++)
        {
            index = Joint.At(text, index).End;
        }

        Piece first = Piece.At(text, index);
        bool isData = (first.Length >= 16 || first.IsPadded) && text.At(index) != '-' && first.Odds(text) > -8;
        string label = text[(marker + "-----BEGIN ".Length)..end].AsString();
        return isData ? new Declared(index, Declaration.Armor, Extent.Delimited) { Name = label } : null;
    }

    private static bool IsHeaderOrEmpty(ReadOnlySpan<byte> text, ref int index)
    {
        ReadOnlySpan<byte> line = text.Slice(index, Math.Min(LongestName, text.Length - index));
        bool isHeader = AsciiText.HeaderNameLength(line) > 0;
        index += isHeader ? Math.Max(0, line.IndexOfAny("\\\"'&%\r\n"u8)) : 0;
        return isHeader || Letters.IsQuote(text.At(index));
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
        while (Escape.OrPlain(text, index) is { Unit: ' ' or '\t' or ':' or ',' or '"' or '\'' } sign && index - start < 40)
        {
            index += sign.Length;
        }

        Span<byte> characters = Piece.At(text, index).CopyTo(text, stackalloc byte[6]);
        bool isUtf16 = Letters.Glimpse(characters, stackalloc byte[4]) is [> 0, 0] or [> 0, 0, _, ..] or [0xFF, 0xFE, ..];
        return isUtf16 || name.Length == full.Length
            ? new Declared(index, Declaration.EncodedCommand) { Name = name.AsString(), IsHint = !isUtf16 }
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

    // As in client-key-data.
    private static Declared? DataKey(ReadOnlySpan<byte> text, int marker) =>
        text.At(marker - 1) == '-' ? AfterKey(text, marker + "data".Length) : null;

    private static Declared? AfterKey(ReadOnlySpan<byte> text, int end)
    {
        Escape quote = Escape.OrPlain(text, end);
        int sign = text.SkipBlanks(Letters.IsQuote(quote.Unit) ? end + quote.Length : end);
        return text.At(sign) is ':' or '=' ? Scalar(text, sign + 1, Declaration.Key) with { IsHint = true } : null;
    }

    // The word is part of a function's name, a key, a data URI or a tag.
    private static Declared? Named(ReadOnlySpan<byte> text, int marker)
    {
        if (text.At(marker - 1) == ';' && text[marker..].StartsWithWord("base64,"u8))
        {
            ReadOnlySpan<byte> before = text[Math.Max(0, marker - LongestName)..marker];
            int start = Joint.Gap(text, marker + "base64,".Length).End;
            int lead = start - marker + before.Length - before.LastIndexOf("data:"u8).OrIfMissing(before.Length);
            return new Declared(start, Declaration.DataUri) { Lead = lead };
        }

        int first = marker;
        while (marker - first < LongestName && IsInCallee(text.At(first - 1)))
        {
            first--;
        }

        int end = marker;
        while (end - marker < LongestName && (IsInCallee(text.At(end)) || IsEmptyCall(text, end)))
        {
            end += text[end] == '(' ? 2 : 1;
        }

        // Hex and random ids have these three characters by chance.
        if (text[marker + 1] == '6' && (AsciiText.HexValue(text.At(marker + 3)) >= 0 && text.At(marker + 4) != 'e'))
        {
            return AfterKey(text, end) is { } key && text[first..end].IndexOf("ata"u8) >= 0 ? key : null;
        }

        if (text.At(end) == '(')
        {
            return Decodes(text[first..end]) ? Argument(text, end + 1) : null;
        }

        return ElementDeclarations.ByWordInTag(text, marker) ?? AfterKey(text, end);
    }

    private static bool IsInCallee(int unit) => AsciiText.IsLetterOrDigit(unit) || unit is '_' or '.' or '-';

    private static bool IsEmptyCall(ReadOnlySpan<byte> text, int index) => text[index..].StartsWith("()."u8);

    private static bool Decodes(ReadOnlySpan<byte> callee)
    {
        for (int i = 0; i < callee.Length; i++)
        {
            ReadOnlySpan<byte> rest = callee[i..];
            if (rest.StartsWithWord("decode"u8) || rest.StartsWithWord("fromb"u8) || rest.StartsWithWord("from_b"u8))
            {
                return true;
            }
        }

        return false;
    }

    private static Declared? Argument(ReadOnlySpan<byte> text, int index)
    {
        index = Joint.Gap(text, index).End;
        index += text.At(index) is 'b' or '@' ? 1 : 0;
        int start = index;
        while (Escape.OrPlain(text, start) is var quote && Letters.IsQuote(quote.Unit) && start - index < 12)
        {
            start += quote.Length;
        }

        // A quote and then a new line starts a string of many lines.
        Joint gap = Joint.Gap(text, start);
        Extent extent = gap.Kind == JointKind.Line ? Extent.Folded : Extent.Even;
        return start > index ? new Declared(gap.Kind == JointKind.Line ? gap.End : start, Declaration.DecodingCall, extent) : null;
    }

    // A property of a vCard or a calendar, as in PHOTO;ENCODING=b;TYPE=JPEG:, whose line may be folded anywhere.
    private static Declared? Property(ReadOnlySpan<byte> text, int marker)
    {
        ReadOnlySpan<byte> rest = text[(marker + "encoding=b".Length)..];
        rest = rest.StartsWithWord("ase64"u8) ? rest["ase64".Length..] : rest;
        int colon = rest[..Math.Min(rest.Length, LongestParameters)].IndexOf((byte)':');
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
}
