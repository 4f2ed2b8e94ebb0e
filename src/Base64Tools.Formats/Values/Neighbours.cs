using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Values;

/// <summary>Whether a piece at either end of a value is rather a word beside it.</summary>
internal static class Neighbours
{
    // A word of prose of this length is data by chance about once in a thousand times.
    private const int ShortestTellingWord = 6;
    private const int ShortestLine = 16;

    public static bool HasHeading(Layout layout)
    {
        ReadOnlySpan<byte> first = layout.FirstPiece;
        LineMeasures lines = layout.Lines;
        if (first.IsEmpty || lines.Count < 2 || first[^1] == '=')
        {
            return false;
        }

        bool isOutOfLine = lines.Second.Data > lines.First.Data || (lines.Count > 2 && lines.HasShortLine);
        if (Opening.IsWord(first))
        {
            bool hasMoreWords = lines.First.Inner > 0 && !layout.Groups.AreEven;
            bool isAboveOnePiece = layout.PieceCount == 2 && Words.IsPlainWord(first);
            return isOutOfLine || hasMoreWords || isAboveOnePiece || IsTelling(first);
        }

        return lines.First.Data < ShortestLine && lines.Second.Data >= lines.First.Data + 4
            && !Opening.IsEncodedText(first);
    }

    public static bool HasWordAfter(Layout layout, bool isFlattened = false)
    {
        ReadOnlySpan<byte> last = layout.LastPiece;
        if (layout.PieceCount < 2 || last.IsEmpty || !Opening.IsWord(last))
        {
            return false;
        }

        if (layout.LastStandsApart || !layout.Groups.AreEven)
        {
            return true;
        }

        LineMeasures lines = layout.Lines;
        if (lines.HasShortLine)
        {
            return Words.IsPlainWord(last);
        }

        if (layout.Groups is { InnerCount: 1, Size: >= 8 } && lines.Last.Inner > 0 && !isFlattened)
        {
            return Words.IsPlainWord(last);
        }

        // The last line of a wrapped value may be any few characters, and no clean value must draw a warning.
        long before = layout.Groups.InnerCount > 0 ? layout.Groups.Size : lines.First.Data;
        bool isUsualWidth = before is 60 or 64 or 70 or 72 or 76 or 80;
        bool followsOneValue = layout.PieceCount == 2 && before >= 8;
        if (isUsualWidth)
        {
            return IsTelling(last) && last.Length % 4 != 0;
        }

        return IsTelling(last) || (followsOneValue && Words.IsPlainWord(last));
    }

    /// <summary>
    /// Whether a line may be a word. A value that has none at either end has no neighbour, which short cuts rely on.
    /// </summary>
    public static bool MayBeWord(ReadOnlySpan<char> line)
    {
        if (line.Length > Words.Longest)
        {
            return false;
        }

        Span<byte> narrow = stackalloc byte[line.Length];
        for (int i = 0; i < line.Length; i++)
        {
            narrow[i] = (byte)line[i];
        }

        return Words.IsWord(narrow);
    }

    public static bool IsTelling(ReadOnlySpan<byte> piece) =>
        piece.Length >= ShortestTellingWord && Words.IsPlainWord(piece) && Words.CanBeSpoken(piece);
}
