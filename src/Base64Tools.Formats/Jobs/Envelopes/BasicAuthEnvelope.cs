using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>The credentials of HTTP Basic authentication, with or without the header's name.</summary>
internal sealed class BasicAuthEnvelope : IEnvelope
{
    public bool OpensInLenient => false;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options) => PrefixLength(head) > 0 ? Match.Yes : Match.No;

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        text.SkipSpace();
        text.Advance(PrefixLength(text.PeekUpTo(Limits.EnvelopeWindow)));
        yield return BareBody.Open(text, context.Inside(Envelope.BasicAuth));
    }

    private static int PrefixLength(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> rest = head.StartsWithWord("proxy-authorization:"u8) ? head[20..].SkipSpace()
            : head.StartsWithWord("authorization:"u8) ? head[14..].SkipSpace()
            : head;
        if (!rest.StartsWithWord("basic "u8) && !rest.StartsWithWord("basic\t"u8))
        {
            return 0;
        }

        // "Basic" may also open the title of a document, and the credentials are alone on one line.
        ReadOnlySpan<byte> value = rest[6..].SkipSpace();
        ReadOnlySpan<byte> later = value;
        AsciiText.TakeLine(ref later);
        return later.IndexOf((byte)':') >= 0 || later.IndexOf(ArmorEnvelope.Begin) >= 0 ? 0 : head.Length - value.Length;
    }
}
