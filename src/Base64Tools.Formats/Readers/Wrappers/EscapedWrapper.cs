using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Wrappers;

/// <summary>
/// Text that was copied with its escapes, out of XML, JSON or a terminal. It takes off one kind, once.
/// </summary>
internal sealed class EscapedWrapper : IWrapper
{
    public bool HasHeaders => false;

    public Envelope Envelope => Envelope.Escaped;

    public Claim Recognize(Head head, ReadContext context)
    {
        int index = FindEscape(head.Text);
        bool isEscaped = index >= 0 && !context.IsData(head.Text[index]) && !(context.ReadsPages && head.MayOpenPage);
        return isEscaped && !IsWindowsPath(head.Text, index) ? Claim.Sure : Claim.None;
    }

    public TextCursor Open(TextCursor text, Head head)
    {
        Escaping escaping = head.Text[FindEscape(head.Text)] switch
        {
            (byte)'\\' => new Backslashes(),
            (byte)'&' => new References(),
            _ => new Colours(),
        };
        return new TextCursor(new EscapeFeed(text, escaping));
    }

    private static int FindEscape(ReadOnlySpan<byte> text)
    {
        for (int at = 0; text[at..].IndexOfAny((byte)'\\', (byte)'&', Colours.Escape) is >= 0 and var distance; at++)
        {
            at += distance;
            if (AnyEscapes.StartsEscape(text[at..Math.Min(text.Length, at + 64)]))
            {
                return at;
            }
        }

        return -1;
    }

    // Such as temp\report or DOMAIN\ted, which would otherwise decode.
    private static bool IsWindowsPath(ReadOnlySpan<byte> text, int index)
    {
        if (text[index] != '\\')
        {
            return false;
        }

        ReadOnlySpan<byte> folder = text[..index];
        ReadOnlySpan<byte> name = text[(index + 1)..];
        name = name[..name.IndexOfAny((byte)'\\', (byte)'.').OrIfMissing(name.Length)];
        return folder is [(byte)'.'] or [(byte)'.', (byte)'.'] or [_, (byte)':']
            || (Words.IsWord(folder) && name.Length > 1 && Words.IsWord(name));
    }
}
