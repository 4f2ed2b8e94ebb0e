using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// Armor and data URIs that are cut into strings or lines of mail, or put into a comment. Their own readers know
/// nothing of that, so here their openings merely declare a bare value.
/// </summary>
internal static class SplitEnvelopes
{
    private const int LongestLine = 128;
    private const int MostHeaders = 8;

    private static ReadOnlySpan<byte> Begin => "-----BEGIN "u8;

    private static ReadOnlySpan<byte> Dashes => "-----"u8;

    private static ReadOnlySpan<byte> UriEnd => ";base64,"u8;

    /// <summary>Whether the envelope at a marker is one of these.</summary>
    public static bool StartsAt(ReadOnlySpan<byte> text, int marker)
    {
        if (BeginLineEnd(text, marker) is > 0 and int end)
        {
            bool isInPatch = PatchLines.SignOf(text, marker) != PatchLines.NoSign;
            return isInPatch || Joint.At(text, end).End > Joint.Gap(text, end).End;
        }

        ReadOnlySpan<byte> line = Line(text, marker);
        if (!line.StartsWithWord("data:"u8) || line.IndexOf(UriEnd) is not (>= 0 and int comma))
        {
            return false;
        }

        Piece first = Piece.At(text, marker + comma + UriEnd.Length);
        if (SoftBreak.StartsAt(text, first.End - first.Padding, first.Length, first.Last))
        {
            return true;
        }

        Joint joint = Joint.At(text, first.End);
        return joint.Kind is JointKind.Concatenation or JointKind.Adjacent
            && !first.IsPadded
            && Piece.At(text, joint.End) is { Length: > 0 } next
            && next.StandsAlone(text);
    }

    /// <summary>The data of the block whose BEGIN line is at a marker.</summary>
    public static Declared? Armor(ReadOnlySpan<byte> text, int marker)
    {
        int end = BeginLineEnd(text, marker);
        if (end < 0)
        {
            return null;
        }

        // Headers such as Proc-Type and Version, and the empty string after them, come before the data.
        int sign = PatchLines.SignOf(text, marker);
        int index = NextLine(text, end, sign);
        for (int lines = 0; lines < MostHeaders && PassHeader(text, ref index); lines++)
        {
            index = NextLine(text, index, sign);
        }

        Piece first = Piece.At(text, index);
        bool isData = (first.Length >= 16 || first.IsPadded) && text.At(index) != '-' && first.Odds(text) > -8;
        string label = text[(marker + Begin.Length)..(end - Dashes.Length)].AsString();
        return isData ? new Declared(index, Declaration.Armor, Extent.Delimited) { Name = label } : null;
    }

    /// <summary>The data of the URI whose word base64 is at a marker.</summary>
    public static Declared? DataUri(ReadOnlySpan<byte> text, int marker)
    {
        if (marker == 0 || !text[(marker - 1)..].StartsWithWord(UriEnd))
        {
            return null;
        }

        ReadOnlySpan<byte> before = text[Math.Max(0, marker - LongestLine)..marker];
        int type = before.Length - before.LastIndexOf("data:"u8).OrIfMissing(before.Length);
        int start = Joint.Gap(text, marker - 1 + UriEnd.Length).End;
        start += SoftBreak.LengthAt(text, start);

        // A sentence may go on after the words, with no data.
        bool isApart = text[start - 1] != ',';
        return new Declared(start, Declaration.DataUri) { Lead = start - marker + type, IsHint = isApart };
    }

    private static ReadOnlySpan<byte> Line(ReadOnlySpan<byte> text, int start) =>
        text.Slice(start, Math.Min(LongestLine, text.Length - start));

    // In a patch, the empty line after the headers has its sign too.
    private static int NextLine(ReadOnlySpan<byte> text, int index, int patchSign)
    {
        int next = PatchLines.Cross(text, Joint.At(text, index), patchSign).End;
        bool isEmpty = patchSign != PatchLines.NoSign && text.At(next) is '\r' or '\n';
        return isEmpty ? PatchLines.Cross(text, Joint.At(text, next), patchSign).End : next;
    }

    private static int BeginLineEnd(ReadOnlySpan<byte> text, int marker)
    {
        ReadOnlySpan<byte> rest = text[marker..].StartsWith(Begin) ? Line(text, marker + Begin.Length) : [];
        int label = rest.IndexOfAny((byte)'-', (byte)'\n');
        return label > 0 && rest[label..].StartsWith(Dashes) ? marker + Begin.Length + label + Dashes.Length : -1;
    }

    private static bool PassHeader(ReadOnlySpan<byte> text, ref int index)
    {
        ReadOnlySpan<byte> line = Line(text, index);
        bool isHeader = AsciiText.HeaderNameLength(line) > 0;
        index += isHeader ? Math.Max(0, line.IndexOfAny("\\\"'&%\r\n"u8)) : 0;
        return isHeader || Letters.IsQuote(text.At(index));
    }
}
