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

    protected TextCursor Outer => outer;

    /// <summary>The bytes that may start an escape or end the text.</summary>
    protected abstract ReadOnlySpan<byte> Specials { get; }

    public sealed override int Read(byte[] buffer, int offset, TextCursor cursor)
    {
        int next = offset;
        for (int pieces = 0; !_ended && pieces < MaxPieces && buffer.Length - next >= 8;)
        {
            ReadOnlySpan<byte> window = outer.Peek();
            PositionTracker place = outer.Tracker;
            window = window[..(int)Math.Min(Math.Min(window.Length, buffer.Length - next), outer.UnbrokenLength)];
            int length = window.IndexOfAny(Specials).OrIfMissing(window.Length);
            window[..length].CopyTo(buffer.AsSpan(next));
            outer.Advance(length);
            length = length > 0 ? length : window.IsEmpty ? End : Translate(buffer.AsSpan(next));
            if (length == End)
            {
                _ended = true;
                Failure ??= outer.AtEnd ? outer.Feed.Failure : null;
                Failure ??= window.IsEmpty ? UnexpectedEnd() : null;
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

    /// <summary>Consumes what starts with a special byte, writes up to four bytes for it, and returns their count or <see cref="End"/>.</summary>
    protected abstract int Translate(Span<byte> output);

    /// <summary>The fault, if it is one, when the outer text runs out.</summary>
    protected virtual Base64ToolsException? UnexpectedEnd() => null;

    protected int Replace(int consumed, int unit, Span<byte> output)
    {
        outer.Advance(consumed);
        output[0] = (byte)unit;
        return 1;
    }

    protected int Keep(Span<byte> output) => Replace(1, outer.PeekByte(), output);

    protected int ReplaceWithCharacter(int consumed, int codePoint, Span<byte> output)
    {
        if (codePoint is < 0 or > 0x10FFFF or (>= 0xD800 and <= 0xDFFF))
        {
            return Keep(output);
        }

        outer.Advance(consumed);
        byte[] utf8 = Encoding.UTF8.GetBytes(char.ConvertFromUtf32(codePoint));
        utf8.CopyTo(output);
        return utf8.Length;
    }

    /// <summary>Replaces a JSON escape. Any other backslash is kept, for the decoder to refuse.</summary>
    protected int TranslateBackslash(Span<byte> output)
    {
        ReadOnlySpan<byte> text = outer.Peek(12);
        int letter = text.Length < 2 ? -1 : "\"'\\/bfnrt"u8.IndexOf(text[1]);
        if (letter >= 0)
        {
            return Replace(2, "\"'\\/\b\f\n\r\t"u8[letter], output);
        }

        int first = text.StartsWith("\\u"u8) ? AsciiText.HexAt(text, 2, 4) : -1;
        int second = first >= 0 && text[6..].StartsWith("\\u"u8) ? AsciiText.HexAt(text, 8, 4) : -1;
        return second >= 0 && char.IsSurrogatePair((char)first, (char)second)
            ? ReplaceWithCharacter(12, char.ConvertToUtf32((char)first, (char)second), output)
            : ReplaceWithCharacter(6, first, output);
    }

    /// <summary>Replaces a percent escape. Any other percent sign is kept.</summary>
    protected int TranslatePercent(Span<byte> output) => AsciiText.HexAt(outer.Peek(3), 1, 2) is >= 0 and var unit ? Replace(3, unit, output) : Keep(output);
}
