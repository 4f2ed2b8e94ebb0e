using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Ldif;

/// <summary>
/// A value up to the end of its line, and on through lines that are indented further. The folds are left out.
/// </summary>
internal sealed class FoldedText(TextCursor cursor, int indent, bool refusesLostFold) : ValueText(cursor)
{
    private bool _gaveLineBreak;

    protected override int FindRun()
    {
        // After padding the break is kept, since a line break is what lets more data follow there.
        if (!_gaveLineBreak && MeasureFoldAfterPadding() is > 0 and var kept)
        {
            _gaveLineBreak = true;
            return kept;
        }

        while (_gaveLineBreak || Cursor.LineBreakLength() > 0)
        {
            Cursor.Advance(_gaveLineBreak ? 0 : Cursor.LineBreakLength());
            _gaveLineBreak = false;
            if (Cursor.CountBlanks() <= indent)
            {
                RefuseLostFold();
                return 0;
            }

            // One blank marks the fold. A second may be a sign that was lost, and more are layout.
            int blanks = Cursor.CountBlanks();
            Cursor.Advance(blanks > indent + 2 ? blanks : indent + 1);
        }

        ReadOnlySpan<byte> window = Cursor.Peek();
        return window.IndexOfAny((byte)'\r', (byte)'\n').OrIfMissing(window.Length);
    }

    private int MeasureFoldAfterPadding()
    {
        int lineBreak = Cursor.Behind is [.., (byte)'='] ? Cursor.LineBreakLength() : 0;
        ReadOnlySpan<byte> next = Cursor.PeekUpTo(lineBreak + indent + 2)[lineBreak..];
        bool isFold = next.Length == indent + 2 && TextShapes.TrimBlanks(next[..^1]).IsEmpty;
        return isFold && next[^1] != '=' ? lineBreak : 0;
    }

    // Mail and editors strip the space that marks a fold, and stopping here would give only the start of the value.
    private void RefuseLostFold()
    {
        ReadOnlySpan<byte> rest = Cursor.PeekUpTo(1024);
        ReadOnlySpan<byte> line = TextShapes.TrimBlanks(AsciiText.TakeLine(ref rest).SkipSpace());
        bool isFoldedName = rest is [(byte)' ', ..] && TextShapes.FirstLine(rest).IndexOf((byte)':') >= 0;
        if (refusesLostFold && !line.IsEmpty && line.IndexOfAny(" :#-`"u8) < 0 && !isFoldedName)
        {
            TextPosition at = Cursor.Position;
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The line at {at} is neither an attribute nor a fold. "
                + "If it continues the value, start it with a space.",
                at);
        }
    }
}
