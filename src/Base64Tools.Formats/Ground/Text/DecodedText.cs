using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Decoded bytes read as text, with a warning wherever that text may not be what was meant.</summary>
/// <param name="Text">The text, or null if the bytes are not valid in the encoding.</param>
/// <param name="Encoding">The encoding that they were read in.</param>
internal readonly record struct DecodedText(string? Text, TextEncoding Encoding)
{
    public const string CutWarning =
        "The text was read as UTF-16, but it ends in the middle of a character, which was left out. "
        + "The value was probably cut off; get the whole of it again.";

    public const string UnknownCharsetWarning =
        "The declared charset is not known, so the text was read as Unicode and may be wrong. "
        + "Name its encoding with -Encoding.";

    /// <summary>
    /// Whether there is text, and any control characters in it are such as people and programs put there.
    /// </summary>
    public bool IsReadable => Text is not null && IsOrdinary(Text, Encoding);

    /// <param name="bytes">All of the content.</param>
    /// <param name="chosen">The user's encoding.</param>
    /// <param name="charset">The charset that the document declares.</param>
    /// <param name="monitor">Takes the warnings.</param>
    /// <param name="keepsBytes">
    /// Whether the user gets the bytes as well, so that binary data is nothing to warn of.
    /// </param>
    public static DecodedText Read(
        ReadOnlySpan<byte> bytes, TextEncoding? chosen, string? charset, IWorkMonitor monitor, bool keepsBytes = false)
    {
        TextEncoding encoding = TextDetection.Choose(bytes, chosen, charset);
        int cut = TextDetection.CutLength(bytes, encoding);
        long longest = encoding.IsHex ? Limits.StringLength / 2 : Limits.StringLength;
        if ((keepsBytes && bytes.Length > longest) || !TextDetection.TryRead(bytes[..^cut], encoding, out string? text))
        {
            return new DecodedText(null, encoding);
        }

        var read = new DecodedText(text, encoding);
        if (cut > 0)
        {
            monitor.Warn(CutWarning);
        }

        if (chosen is not null)
        {
            return read;
        }

        string? doubt = FindCharsetDoubt(bytes, text, charset) ?? FindControlDoubt(bytes, text, encoding, keepsBytes);
        if (doubt is not null)
        {
            monitor.Advise(doubt);
        }

        return keepsBytes ? read.PreferRegistered(bytes, charset) : read;
    }

    public static bool IsUnknown(string? charset) =>
        !string.IsNullOrWhiteSpace(charset) && TextEncoding.FromCharset(charset) is null;

    public static string? FindCharsetDoubt(ReadOnlySpan<byte> bytes, string text, string? charset)
    {
        const int Western = 1252, Big5 = 950;
        if (string.IsNullOrWhiteSpace(charset))
        {
            return null;
        }

        return TextEncoding.FromCharset(charset)?.Strict.CodePage switch
        {
            null => UnknownCharsetWarning,
            Western when text.Length == bytes.Length && IsUtf8BeyondAscii(bytes) =>
                "The text was read in its declared charset, but it looks like UTF-8. If so, add -Encoding utf8.",
            Big5 when text.Any(character => character is >= '\uE000' and <= '\uF8FF') =>
                "The text has Hong Kong characters that .NET lacks in its Big5 charset, so they are private-use "
                + "characters here. Convert the original bytes with another tool, such as iconv.",
            _ => null,
        };
    }

    private static bool IsUtf8BeyondAscii(ReadOnlySpan<byte> bytes)
    {
        // Counting with replacements costs no exception for each text that is not UTF-8, which is nearly all of them.
        return UnicodeForm.Utf8.Replacing.GetCharCount(bytes) < bytes.Length
            && TextDetection.TryRead(bytes, TextEncoding.Utf8, out _);
    }

    private static string? FindControlDoubt(
        ReadOnlySpan<byte> bytes, string text, TextEncoding encoding, bool keepsBytes)
    {
        if (IsOrdinary(text, encoding))
        {
            return null;
        }

        string? option = TextDetection.SuggestOption(bytes, encoding);
        string advice = option is null
            ? "If they are text in another encoding, such as UTF-16, name it with -Encoding."
            : $"If they are UTF-16 or UTF-32 text, try -Encoding {option}.";
        string cause = $"Read as {encoding.Charset}, the decoded bytes have the control characters of binary data.";
        if (keepsBytes)
        {
            return option is null ? null : $"{cause} {advice}";
        }

        return $"{cause} {advice} If they are not text, use -AsByteArray.";
    }

    private static bool IsOrdinary(string text, TextEncoding encoding)
    {
        if (ControlCharacters.IndexOfBinary(text.AsSpan()) < 0)
        {
            return true;
        }

        // Windows programs end a UTF-16 string with a NUL, and scripts ring the bell.
        ReadOnlySpan<char> unterminated = text.AsSpan(0, text.Length - (text is [_, .., '\0'] ? 1 : 0));
        return (encoding.IsUtf16 && ControlCharacters.HasOnly(unterminated, "\a"))
            || ControlCharacters.IsLogin(text)
            || ControlCharacters.IsTerminalOutput(text);
    }

    // A result names the charset that was declared, unless only the wider one that senders mean gives its text.
    private DecodedText PreferRegistered(ReadOnlySpan<byte> bytes, string? charset)
    {
        if (UnicodeForm.FromMark(bytes) is not null || TextEncoding.FromName(charset) is not { } registered)
        {
            return this;
        }

        bool isSame = registered.Charset != Encoding.Charset
            && TextDetection.TryRead(bytes, registered, out string? text)
            && text == Text;
        return isSame ? this with { Encoding = registered } : this;
    }
}
