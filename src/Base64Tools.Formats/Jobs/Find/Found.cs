using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>A value and what is known of it. Its content can be read until the next value is asked for.</summary>
/// <param name="Position">Where it starts in the input, or where the value does that it is inside.</param>
/// <param name="EncodedLength">How far it reaches there, in the units of the offset.</param>
/// <param name="Verdict">How sure the find is.</param>
/// <param name="Content">The bytes inside its layers.</param>
internal sealed record Found(TextPosition Position, long EncodedLength, Verdict Verdict, HeldBytes Content)
{
    private static readonly Layer[] OneLayer = [Layer.Base64];

    public string? Name { get; init; }

    /// <summary>Whether the name is meant as that of a file, extension and all.</summary>
    public bool NamesFile { get; init; }

    public Envelope Envelope { get; init; }

    public Layer[] Layers { get; init; } = OneLayer;

    public bool IsTruncated { get; init; }

    /// <summary>Whether the content is past the size limit, so that it is not given as bytes or text.</summary>
    public bool IsTooLarge { get; init; }

    /// <summary>
    /// The compressed bytes, where the content is only as much of them as the size limit let through.
    /// </summary>
    public HeldBytes? Packed { get; init; }

    public MediaType? DeclaredType { get; init; }

    public string? Charset { get; init; }

    public ContentType Type { get; init; } = ContentType.Unknown;

    /// <summary>Whether it is random letters and digits with no padding, as a password or a token is too.</summary>
    public bool MayBePassword { get; init; }

    /// <summary>The bytes as text, or null if they are none.</summary>
    public static string? TextOf(byte[] bytes, string? charset)
    {
        string? text = DecodedText.Read(bytes, chosen: null, charset, new WarningList(), keepsBytes: true).Text;
        bool isText = text is not null
            && (ControlCharacters.HasOnly(text.AsSpan().TrimEnd('\0'), "\a")
                || ControlCharacters.IsLogin(text)
                || ControlCharacters.IsTerminalOutput(text));
        return isText && text is not ['\0', .., '\0'] and not "\0" ? text : null;
    }

    /// <summary>The name of its file in a folder.</summary>
    public string ChooseFileName(string? sourceName)
    {
        ContentType type = Packed is null ? Type : ContentType.Of(Packed.Sample);
        if (NamesFile && Layers.Length == (Packed is null ? 1 : 2))
        {
            return FileNames.ForDecoded(Name, sourceName, type, DeclaredType);
        }

        // A name from which a layer was peeled loses that layer's extension, as a file does that is decoded.
        string? safe = FileNames.MakeSafe(Name);
        string? encodedName = safe is null || NamesFile ? safe : safe + ".b64";
        return FileNames.ForDecoded(null, encodedName ?? sourceName, type, DeclaredType);
    }
}
