using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// Text from another cursor with its escapes replaced. Each piece is anchored to its place in the user's input,
/// so that positions stay right through any number of layers.
/// </summary>
internal abstract class UnescapingFeed(TextCursor outer) : TextFeed
{
    /// <summary>What <see cref="Translate"/> returns at the end of the text.</summary>
    protected const int End = -1;

    // Bounds the anchors that one buffer can hold.
    private const int MaxPieces = 2048;

    private bool _ended;

    /// <summary>How far this feed has read the outer cursor.</summary>
    public long OuterOffset { get; private set; } = outer.Offset;

    protected TextCursor Outer => outer;

    /// <summary>The bytes that may start an escape or end the text.</summary>
    protected abstract ByteSet Specials { get; }

    /// <summary>Whether what was last written ended the text.</summary>
    protected virtual bool HasEnded => false;

    public sealed override int Read(byte[] buffer, int offset, TextCursor cursor)
    {
        int next = offset;
        for (int pieces = 0; !_ended && !HasEnded && pieces < MaxPieces && buffer.Length - next >= 8;)
        {
            bool isExhausted = outer.AtEnd;
            PositionTracker place = outer.Tracker;
            int length = isExhausted ? End : ReadPiece(buffer.AsSpan(next));
            OuterOffset = outer.Offset;
            if (length == End)
            {
                _ended = true;
                Failure ??= outer.AtEnd ? outer.Feed.Failure : null;
                Failure ??= isExhausted ? UnexpectedEnd() : null;
            }

            if (length != 0)
            {
                cursor.Anchor(next, place);
                next += Math.Max(length, 0);
                pieces++;
            }
        }

        return next - offset;
    }

    /// <summary>
    /// Consumes what starts with a special byte, writes up to four bytes for it, and returns their count or
    /// <see cref="End"/>.
    /// </summary>
    protected abstract int Translate(Span<byte> output);

    /// <summary>The fault, if it is one, when the outer text runs out.</summary>
    protected virtual Base64ToolsException? UnexpectedEnd() => null;

    /// <summary>
    /// Writes what a chain of escapings makes of the text at the cursor. What closes it is not consumed.
    /// </summary>
    protected int Translate(Escaping escaping, Span<byte> output)
    {
        int length = 0;
        int unit = escaping.Next(outer.PeekUpTo(Escaping.View), ref length);
        if (unit is Escaping.Closed or Escaping.Exhausted)
        {
            return End;
        }

        outer.Advance(length);
        return Escaping.Write(unit, output);
    }

    protected int Keep(Span<byte> output)
    {
        output[0] = (byte)outer.PeekByte();
        outer.Advance(1);
        return 1;
    }

    // Either text that stands for itself and lies side by side in the input, or one escape.
    private int ReadPiece(Span<byte> output)
    {
        ReadOnlySpan<byte> window = outer.Peek();
        window = window[..(int)Math.Min(Math.Min(window.Length, output.Length), outer.UnbrokenLength)];
        int length = Specials.CountOthers(window);
        window[..length].CopyTo(output);
        outer.Advance(length);
        return length > 0 ? length : Translate(output);
    }
}
