using System.Net;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>Data URIs inside CSS, HTML, Markdown or JSON, one result for each. An object's fallback link repeats its URI and is passed over.</summary>
internal sealed class SnippetEnvelope : IEnvelope
{
    // What must be in view to judge a place: the opening character, "data:" and the start of a type.
    private const int View = 256;

    public bool OpensInLenient => true;

    private static ReadOnlySpan<byte> Openers => "\"'(=<"u8;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        for (ReadOnlySpan<byte> rest = head; rest.IndexOfAny(Openers) is >= 0 and var index; rest = rest[(index + 1)..])
        {
            if (OpensUri(rest[index..]))
            {
                return Match.Yes;
            }
        }

        // Our Json snippet has its URI last, which may be far beyond the head.
        return head is [(byte)'{' or (byte)'[', ..] && head.IndexOf("\"mimeType\""u8) >= 0 && head.IndexOf("\"base64\""u8) >= 0 ? Match.Yes : Match.No;
    }

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        text.SkipSpace();
        TextPosition start = text.Position;
        bool isHtml = text.PeekByte() == '<';
        bool isJson = text.PeekByte() is '{' or '[';
        var place = new Place();
        bool found = false;
        for (; FindUri(text, place); found = true)
        {
            int opening = text.PeekByte();
            bool isAttribute = place.InElement && (opening == '=' || place.AfterEquals == text.Offset);
            text.Advance(1);
            text.SkipBlanks();
            var uri = new TextCursor(new Feed(text, opening, hasEntities: isHtml || isAttribute, hasBackslashes: isJson || !isAttribute));
            yield return DataUriEnvelope.Read(uri, context);
            place.InFallback = place.InObjectTag && !ClosesItself(text.PeekUpTo(View));
        }

        if (!found)
        {
            throw new Base64ToolsException(ErrorId.InvalidEnvelope, $"The JSON at {start} holds no data URI. Pick the value out with ConvertFrom-Json.", start);
        }
    }

    // Moves to the character that opens the next URI.
    private static bool FindUri(TextCursor text, Place place)
    {
        while (true)
        {
            ReadOnlySpan<byte> window = text.Peek();
            int index = window.IndexOfAny(Openers);
            text.Advance(index.OrIfMissing(window.Length));
            window = text.Peek(View);
            if (window.IsEmpty || (index >= 0 && !(place.InFallback && place.InLinkTag) && OpensUri(window)))
            {
                return !window.IsEmpty;
            }

            if (index >= 0)
            {
                place.Pass(window, text.Offset);
                text.Advance(1);
            }
        }
    }

    private static bool ClosesItself(ReadOnlySpan<byte> restOfTag) => restOfTag[..restOfTag.IndexOf((byte)'>').OrIfMissing(0)] is [.., (byte)'/'];

    // Prose such as "data: none" is no URI: a type, a parameter or the comma must follow at once.
    private static bool OpensUri(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> uri = text[1..Math.Min(text.Length, View)];
        while (text[0] == '(' && uri is [(byte)' ', ..])
        {
            uri = uri[1..];
        }

        if (text[0] == '<' || !uri.StartsWithWord("data:"u8))
        {
            return false;
        }

        int length = 5;
        while (length < uri.Length && AsciiText.IsLetterOrDigit(uri[length]))
        {
            length++;
        }

        return length < uri.Length && (length == 5 ? uri[5] is (byte)';' or (byte)',' : uri[length] is (byte)'/' or (byte)'\\');
    }

    /// <summary>As much of the HTML round the cursor as decides how a URI there is read.</summary>
    private sealed class Place
    {
        /// <summary>Whether the last tag opened an element whose content is not code.</summary>
        public bool InElement { get; private set; }

        public bool InObjectTag { get; private set; }

        public bool InLinkTag { get; private set; }

        public bool InFallback { get; set; }

        public long AfterEquals { get; private set; } = -1;

        public void Pass(ReadOnlySpan<byte> opener, long offset)
        {
            AfterEquals = opener[0] == '=' ? offset + 1 : -1;
            if (opener[0] == '<')
            {
                InElement = opener.Length > 1 && AsciiText.IsLetterOrDigit(opener[1]) && !opener.StartsWithWord("<script"u8) && !opener.StartsWithWord("<style"u8);
                InObjectTag = opener.StartsWithWord("<object "u8);
                InLinkTag = opener.StartsWithWord("<a "u8);
                InFallback &= !InObjectTag && !opener.StartsWithWord("</object"u8);
            }
        }
    }

    private sealed class Feed(TextCursor outer, int opening, bool hasEntities, bool hasBackslashes) : UnescapingFeed(outer)
    {
        private readonly TextPosition _start = outer.Position;

        protected override ReadOnlySpan<byte> Specials => opening switch { '"' => "\"\\&"u8, '\'' => "'\\&"u8, '(' => ")\\& "u8, _ => ">& \t\r\n"u8 };

        protected override int Translate(Span<byte> output)
        {
            switch (Outer.PeekByte())
            {
                case '&':
                    return hasEntities ? TranslateEntity(output) : Keep(output);
                case '\\' when !hasBackslashes:
                    return Keep(output);
                case '\\' when Outer.PeekByte(1) is '\r' or '\n':
                    // CSS continues a string on the next line this way.
                    Outer.Advance(1);
                    return 0;
                case '\\':
                    return TranslateBackslash(output);
                case ' ' when opening == '(' && Outer.PeekByte(1) is not ('"' or '\''):
                    return Keep(output);
                default:
                    // The closing character; in Markdown, the space before a title.
                    Outer.Advance(1);
                    return End;
            }
        }

        protected override Base64ToolsException? UnexpectedEnd() => opening == '=' ? null
            : new(ErrorId.Truncated, $"The data URI at {_start} lacks its closing quote or bracket, so it is cut off. Copy the whole of it again.", _start);

        private int TranslateEntity(Span<byte> output)
        {
            ReadOnlySpan<byte> view = Outer.PeekUpTo(12);
            string entity = view[..(view.IndexOf((byte)';') + 1)].AsString();
            string text = WebUtility.HtmlDecode(entity);
            return text.Length == 1 || (text.Length == 2 && char.IsSurrogatePair(text, 0))
                ? ReplaceWithCharacter(entity.Length, text.Length == 1 ? text[0] : char.ConvertToUtf32(text, 0), output)
                : Keep(output);
        }
    }
}
