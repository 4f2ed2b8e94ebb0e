using System.Net;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>The encodings of <c>Compare-Encoding</c> and <c>Resolve-Encoding</c>.</summary>
internal static class KnownCodecs
{
    private static readonly DecodeOptions UrlOptions = new(DecodeMode.Forgiving, Base64Alphabet.Url);
    private static readonly NumberList Hex = new(Radix: 16, Width: 2, Separator: "");
    private static readonly NumberList Binary = new(Radix: 2, Width: 8);
    private static readonly NumberList Octal = new(Radix: 8, Width: 3);
    private static readonly NumberList Decimal = new(Radix: 10, Width: 0);

    /// <summary>Those that <c>Compare-Encoding</c> shows unless it is given names.</summary>
    public static IReadOnlyList<TextCodec> All { get; } =
    [
        new("Base64", "letters, digits, + and /",
            (_, bytes) => Base64Text.Encode(bytes, EncodeOptions.Standard),
            text => FromBase64(text, DecodeOptions.Forgiving), Likelihood.OfBase64),
        new("Base64Url", "letters, digits, - and _",
            (_, bytes) => Base64Text.Encode(bytes, EncodeOptions.Url),
            text => FromBase64(text, UrlOptions), Likelihood.OfBase64Url),
        new("Base32", "letters and the digits 2 to 7",
            (_, bytes) => Base32.Encode(bytes), Base32.Decode, Likelihood.OfBase32),
        new("Hex", "pairs of hex digits",
            (_, bytes) => Hex.FromBytes(bytes), Hex.ToBytes, Likelihood.OfHex),
        new("Url", "text with escapes such as %20",
            (text, _) => AsciiText.Escape(text), Escapes.FromPercent, Likelihood.OfEscapes),
        new("Html", "text with entities such as &amp;",
            (text, _) => WebUtility.HtmlEncode(text), Escapes.FromHtml, Likelihood.OfEscapes),
        new("Binary", "groups of eight bits",
            (_, bytes) => Binary.FromBytes(bytes), Binary.ToBytes, Likelihood.OfNumbers),
        new("Octal", "octal numbers up to 377",
            (_, bytes) => Octal.FromBytes(bytes), Octal.ToBytes, Likelihood.OfOctal),
        new("Rot13", "any text",
            (text, _) => Rot13.Apply(text), text => Escapes.AsBytes(Rot13.Apply(text)), Likelihood.OfRot13),
        new("UnicodeEscape", @"text with escapes such as \u0041",
            (text, _) => Escapes.ToUnicode(text), Escapes.FromUnicode, Likelihood.OfEscapes),
        new("AsciiCodes", "code points in decimal",
            (text, _) => Decimal.FromCodePoints(text), Decimal.ToText, Likelihood.OfCodePoints),
        new("Utf8Bytes", "decimal numbers up to 255",
            (_, bytes) => Decimal.FromBytes(bytes), Decimal.ToBytes, Likelihood.OfNumbers),
    ];

    /// <summary>Every one that can be named.</summary>
    public static IReadOnlyList<TextCodec> Named { get; } =
    [
        .. All,
        OfUtf7("Utf7", "ASCII with runs such as +AOk-", Utf7.Standard),
        OfUtf7("ImapUtf7", "printable ASCII with runs such as &AOk-", Utf7.Imap),
    ];

    public static TextCodec Find(string name) =>
        Named.FirstOrDefault(codec => codec.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw InvalidOption.Because($"The encodings are {string.Join(", ", Named.Select(codec => codec.Name))}.");

    private static TextCodec OfUtf7(string name, string shape, Utf7 form) =>
        new(name, shape, (text, _) => form.Encode(text), form.Decode, evidence => Likelihood.OfUtf7(evidence, form));

    private static Reversal FromBase64(string text, DecodeOptions options) =>
        Base64Bytes.TryDecode(text, options, out DecodeFault fault) is { } bytes
            ? new Reversal(bytes)
            : Reversal.FailsAt((int)fault.Offset, (ErrorId)fault.Kind);
}
