namespace Base64Tools.Formats.Ground.Text;

/// <summary>The text at a cursor as a stack of escapings gives it, up to what closes them.</summary>
/// <param name="outer">The cursor, which is left at the closing character.</param>
/// <param name="escaping">The innermost layer.</param>
/// <param name="unclosed">Makes the fault for text that runs out first, if that is one.</param>
internal sealed class EscapeFeed(TextCursor outer, Escaping escaping, Func<Base64ToolsException?>? unclosed = null)
    : UnescapingFeed(outer)
{
    protected override ByteSet Specials { get; } = ByteSet.Of(escaping.Specials);

    protected override bool HasEnded => escaping.HasEnded;

    protected override int Translate(Span<byte> output) => Translate(escaping, output);

    protected override Base64ToolsException? UnexpectedEnd() => unclosed?.Invoke();
}
