using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>A value with no envelope, or none left.</summary>
internal sealed class BareBody : Base64Body
{
    // Held back from each run, so that a final line break and the whole of an armor line are seen for what they are.
    private const int Lookahead = 11;

    private readonly string? _otherKind;
    private readonly bool _ownsFinalBreak;
    private readonly bool _watchesForArmor;

    private BareBody(TextCursor text, EnvelopeContext context)
        : base(text, context.Options, context.Monitor)
    {
        _otherKind = FaultAdvice.ForOtherKind(text.PeekUpTo(Limits.EnvelopeWindow).SkipSpace());
        _ownsFinalBreak = !text.Feed.IsFile || Alphabet.Contains('\n') || Alphabet.Contains('\r');
        _watchesForArmor = Options.Mode >= DecodeMode.Lenient && !Alphabet.Contains(' ');
    }

    public static Payload Open(TextCursor text, EnvelopeContext context) =>
        new(context.Outer, new BareBody(text, context)) { ExpectedLength = PredictLength(text, context.Options) };

    protected override int NextRun()
    {
        ReadOnlySpan<byte> window = Text.Peek(2 * Lookahead);
        if (window.Length >= 2 * Lookahead)
        {
            return window.Length - Lookahead;
        }

        int finalBreak = _ownsFinalBreak ? 0 : window switch { [.., (byte)'\r', (byte)'\n'] => 2, [.., (byte)'\r' or (byte)'\n'] => 1, _ => 0 };
        Text.Advance(window.Length == finalBreak ? finalBreak : 0);
        return window.Length - finalBreak;
    }

    // An armor line is valid in the URL alphabet, but for its space. So a run with no blank needs a look only at its end.
    protected override void Inspect(int consumed, bool failed, ReadOnlySpan<byte> bytes)
    {
        if (!_watchesForArmor)
        {
            return;
        }

        ReadOnlySpan<byte> window = Text.Peek();
        int start = failed || HasSkipped ? 0 : Math.Max(0, consumed - Lookahead);
        window = window[start..Math.Min(window.Length, consumed + Lookahead)];
        int index = window.IndexOf(ArmorEnvelope.Begin);
        index = window[..index.OrIfMissing(window.Length)].IndexOf(ArmorEnvelope.End).OrIfMissing(index);
        if (index >= 0 && start + index <= consumed)
        {
            TextPosition at = Text.Locate(Text.Offset + start + index);
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"An armor line stands at {at}, after more than 64 KiB of bare data. Remove what comes before the block, or decode the two apart.",
                at);
        }
    }

    protected override string Advise(DecodeFault fault) => _otherKind is not null && fault.Reason == FaultReason.ForeignCharacter ? _otherKind : base.Advise(fault);

    // Scales what the start of the text gives to the whole. A little over costs one copy, and a little under would cost two.
    private static long PredictLength(TextCursor text, DecodeOptions options)
    {
        ReadOnlySpan<byte> head = text.PeekUpTo(Limits.EnvelopeWindow);
        long predicted = LengthPrediction.Of(head, options).ByteCount;
        return head.Length < Limits.EnvelopeWindow || text.Feed.ExpectedLength is not { } length
            ? predicted
            : (long)((double)length / head.Length * (predicted + 3));
    }
}
