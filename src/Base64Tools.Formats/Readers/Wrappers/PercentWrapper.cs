using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Wrappers;

/// <summary>Text from a URL or a form, with escapes such as <c>%2B</c>.</summary>
internal sealed class PercentWrapper : IWrapper
{
    /// <summary>
    /// A form writes a space as a plus sign. Only an armor line shows that, since elsewhere a plus is data.
    /// </summary>
    public static ReadOnlySpan<byte> FormBegin => "-----BEGIN+"u8;

    private static ReadOnlySpan<byte> SshFormBegin => "----+BEGIN+SSH2+"u8;

    public bool HasHeaders => false;

    public Envelope Envelope => Envelope.PercentEncoded;

    public Claim Recognize(Head head, ReadContext context)
    {
        bool hasEscape =
            head.Text.IndexOf((byte)'%') is >= 0 and var index && Percents.StartsEscape(head.Text[index..]);
        bool isEncoded = hasEscape || head.Text.IndexOf(FormBegin) >= 0;
        return isEncoded && !context.IsData('%') && !(context.ReadsPages && head.MayOpenPage) ? Claim.Sure : Claim.None;
    }

    public TextCursor Open(TextCursor text, Head head)
    {
        int begin = head.Text.IndexOf(FormBegin);
        if (begin < 0)
        {
            bool isSshForm = head.Text.IndexOf(SshFormBegin) >= 0;
            return new TextCursor(new EscapeFeed(text, isSshForm ? new FormSpaces(true) : new Percents()));
        }

        // A true form has escaped the plus signs of the data. A block on one line has more that can only be spaces.
        ReadOnlySpan<byte> label = head.Text[(begin + FormBegin.Length)..];
        bool isOneLine = label[label.IndexOf("-----"u8).OrIfMissing(0)..].StartsWith("-----+"u8);
        bool areAllSpaces = isOneLine || TextShapes.IndexOfMarker(head.Text, "%2b"u8) >= 0;
        return new TextCursor(new EscapeFeed(text, new FormSpaces(areAllSpaces)));
    }

    private sealed class FormSpaces(bool areAllSpaces) : Escaping(null)
    {
        private readonly Percents _percents = new();
        private bool _inArmorLine;
        private bool _inHeader;

        protected override string OwnSpecials => "%+-:\r\n";

        protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
        {
            if (unit == '+')
            {
                return areAllSpaces || _inArmorLine || _inHeader ? ' ' : unit;
            }

            at--;
            if (unit == '-')
            {
                _inArmorLine = text[at..].StartsWith("-BEGIN+"u8) || text[at..].StartsWith("-END+"u8)
                    || (_inArmorLine && !text[at..].StartsWith("--"u8));
            }

            unit = _percents.Next(text, ref at);
            _inHeader = unit == ':' || (_inHeader && unit is not ('\r' or '\n'));
            return unit;
        }
    }
}
