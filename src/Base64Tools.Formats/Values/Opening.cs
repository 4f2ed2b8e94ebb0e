using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>What the first line of a value shows: a label before it, or that it is some other kind of thing.</summary>
internal static class Opening
{
    public const int View = 1024;

    private const int ShortestSureValue = 12;

    /// <summary>
    /// The index of the dash in <c>sha256-</c> and its like, if a digest of that length follows; else -1.
    /// </summary>
    public static int FindDigestDash(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> text = head.SkipSpace();
        int byteCount = text switch
        {
            _ when text.StartsWithWord("sha1-"u8) => 20,
            _ when text.StartsWithWord("sha256-"u8) => 32,
            _ when text.StartsWithWord("sha384-"u8) => 48,
            _ when text.StartsWithWord("sha512-"u8) => 64,
            _ => 0,
        };
        if (byteCount == 0)
        {
            return -1;
        }

        int dash = text.IndexOf((byte)'-');
        ReadOnlySpan<byte> digest = text[(dash + 1)..];
        digest = digest[..ByteSet.Base64.CountMembers(digest)];
        int length = digest.IndexOf((byte)'=').OrIfMissing(digest.Length);
        return length == ((4 * byteCount) + 2) / 3 ? head.Length - text.Length + dash : -1;
    }

    /// <summary>A switch, or a piece spelled like a word, that a blank and a value follow.</summary>
    /// <returns>
    /// The index of that blank, and whether the label cannot well be data before a lost sign; or null.
    /// </returns>
    public static (int Blank, bool IsSure)? FindLabel(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> fromLine = head.SkipSpace();
        ReadOnlySpan<byte> line = TextShapes.FirstLine(fromLine);
        line = line[..line.IndexOf("-----"u8).OrIfMissing(line.Length)];
        ReadOnlySpan<byte> rest = line;
        ReadOnlySpan<byte> label = Words.TakePiece(ref rest);
        for (int labels = 1; !IsLongValue(label); labels++)
        {
            int blank = head.Length - fromLine.Length + line.Length - rest.Length;
            ReadOnlySpan<byte> piece = Words.TakePiece(ref rest);
            if (piece.IsEmpty)
            {
                break;
            }

            if (IsLabelOf(label, piece, isAlone: labels == 1 && rest.SkipSpace().IsEmpty))
            {
                return (blank, label.Length >= 5 || label[0] == '-' || StartsText(label, piece));
            }

            label = piece;
        }

        return null;
    }

    public static int CountVisible(ReadOnlySpan<byte> text)
    {
        int count = 0;
        foreach (byte unit in text)
        {
            count += AsciiText.IsWhitespace(unit) ? 0 : 1;
        }

        return count;
    }

    /// <summary>Whether a piece is spelled like a word, and is not the Base64 of text, as <c>QUJD</c> is.</summary>
    public static bool IsWord(ReadOnlySpan<byte> piece) => Words.IsWord(piece) && !IsEncodedText(piece);

    public static bool IsEncodedText(ReadOnlySpan<byte> piece)
    {
        byte[]? bytes = piece.Length % 4 == 0
            ? Base64Bytes.TryDecode(piece.AsString(), DecodeOptions.Standard, out _)
            : null;
        return bytes is not null
            && Array.TrueForAll(
                bytes, unit => unit is (>= (byte)' ' and <= (byte)'~') or (byte)'\r' or (byte)'\n' or 0);
    }

    /// <summary>
    /// What to say about a foreign character, if the text starts like something that is no value at all.
    /// </summary>
    public static string? DescribeOtherKind(ReadOnlySpan<byte> head)
    {
        head = head.SkipSpace();
        head = head.StartsWithWord("authorization:"u8) ? head[14..].SkipSpace() : head;
        head = head.StartsWithWord("bearer "u8) ? head[7..].SkipSpace() : head;
        if ((head.StartsWith("ey"u8) || head.StartsWith("ew"u8))
            && head[ByteSet.Base64.CountMembers(head)..] is [(byte)'.', ..])
        {
            return "This looks like a JSON Web Token, which is several values with dots between: "
                + "read it with ConvertFrom-Jwt.";
        }

        if (head.StartsWith("-----BEGIN "u8))
        {
            return "This is a PEM or OpenPGP block, which this mode does not open.";
        }

        bool isBinary = head.StartsWith("%PDF-"u8) || head[..Math.Min(head.Length, 256)].IndexOf("\0\0"u8) >= 0;
        return isBinary ? "This looks like binary content that is not encoded at all." : null;
    }

    // Text begins with the value, and does not if the label and a sign are read before it.
    private static bool StartsText(ReadOnlySpan<byte> label, ReadOnlySpan<byte> value)
    {
        const int TwoGroups = 8;
        ReadOnlySpan<byte> start = value[..Math.Min(value.Length, ShortestSureValue)];
        return start.Length >= TwoGroups && IsEncodedText(start) && !IsEncodedText([.. label, (byte)'+']);
    }

    private static bool IsLongValue(ReadOnlySpan<byte> piece) =>
        piece.Length >= ShortestSureValue && ByteSet.Base64.ContainsAll(piece) && !Words.IsWord(piece)
            && !Words.IsSwitch(piece);

    private static bool IsLabelOf(ReadOnlySpan<byte> label, ReadOnlySpan<byte> piece, bool isAlone)
    {
        // OpenSSH puts a domain after some of its names, and SMTP has a number before a challenge.
        ReadOnlySpan<byte> name = label[..label.IndexOf((byte)'@').OrIfMissing(label.Length)];
        bool isWord = IsWord(name) && (name.Length > 2 || (name.Length == 2 && Words.IsPlainWord(name)));
        bool isCode =
            label.Length == 3 && label[0] <= '9' && AsciiText.HexAt(label, 0, 3) >= 0 && StartsText(label, piece);
        if (!isWord && !isCode && !Words.IsSwitch(label))
        {
            return false;
        }

        // Pieces of one length may be groups.
        bool mayBeGroups = piece.Length <= label.Length;
        if (IsLongValue(piece) && !mayBeGroups)
        {
            return true;
        }

        bool isValue =
            piece.Length >= 4 && ByteSet.Base64.ContainsAll(piece) && !IsWord(piece) && !Words.IsSwitch(piece);
        return isValue && (isAlone || !mayBeGroups) && IsTellingLabel(label, piece);
    }

    // Before a short value, a word must be one that chance hardly gives, or the value must be text.
    private static bool IsTellingLabel(ReadOnlySpan<byte> label, ReadOnlySpan<byte> value)
    {
        if (label[0] == '-' || label.Length >= ShortestSureValue)
        {
            return true;
        }

        if (label.Length >= 6 && (Words.IsPlainWord(label) || label.Length % 4 != 0))
        {
            return true;
        }

        return label.Length >= 4 ? IsEncodedText(value) : StartsText(label, value);
    }
}
