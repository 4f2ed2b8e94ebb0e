namespace Base64Tools.Formats.Readers.Runs;

/// <summary>The signs that start the lines of a unified diff, which are characters of the alphabets too.</summary>
internal static class PatchLines
{
    public const int NoSign = 0;

    private const int LongestLead = 256;

    // Far into a hunk its header is out of sight, and so many lines with a sign stand in for it.
    private const int ConvincingLines = 16;

    /// <summary>The index itself, or the one after it where it is the sign of its line.</summary>
    public static int SkipSign(ReadOnlySpan<byte> text, int index, bool followsSignedLine) =>
        text.At(index - 1) == '\n' && SignOf(text, index, followsSignedLine) != NoSign ? index + 1 : index;

    /// <summary>The sign of the line that has this index, if that line is added or removed in a patch.</summary>
    public static int SignOf(ReadOnlySpan<byte> text, int index, bool followsSignedLine = false)
    {
        int first = Math.Max(0, index - LongestLead);
        int lineBreak = text[first..index].LastIndexOf((byte)'\n');
        int sign = lineBreak < 0 ? NoSign : text.At(first + lineBreak + 1);
        bool isInHunk = sign is '+' or '-' && (followsSignedLine || EndsInHunk(text[..(first + lineBreak)]));
        return isInHunk ? sign : NoSign;
    }

    /// <summary>A joint between lines with this sign. The other sign starts another version of the file.</summary>
    public static Joint Cross(ReadOnlySpan<byte> text, Joint joint, int sign)
    {
        int next = text.At(joint.End);
        bool isAtSign = sign != NoSign && next is '+' or '-' && text.At(joint.End - 1) == '\n';
        if (!isAtSign)
        {
            return joint;
        }

        return next == sign ? joint with { End = joint.End + 1 } : joint with { Kind = JointKind.None };
    }

    private static bool EndsInHunk(ReadOnlySpan<byte> text)
    {
        for (int signed = 0; signed < ConvincingLines;)
        {
            int lineBreak = text.LastIndexOf((byte)'\n');
            ReadOnlySpan<byte> line = text[(lineBreak + 1)..];
            bool isInHunk = line.IsEmpty || line[0] is (byte)'+' or (byte)'-' or (byte)' ' or (byte)'\\' or (byte)'\r';
            if (!isInHunk || lineBreak < 0)
            {
                return line.StartsWith("@@ -"u8);
            }

            signed += line.At(0) is '+' or '-' ? 1 : 0;
            text = text[..lineBreak];
        }

        return true;
    }
}
