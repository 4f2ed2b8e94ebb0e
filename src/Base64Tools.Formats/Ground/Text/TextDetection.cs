using System.Diagnostics.CodeAnalysis;
using System.Text;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Decides which encoding decoded bytes are in, and reads them without ever making a character up.</summary>
internal static class TextDetection
{
    private const int SampleSize = 4096;

    /// <summary>
    /// The caller's choice; else a mark or a declared charset; else UTF-16LE where it plainly is; else UTF-8.
    /// </summary>
    public static TextEncoding Choose(ReadOnlySpan<byte> head, TextEncoding? chosen = null, string? charset = null) =>
        chosen
        ?? (UnicodeForm.FromMark(head) is { } marked ? TextEncoding.Of(marked) : null)
        ?? TextEncoding.FromCharset(charset)
        ?? (IsPlainlyUtf16(head) ? TextEncoding.Of(UnicodeForm.Utf16) : TextEncoding.Utf8);

    public static int MarkLength(ReadOnlySpan<byte> head, TextEncoding encoding) =>
        UnicodeForm.FromMark(head) is { } form && form.Strict.CodePage == encoding.Strict.CodePage
            ? form.Mark.Length
            : 0;

    public static bool TryRead(ReadOnlySpan<byte> bytes, TextEncoding encoding, [NotNullWhen(true)] out string? text)
    {
        if (encoding.IsHex)
        {
            text = HexDigits.Write(bytes);
            return true;
        }

        text = null;
        if (FailsEarly(bytes, encoding))
        {
            return false;
        }

        bytes = bytes[MarkLength(bytes, encoding)..];
        try
        {
            if (bytes.Length > Limits.StringLength)
            {
                Limits.RequireString(encoding.Strict.GetCharCount(bytes));
            }

            text = encoding.Strict.GetString(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    /// <summary>
    /// The start of the content as text, or null if it is not valid or has the control characters of binary data.
    /// </summary>
    public static string? ReadStart(ReadOnlySpan<byte> head, TextEncoding encoding, bool isWhole)
    {
        if (FailsEarly(head, encoding))
        {
            return null;
        }

        ReadOnlySpan<byte> sample = head[MarkLength(head, encoding)..Math.Min(head.Length, SampleSize)];
        char[] characters = new char[encoding.Strict.GetMaxCharCount(sample.Length)];
        try
        {
            bool isAllInSample = isWhole && head.Length <= SampleSize;
            int count = encoding.Strict.GetDecoder().GetChars(sample, characters, flush: isAllInSample);
            return HasBinaryControls(characters.AsSpan(0, count)) ? null : new string(characters, 0, count);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    public static bool HasBinaryControls(ReadOnlySpan<char> text) => ControlCharacters.IndexOfBinary(text) >= 0;

    /// <summary>How many of the last bytes are part of a character, where UTF-16 was cut after an odd byte.</summary>
    public static int CutLength(ReadOnlySpan<byte> bytes, TextEncoding encoding)
    {
        if (bytes.Length % 2 == 0 || bytes.Length == 1 || !encoding.IsUtf16)
        {
            return 0;
        }

        int highByte = encoding.Strict.CodePage == 1200 ? bytes[^2] : bytes[^3];
        bool splitsPair = highByte is >= 0xD8 and <= 0xDB;
        return splitsPair ? 3 : 1;
    }

    /// <summary>
    /// The value of <c>-Encoding</c> that makes text of bytes whose zeros fall as in UTF-16 or UTF-32.
    /// </summary>
    public static string? SuggestOption(ReadOnlySpan<byte> bytes, TextEncoding tried)
    {
        UnicodeForm form = UnicodeForm.FromZeros(bytes[..Math.Min(bytes.Length, SampleSize)]);
        var encoding = TextEncoding.Of(form);
        if (encoding.Charset == tried.Charset || ReadStart(bytes, encoding, isWhole: false) is null)
        {
            return null;
        }

        return form.Strict.CodePage switch
        {
            1200 => "unicode",
            1201 => "bigendianunicode",
            12000 => "utf32",
            12001 => "bigendianutf32",
            _ => null,
        };
    }

    // Binary data breaks the rules of UTF-8 within a few bytes, and finding that out here saves an exception.
    private static bool FailsEarly(ReadOnlySpan<byte> bytes, TextEncoding encoding)
    {
        const int Looked = 64;
        int owed = 0;
        foreach (byte unit in encoding == TextEncoding.Utf8 ? bytes[..Math.Min(bytes.Length, Looked)] : [])
        {
            bool continues = (unit & 0xC0) == 0x80;
            if (continues != (owed > 0) || unit is 0xC0 or 0xC1 or > 0xF4)
            {
                return true;
            }

            owed = unit switch { < 0x80 => 0, < 0xC0 => owed - 1, < 0xE0 => 1, < 0xF0 => 2, _ => 3 };
        }

        return false;
    }

    // Read as UTF-8, such text would be letters between control characters, which nobody writes.
    private static bool IsPlainlyUtf16(ReadOnlySpan<byte> bytes)
    {
        // A shorter odd length is as likely to be fields with NUL between them.
        const int ShortestCut = 7;
        if (bytes.Length % 2 != 0 && bytes.Length < ShortestCut)
        {
            return false;
        }

        ReadOnlySpan<byte> sample = bytes[..(Math.Min(bytes.Length, SampleSize) & ~1)];
        bool startsInOtherScript = sample.Length >= 6 && IsOtherScript(sample[1]);
        if (!startsInOtherScript && sample.IndexOf((byte)0) < 0)
        {
            return false;
        }

        bool mayBeLogin = bytes.Length == ShortestCut && !startsInOtherScript && sample is not [_, 0, _, 0, _, 0];
        return !mayBeLogin && HasUnitsOfText(sample is [_, .., 0, 0] ? sample[..^2] : sample);
    }

    // The high byte of Greek, Cyrillic, Hebrew and Arabic.
    private static bool IsOtherScript(int high) => high is >= 3 and <= 6;

    private static bool HasUnitsOfText(ReadOnlySpan<byte> sample)
    {
        int units = 0, bells = 0, latin = 0, ascii = 0, leadingAscii = 0, sameScript = 0, script = 0;
        for (int i = 0; i < sample.Length; i += 2)
        {
            (int low, int high) = (sample[i], sample[i + 1]);
            if (high == 0 && low == ControlCharacters.Bell)
            {
                bells++;
                continue;
            }

            if (high == 0 && ControlCharacters.IsBinary(low))
            {
                return false;
            }

            units++;
            script = script == 0 && IsOtherScript(high) ? high : script;
            latin += high == 0 ? 1 : 0;
            ascii += high == 0 && low < 0x80 ? 1 : 0;
            leadingAscii += ascii == units ? 1 : 0;
            sameScript += high == script && high != 0 ? 1 : 0;
        }

        bool isMostlyLatin = 2 * latin > units && 2 * ascii > latin;
        bool startsAsCommand = leadingAscii >= 4;
        bool isOneScript = sameScript >= 3 && ascii + sameScript == units;
        return bells < units && (isMostlyLatin || startsAsCommand || isOneScript);
    }
}
