using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Chunks;

/// <summary>
/// What stands between the chunks of a Plain document. A line break in it matches any line break, since editors change
/// them.
/// </summary>
internal sealed class ChunkDelimiter
{
    private readonly byte[] _pattern;
    private readonly ByteSet _known;

    /// <param name="option">
    /// The text of <c>-Delimiter</c>, with <c>\n</c>, <c>\r</c> and <c>\t</c> written out; null for a line break.
    /// </param>
    public ChunkDelimiter(string? option)
    {
        Text = (option ?? "\n").Replace(@"\n", "\n").Replace(@"\r", "\r").Replace(@"\t", "\t");
        if (Text.Length > 256 || Text.Any(character => character > '~') || !CanPart(Base64Alphabet.Standard))
        {
            throw Unusable();
        }

        _known = ByteSet.Of(ByteSet.LettersAndDigits + "+/-_=\r\n" + Text);
        _pattern = Encoding.ASCII.GetBytes(Text.Replace("\r\n", "\n").Replace('\r', '\n'));
    }

    public string Text { get; }

    public bool IsLineBreak => _pattern is [(byte)'\n'];

    public static Base64ToolsException Unusable() => InvalidOption.Because(
        "-Delimiter takes up to 256 ASCII characters, at least one of which cannot be part of a chunk, "
        + "such as a comma or a line break.");

    public bool CanPart(Base64Alphabet alphabet) =>
        Text.Any(character => character != '=' && !alphabet.Characters.Contains(character));

    /// <summary>Whether text has nothing but the characters of Base64, of line breaks and of this delimiter.</summary>
    public bool Explains(ReadOnlySpan<byte> text) => _known.ContainsAll(text);

    /// <summary>The first place where the delimiter may start, or -1.</summary>
    public int FindCandidate(ReadOnlySpan<byte> text) =>
        text.IndexOfAny(_pattern[0], _pattern[0] == '\n' ? (byte)'\r' : _pattern[0]);

    public bool TrySkip(TextCursor text)
    {
        int length = 0;
        foreach (byte expected in _pattern)
        {
            int found = text.PeekByte(length++);
            if ((found == '\r' ? '\n' : found) != expected)
            {
                return false;
            }

            length += found == '\r' && text.PeekByte(length) == '\n' ? 1 : 0;
        }

        text.Advance(length);
        return true;
    }
}
