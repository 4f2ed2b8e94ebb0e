using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers;

/// <summary>
/// The text of one value, where it lies in a cursor's buffer, so that nothing is copied on the way to the decoder.
/// </summary>
internal abstract class ValueText(TextCursor cursor)
{
    private long _runEnd;
    private bool _hasEnded;

    public TextCursor Cursor => cursor;

    /// <summary>Whether to keep <see cref="End"/>, which costs a pass. Set it before the first run.</summary>
    public bool TracksEnd { get; set; }

    /// <summary>The place after the last visible character that has been handed over.</summary>
    public TextPosition? End { get; private set; }

    /// <summary>The checksum that closed an OpenPGP block, once the text has ended.</summary>
    public (string Text, TextPosition At)? Checksum { get; protected set; }

    /// <summary>
    /// The bytes at the cursor that belong to the value; advance the cursor by as many as were used. At the end it is
    /// empty, and what closes the value has been passed. It throws if the document is cut off or broken there.
    /// </summary>
    public ReadOnlySpan<byte> NextRun()
    {
        if (!_hasEnded && cursor.Offset >= _runEnd)
        {
            // A fault ends the value too.
            _hasEnded = true;
            int length = FindRun();
            if (length == 0)
            {
                cursor.ThrowIfFailed();
            }

            (_runEnd, _hasEnded) = (cursor.Offset + length, length == 0);
            if (TracksEnd)
            {
                NoteEnd(cursor.PeekUpTo(length));
            }
        }

        return _hasEnded ? [] : cursor.PeekUpTo((int)(_runEnd - cursor.Offset));
    }

    /// <summary>Passes what is left of a value that has failed already, or is not wanted.</summary>
    public void Skip()
    {
        try
        {
            while (NextRun().Length is > 0 and var length)
            {
                cursor.Advance(length);
            }
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            // One fault for a value is enough.
        }
    }

    /// <summary>Lets the reader object to text that it handed over unseen, while that is still at the cursor.</summary>
    /// <param name="consumed">How much of it has been used.</param>
    /// <param name="isRegular">Whether all so far was data, padding and line breaks.</param>
    public virtual void Review(int consumed, bool isRegular)
    {
    }

    /// <summary>
    /// How many of the buffered bytes at the cursor belong to the value. At its end, consumes what closes it and
    /// returns 0.
    /// </summary>
    protected abstract int FindRun();

    private void NoteEnd(ReadOnlySpan<byte> run)
    {
        while (run is [.., var last] && AsciiText.IsWhitespace(last))
        {
            run = run[..^1];
        }

        End = run.IsEmpty ? End : cursor.PositionAhead(run.Length);
    }
}

/// <summary>A value that runs to the end of its cursor.</summary>
internal sealed class WholeText(TextCursor cursor) : ValueText(cursor)
{
    protected override int FindRun() => Cursor.Peek().Length;
}

/// <summary>A value of a known length, which is in view.</summary>
internal sealed class CountedText(TextCursor cursor, int length) : ValueText(cursor)
{
    private readonly long _end = cursor.Offset + length;

    protected override int FindRun() => (int)(_end - Cursor.Offset);
}
