using System.Globalization;
using System.Text;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>A character encoding that refuses what it cannot hold, where .NET would put a question mark or U+FFFD.</summary>
internal sealed class TextEncoding
{
    public static readonly TextEncoding Utf8 = new(UnicodeForm.Utf8.Strict, writesMark: false);

    private TextEncoding(Encoding strict, bool writesMark) => (Strict, WritesMark) = (strict, writesMark);

    /// <summary>The names that PowerShell 7 gives to <c>-Encoding</c>.</summary>
    public static IEnumerable<string> ShellNames =>
        ["utf8", "utf8BOM", "utf8NoBOM", "unicode", "bigendianunicode", "utf32", "bigendianutf32", "ascii", "ansi", "oem", "utf7", "latin1"];

    public Encoding Strict { get; }

    public bool WritesMark { get; }

    /// <summary>The registered name. .NET's names for the little-endian forms would leave the order open.</summary>
    public string Charset => Strict.CodePage switch { 1200 => "utf-16le", 12000 => "utf-32le", _ => Strict.WebName.ToLowerInvariant() };

    public static TextEncoding Of(UnicodeForm form) => form == UnicodeForm.Utf8 ? Utf8 : new(form.Strict, writesMark: false);

    public static TextEncoding Of(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return new TextEncoding(strict, writesMark: false);
    }

    /// <summary>Finds a PowerShell name, a registered name or a code page.</summary>
    public static TextEncoding? FromOption(string name) => name.ToLowerInvariant() switch
    {
        "utf8" or "utf8nobom" or "default" => Utf8,
        "utf8bom" => new TextEncoding(Utf8.Strict, writesMark: true),
        "unicode" or "utf16" => Of(UnicodeForm.Utf16),
        "bigendianunicode" => Of(UnicodeForm.Utf16BigEndian),
        "utf32" => Of(UnicodeForm.Utf32),
        "bigendianutf32" => Of(UnicodeForm.Utf32BigEndian),
        "ansi" => FromCodePage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
        "oem" => Environment.OSVersion.Platform == PlatformID.Win32NT ? FromCodePage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage) : Utf8,
        "utf7" or "65000" => FromCharset("utf-7"),
        _ => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out int page) ? FromCodePage(page) : FromCharset(name),
    };

    /// <summary>Finds the charset that a document declares.</summary>
    public static TextEncoding? FromCharset(string? charset) => charset?.Trim().ToLowerInvariant() switch
    {
        null or "" or { Length: > 64 } => null,
        "utf-8" or "utf8" => Utf8,
#pragma warning disable SYSLIB0001 // Obsolete for new data, but PowerShell offers it and old mail uses it.
        "utf-7" => new TextEncoding(Encoding.UTF7, writesMark: false),
#pragma warning restore SYSLIB0001
        var name => Find(() => LegacyEncodings?.GetEncoding(name) ?? Encoding.GetEncoding(name)),
    };

    public byte[] GetBytes(string text)
    {
        try
        {
            return WritesMark ? [.. UnicodeForm.Utf8.Mark, .. Strict.GetBytes(text)] : Strict.GetBytes(text);
        }
        catch (EncoderFallbackException exception)
        {
            throw Unencodable(PositionTracker.Locate(text.AsSpan(), Math.Min(Math.Max(exception.Index, 0), text.Length)));
        }
        catch (ArgumentException)
        {
            throw Limits.TooLargeForMemory("an array");
        }
    }

    private static EncodingProvider? LegacyEncodings =>
#if NET
        CodePagesEncodingProvider.Instance;
#else
        null;
#endif

    // Code page 0 is what a culture without a legacy code page has.
    private static TextEncoding? FromCodePage(int page) => page is 0 or 1 ? Utf8 : Find(() => LegacyEncodings?.GetEncoding(page) ?? Encoding.GetEncoding(page));

    private static TextEncoding? Find(Func<Encoding> lookUp)
    {
        try
        {
            return Of(lookUp());
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private Base64ToolsException Unencodable(TextPosition at) => new(
        ErrorId.Unencodable,
        Charset.StartsWith("utf", StringComparison.Ordinal)
            ? $"The character at {at} is half of a surrogate pair, which no encoding can hold. The text was probably cut there."
            : $"The character at {at} does not exist in {Charset}. Use -Encoding utf8, which holds every character.",
        at);
}
