using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Plain;

/// <summary>The credentials of HTTP Basic authentication, with or without the header's name.</summary>
internal sealed class BasicAuthReader : IWrapper, IEmbeddedReader
{
    private const int SchemeLength = 6;

    public bool HasHeaders => false;

    public Envelope Envelope => Envelope.BasicAuth;

    public string Description => "a Basic login";

    public IReadOnlyList<string> Markers => ["basic "];

    public bool CarriesContent => false;

    public Claim Recognize(Head head, ReadContext context) => PrefixLength(head.Text) > 0 ? Claim.Sure : Claim.None;

    public TextCursor Open(TextCursor text, Head head)
    {
        int length = PrefixLength(head.Text);
        text.SkipSpace();
        text.Advance(length);
        return text;
    }

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        ReadOnlySpan<byte> rest = ahead[SchemeLength..];
        ReadOnlySpan<byte> value = rest[..ByteSet.Base64.CountMembers(rest)];
        bool startsWord = before.IsEmpty || !AsciiText.IsLetterOrDigit(before[^1]);
        bool isWhole = value.Length >= 4 && value.Length % 4 == 0 && value.IndexOfAny((byte)'-', (byte)'_') < 0;
        bool goesOn = rest[value.Length..] is [(byte)'\\' or (byte)'%' or (byte)'&' or (byte)'(', ..]
            && value is not [.., (byte)'='];
        if (!startsWord || !isWhole || goesOn || Words.IsWord(value))
        {
            return Sighting.None;
        }

        // "Basic" is a common word, so without its header the value must look like nothing else.
        bool hasHeader = TextShapes.IndexOfMarker(before[Math.Max(0, before.Length - 32)..], "authorization"u8) >= 0;
        return hasHeader || value[^1] == '=' ? Sighting.Plain : Sighting.Marker;
    }

    public LocatedValue ReadAt(TextCursor text, ReadContext context)
    {
        text.Advance(SchemeLength);
        return new LocatedValue(
            Envelope, new CountedText(text, ByteSet.Base64.CountMembers(text.PeekUpTo(Limits.HeaderLine))));
    }

    private static int PrefixLength(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> rest = head.StartsWithWord("proxy-"u8) ? head[6..] : head;
        rest = rest.StartsWithWord("authorization:"u8) ? rest[14..].SkipSpace() : head;
        if (!rest.StartsWithWord("basic "u8) && !rest.StartsWithWord("basic\t"u8))
        {
            return 0;
        }

        // "Basic" may also open the title of a document, and the credentials are alone on one line.
        ReadOnlySpan<byte> value = rest[SchemeLength..].SkipSpace();
        return value.IndexOf((byte)':') >= 0 || value.IndexOf("-----BEGIN "u8) >= 0 ? 0 : head.Length - value.Length;
    }
}
