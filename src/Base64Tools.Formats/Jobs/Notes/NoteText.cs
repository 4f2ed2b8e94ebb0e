using System.Text;
using System.Text.RegularExpressions;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Jobs.TextCodecs;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Notes;

/// <summary>The text forms of a sealed note.</summary>
internal static class NoteText
{
    public const int DefaultIterations = 600_000;
    public const int FewestSafeIterations = 100_000;

    // Salt, IV and tag.
    private const int FewestBytes = 44;

    public static string Write(byte[] sealedNote, NoteForm form) => form switch
    {
        NoteForm.Hex => AsciiText.ToHex(sealedNote),
        _ => Base64Text.Encode(sealedNote, form == NoteForm.Base64Url ? EncodeOptions.Url : EncodeOptions.Standard),
    };

    /// <summary>Checks the address, and returns what makes a link of a note. Its query and fragment are kept.</summary>
    public static Func<string, string> Linker(string address)
    {
        if (!Uri.TryCreate(address, UriKind.Absolute, out Uri? uri) || uri.IsFile || address.Any(char.IsWhiteSpace)
            || FindInLink(address).Success)
        {
            throw InvalidOption.Because(
                "-LinkBase takes a whole address without spaces or a ct parameter, such as https://example.com/notes.");
        }

        string page = address[..address.IndexOf('#').OrIfMissing(address.Length)];
        string joint = !page.Contains("?") ? "?" : page[^1] is '?' or '&' ? "" : "&";
        return note => $"{page}{joint}ct={note}{address[page.Length..]}";
    }

    /// <summary>Takes any form or a link, with or without quotes, escapes or the "[1] " of a numbered list.</summary>
    public static byte[] Read(string text) => TryRead(text) ?? throw new Base64ToolsException(
        ErrorId.DecryptionFailed,
        "This is not a whole note in Base64, Base64Url or hex, nor a link with one in ct=. "
        + "Copy the whole note again, and pass its lines as one string.");

    /// <summary>Whether the text has the characters and the length of a note.</summary>
    public static bool MayBeNote(string text) => TryRead(text) is { Length: >= FewestBytes };

    private static byte[]? TryRead(string text)
    {
        text = Regex.Replace(NoteList.WithoutResidue(text), @"^\s*\[\d+\]\s*", "");
        text = FindInLink(text) is { Success: true } link ? link.Groups[1].Value : text.Trim().Trim('"', '\'', '`');
        text = Encoding.UTF8.GetString(AsciiText.Unescape(Encoding.UTF8.GetBytes(text)));

        // The shortest note has 59 characters of Base64, which are all hex digits less often than a key is guessed.
        string digits = string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
        return digits.All(character => AsciiText.HexValue(character) >= 0)
            ? KnownCodecs.Find("Hex").Decode(digits).Bytes
            : Base64Bytes.TryDecode(digits, DecodeOptions.Auto, out _);
    }

    // The value ends where the bracket or the full stop after a pasted link begins.
    private static System.Text.RegularExpressions.Match FindInLink(string text) =>
        Regex.Match(text, @"[?&#;]ct=([\w\s%+/=-]*)");
}
