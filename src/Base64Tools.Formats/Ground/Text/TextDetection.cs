using System.Diagnostics.CodeAnalysis;
using System.Text;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Decides which encoding decoded bytes are in, and reads them without ever making a character up.</summary>
internal static class TextDetection
{
    private const int SampleSize = 4096;

    /// <summary>The caller's choice; else a mark or a declared charset; else UTF-16LE where it plainly is; else UTF-8.</summary>
    public static TextEncoding Choose(ReadOnlySpan<byte> head, TextEncoding? chosen = null, string? charset = null) =>
        chosen
        ?? (UnicodeForm.FromMark(head) is { } marked ? TextEncoding.Of(marked) : null)
        ?? TextEncoding.FromCharset(charset)
        ?? (IsPlainlyUtf16(head) ? TextEncoding.Of(UnicodeForm.Utf16) : TextEncoding.Utf8);

    public static int MarkLength(ReadOnlySpan<byte> head, TextEncoding encoding) =>
        UnicodeForm.FromMark(head) is { } form && form.Strict.CodePage == encoding.Strict.CodePage ? form.Mark.Length : 0;

    public static bool TryRead(ReadOnlySpan<byte> bytes, TextEncoding encoding, [NotNullWhen(true)] out string? text)
    {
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
            text = null;
            return false;
        }
    }

    /// <summary>The start of the content as text, or null if it is not valid or has the control characters of binary data.</summary>
    public static string? ReadStart(ReadOnlySpan<byte> head, TextEncoding encoding, bool isWhole)
    {
        ReadOnlySpan<byte> sample = head[MarkLength(head, encoding)..Math.Min(head.Length, SampleSize)];
        char[] characters = new char[encoding.Strict.GetMaxCharCount(sample.Length)];
        try
        {
            int count = encoding.Strict.GetDecoder().GetChars(sample, characters, flush: isWhole && head.Length <= SampleSize);
            return HasBinaryControls(characters.AsSpan(0, count)) ? null : new string(characters, 0, count);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    public static bool HasBinaryControls(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            if (IsBinaryControl(character))
            {
                return true;
            }
        }

        return false;
    }

    // The "binary data bytes" of the WHATWG MIME Sniffing standard.
    private static bool IsBinaryControl(int character) => character < ' ' && character is not ('\t' or '\n' or '\f' or '\r' or 0x1A or 0x1B);

    // Read as UTF-8, such text would be letters between control characters, which nobody writes.
    private static bool IsPlainlyUtf16(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> sample = bytes[..Math.Min(bytes.Length, SampleSize)];
        if (bytes.Length % 2 != 0 || (sample.IndexOf((byte)0) < 0 && !(sample.Length >= 6 && sample[1] is >= 3 and <= 6)))
        {
            return false;
        }

        int units = (sample.Length / 2) - (sample.Length > 2 && sample[^1] == 0 && sample[^2] == 0 ? 1 : 0);
        int latin = 0, ascii = 0, leadingAscii = 0, sameScript = 0, script = 0;
        for (int i = 0; i < units; i++)
        {
            (int low, int high) = (sample[2 * i], sample[(2 * i) + 1]);
            if (high == 0 && IsBinaryControl(low))
            {
                return false;
            }

            script = script == 0 && high is >= 3 and <= 6 ? high : script;
            latin += high == 0 ? 1 : 0;
            ascii += high == 0 && low < 0x80 ? 1 : 0;
            leadingAscii += ascii == i + 1 ? 1 : 0;
            sameScript += high == script && high != 0 ? 1 : 0;
        }

        // Mostly Latin; or a command that goes on in another script; or all Greek, Cyrillic, Hebrew or Arabic.
        return (2 * latin > units && 2 * ascii > latin) || leadingAscii >= 4 || (sameScript >= 3 && ascii + sameScript == units);
    }
}
