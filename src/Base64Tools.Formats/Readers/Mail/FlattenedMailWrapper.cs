using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>
/// A message whose line breaks a log or a text field has turned into spaces. It puts back those round headers and
/// boundaries.
/// </summary>
internal sealed class FlattenedMailWrapper : IWrapper
{
    public bool HasHeaders => false;

    public Envelope Envelope => Envelope.Mime;

    public Claim Recognize(Head head, ReadContext context)
    {
        ReadOnlySpan<byte> rest = head.Text;
        ReadOnlySpan<byte> line = AsciiText.TakeLine(ref rest);
        bool startsWithHeader = line.StartsWithWord("mime-version:"u8) || line.StartsWithWord("content-"u8);
        bool isOneLine = startsWithHeader && rest.SkipSpace().IsEmpty;
        return isOneLine && TextShapes.IndexOfMarker(line, "content-transfer-encoding: base64 "u8) >= 0
            ? Claim.Sure
            : Claim.None;
    }

    public TextCursor Open(TextCursor text, Head head) => new(new Feed(text));

    private sealed class Feed(TextCursor outer) : UnescapingFeed(outer)
    {
        private bool _inHeaders = true;
        private bool _inQuotes;
        private bool _isBase64;

        protected override ByteSet Specials { get; } = ByteSet.Of(" \"");

        protected override int Translate(Span<byte> output)
        {
            _inQuotes ^= Outer.PeekByte() == '"' && _inHeaders;
            if (Outer.PeekByte() == '"' || _inQuotes)
            {
                return Keep(output);
            }

            bool continuesHeader = _inHeaders && Outer.Behind is [.., (byte)':' or (byte)';'];
            _isBase64 |= _inHeaders && Outer.Behind.Length >= 6 && Outer.Behind[^6..].StartsWithWord("base64"u8);
            Outer.SkipBlanks();
            ReadOnlySpan<byte> gap = continuesHeader ? " "u8 : ChooseGap(Outer.PeekUpTo(256));
            gap.CopyTo(output);
            return gap.Length;
        }

        private ReadOnlySpan<byte> ChooseGap(ReadOnlySpan<byte> next)
        {
            bool wasInHeaders = _inHeaders;
            if (next.StartsWith("--"u8))
            {
                (_inHeaders, _isBase64) = (true, false);
                return wasInHeaders ? "\n\n"u8 : "\n"u8;
            }

            if (_inHeaders && AsciiText.HeaderNameLength(next) > 0)
            {
                return "\n"u8;
            }

            _inHeaders &= !_isBase64;
            return wasInHeaders && !_inHeaders ? "\n\n"u8 : " "u8;
        }
    }
}
