using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>
/// A value after a well-known word that is itself valid Base64, as in <c>NTLM TlRM…</c> or <c>ssh-rsa AAAA…</c>.
/// It is refused, because skipping the space would turn the word into bytes.
/// </summary>
internal sealed class LabelledValue : IEnvelope
{
    private const int ShortestValue = 12;

    private static readonly string[] Labels = ["bearer", "negotiate", "ntlm", "kerberos", "powershell", "pwsh", "-e", "-ec", "-enc", "-encodedcommand"];

    public bool OpensInLenient => false;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        ReadOnlySpan<byte> line = AsciiText.TakeLine(ref head);
        ReadOnlySpan<byte> word = line[..line.IndexOf((byte)' ').OrIfMissing(0)];
        bool isLabel = word.Length <= 24
            && (word.StartsWith("ssh-"u8) || word.StartsWith("ecdsa-sha2-"u8) || Labels.Contains(word.AsString(), StringComparer.OrdinalIgnoreCase));

        // A token has advice of its own, and a value in groups has no long run.
        bool isToken = word.StartsWithWord("bearer"u8) && line.IndexOf((byte)'.') >= 0;
        return isLabel && !isToken && !options.SpaceAsPlus && line.AsString().Split(' ').Skip(1).Any(run => run.Length >= ShortestValue) ? Match.Yes : Match.No;
    }

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        text.SkipSpace();
        text.SkipTo(" "u8);
        TextPosition at = text.Position;
        throw new Base64ToolsException(
            ErrorId.AmbiguousSpace,
            $"The word before the space at {at} looks like a label, which would be decoded as data. Pass only the value. "
            + "If the word is data, use -Mode Forgiving or -SpaceAsPlus.",
            at);
    }
}
