using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>A whole message, or a part with its headers. One result for each Base64 part.</summary>
internal sealed class MimeEnvelope : IEnvelope
{
    public bool OpensInLenient => true;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        bool mayGoOn = head.Length > Limits.EnvelopeWindow / 2;
        Match match = Match.No;
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref head).SkipSpace();
            if (line.StartsWith(ArmorEnvelope.Begin) && match == Match.No)
            {
                break;
            }

            bool isBase64 = line.StartsWithWord("content-transfer-encoding:"u8)
                && (line[26..].SkipSpace() is { IsEmpty: false } value ? value : head.SkipSpace()).TrimQuote().StartsWithWord("base64"u8);
            if (isBase64 || (mayGoOn && line.StartsWithWord("content-type:"u8) && line[13..].SkipSpace().StartsWithWord("multipart/"u8)))
            {
                return Match.Yes;
            }

            match = line.StartsWithWord("content-"u8) || line.StartsWithWord("mime-version:"u8) ? Match.Perhaps : match;
        }

        return match;
    }

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        TextPosition start = text.Position;
        bool found = false;
        foreach (Payload part in new MimeReader(text, context).ReadParts())
        {
            found = true;
            yield return part;
        }

        if (!found)
        {
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope, "This message has no part with the header 'Content-Transfer-Encoding: base64', so there is nothing to decode.", start);
        }
    }
}
