namespace Base64Tools.Formats;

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

    private static string ForCharacter(int character, DecodeOptions options) => character switch
    {
        _ when AsciiText.IsWhitespace(character) => "-Mode Strict allows no whitespace; -Mode Standard skips it.",
        '-' or '_' when options.Alphabet is null && options.Mode != DecodeMode.Auto => "If the value uses the URL alphabet, add -Alphabet Url.",
        '%' => "If the value is part of a URL, pass only the value, unescaped with [uri]::UnescapeDataString().",
        ':' or '{' or '"' => "If the value is part of a URL, JSON or other text, pass only the value.",
        _ => "Check that the value was copied exactly, or name its -Alphabet. -Mode Lenient skips such characters.",
    };
}
