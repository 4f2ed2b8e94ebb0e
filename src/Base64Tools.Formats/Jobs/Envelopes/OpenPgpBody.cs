using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>An OpenPGP armor block, which may end in a CRC-24. RFC 9580 forbids refusing a block for its checksum, so a wrong one is a warning.</summary>
internal sealed class OpenPgpBody(TextCursor text, EnvelopeContext context, string label, TextPosition start) : PemBody(text, context, label, start)
{
    private const int ChecksumView = 256;

    private readonly Crc24 _actual = new();
    private string? _declared;
    private TextPosition _declaredAt;

    protected override int NextRun()
    {
        if (Text.PeekByte() == '=')
        {
            // Padding is followed by padding, whitespace or the END line, never by data.
            ReadOnlySpan<byte> rest = Text.PeekUpTo(ChecksumView)[1..];
            int length = rest.IndexOfAny("=- \t\r\n"u8).OrIfMissing(rest.Length);
            if (length is > 0 and <= 8 && rest[length..].SkipSpace().StartsWith(ArmorEnvelope.End))
            {
                (_declared, _declaredAt) = ("=" + rest[..length].AsString(), Text.Position);
                Text.Advance(1 + length);
            }
        }

        return base.NextRun();
    }

    protected override int FindStop(ReadOnlySpan<byte> window) => window.IndexOfAny((byte)'-', (byte)'=');

    protected override void Inspect(int consumed, bool failed, ReadOnlySpan<byte> bytes) => _actual.Add(bytes);

    protected override void Completed()
    {
        if (_declared is not null && _declared != _actual.ArmorLine)
        {
            Monitor.Warn($"The CRC-24 checksum at {_declaredAt} does not match the data, so the block was probably changed on its way.");
        }
    }
}
