using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>
/// The data of a URI, less its percent escapes and its fragment. Base64 keeps its line breaks, by which the judge tells
/// indentation from lost signs, and loses any other escapes, since what starts those cannot be data there.
/// </summary>
internal sealed class DataUriBody(TextCursor outer, ReadContext context, bool isBase64, bool endsAtNextUri)
    : UnescapingFeed(outer)
{
    private readonly Escaping _escapes = new Percents(isBase64 && !context.KeepsAllText ? AnyEscapes.Over(null) : null);

    // Whitespace up to here is known to lie inside the URI, so a long run of it is measured only once.
    private long _innerSpaceEnd;

    protected override ByteSet Specials { get; } =
        ByteSet.Of(isBase64 ? "%# \t\r\n\f" + AnyEscapes.Specials : "%# \t\r\n\f");

    protected override int Translate(Span<byte> output)
    {
        int special = Outer.PeekByte();
        if (special == '#')
        {
            SkipFragment();
            return End;
        }

        if (!AsciiText.IsWhitespace(special))
        {
            return context.IsData(special) && special != '%' ? Keep(output) : Translate(_escapes, output);
        }

        if (Outer.Offset >= _innerSpaceEnd && EndsHere())
        {
            return End;
        }

        int length = Keep(output);
        return isBase64 || special is ' ' or '\f' ? length : 0;
    }

    // Whitespace ends the URI if nothing follows it, or a line that starts the next URI.
    private bool EndsHere()
    {
        // One last space may be the last character of the data.
        if (isBase64 && Outer.PeekByte() == ' ' && Outer.PeekByte(1) < 0 && Outer.Behind is [.., not (byte)'='])
        {
            return false;
        }

        int length = 0;
        bool startsLine = false;
        for (int unit; length < Limits.HeaderLine && AsciiText.IsWhitespace(unit = Outer.PeekByte(length)); length++)
        {
            startsLine |= unit is '\r' or '\n';
        }

        ReadOnlySpan<byte> next = Outer.Peek(length + DataUriHeader.SchemeLength)[length..];
        bool ends = next.IsEmpty || (endsAtNextUri && startsLine && next.StartsWithWord("data:"u8));
        _innerSpaceEnd = Outer.Offset + length;
        Outer.Advance(ends ? length : 0);
        return ends;
    }

    private void SkipFragment()
    {
        // As in fill="#fff", where the rest of the picture was meant to follow.
        if (!isBase64 && TextShapes.FirstLine(Outer.PeekUpTo(256)).IndexOfAny("<>\"' "u8) >= 0)
        {
            context.Note(new Remark(RemarkKind.FragmentWithMarkup, Outer.Position));
        }

        do
        {
            Outer.SkipLine();
            Outer.SkipSpace();
        }
        while (!Outer.AtEnd && !(endsAtNextUri && Outer.Peek(DataUriHeader.SchemeLength).StartsWithWord("data:"u8)));
    }
}
