using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>The escapes of CSS: a character in hex, or any other as itself.</summary>
/// <param name="outer">The layer round this one.</param>
/// <param name="closing">The quote that ends the text, if one does.</param>
/// <param name="mayBeScript">Whether the string may as well be one of a script, whose escapes then come first.</param>
internal sealed class CssEscapes(Escaping? outer, char? closing, bool mayBeScript = false) : Backslashes(outer, closing)
{
    protected override int? ReadEscape(ReadOnlySpan<byte> text, ref int at)
    {
        int afterScript = at;
        if (mayBeScript && base.ReadEscape(text, ref afterScript) is { } meaning)
        {
            at = afterScript;
            return meaning;
        }

        if (TakeNumber(text, ref at, 1, 6) is >= 0 and var codePoint)
        {
            // One whitespace ends the digits, and is not text.
            _ = TryTake(' ', text, ref at) || TryTake('\t', text, ref at)
                || (TryTake('\r', text, ref at) | TryTake('\n', text, ref at));
            return Character(codePoint);
        }

        // No stylesheet escapes these letters, so they are those of a script that holds it.
        int after = at;
        int unit = Take(text, ref after);
        if (unit is 'n' or 'r' or 't' or 'u' or '\r' or '\n')
        {
            return base.ReadEscape(text, ref at);
        }

        at = after;
        return unit < 0 ? null : unit;
    }
}
