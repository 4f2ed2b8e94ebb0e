using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>A value from a URL, with escapes such as <c>%2B</c>. Another envelope may be inside.</summary>
internal sealed class PercentEnvelope : IEnvelope
{
    public bool OpensInLenient => false;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options) =>
        head.IndexOf((byte)'%') is >= 0 and var index && AsciiText.HexAt(head, index + 1, 2) >= 0
        && options.Alphabet?.Contains('%') != true && options.PaddingCharacter != '%'
            ? Match.Yes
            : Match.No;

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context) =>
        AnyEnvelope.Open(new TextCursor(new Feed(text)), context.Inside(Envelope.PercentEncoded));

    private sealed class Feed(TextCursor outer) : UnescapingFeed(outer)
    {
        protected override ReadOnlySpan<byte> Specials => "%"u8;

        protected override int Translate(Span<byte> output) => TranslatePercent(output);
    }
}
