using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>Header text with RFC 2047 words. Words may differ in charset, so the one result is always UTF-8.</summary>
internal sealed class EncodedWordEnvelope : IEnvelope
{
    private const int LongestCharset = 64;

    public bool OpensInLenient => false;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        for (; head.IndexOf("=?"u8) is >= 0 and var index; head = head[(index + 2)..])
        {
            if (PrefixLength(head[index..]) > 0)
            {
                return Match.Yes;
            }
        }

        return Match.No;
    }

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context) => [new Payload(Envelope.EncodedWord, new Reader(text, context))];

    /// <summary>For a file name, where words that cannot be read are better kept than refused.</summary>
    public static string DecodeOrKeep(string value)
    {
        try
        {
            var context = new EnvelopeContext(DecodeOptions.Auto, new WarningList());
            return value.Contains("=?") ? Encoding.UTF8.GetString(new Reader(new TextCursor(new StringFeed(value, context.Monitor)), context).ReadToArray()) : value;
        }
        catch (Base64ToolsException)
        {
            return value;
        }
    }

    // The length of "=?charset?B?" at the start of the text, or 0.
    private static int PrefixLength(ReadOnlySpan<byte> text)
    {
        if (!text.StartsWith("=?"u8))
        {
            return 0;
        }

        int charset = text[2..Math.Min(text.Length, LongestCharset)].IndexOfAny("? \t\r\n"u8);
        return charset > 0 && text[(2 + charset)..] is [(byte)'?', (byte)'B' or (byte)'b' or (byte)'Q' or (byte)'q', (byte)'?', ..] ? charset + 5 : 0;
    }

    private sealed class Reader(TextCursor text, EnvelopeContext context) : ReadOnlyStream
    {
        private ReadOnlyMemory<byte> _ready;

        // Adjacent words of one charset share a decoder, because mailers split characters between them.
        private Decoder? _decoder;
        private TextEncoding _encoding = TextEncoding.Utf8;
        private string? _charset;
        private TextPosition _wordStart;
        private bool _mayHaveMark;

        private int PrefixAhead(int distance) => PrefixLength(text.Peek(distance + LongestCharset + 4)[distance..]);

        public override int Read(byte[] buffer, int offset, int count)
        {
            while (_ready.IsEmpty && (!text.AtEnd || _decoder is not null))
            {
                int prefix = PrefixAhead(0);
                _ready = prefix > 0 ? ReadWord(prefix) : _decoder is not null ? Convert([], flush: true) : ReadOtherText();
            }

            if (_ready.IsEmpty)
            {
                text.ThrowIfFailed();
            }

            int size = Math.Min(count, _ready.Length);
            _ready.Span[..size].CopyTo(buffer.AsSpan(offset));
            _ready = _ready[size..];
            return size;
        }

        private byte[] ReadOtherText()
        {
            ReadOnlySpan<byte> window = text.Peek(3);
            if (text.Feed.IsFile && window is [(byte)'\r' or (byte)'\n'] or [(byte)'\r', (byte)'\n'])
            {
                text.Advance(window.Length);
                return [];
            }

            byte[] kept = window[..(1 + window[1..].IndexOfAny("=\r\n"u8).OrIfMissing(window.Length - 1))].ToArray();
            text.Advance(kept.Length);
            return kept;
        }

        private byte[] ReadWord(int prefix)
        {
            // RFC 2231 lets a language follow the charset.
            string charset = text.Peek()[2..(prefix - 3)].AsString().Split('*')[0];
            if (!charset.Equals(_charset, StringComparison.OrdinalIgnoreCase))
            {
                if (_decoder is not null)
                {
                    return Convert([], flush: true);
                }

                (_charset, _encoding) = (charset, context.Charset ?? TextEncoding.FromCharset(charset) ?? TextEncoding.Utf8);
            }

            _wordStart = text.Position;
            _mayHaveMark = _decoder is null;
            bool isBase64 = text.PeekByte(prefix - 2) is 'B' or 'b';
            text.Advance(prefix);
            ReadOnlySpan<byte> payload = text.PeekHeader((byte)'?', (byte)'?');
            byte[] bytes = isBase64
                ? new WordBody(text, context, payload.Length).ReadToArray(payload.Length * 3 / 4)
                : AsciiText.Unescape([.. payload.ToArray().Select(unit => unit == '_' ? (byte)' ' : unit)], '=');
            text.Advance(isBase64 ? 0 : payload.Length);
            if (!text.TrySkip("?="u8))
            {
                throw new Base64ToolsException(
                    text.Peek(2).Length < 2 ? ErrorId.Truncated : ErrorId.InvalidEnvelope,
                    $"The encoded word at {_wordStart} does not end in '?='. Copy the whole header again.",
                    _wordStart);
            }

            SkipSpaceBeforeNextWord();
            return Convert(bytes, flush: false);
        }

        // Blanks and folds between two words are not text. A line break that is no fold parts two headers.
        private void SkipSpaceBeforeNextWord()
        {
            int length = 0;
            while (length < Limits.HeaderLine && AsciiText.IsWhitespace(text.PeekByte(length)))
            {
                length++;
            }

            text.Advance(length > 0 && text.PeekByte(length - 1) is ' ' or '\t' && PrefixAhead(length) > 0 ? length : 0);
        }

        private byte[] Convert(ReadOnlySpan<byte> bytes, bool flush)
        {
            if (_mayHaveMark && !flush && _encoding.Strict.CodePage is 1200 or 1201 or 12000 or 12001 or 65001 && UnicodeForm.FromMark(bytes) is { } form)
            {
                _decoder = form.Strict.GetDecoder();
                bytes = bytes[form.Mark.Length..];
            }

            Decoder decoder = _decoder ?? _encoding.Strict.GetDecoder();
            _decoder = flush ? null : decoder;
            try
            {
                char[] characters = new char[bytes.Length + 16];
                return Encoding.UTF8.GetBytes(characters, 0, decoder.GetChars(bytes, characters, flush));
            }
            catch (DecoderFallbackException)
            {
                throw new Base64ToolsException(
                    ErrorId.NotText, $"The encoded word at {_wordStart} is not {_encoding.Charset} text. Name its real charset with -Encoding.", _wordStart);
            }
        }
    }

    private sealed class WordBody(TextCursor text, EnvelopeContext context, int length) : Base64Body(text, context.Options.ForDocumentBody(), context.Monitor)
    {
        private readonly long _end = text.Offset + length;

        protected override int NextRun() => (int)(_end - Text.Offset);
    }
}
