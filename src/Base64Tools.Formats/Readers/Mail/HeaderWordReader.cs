using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>
/// Header text with RFC 2047 words. It is one value, whose parts are the words and the text between them.
/// </summary>
internal sealed class HeaderWordReader : IDocumentReader, IEmbeddedReader
{
    private const int LongestCharset = 64;

    public bool HasHeaders => false;

    public string Description => "an encoded word";

    public IReadOnlyList<string> Markers => ["=?"];

    public bool CarriesContent => false;

    public Claim Recognize(Head head, ReadContext context) =>
        TextShapes.BestSighting(this, head.Text, "=?"u8) >= Sighting.Likely ? Claim.Sure : Claim.None;

    public IEnumerable<LocatedValue> Read(TextCursor text, ReadContext context)
    {
        if (MailLines.IsMessage(new Head(text).Text, fewestFields: 1))
        {
            context.Note(new Remark(RemarkKind.MailReadAsWords, text.Position));
            return [Locate(text, onlyWords: false)];
        }

        // The headers may be longer than the head, and other text may hold values far on.
        void Watch(int length)
        {
            if (text.Behind is [.., (byte)'\r' or (byte)'\n'] && MailLines.DeclaresBase64(text.PeekUpTo(256)))
            {
                context.Note(new Remark(RemarkKind.PassedOver, text.Position, "a Base64 part of a mail"));
            }
            else
            {
                context.RemarkOnNext?.Invoke(length);
            }
        }

        return [Locate(text, onlyWords: false, Watch)];
    }

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        int prefix = PrefixLength(ahead);
        if (prefix == 0)
        {
            return Sighting.None;
        }

        int length = ByteSet.Base64.CountMembers(ahead[prefix..]);
        return IsBase64(ahead, prefix) && length > 0 && ahead[(prefix + length)..].StartsWith("?="u8)
            ? Sighting.Plain
            : Sighting.Likely;
    }

    public LocatedValue ReadAt(TextCursor text, ReadContext context) => Locate(text, onlyWords: true);

    public static LocatedValue Locate(TextCursor text, bool onlyWords, Action<int>? watch = null) =>
        new(Envelope.EncodedWord, new CountedText(text, 0))
        {
            Coding = Coding.HeaderWords,
            Parts = ReadParts(text, onlyWords, watch)
        };

    private static IEnumerable<LocatedValue> ReadParts(TextCursor text, bool onlyWords, Action<int>? watch)
    {
        while (!text.AtEnd)
        {
            if (PrefixAhead(text, 0) is > 0 and var prefix)
            {
                TextPosition start = text.Position;
                LocatedValue word = OpenWord(text, prefix);
                yield return word with { Start = start };
                word.Text.Skip();
                CloseWord(text, start);
            }
            else if (onlyWords)
            {
                yield break;
            }
            else if (MeasureOtherText(text) is > 0 and var length)
            {
                watch?.Invoke(length);
                var other = new CountedText(text, length);
                yield return new LocatedValue(Envelope.EncodedWord, other) { Coding = Coding.Raw };
                other.Skip();
            }
        }

        text.ThrowIfFailed();
    }

    // The length of "=?charset?B?" at the start of the text, or 0.
    private static int PrefixLength(ReadOnlySpan<byte> text)
    {
        if (!text.StartsWith("=?"u8))
        {
            return 0;
        }

        int charset = text[2..Math.Min(text.Length, LongestCharset)].IndexOfAny("? \t\r\n"u8);
        bool namesCoding = charset > 0
            && text[(2 + charset)..] is [(byte)'?', (byte)'B' or (byte)'b' or (byte)'Q' or (byte)'q', (byte)'?', ..];
        return namesCoding ? charset + 5 : 0;
    }

    private static int PrefixAhead(TextCursor text, int distance) =>
        PrefixLength(text.Peek(distance + LongestCharset + 4)[distance..]);

    private static bool IsBase64(ReadOnlySpan<byte> word, int prefix) => word[prefix - 2] is (byte)'B' or (byte)'b';

    private static LocatedValue OpenWord(TextCursor text, int prefix)
    {
        // RFC 2231 lets a language follow the charset.
        string charset = text.Peek()[2..(prefix - 3)].AsString().Split('*')[0];
        bool isBase64 = IsBase64(text.Peek(), prefix);
        text.Advance(prefix);
        return new LocatedValue(
            Envelope.EncodedWord, new CountedText(text, text.PeekHeader((byte)'?', (byte)'?').Length))
        {
            Coding = isBase64 ? Coding.Base64 : Coding.QuotedPrintable,
            Charset = charset,
        };
    }

    private static void CloseWord(TextCursor text, TextPosition start)
    {
        if (!text.TrySkip("?="u8))
        {
            ErrorId id = text.Peek(2).Length < 2 ? ErrorId.Truncated : ErrorId.InvalidEnvelope;
            throw new Base64ToolsException(
                id, $"The encoded word at {start} does not end in '?='. Copy the whole header again.", start);
        }

        // Blanks and folds between two words are not text. A line break that is no fold parts two headers.
        int length = 0;
        while (length < Limits.HeaderLine && AsciiText.IsWhitespace(text.PeekByte(length)))
        {
            length++;
        }

        bool partsWords = length > 0 && text.PeekByte(length - 1) is ' ' or '\t' && PrefixAhead(text, length) > 0;
        text.Advance(partsWords ? length : 0);
    }

    // A file's last line break is not text, and is passed.
    private static int MeasureOtherText(TextCursor text)
    {
        // The watch looks past each piece, so a piece as long as the buffer would make that grow without end.
        ReadOnlySpan<byte> window = text.PeekUpTo(Limits.LookAhead);
        if (text.Feed.IsFile && window is [(byte)'\r' or (byte)'\n'] or [(byte)'\r', (byte)'\n'])
        {
            text.Advance(window.Length);
            return 0;
        }

        return window[0] is (byte)'\r' or (byte)'\n'
            ? 1
            : 1 + window[1..].IndexOfAny((byte)'=', (byte)'\r', (byte)'\n').OrIfMissing(window.Length - 1);
    }
}
