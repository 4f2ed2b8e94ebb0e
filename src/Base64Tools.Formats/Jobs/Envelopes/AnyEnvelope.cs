using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>Chooses the envelope of a text from its first 64 KiB, and opens it.</summary>
internal static class AnyEnvelope
{
    // Those known by their first characters come first, then those that may stand anywhere in a document.
    private static readonly IEnvelope[] All =
    [
        new QuotedEnvelope(), new BasicAuthEnvelope(), new DataUriEnvelope(), new MimeEnvelope(), new ArmorEnvelope(),
        new LdifEnvelope(), new SnippetEnvelope(), new EncodedWordEnvelope(), new PercentEnvelope(), new LabelledValue(),
    ];

    public static IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        if (context.Depth > Limits.Nesting)
        {
            throw NestedTooDeep(text.Position);
        }

        IEnvelope? envelope = context.Options.Mode >= DecodeMode.Lenient ? Choose(text.PeekUpTo(Limits.EnvelopeWindow), context.Options) : null;
        foreach (Payload payload in envelope?.Open(text, context) ?? [BareBody.Open(text, context)])
        {
            yield return payload;
        }

        text.ThrowIfFailed();
    }

    public static Base64ToolsException NestedTooDeep(TextPosition at) =>
        new(ErrorId.InvalidEnvelope, $"The envelope at {at} is nested deeper than the limit of {Limits.Nesting}.", at);

    private static IEnvelope? Choose(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        if (IsBare(head, options))
        {
            return null;
        }

        head = head.SkipSpace();
        IEnvelope? fallback = null;
        foreach (IEnvelope envelope in All)
        {
            Match match = options.Mode == DecodeMode.Auto || envelope.OpensInLenient ? envelope.Recognize(head, options) : Match.No;
            if (match == Match.Yes)
            {
                return envelope;
            }

            fallback ??= match == Match.Perhaps ? envelope : null;
        }

        return fallback;
    }

    // Every envelope has a blank or a foreign character, and a character of the alphabet is always data.
    private static bool IsBare(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        var state = new DecoderState(options);
        Span<byte> scratch = stackalloc byte[Math.Min(head.Length, 6144)];
        DecodeStatus status = DecodeStatus.DestinationFull;
        for (int read = 0, consumed; status == DecodeStatus.DestinationFull; read += consumed)
        {
            status = state.Decode(head[read..], scratch, read, out consumed, out _);
        }

        bool sawSpaceAsPlus = options.SpaceAsPlus && head.IndexOf((byte)' ') >= 0;
        return status == DecodeStatus.Done && state.IsBare && !sawSpaceAsPlus;
    }
}
