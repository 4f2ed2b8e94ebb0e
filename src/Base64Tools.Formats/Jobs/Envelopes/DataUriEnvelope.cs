using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>A data URI by the rules of the WHATWG Fetch standard, or several, each starting a line.</summary>
internal sealed class DataUriEnvelope : IEnvelope
{
    public bool OpensInLenient => true;

    // A line such as "Data: see below" above a block is a title.
    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options) =>
        !head.StartsWithWord("data:"u8) ? Match.No : AsciiText.TakeLine(ref head).IndexOf((byte)',') >= 0 ? Match.Yes : Match.Perhaps;

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        for (text.SkipSpace(); !text.AtEnd; text.SkipSpace())
        {
            yield return Read(text, context);
        }
    }

    /// <summary>Reads the URI that starts at the cursor.</summary>
    public static Payload Read(TextCursor text, EnvelopeContext context)
    {
        TextPosition start = text.Position;
        int length = text.PeekHeader((byte)',', (byte)'#').Length;
        if (text.PeekByte(length) != ',')
        {
            throw NoComma(start);
        }

        string type = Normalize(text.Peek()[5..length]);
        bool spansLines = text.Peek()[5..length].IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and var index && !text.Peek()[(5 + index)..length].SkipSpace().IsEmpty;
        text.Advance(length + 1);
        string beforeWord = type.EndsWith("base64", StringComparison.OrdinalIgnoreCase) ? type[..^6].TrimEnd(' ') : "";
        bool isBase64 = beforeWord.EndsWith(";", StringComparison.Ordinal);

        // A wrapped URI may break in its type. Otherwise the comma belongs to some later line.
        if (spansLines && (!isBase64 || type.Contains(":")))
        {
            throw NoComma(start);
        }

        type = isBase64 ? beforeWord[..^1] : type;
        var declared = MediaType.Parse(type.StartsWith(";", StringComparison.Ordinal) ? "text/plain" + type : type);

        var body = new TextCursor(new BodyFeed(text));
        Payload payload = isBase64
            ? new Payload(Envelope.DataUri, new WholeBody(body, BodyOptions(context.Options), context.Monitor))
            : new Payload(Envelope.DataUri, new RawBody(body));
        return payload with
        {
            DeclaredType = declared ?? MediaType.Parse("text/plain;charset=US-ASCII"),
            Charset = declared?["charset"],
            FileName = (declared?["filename"] ?? declared?["name"]) is { } name ? Uri.UnescapeDataString(name) : null,
        };
    }

    private static Base64ToolsException NoComma(TextPosition start) => new(
        ErrorId.InvalidEnvelope, $"The data URI at {start} has no comma between its type and its data. Copy the whole URI again; from other text, pass only the value.", start);

    private static DecodeOptions BodyOptions(DecodeOptions options) => options.Mode == DecodeMode.Lenient
        ? options
        : new DecodeOptions(DecodeMode.Forgiving, options.Alphabet, null, options.PaddingCharacter, options.SpaceAsPlus);

    // What the URL parser would leave: no tabs or line breaks, and controls and non-ASCII escaped, in a query a few more.
    private static string Normalize(ReadOnlySpan<byte> header)
    {
        bool inQuery = false;
        byte[] kept = [.. header.ToArray().Where(unit => unit is not ((byte)'\t' or (byte)'\r' or (byte)'\n'))];
        return AsciiText.Escape(kept, unit =>
        {
            inQuery |= unit == '?';
            return unit is >= ' ' and <= '~' && !(inQuery && unit is ' ' or '"' or '<' or '>');
        }).Trim(' ');
    }

    private sealed class BodyFeed(TextCursor outer) : UnescapingFeed(outer)
    {
        // Whitespace up to here is known to lie inside the URI, so a long run of it is measured only once.
        private long _innerSpaceEnd;

        protected override ReadOnlySpan<byte> Specials => "%# \t\r\n\f"u8;

        protected override int Translate(Span<byte> output)
        {
            int special = Outer.PeekByte();
            if (special == '%')
            {
                return TranslatePercent(output);
            }

            if (special == '#')
            {
                SkipFragment();
                return End;
            }

            if (Outer.Offset >= _innerSpaceEnd && EndsHere())
            {
                return End;
            }

            Outer.Advance(1);
            output[0] = (byte)special;
            return special is ' ' or '\f' ? 1 : 0;
        }

        // Whitespace ends the URI if nothing follows it, or a line that starts the next URI.
        private bool EndsHere()
        {
            int length = 0;
            bool startsLine = false;
            for (int unit; length < Limits.HeaderLine && AsciiText.IsWhitespace(unit = Outer.PeekByte(length)); length++)
            {
                startsLine |= unit is '\r' or '\n';
            }

            ReadOnlySpan<byte> next = Outer.Peek(length + 5)[length..];
            bool ends = next.IsEmpty || (startsLine && next.StartsWithWord("data:"u8));
            _innerSpaceEnd = Outer.Offset + length;
            Outer.Advance(ends ? length : 0);
            return ends;
        }

        private void SkipFragment()
        {
            do
            {
                Outer.SkipLine();
                Outer.SkipSpace();
            }
            while (!Outer.AtEnd && !Outer.Peek(5).StartsWithWord("data:"u8));
        }
    }

    private sealed class RawBody(TextCursor text) : ReadOnlyStream
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            text.ThrowIfFailed();
            ReadOnlySpan<byte> window = text.Peek();
            int size = Math.Min(count, window.Length);
            window[..size].CopyTo(buffer.AsSpan(offset));
            text.Advance(size);
            return size;
        }
    }
}
