using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Wrappers;

/// <summary>
/// A Markdown code block that is the whole text, also as chat programs write it, with no line breaks at the fences.
/// </summary>
internal sealed class FenceWrapper : IWrapper
{
    private const int ShortestFence = 3;
    private const int LongestLanguage = 16;

    public bool HasHeaders => false;

    public Envelope Envelope => Envelope.Quoted;

    public Claim Recognize(Head head, ReadContext context)
    {
        int length = FenceLength(head.Text);
        if (length < ShortestFence || context.IsData(head.Text[0]))
        {
            return Claim.None;
        }

        ReadOnlySpan<byte> fence = head.Text[..length];
        ReadOnlySpan<byte> rest = head.Text[length..];
        int closing = IndexOfClosing(rest, fence);
        if (closing < 0)
        {
            return head.IsWhole ? Claim.Hint : Claim.Sure;
        }

        rest = rest[closing..];
        return rest[FenceLength(rest)..].SkipSpace().IsEmpty ? Claim.Sure : Claim.Hint;
    }

    public TextCursor Open(TextCursor text, Head head)
    {
        int length = FenceLength(head.Text);
        byte mark = head.Text[0];
        ReadOnlySpan<byte> rest = head.Text[length..];
        ReadOnlySpan<byte> firstLine = AsciiText.TakeLine(ref rest);
        bool namesLanguage = firstLine.IndexOf(mark) < 0 && IsLanguage(firstLine);
        int opening = namesLanguage ? head.Text.Length - rest.Length : length;

        text.SkipSpace();
        TextPosition start = text.Position;
        text.Advance(opening);
        return new TextCursor(new Feed(text, start, mark, length));
    }

    private static int FenceLength(ReadOnlySpan<byte> text)
    {
        int length = 0;
        while (length < text.Length && text[length] == text[0] && text[0] is (byte)'`' or (byte)'~')
        {
            length++;
        }

        return length;
    }

    // A uuencoded line may hold a row of backticks, so inside a line only the one that ends the text closes.
    private static int IndexOfClosing(ReadOnlySpan<byte> text, ReadOnlySpan<byte> fence)
    {
        for (int at = 0; text[at..].IndexOf(fence) is >= 0 and var distance; at += FenceLength(text[at..]))
        {
            at += distance;
            if (TextShapes.EndsAtLineStart(text[..at]) || text[(at + FenceLength(text[at..]))..].SkipSpace().IsEmpty)
            {
                return at;
            }
        }

        return -1;
    }

    // Such as "json", "b64" or 'pem title="a"'. Anything else there is the first line of the content.
    private static bool IsLanguage(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> name = Words.TakePiece(ref line);
        bool opensBlock = name.StartsWith("begin"u8) && !line.SkipSpace().IsEmpty;
        bool isOtherName = name is [] or [(byte)'{', (byte)'.' or (>= (byte)'a' and <= (byte)'z'), ..]
            || (name.Length < 4 && AsciiText.IsLetterOrDigit(name[0]) && name[^1] != ':');
        bool isMediaType = name.StartsWith("text/"u8) || name.StartsWith("application/"u8);
        return isOtherName || isMediaType || (name.Length <= LongestLanguage && Words.IsWord(name) && !opensBlock);
    }

    private sealed class Feed(TextCursor outer, TextPosition start, byte mark, int fenceLength) : UnescapingFeed(outer)
    {
        private bool _hasPassedFence;

        protected override ByteSet Specials { get; } = ByteSet.Of(((char)mark).ToString());

        // A fence with more text after it is kept, for whatever reads the content to pass over or refuse.
        protected override int Translate(Span<byte> output)
        {
            ReadOnlySpan<byte> view = Outer.PeekUpTo(Limits.LookAhead);
            int length = FenceLength(view[..Math.Min(view.Length, fenceLength + 64)]);
            _hasPassedFence |= length >= fenceLength;
            if (length < fenceLength || view.Length == Limits.LookAhead || !view[length..].SkipSpace().IsEmpty)
            {
                return Keep(output);
            }

            Outer.Advance(view.Length);
            return End;
        }

        protected override Base64ToolsException? UnexpectedEnd() => _hasPassedFence ? null : new(
            ErrorId.Truncated,
            $"The code block at {start} is never closed, so the value may be cut off. Copy the whole block again.",
            start);
    }
}
