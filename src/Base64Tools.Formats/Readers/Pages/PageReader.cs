using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>
/// Data URIs in HTML, CSS, Markdown, scripts, JSON and links, and in any of these inside another. The scheme marks a
/// place, <see cref="PageState"/> and <see cref="Setting"/> tell how it is enclosed, and the URI is then read by those
/// rules.
/// </summary>
internal sealed class PageReader : IEmbeddedReader, IFollower
{
    private const int HeaderView = 768;
    private const int SameUriView = 1024;
    private const int LongestType = 128;

    // What languages put between two strings to make one of them.
    private static readonly ByteSet Joints = new("+.&_\\ \t\r\n");

    private readonly PageState _page = new();
    private byte[] _objectUri = [];
    private Func<long>? _endOfLastUri;

    // Set while the last URI was a string in code, which another string may continue.
    private Action? _noteSplit;

    public bool HasHeaders => true;

    public string Description => "a data URI";

    public IReadOnlyList<string> Markers => ["data:", "data%3a", "data&", "data\\"];

    public bool CarriesContent => true;

    public Claim Recognize(Head head, ReadContext context)
    {
        ReadOnlySpan<byte> text = context.ReadsPages ? head.Text : [];
        if (TextShapes.BestSighting(this, text, "data"u8) >= Sighting.Likely)
        {
            return Claim.Sure;
        }

        // Our Json snippet has its URI last, which may be far beyond the head.
        bool isSnippet = text is [(byte)'{' or (byte)'[', ..] && text.IndexOf("\"mimeType\""u8) >= 0
            && text.IndexOf("\"base64\""u8) >= 0;
        return isSnippet ? Claim.Sure : Claim.None;
    }

    public void Follow(TextCursor text)
    {
        if (_endOfLastUri is not null)
        {
            _page.SkipTo(_endOfLastUri());
            if (_noteSplit is not null && StringGoesOn(text))
            {
                _noteSplit();
            }

            _endOfLastUri = null;
        }

        _page.CatchUp(text);
    }

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        bool isPercentEncoded = IsPercentEncoded(before, ahead);
        bool hasScheme = isPercentEncoded || ahead.StartsWithWord("data:"u8) || HasEscapedColon(ahead);
        bool hasOpener = hasScheme && Setting.HasOpener(before);
        if (!hasScheme || (!hasOpener && !StartsWord(before)))
        {
            return Sighting.None;
        }

        ReadOnlySpan<byte> uri = Plainly(ahead, isPercentEncoded);
        if (MeasureBase64Header(uri) is > 0 and var length)
        {
            ReadOnlySpan<byte> data = uri[length..].SkipSpace();
            if (data.Length >= 2 && ByteSet.Base64.ContainsAll(data[..2]))
            {
                return Sighting.Plain;
            }

            return hasOpener && !IsPlaceholder(data) ? Sighting.Likely : Sighting.None;
        }

        bool isQuoted = before is [.., (byte)'"' or (byte)'\''];
        bool isUri = hasOpener && (StartsWithType(uri, isQuoted) || (Setting.OpensLink(before) && HasComma(uri)));
        return isUri ? Sighting.Likely : Sighting.None;
    }

    public LocatedValue? ReadAt(TextCursor text, ReadContext context)
    {
        Follow(text);
        TextPosition start = text.Position;
        ReadOnlySpan<byte> ahead = text.PeekUpTo(Limits.LookAhead);
        bool isPercentEncoded = IsPercentEncoded(text.Behind, ahead);
        bool isBase64 = !context.KeepsAllText && MeasureBase64Header(Plainly(ahead, isPercentEncoded)) > 0;
        var setting = new Setting(text.Behind, _page, isBase64, isPercentEncoded);
        Escaping layers = isBase64 && HasEscapedColon(ahead) ? AnyEscapes.Over(setting.Layers) : setting.Layers;
        var feed = new EscapeFeed(text, layers, () => setting.MustClose ? Unclosed(start) : null);
        var uri = new TextCursor(feed);
        _endOfLastUri = () => feed.OuterOffset;
        _noteSplit = setting.IsInCode && isBase64 ? () => context.Note(new Remark(RemarkKind.SplitUri, start)) : null;

        // An escape that does not count in this place leaves no scheme.
        bool hasScheme = uri.PeekUpTo(DataUriHeader.SchemeLength).StartsWithWord("data:"u8);
        if (!hasScheme || IsOnlyAStart(uri, setting) || RepeatsObject(uri))
        {
            new WholeText(uri).Skip();
            return null;
        }

        return DataUriReader.ReadOne(uri, context);
    }

    private static Base64ToolsException Unclosed(TextPosition start) => new(
        ErrorId.Truncated,
        $"The data URI at {start} lacks its closing quote or bracket, so it is cut off. Copy the whole of it again.",
        start);

    // As a parameter in a query, where some writers leave the colon and escape the rest.
    private static bool IsPercentEncoded(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        if (before is not [.., (byte)'='])
        {
            return false;
        }

        ReadOnlySpan<byte> header = ahead[..Math.Min(ahead.Length, LongestType)];
        header = header[..header.IndexOfAny(", \"'&"u8).OrIfMissing(header.Length)];
        bool hasEscapedMarker = TextShapes.IndexOfMarker(header, "%3bbase64"u8) >= 0
            || TextShapes.IndexOfMarker(header, ";base64%2c"u8) >= 0;
        return ahead.StartsWithWord("data%3a"u8) || (ahead.StartsWithWord("data:"u8) && hasEscapedMarker);
    }

    // Template engines escape all punctuation in an attribute, and Java the colon in a properties file.
    private static bool HasEscapedColon(ReadOnlySpan<byte> ahead) =>
        ahead is [_, _, _, _, (byte)'&' or (byte)'\\', ..]
            && Plainly(ahead[..Math.Min(ahead.Length, 32)], isPercentEncoded: false).StartsWithWord("data:"u8);

    // Whether the quote at the cursor closes a string with no padding, and more Base64 is joined to it.
    private static bool StringGoesOn(TextCursor text)
    {
        if (text.Behind is [.., (byte)'='] || text.PeekUpTo(HeaderView) is not [var quote, .. var rest])
        {
            return false;
        }

        rest = rest[Joints.CountMembers(rest)..];
        if (rest is not [var next, .. var piece] || next != quote)
        {
            return false;
        }

        return TextShapes.IsData(piece[..piece.IndexOf(quote).OrIfMissing(piece.Length)]);
    }

    // Not "metadata:", but after the letter of an escaped line break.
    private static bool StartsWord(ReadOnlySpan<byte> before) =>
        before is [] or [.., (byte)'\\', (byte)'n' or (byte)'t']
            || !(AsciiText.IsLetterOrDigit(before[^1]) || before[^1] is (byte)'-' or (byte)'_');

    // The start of a URI without whatever escapes it has.
    private static ReadOnlySpan<byte> Plainly(ReadOnlySpan<byte> ahead, bool isPercentEncoded)
    {
        ahead = ahead[..Math.Min(ahead.Length, HeaderView)];
        ReadOnlySpan<byte> start =
            ahead[..Math.Min(ahead.Length, ahead.IndexOf((byte)',').OrIfMissing(ahead.Length) + 16)];
        if (isPercentEncoded)
        {
            return new Percents(AnyEscapes.Over(null)).Unescape(ahead);
        }

        return start.IndexOfAny((byte)'\\', (byte)'&') < 0 ? ahead : AnyEscapes.Over(null).Unescape(ahead);
    }

    // The length of the header with its comma, if it says Base64 and is not made of code or prose; else 0.
    private static int MeasureBase64Header(ReadOnlySpan<byte> uri)
    {
        int comma = uri.IndexOf((byte)',');
        if (comma < 0 || TextShapes.IndexOfMarker(uri, "base64"u8) < 0)
        {
            return 0;
        }

        var header = DataUriHeader.Parse(uri, comma);
        ReadOnlySpan<byte> type = uri[DataUriHeader.SchemeLength..header.Length];
        ReadOnlySpan<byte> essence = type[..type.IndexOf((byte)';').OrIfMissing(type.Length)];
        bool isCode = essence.IndexOfAny("\"'`<>(){}:$"u8) >= 0 || type.IndexOfAny((byte)'<', (byte)'>') >= 0;
        return header.IsBase64 && !isCode ? header.Length + 1 : 0;
    }

    // Prose such as "data: none" is no URI: a type, a parameter or the comma must follow.
    private static bool StartsWithType(ReadOnlySpan<byte> uri, bool isQuoted)
    {
        ReadOnlySpan<byte> type = uri[DataUriHeader.SchemeLength..];
        if (type is [(byte)';' or (byte)',', ..])
        {
            return true;
        }

        ReadOnlySpan<byte> trimmed = type.SkipSpace();
        int length = ByteSet.Of(ByteSet.LettersAndDigits).CountMembers(trimmed);
        bool isAdjacent = trimmed.Length == type.Length;
        bool isKnown = trimmed.StartsWithWord("text"u8) || trimmed.StartsWithWord("image"u8)
            || trimmed.StartsWithWord("application"u8);
        bool hasSubtype = trimmed[length..] is [(byte)'/', ..];
        bool endsType = trimmed[length..] is [(byte)',' or (byte)';', ..];
        return length > 0 && (hasSubtype ? isAdjacent || isKnown : endsType && isQuoted && isKnown);
    }

    // Where only a link can stand, a browser takes any type.
    private static bool HasComma(ReadOnlySpan<byte> uri) =>
        uri.IndexOfAny(",\"'()<>{$#\r\n"u8) is >= 0 and var index && uri[index] == ',';

    private static bool IsPlaceholder(ReadOnlySpan<byte> data) => data switch
    {
        [(byte)'$' or (byte)'@', .. var name] => !IsNoVariable(name),
        [(byte)'{' or (byte)'<', ..] or [(byte)'#', (byte)'{', ..] or [(byte)'%', (byte)'s' or (byte)'(', ..] => true,
        _ => data.StartsWith("..."u8),
    };

    // What is padded, or longer than any name, is data with a foreign character before it.
    private static bool IsNoVariable(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> run = text[..ByteSet.Base64.CountMembers(text)];
        return run is [_, .., (byte)'='] || run.Length > 2 * Words.Longest;
    }

    // Scripts put URIs together from strings, such as "data:image/" and "data:image/png;base64,".
    private bool IsOnlyAStart(TextCursor uri, Setting setting)
    {
        ReadOnlySpan<byte> text = uri.PeekUpTo(HeaderView);
        if (!setting.IsInCode || text.Length == HeaderView || uri.Feed.Failure is not null)
        {
            return false;
        }

        int comma = text.IndexOf((byte)',');
        bool hasDataButNoComma =
            comma < 0 && TextShapes.IndexOfMarker(text, ";base64"u8) is >= 0 and var word && word + 8 < text.Length;
        return comma < 0 ? !hasDataButNoComma : comma == text.Length - 1 && !_page.InJsonString;
    }

    // An object's fallback link repeats its URI.
    private bool RepeatsObject(TextCursor uri)
    {
        MarkupState markup = _page.Markup;
        if (markup is { InValue: true, Tag: "object" })
        {
            _objectUri = uri.PeekUpTo(SameUriView).ToArray();
        }

        return markup is { InFallback: true, InValue: true, Tag: "a" }
            && uri.PeekUpTo(SameUriView).SequenceEqual(_objectUri);
    }
}
