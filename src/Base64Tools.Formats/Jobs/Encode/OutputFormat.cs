using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>The layout options as the user gave them.</summary>
internal readonly record struct LayoutChoice(
    Base64Format Format = Base64Format.Plain,
    string? Label = null,
    bool NoChecksum = false,
    int? LineLength = null,
    LineBreak? NewLine = null,
    int GroupSize = 0);

/// <summary>A checked set of options for writing: the codec's, and the armor round its text.</summary>
internal sealed class OutputFormat
{
    private readonly LayoutChoice _layout;

    public OutputFormat(AlphabetChoice alphabet, LayoutChoice layout)
    {
        _layout = layout;
        bool isMail = Format is Base64Format.Mime or Base64Format.EncodedWord;
        int lineLength = layout.LineLength ?? Format switch
        {
            Base64Format.Mime => 76,
            Base64Format.Pem or Base64Format.OpenPgp => 64,
            _ => 0,
        };
        Options = alphabet.ToEncodeOptions(
            lineLength, layout.NewLine ?? (isMail ? LineBreak.CRLF : LineBreak.LF), layout.GroupSize);
        bool isPlain = layout is { Format: Base64Format.Plain, Label: null, NoChecksum: false };
        if (!isPlain && FindProblem() is { } problem)
        {
            throw InvalidOption.Because(problem);
        }
    }

    public Base64Format Format => _layout.Format;

    public EncodeOptions Options { get; }

    public bool HasChecksum => Format == Base64Format.OpenPgp && !_layout.NoChecksum;

    /// <summary>Whether the content has a say in the label.</summary>
    public bool LabelsByContent => Format == Base64Format.Pem && _layout.Label is null;

    private bool IsArmored => Format is Base64Format.Pem or Base64Format.OpenPgp;

    /// <param name="contentLabel">The label that the content calls for, if the user named none.</param>
    public string Header(string? contentLabel)
    {
        string blankLine = Format == Base64Format.OpenPgp ? Options.NewLineText : "";
        return IsArmored ? $"-----BEGIN {Label(contentLabel)}-----{Options.NewLineText}{blankLine}" : "";
    }

    public string Footer(string? contentLabel, long byteCount, Crc24? checksum)
    {
        string endOfData = byteCount > 0 ? Options.NewLineText : "";
        string checksumLine = checksum is null ? "" : checksum.ArmorLine + Options.NewLineText;
        return IsArmored ? $"{endOfData}{checksumLine}-----END {Label(contentLabel)}-----" : "";
    }

    /// <summary>The length of the text as a string. A file has <see cref="EndsWithLineBreak"/> on top.</summary>
    public long GetLength(long byteCount, string? contentLabel = null)
    {
        string footer = Footer(contentLabel, byteCount, HasChecksum ? new Crc24() : null);
        return checked(Header(contentLabel).Length + Options.GetLength(byteCount) + footer.Length);
    }

    public long CountLines(long byteCount) =>
        Options.CountLines(byteCount) + (IsArmored ? 2 : 0)
        + (Format == Base64Format.OpenPgp ? 1 : 0) + (HasChecksum ? 1 : 0);

    /// <summary>Wrapped text ends in a line break in a file, as that of coreutils and OpenSSL does.</summary>
    public bool EndsWithLineBreak(long textLength) =>
        textLength > 0 && (Options.LineLength > 0 || Format != Base64Format.Plain);

    // RFC 7468: visible characters, with single hyphens or spaces between them.
    private static bool IsLabel(string label) =>
        label.Length <= 256
        && label.Split('-', ' ').All(word => word.Length > 0 && word.All(character => character is > ' ' and <= '~'));

    private string Label(string? contentLabel) => Format == Base64Format.OpenPgp
        ? "PGP " + (_layout.Label ?? "MESSAGE")
        : _layout.Label ?? contentLabel ?? "DATA";

    private string? FindProblem()
    {
        bool isStandard = Options.Alphabet.Characters == Base64Alphabet.Standard.Characters
            && Options is { Padding: true, PaddingCharacter: '=' };
        return _layout switch
        {
            { Label: not null } when !IsArmored => "-Label needs -Format Pem or -Format OpenPgp.",
            { NoChecksum: true, Format: not Base64Format.OpenPgp } => "-NoChecksum needs -Format OpenPgp.",
            _ when !isStandard =>
                $"-Format {Format} is defined for the standard alphabet with '=' padding. "
                + "For a layout alone, use -LineLength and -NewLine.",
            { GroupSize: > 0 } => $"-Format {Format} has no groups. Leave out -GroupSize.",
            { Format: Base64Format.EncodedWord, LineLength: not null } =>
                "-Format EncodedWord sets its own line length. Leave out -LineLength.",
            { Label: { } label } when !IsLabel(label) =>
                "-Label takes up to 256 visible ASCII characters, with single spaces or hyphens between words.",
            _ => null,
        };
    }
}
