using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>PEM and OpenPGP blocks, which one document may mix, with any text round them. One result for each block.</summary>
internal sealed class ArmorEnvelope : IEnvelope
{
    public static ReadOnlySpan<byte> Begin => "-----BEGIN "u8;

    public static ReadOnlySpan<byte> End => "-----END "u8;

    public bool OpensInLenient => true;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options) =>
        head.IndexOf(Begin) >= 0 ? Match.Yes : head.IndexOf(End) >= 0 ? Match.Perhaps : Match.No;

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        // A key copied out of JSON or an environment file has its line breaks written as \n.
        if (HasEscapedLines(text.PeekUpTo(Limits.EnvelopeWindow)))
        {
            text = new TextCursor(new EscapedLinesFeed(text));
        }

        while (FindBlock(text))
        {
            TextPosition start = text.Position;
            string label = PemBody.ReadLabel(text, Begin.Length);
            if (label == "PGP SIGNED MESSAGE")
            {
                SkipClearText(text, start);
            }
            else
            {
                yield return label.StartsWith("PGP ", StringComparison.Ordinal)
                    ? new Payload(Envelope.OpenPgp, new OpenPgpBody(text, context, label, start)) { Label = label[4..] }
                    : new Payload(Envelope.Pem, new PemBody(text, context, label, start)) { Label = label };
            }
        }
    }

    private static bool HasEscapedLines(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> label = head[head.IndexOf(Begin).OrIfMissing(0)..][5..];
        return label[label.IndexOf(PemBody.Dashes).OrIfMissing(0)..] is [_, _, _, _, _, (byte)'\\', (byte)'n' or (byte)'r', ..];
    }

    private static bool FindBlock(TextCursor text)
    {
        for (; text.SkipTo(PemBody.Dashes) && !text.StartsWith(Begin); text.Advance(1))
        {
            if (text.StartsWith(End))
            {
                TextPosition at = text.Position;
                throw new Base64ToolsException(ErrorId.InvalidEnvelope, $"The END line at {at} has no BEGIN line before it. Copy the whole block again.", at);
            }
        }

        return !text.AtEnd;
    }

    // The signed text is not Base64, and any of its lines that starts with a dash is escaped.
    private static void SkipClearText(TextCursor text, TextPosition start)
    {
        while (!text.StartsWith(Begin))
        {
            text.SkipLine();
            text.SkipBlanks();
            if (text.AtEnd)
            {
                throw PemBody.NoEnd(start);
            }
        }
    }

    private sealed class EscapedLinesFeed(TextCursor outer) : UnescapingFeed(outer)
    {
        protected override ReadOnlySpan<byte> Specials => "\\"u8;

        protected override int Translate(Span<byte> output) => TranslateBackslash(output);
    }
}
