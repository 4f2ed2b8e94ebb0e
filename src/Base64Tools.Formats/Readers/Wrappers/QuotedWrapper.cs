using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Wrappers;

/// <summary>
/// Text between straight or curly quotes or backticks, with JSON escapes, or in Python's <c>b'…'</c>.
/// </summary>
internal sealed class QuotedWrapper : IWrapper
{
    private enum QuoteKind
    {
        None,
        Single,
        Double,
        Backtick,
    }

    public bool HasHeaders => false;

    public Envelope Envelope => Envelope.Quoted;

    public Claim Recognize(Head head, ReadContext context)
    {
        ReadOnlySpan<byte> text = head.Text[PrefixLength(head.Text)..];
        QuoteKind kind = ReadQuote(text, out int opening);
        if (kind == QuoteKind.None || context.IsData(text[0]))
        {
            return Claim.None;
        }

        // With more text after it, the quoted part may be only the title of something else.
        for (int i = opening; i < text.Length; i += text[i] == '\\' ? 2 : 1)
        {
            if (ReadQuote(text[i..], out int closing) == kind)
            {
                return text[(i + closing)..].SkipSpace() is [] or [(byte)',' or (byte)';'] ? Claim.Sure : Claim.Hint;
            }
        }

        return text.Length > Limits.EnvelopeWindow / 2 ? Claim.Sure : Claim.Hint;
    }

    public TextCursor Open(TextCursor text, Head head)
    {
        int prefix = PrefixLength(head.Text);
        QuoteKind kind = ReadQuote(head.Text[prefix..], out int opening);
        text.SkipSpace();
        TextPosition start = text.Position;
        text.Advance(prefix + opening);
        return new TextCursor(new Feed(text, start, kind));
    }

    private static int PrefixLength(ReadOnlySpan<byte> text) =>
        text is [(byte)'b' or (byte)'B', (byte)'\'' or (byte)'"', ..] ? 1 : 0;

    // Curly quotes are U+2018 to U+201F. Editors mix them with straight ones, so any of the same kind closes.
    private static QuoteKind ReadQuote(ReadOnlySpan<byte> text, out int length)
    {
        (QuoteKind kind, length) = text switch
        {
            [(byte)'"', ..] => (QuoteKind.Double, 1),
            [(byte)'\'', ..] => (QuoteKind.Single, 1),
            [(byte)'`', (byte)'`', (byte)'`', ..] => (QuoteKind.None, 0),
            [(byte)'`', (byte)'`', ..] => (QuoteKind.Backtick, 2),
            [(byte)'`', ..] => (QuoteKind.Backtick, 1),
            [0xE2, 0x80, >= 0x9C and <= 0x9F, ..] => (QuoteKind.Double, 3),
            [0xE2, 0x80, >= 0x98 and <= 0x9B, ..] => (QuoteKind.Single, 3),
            _ => (QuoteKind.None, 0),
        };
        return kind;
    }

    private sealed class Feed(TextCursor outer, TextPosition start, QuoteKind kind) : UnescapingFeed(outer)
    {
        private readonly Backslashes _escapes = new();

        protected override ByteSet Specials { get; } = ByteSet.Of("\\\"'`\u00E2");

        protected override int Translate(Span<byte> output)
        {
            if (ReadQuote(Outer.Peek(3), out int length) != kind)
            {
                return Translate(_escapes, output);
            }

            // A line copied from JSON or from code brings its comma or semicolon.
            Outer.Advance(length);
            Outer.SkipSpace();
            Outer.Advance(Outer.PeekByte() is ',' or ';' ? 1 : 0);
            Outer.SkipSpace();
            if (!Outer.AtEnd)
            {
                TextPosition at = Outer.Position;
                Failure = new Base64ToolsException(
                    ErrorId.InvalidCharacter,
                    $"More text follows the closing quote, at {at}. Pass only the value: "
                    + "pick it out of JSON with ConvertFrom-Json, or out of any text with Find-Base64.",
                    at);
            }

            return End;
        }

        protected override Base64ToolsException UnexpectedEnd() => new(
            ErrorId.Truncated,
            $"The quote at {start} is never closed, so the value may be cut off. Copy it again, or remove the quote.",
            start);
    }
}
