using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Tells a short cut whether the judge would have nothing to say, from the two ends of a string alone.
/// </summary>
internal static class PlainValue
{
    private const int EndView = 2 * Words.Longest;

    /// <param name="text">A value of only data, padding and line breaks, which the decoder accepts.</param>
    /// <param name="options">The options.</param>
    /// <param name="byteCount">What it decodes to, if that is known. Otherwise the text must be short.</param>
    public static bool IsQuiet(string text, DecodeOptions options, long? byteCount = null)
    {
        if (options.Mode != DecodeMode.Auto)
        {
            return true;
        }

        ReadOnlySpan<char> value = text.AsSpan().Trim();
        if (value.IsEmpty)
        {
            return true;
        }

        // It may be a digest, or start with residue that would hide one.
        if (value[0] > '~' || (value.Length > 7 && (value[4] == '-' || value[6] == '-')) || value[^1] > '~')
        {
            return false;
        }

        int padding = value.Length - value.TrimEnd(options.PaddingCharacter).Length;
        bool isOneLine = byteCount is { } count
            ? value.Length - padding == ((4 * count) + 2) / 3
            : IsOnePiece(value[..^padding]);
        if (isOneLine)
        {
            return padding == 0 || value.Length % 4 == 0;
        }

        // Whole groups show no loss, whatever the lines are like.
        bool isWhole = byteCount is { } bytes && padding == (3 - (bytes % 3)) % 3;
        ReadOnlySpan<char> head = value[..Math.Min(value.Length, EndView)];
        ReadOnlySpan<char> tail = value[Math.Max(0, value.Length - EndView)..];
        bool hasLongFirstLine = head.Length > Words.Longest && IsOnePiece(head[..(Words.Longest + 1)]);
        ReadOnlySpan<char> lastLine = tail[(tail.LastIndexOfAny('\r', '\n') + 1)..];
        return isWhole && hasLongFirstLine && IsOnePiece(lastLine) && !Neighbours.MayBeWord(lastLine);
    }

    private static bool IsOnePiece(ReadOnlySpan<char> text)
    {
#if NET
        return text.IndexOfAnyExceptInRange('!', '~') < 0;
#else
        foreach (char character in text)
        {
            if (character is < '!' or > '~')
            {
                return false;
            }
        }

        return true;
#endif
    }
}
