using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Lines and words on a <see cref="TextCursor"/>. CR, LF and CRLF each end a line.</summary>
internal static class TextCursorExtensions
{
    public static bool StartsWith(this TextCursor text, ReadOnlySpan<byte> prefix) =>
        text.Peek(prefix.Length).StartsWith(prefix);

    public static bool TrySkip(this TextCursor text, ReadOnlySpan<byte> prefix)
    {
        bool found = text.StartsWith(prefix);
        text.Advance(found ? prefix.Length : 0);
        return found;
    }

    /// <summary>Skips whitespace and what pasting adds.</summary>
    public static void SkipSpace(this TextCursor text)
    {
        for (int length; (length = AsciiText.SpaceLength(text.Peek(3))) > 0;)
        {
            text.Advance(length);
        }
    }

    /// <summary>Skips spaces and tabs, and returns how many.</summary>
    public static int SkipBlanks(this TextCursor text)
    {
        int count = 0;
        for (; text.PeekByte() is ' ' or '\t'; count = Math.Min(count + 1, int.MaxValue - 1))
        {
            text.Advance(1);
        }

        return count;
    }

    /// <summary>The spaces and tabs that start this far ahead, up to the limit of a header line.</summary>
    public static int CountBlanks(this TextCursor text, int distance = 0)
    {
        int count = 0;
        while (count < Limits.HeaderLine && text.PeekByte(distance + count) is ' ' or '\t')
        {
            count++;
        }

        return count;
    }

    /// <summary>The length of the line break at the cursor, or 0.</summary>
    public static int LineBreakLength(this TextCursor text) =>
        text.PeekByte() switch { '\n' => 1, '\r' => text.PeekByte(1) == '\n' ? 2 : 1, _ => 0 };

    public static bool TrySkipLineBreak(this TextCursor text)
    {
        int length = text.LineBreakLength();
        text.Advance(length);
        return length > 0;
    }

    /// <summary>Skips the rest of a line of any length, and its break.</summary>
    public static void SkipLine(this TextCursor text)
    {
        while (!text.AtEnd && !text.TrySkipLineBreak())
        {
            ReadOnlySpan<byte> window = text.Peek();
            text.Advance(window.IndexOfAny((byte)'\r', (byte)'\n').OrIfMissing(window.Length));
        }
    }

    /// <summary>Moves to the next place where the marker stands, or to the end.</summary>
    public static bool SkipTo(this TextCursor text, ReadOnlySpan<byte> marker)
    {
        while (true)
        {
            ReadOnlySpan<byte> window = text.Peek(marker.Length);
            int index = window.IndexOf(marker);
            if (index >= 0 || window.Length < marker.Length)
            {
                text.Advance(index.OrIfMissing(window.Length));
                return index >= 0;
            }

            text.Advance(window.Length - marker.Length + 1);
        }
    }

    /// <summary>
    /// The text before the first of two bytes or the end, which must come within the limit of a header line.
    /// </summary>
    public static ReadOnlySpan<byte> PeekHeader(this TextCursor text, byte end = (byte)'\n', byte otherEnd = (byte)'\r')
    {
        for (int searched = 0; ;)
        {
            ReadOnlySpan<byte> window = text.Peek(searched + 1);
            int index = window[searched..].IndexOfAny(end, otherEnd);
            int length = index < 0 ? window.Length : searched + index;
            if (length > Limits.HeaderLine)
            {
                throw Limits.HeaderTooLong(text.Position);
            }

            if (index >= 0 || length == searched)
            {
                return window[..length];
            }

            searched = length;
        }
    }
}
