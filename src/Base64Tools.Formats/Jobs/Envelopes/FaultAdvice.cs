using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>The fix to name for each way in which a value is not Base64.</summary>
internal static class FaultAdvice
{
    public static string For(DecodeFault fault, DecodeOptions options) => fault.Reason switch
    {
        FaultReason.ForeignCharacter => ForCharacter(fault.Character, options),
        FaultReason.StrayPadding or FaultReason.DataAfterPadding =>
            "If this is a name=value pair, pass only the value. If it is several values, pass them one by one.",
        FaultReason.MissingPadding => "The value may be cut off. If it was written without padding, use -NoPadding.",
        FaultReason.SurplusPadding => "Remove it.",
        FaultReason.ForbiddenPadding => "Remove it, or use -Alphabet without -NoPadding or -UrlSafe.",
        FaultReason.LoneCharacter => "Copy the whole value again; if it came line by line, use -Join or -Path.",
        FaultReason.CutOff => "Copy the whole value again, or use -Mode Forgiving to take the bytes that are there.",
        FaultReason.SpareBits => "-Mode Standard ignores the spare bits.",
        FaultReason.MixedAlphabets => "No encoder writes both: check for other text in the value, or name its -Alphabet.",
        _ => "Use -SpaceAsPlus if the value came through a URL, or -Mode Forgiving to skip spaces.",
    };

    /// <summary>What to say instead if the input starts like something that is not a bare value at all.</summary>
    public static string? ForOtherKind(ReadOnlySpan<byte> head)
    {
        head = head.StartsWithWord("authorization:"u8) ? head[14..].SkipSpace() : head;
        head = head.StartsWithWord("bearer "u8) ? head[7..].SkipSpace() : head;
        return (head.StartsWith("ey"u8) || head.StartsWith("ew"u8)) && head.IndexOf((byte)'.') > 0
            ? "This looks like a JSON Web Token, which is several values with dots between: read it with ConvertFrom-Jwt."
            : head.StartsWith(ArmorEnvelope.Begin) ? "This is a PEM or OpenPGP block, which this mode does not open."
            : head.StartsWith("%PDF-"u8) || head[..Math.Min(head.Length, 256)].IndexOf("\0\0"u8) >= 0 ? "This looks like binary content that is not encoded at all."
            : null;
    }

    private static string ForCharacter(int character, DecodeOptions options) => character switch
    {
        _ when AsciiText.IsWhitespace(character) => "-Mode Strict allows no whitespace; -Mode Standard skips it.",
        '-' or '_' when options.Alphabet is null && options.Mode != DecodeMode.Auto => "If the value uses the URL alphabet, add -Alphabet Url.",
        '%' => "If the value is part of a URL, pass only the value, unescaped with [uri]::UnescapeDataString().",
        ':' or '{' or '"' => "If the value is part of a URL, JSON or other text, pass only the value.",
        '.' or '\\' => "If this is the name of a file, give it to -Path. If it is a value in another alphabet, name its -Alphabet.",
        _ => "Check that the value was copied exactly, or name its -Alphabet. -Mode Lenient skips such characters.",
    };
}
