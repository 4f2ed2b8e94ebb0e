using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

internal enum Match
{
    No,

    /// <summary>It is this envelope if it is no other; probably a damaged one, which deserves its own message.</summary>
    Perhaps,
    Yes,
}

/// <summary>One wrapping that Base64 arrives in.</summary>
internal interface IEnvelope
{
    /// <summary>Whether <see cref="DecodeMode.Lenient"/> opens it too, because its headers would otherwise become data.</summary>
    bool OpensInLenient { get; }

    /// <summary>Judges the first 64 KiB, less leading whitespace.</summary>
    Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options);

    /// <summary>The values inside. Each must be read to its end before the next is asked for.</summary>
    IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context);
}

/// <param name="Options">How to decode the values inside.</param>
/// <param name="Monitor">Takes warnings.</param>
/// <param name="Charset">Overrides the charsets of RFC 2047 words.</param>
/// <param name="Outer">The envelope that has been opened already, if any.</param>
/// <param name="Depth">How many have.</param>
internal sealed record EnvelopeContext(DecodeOptions Options, IWorkMonitor Monitor, TextEncoding? Charset = null, Envelope Outer = Envelope.None, int Depth = 0)
{
    public EnvelopeContext Inside(Envelope envelope) => this with { Outer = envelope, Depth = Depth + 1 };
}
