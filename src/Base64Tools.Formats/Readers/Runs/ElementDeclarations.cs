using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>Reads, at a marker in an XML tag, whether the element's text is Base64.</summary>
internal static class ElementDeclarations
{
    private const int LongestTag = 512;

    // From XML Signature, XML Encryption and WS-Security.
    private static readonly string[] SignatureElements =
    [
        "DigestValue", "SignatureValue", "CipherValue", "X509Certificate", "X509SKI", "X509CRL", "Modulus", "Exponent",
        "BinarySecurityToken",
    ];

    public static IEnumerable<string> Markers => ["data>", .. SignatureElements];

    public static Declared? At(ReadOnlySpan<byte> text, int marker)
    {
        int open = TagStart(text, marker);
        if (open < 0 || text[marker - 1] is not ((byte)'<' or (byte)':'))
        {
            return null;
        }

        string name = LocalName(text, open).AsString();
        if (name == "data")
        {
            return FollowsListItem(text, open) ? Content(text, marker, Declaration.PropertyList) : null;
        }

        return SignatureElements.Contains(name) ? Content(text, marker, Declaration.XmlSignature) : null;
    }

    /// <summary>
    /// The text of an element whose name or attributes have the word, as <c>encoding="base64"</c> does.
    /// </summary>
    public static Declared? ByWordInTag(ReadOnlySpan<byte> text, int marker)
    {
        if (TagStart(text, marker) < 0 || Content(text, marker, Declaration.XmlAttribute) is not { } content)
        {
            return null;
        }

        // A page's links and classes have the word too, and then a word as their text.
        return content with { IsHint = true };
    }

    /// <summary>The index of the start of the opening tag that an index is in, or -1.</summary>
    public static int TagStart(ReadOnlySpan<byte> text, int index)
    {
        int from = Math.Max(0, index - LongestTag);
        int bracket = from + text[from..index].LastIndexOfAny((byte)'<', (byte)'>');
        bool opens = bracket >= from && text[bracket] == '<' && AsciiText.IsLetterOrDigit(text.At(bracket + 1));
        return opens ? bracket : -1;
    }

    public static ReadOnlySpan<byte> LocalName(ReadOnlySpan<byte> text, int open)
    {
        ReadOnlySpan<byte> tag = text[(open + 1)..Math.Min(text.Length, open + LongestTag)];
        ReadOnlySpan<byte> name = tag[..tag.IndexOfAny(" \t\r\n>/"u8).OrIfMissing(tag.Length)];
        return name[(name.LastIndexOf((byte)':') + 1)..];
    }

    private static bool FollowsListItem(ReadOnlySpan<byte> text, int open)
    {
        ReadOnlySpan<byte> before = text[..text.BackOver(open, " \t\r\n"u8)];
        return before.EndsWith("</key>"u8)
            || before.EndsWith("<array>"u8)
            || before[Math.Max(0, before.Length - PieceWalker.LookAhead)..].IndexOf("<plist"u8) >= 0
            || (before.EndsWith("</data>"u8) && text[open..].IndexOf("</array>"u8) >= 0);
    }

    private static Declared? Content(ReadOnlySpan<byte> text, int marker, Declaration kind)
    {
        int close = marker + text[marker..Math.Min(text.Length, marker + LongestTag)].IndexOfAny((byte)'>', (byte)'<');
        if (close < marker || text[close] != '>' || text[close - 1] == '/')
        {
            return null;
        }

        int start = Joint.Gap(text, close + 1).End;
        foreach (string wrapper in (ReadOnlySpan<string>)["<value>", "<![CDATA["])
        {
            bool isThere = text[start..Math.Min(text.Length, start + wrapper.Length)].AsString() == wrapper;
            start = isThere ? Joint.Gap(text, start + wrapper.Length).End : start;
        }

        return IsAllData(text, start) ? new Declared(start, kind, Extent.Delimited) : null;
    }

    // Numbers and sentences are the text of elements with such names too.
    private static bool IsAllData(ReadOnlySpan<byte> text, int start)
    {
        const int Enough = 1024;
        (int index, int count, int padding) = (start, 0, 0);
        while (count < Enough && Piece.At(text, index) is var piece && piece.End > index)
        {
            (count, padding) = (count + piece.Length, padding + piece.Padding);
            index = Joint.Gap(text, piece.End).End;
        }

        bool isClosed = count >= Enough || text.At(index) is '<' or ']' or -1;
        bool isWhole = count >= 20 || (count + padding) % 4 == 0;
        return count > 0 && isClosed && isWhole && (padding > 0 || Letters.HasUpper(text[start..index]));
    }
}
