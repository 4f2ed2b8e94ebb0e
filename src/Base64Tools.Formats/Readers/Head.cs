using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers;

/// <summary>The first 64 KiB of a text, less leading whitespace, from which its reader is picked.</summary>
internal readonly ref struct Head
{
    public Head(TextCursor text)
    {
        ReadOnlySpan<byte> window = text.PeekUpTo(Limits.EnvelopeWindow);
        Text = window.SkipSpace();
        IsWhole = window.Length < Limits.EnvelopeWindow;
    }

    public ReadOnlySpan<byte> Text { get; }

    /// <summary>Whether the text ends here.</summary>
    public bool IsWhole { get; }

    /// <summary>Whether this may be the start of a long page, whose escapes are for its own grammar to read.</summary>
    public bool MayOpenPage => !IsWhole && Text.IndexOfAny("<{("u8) >= 0;
}
