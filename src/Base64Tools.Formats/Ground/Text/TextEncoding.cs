using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// A character encoding that refuses what it cannot hold, where .NET would put a question mark or U+FFFD.
/// </summary>
internal sealed class TextEncoding
{
    public static readonly TextEncoding Utf8 = new(UnicodeForm.Utf8.Strict);

    /// <summary>
    /// Text that is the hex digits of the bytes. It says nothing about the bytes, so it is no charset.
    /// </summary>
    public static readonly TextEncoding Hex = new(UnicodeForm.Utf8.Strict);

    private const int LongestName = 64;

    private TextEncoding(Encoding strict) => Strict = strict;

    /// <summary>The names that PowerShell 7 gives to <c>-Encoding</c>, and ours.</summary>
    public static IEnumerable<string> ShellNames =>
    [
        "utf8", "utf8BOM", "utf8NoBOM", "unicode", "bigendianunicode", "utf32", "bigendianutf32", "ascii", "ansi",
        "oem", "utf7", "latin1", "hex",
    ];

    public Encoding Strict { get; }

    public bool WritesMark { get; private init; }

    public bool IsHex => this == Hex;

    /// <summary>This encoding, where it tells what text the bytes are; null for hex.</summary>
    public TextEncoding? AsCharset => IsHex ? null : this;

    public bool IsUtf16 => Strict.CodePage is 1200 or 1201;

    /// <summary>The registered name. .NET's names for the little-endian forms would leave the order open.</summary>
    public string Charset => Strict.CodePage switch
    {
        _ when IsHex => "hex",
        1200 => "utf-16le",
        12000 => "utf-32le",
        _ => Strict.WebName.ToLowerInvariant(),
    };

#pragma warning disable SYSLIB0001 // Obsolete for new data, but PowerShell offers it and old mail uses it.
    private static TextEncoding Utf7 => new(Encoding.UTF7);
#pragma warning restore SYSLIB0001

    public static TextEncoding Of(UnicodeForm form) => form == UnicodeForm.Utf8 ? Utf8 : new(form.Strict);

    public static TextEncoding Of(Encoding encoding) => new(CodePages.MakeStrict(encoding));

    /// <summary>Finds what <c>-Encoding</c> names: a PowerShell name, a charset or a code page.</summary>
    public static TextEncoding? FromOption(string name) => name.ToLowerInvariant() switch
    {
        "utf8" or "utf8nobom" or "default" => Utf8,
        "utf8bom" => new TextEncoding(Utf8.Strict) { WritesMark = true },
        "unicode" or "utf16" => Of(UnicodeForm.Utf16),
        "bigendianunicode" => Of(UnicodeForm.Utf16BigEndian),
        "utf32" => Of(UnicodeForm.Utf32),
        "bigendianutf32" => Of(UnicodeForm.Utf32BigEndian),
        "hex" => Hex,

        // As in PowerShell's own cmdlets, the first follows the culture and the second the system.
        "ansi" => FromCodePage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
        "oem" => Platform.IsWindows ? FromCodePage(GetOEMCP()) : Utf8,
        "utf7" or "65000" => Utf7,
        _ when int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int page) => FromCodePage(page),
        _ => FromName(name),
    };

    /// <summary>
    /// Finds a charset by its registered meaning, which is the one to write in: latin1 has no euro sign.
    /// </summary>
    public static TextEncoding? FromName(string? name) => Normalize(name) switch
    {
        null => null,
        "utf-8" or "utf8" => Utf8,
        "utf-7" => Utf7,
        var label => Wrap(CodePages.Find(label) ?? FindByAlias(label)),
    };

    /// <summary>Finds the charset that a document declares, as senders mean it: latin1 is windows-1252.</summary>
    public static TextEncoding? FromCharset(string? charset) => Normalize(charset?.Trim('\'')) switch
    {
        null => null,
        "utf-8" => Utf8,
        var label when CharsetLabels.FindStandard(label) is { } page => Wrap(CodePages.FindForReading(page)),
        var label => FromName(label),
    };

    public byte[] GetBytes(string text)
    {
        if (IsHex)
        {
            return HexDigits.Read(text);
        }

        try
        {
            return WritesMark ? [.. UnicodeForm.Utf8.Mark, .. Strict.GetBytes(text)] : Strict.GetBytes(text);
        }
        catch (EncoderFallbackException exception)
        {
            int index = Math.Min(Math.Max(exception.Index, 0), text.Length);
            throw Unencodable(PositionTracker.Locate(text.AsSpan(), index));
        }
        catch (ArgumentException)
        {
            throw Limits.TooLargeForMemory("an array");
        }
    }

    private static string? Normalize(string? name) =>
        name?.Trim() is { Length: > 0 and <= LongestName } trimmed ? trimmed.ToLowerInvariant() : null;

    private static TextEncoding? Wrap(Encoding? strict) => strict is null ? null : new(strict);

    private static Encoding? FindByAlias(string label) =>
        (CharsetLabels.FindStandard(label) ?? CharsetLabels.FindNumbered(label)) is { } page
            ? CodePages.FindLabelled(page)
            : null;

    // Code page 0 is what a culture without a legacy code page has.
    private static TextEncoding? FromCodePage(int page) => page is 0 or 1 ? Utf8 : Wrap(CodePages.Find(page));

    [DllImport("kernel32", ExactSpelling = true)]
    private static extern int GetOEMCP();

    private Base64ToolsException Unencodable(TextPosition at) => new(
        ErrorId.Unencodable,
        Charset.StartsWith("utf", StringComparison.Ordinal)
            ? $"The character at {at} is half of a surrogate pair, which no encoding can hold. "
                + "The text was probably cut there."
            : $"The character at {at} does not exist in {Charset}. Use -Encoding utf8, which holds every character.",
        at);
}
