using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>Works out, from the text before a data URI, the layers that it lies in and what will close it.</summary>
internal sealed class Setting
{
    private const int View = 160;

    private readonly bool _isBase64;

    // What comes before the URI, as the innermost layer so far gives it.
    private byte[] _before;
    private Escaping? _layers;

    public Setting(ReadOnlySpan<byte> before, PageState page, bool isBase64, bool isPercentEncoded)
    {
        _isBase64 = isBase64;
        _before = before[Math.Max(0, before.Length - View)..].ToArray();
        MarkupState markup = page.Markup;
        bool opensString = Before is [.., (byte)'"'] and not [.., (byte)'\\', _];
        bool inString = page.InJsonString && !opensString;
        if (inString)
        {
            Enter(new Backslashes(null, '"'), new Backslashes());
        }

        for (int depth = 0; depth < 3 && EndsInEscapedQuote(); depth++)
        {
            Enter(new Backslashes(_layers), new Backslashes());
        }

        bool isWholeValue = markup.InValue && markup.IsValueEmpty && markup.Quote is not null && Opener == markup.Quote;
        bool isInValue = markup.InValue && (isWholeValue || markup.Quote is null || Opener != markup.Quote);
        if (isInValue && markup is { IsValueEmpty: true, Quote: null })
        {
            // With no quotes, only a blank or a bracket that is written out ends the value.
            (_layers, isWholeValue) = (new Unquoted(_layers, ">", isBase64) { EndsAtPunctuation = false }, true);
        }

        if (isInValue || markup.InTextArea || EndsInQuoteReference())
        {
            Enter(new References(_layers, isInValue ? markup.Quote : null), new References());
        }

        bool isSourceSet = isInValue && markup.Attribute.EndsWith("srcset", StringComparison.Ordinal);
        MustClose = inString || (isInValue && markup.Quote is not null);
        if (isSourceSet)
        {
            _layers = new Unquoted(WithEscapesInData(), "", isBase64) { IsInList = true };
        }
        else if (!isWholeValue)
        {
            _layers = ChooseEnding(markup, isPercentEncoded);
        }

        Layers = isPercentEncoded ? new Percents(_layers) : _layers!;
    }

    public Escaping Layers { get; }

    /// <summary>Whether a text that runs out first is cut off.</summary>
    public bool MustClose { get; private set; }

    /// <summary>Whether the URI is a string in code, where it may be only the start of one.</summary>
    public bool IsInCode { get; private set; }

    private ReadOnlySpan<byte> Before => _before;

    private int Opener => TrimSpace(Before) is [.., var last] ? last : -1;

    private static ReadOnlySpan<byte> TrimSpace(ReadOnlySpan<byte> text)
    {
        while (text is [.., var last] && AsciiText.IsWhitespace(last))
        {
            text = text[..^1];
        }

        return text;
    }

    private static bool EndsWithWord(ReadOnlySpan<byte> text, ReadOnlySpan<byte> word) =>
        text.Length >= word.Length && text[^word.Length..].StartsWithWord(word);

    /// <summary>Whether what stands before a URI here is where a page puts one, escaped or not.</summary>
    public static bool HasOpener(ReadOnlySpan<byte> before)
    {
        ReadOnlySpan<byte> tail = before[Math.Max(0, before.Length - 32)..];
        tail = tail.IndexOfAny((byte)'\\', (byte)'&') < 0 ? tail : AnyEscapes.Over(null).Unescape(tail);
        if (tail is [.., (byte)'"' or (byte)'\'' or (byte)'`' or (byte)'<'])
        {
            return true;
        }

        return TrimSpace(tail) switch
        {
            [.., (byte)'(' or (byte)'='] or [.., (byte)']', (byte)':'] => true,
            [.. var outside, (byte)'"' or (byte)'\''] => TrimSpace(outside) is [.., (byte)'=' or (byte)'('],
            [.., >= (byte)'0' and <= (byte)'9', (byte)'x' or (byte)'w', (byte)','] => true,
            [.., (byte)','] => TextShapes.IndexOfMarker(before[(before.LastIndexOf((byte)'>') + 1)..], "srcset"u8) >= 0,
            _ => false,
        };
    }

    /// <summary>Whether the text ends in <c>href=</c>, <c>src=</c> or <c>url(</c>, and perhaps a quote.</summary>
    public static bool OpensLink(ReadOnlySpan<byte> before)
    {
        before = TrimSpace(before);
        before = before is [.. var outside, (byte)'"' or (byte)'\''] ? outside : before;
        before = before is [.. var unescaped, (byte)'\\'] ? unescaped : before;
        return EndsWithWord(before, "href="u8) || EndsWithWord(before, "src="u8) || EndsWithWord(before, "url("u8);
    }

    private static bool IsQuoteReference(ReadOnlySpan<byte> before)
    {
        ReadOnlySpan<byte> tail = before[Math.Max(0, before.Length - 10)..];
        int start = tail is [.., (byte)';'] ? tail.LastIndexOf((byte)'&') : -1;
        return start >= 0 && new References().Unescape(tail[start..]) is [(byte)'"' or (byte)'\''];
    }

    private static bool IsQuoteEscape(ReadOnlySpan<byte> before) =>
        before is [.., (byte)'\\', (byte)'"' or (byte)'\''] || before.EndsWith(@"\u0022"u8)
            || before.EndsWith(@"\u0027"u8)
        || before.EndsWith(@"\x22"u8) || before.EndsWith(@"\x27"u8);

    private bool EndsInEscapedQuote() => IsQuoteEscape(TrimSpace(Before));

    private bool EndsInQuoteReference() => IsQuoteReference(TrimSpace(Before));

    private void Enter(Escaping layer, Escaping alone) => (_layers, _before) = (layer, alone.Unescape(_before));

    private Escaping? WithEscapesInData() => _isBase64 ? AnyEscapes.Over(_layers) : _layers;

    private Escaping ChooseEnding(MarkupState markup, bool isPercentEncoded)
    {
        ReadOnlySpan<byte> trimmed = TrimSpace(Before);
        ReadOnlySpan<byte> outside = trimmed.IsEmpty ? [] : TrimSpace(trimmed[..^1]);
        bool isAdjacent = trimmed.Length == Before.Length;
        bool isInUrl = EndsWithWord(outside, "url("u8);
        bool isInLink = outside is [.., (byte)']', (byte)'(' or (byte)':'];
        bool showsBase64 = _isBase64 && !isPercentEncoded;
        switch (Opener)
        {
            case '"' or '\'' or '`' when isAdjacent || isInUrl:
                bool isCss =
                    isInUrl || markup.InStyle || EndsWithWord(outside, "@import"u8) || outside.EndsWith("-set("u8);
                (MustClose, IsInCode) = (true, !isCss);
                return new CssEscapes(_layers, (char)Opener, mayBeScript: !isCss);
            case '(' when outside is [.., (byte)']']:
                MustClose = true;
                return new References(new Bracketed(_layers, ')', isMarkdown: true));
            case '(' when EndsWithWord(outside, "url"u8) || !_isBase64:
                MustClose = true;
                return new Bracketed(_layers, ')', isMarkdown: false);
            case '<' when isAdjacent:
                MustClose = true;
                var angled = new Bracketed(_layers, '>', isMarkdown: true);
                return isInLink ? new References(angled) : angled;
            case '=' when isAdjacent && IsInQuery(outside):
                return new Unquoted(_layers ?? WithEscapesInData(), "&#\"'<>)", showsBase64);
            case ':' when outside is [.., (byte)']'] && !_isBase64:
                // The target of a Markdown reference, which has the escapes of a link and no bracket.
                var target = new Unquoted(_layers, "", isBase64: false);
                return new References(new Bracketed(target, '\0', isMarkdown: true));
            default:
                bool isParameter = isPercentEncoded && !markup.InValue;
                return new Unquoted(WithEscapesInData(), isParameter ? "&>\"'" : ">", showsBase64)
                {
                    IsAssigned = Opener == '=',
                };
        }
    }

    private static bool IsInQuery(ReadOnlySpan<byte> beforeSign)
    {
        ByteSet name = ByteSet.Of(ByteSet.LettersAndDigits + "-_.");
        int start = beforeSign.Length;
        while (start > 0 && name.Contains(beforeSign[start - 1]))
        {
            start--;
        }

        return beforeSign[..start] is [.., (byte)'?' or (byte)'&'] || beforeSign[..start].EndsWith("&amp;"u8);
    }
}
