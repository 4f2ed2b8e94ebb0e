using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Plain;

/// <summary>
/// A value with no envelope, or none left. It is handed over unseen, so that it takes no pass of its own.
/// </summary>
internal sealed class BareText(TextCursor cursor, ReadContext context, bool watchesForArmor) : ValueText(cursor)
{
    // Held back from each run, so that a final line break and the whole of an armor line are seen for what they are.
    private const int Lookahead = 11;

    private readonly bool _ownsFinalBreak = !cursor.Feed.IsFile || context.IsData('\n') || context.IsData('\r');

    // An armor line is valid in the URL alphabet, but for its space. So a run with no blank needs a look only at its
    // end.
    public override void Review(int consumed, bool isRegular)
    {
        if (!watchesForArmor || context.IsData(' '))
        {
            return;
        }

        ReadOnlySpan<byte> window = Cursor.Peek();
        int start = isRegular ? Math.Max(0, consumed - Lookahead) : 0;
        window = window[start..Math.Min(window.Length, consumed + Lookahead)];
        int index = window.IndexOf("-----BEGIN "u8);
        index = window[..index.OrIfMissing(window.Length)].IndexOf("-----END "u8).OrIfMissing(index);
        if (index >= 0 && start + index <= consumed)
        {
            TextPosition at = Cursor.PositionAhead(start + index);
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"An armor line stands at {at}, after more than 64 KiB of bare data. "
                + "Decode the two apart, or list both with Find-Base64.",
                at);
        }
    }

    protected override int FindRun()
    {
        ReadOnlySpan<byte> window = Cursor.Peek(2 * Lookahead);
        if (window.Length >= 2 * Lookahead)
        {
            return window.Length - Lookahead;
        }

        int finalBreak = _ownsFinalBreak ? 0 : FinalBreakLength(window);
        Cursor.Advance(window.Length == finalBreak ? finalBreak : 0);
        return window.Length - finalBreak;
    }

    private static int FinalBreakLength(ReadOnlySpan<byte> text) => text switch
    {
        [.., (byte)'\r', (byte)'\n'] => 2,
        [.., (byte)'\r' or (byte)'\n'] => 1,
        _ => 0,
    };
}
