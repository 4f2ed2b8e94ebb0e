using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>A value between straight or curly quotes, with JSON escapes. Another envelope may be inside.</summary>
internal sealed class QuotedEnvelope : IEnvelope
{
    public bool OpensInLenient => false;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        int opening = QuoteLength(head, out bool isDouble);
        if (opening == 0 || options.Alphabet?.Contains((char)head[0]) == true)
        {
            return Match.No;
        }

        // With more text after it, the quoted part may be only the title of something else.
        for (int i = opening; i < head.Length; i += head[i] == '\\' ? 2 : 1)
        {
            if (QuoteLength(head[i..], out bool closesDouble) is > 0 and var closing && closesDouble == isDouble)
            {
                return head[(i + closing)..].SkipSpace() is [] or [(byte)',' or (byte)';'] ? Match.Yes : Match.Perhaps;
            }
        }

        return head.Length > Limits.EnvelopeWindow / 2 ? Match.Yes : Match.Perhaps;
    }

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        text.SkipSpace();
        TextPosition start = text.Position;
        text.Advance(QuoteLength(text.Peek(3), out bool isDouble));
        return AnyEnvelope.Open(new TextCursor(new Feed(text, start, isDouble)), context.Inside(Envelope.Quoted));
    }

    // Curly quotes are U+2018 to U+201F. Editors mix them with straight ones, so any of the same kind closes.
    private static int QuoteLength(ReadOnlySpan<byte> text, out bool isDouble)
    {
        isDouble = text is [(byte)'"', ..] or [0xE2, 0x80, >= 0x9C, ..];
        return text switch { [(byte)'"' or (byte)'\'', ..] => 1, [0xE2, 0x80, >= 0x98 and <= 0x9F, ..] => 3, _ => 0 };
    }

    private sealed class Feed(TextCursor outer, TextPosition start, bool isDouble) : UnescapingFeed(outer)
    {
        protected override ReadOnlySpan<byte> Specials => [(byte)'\\', (byte)'"', (byte)'\'', 0xE2];

        protected override int Translate(Span<byte> output)
        {
            int length = QuoteLength(Outer.Peek(3), out bool closesDouble);
            if (length == 0 || closesDouble != isDouble)
            {
                return Outer.PeekByte() == '\\' ? TranslateBackslash(output) : Keep(output);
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
                    $"More text follows the closing quote, at {at}. Pass only the value; from JSON, pick it out with ConvertFrom-Json.",
                    at);
            }

            return End;
        }

        protected override Base64ToolsException UnexpectedEnd() =>
            new(ErrorId.Truncated, $"The quote at {start} is never closed, so the value may be cut off. Copy it again, or remove the quote.", start);
    }
}
