using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands.Input;

/// <summary>
/// What our own results stand for. Each holds one content, and gives the side of it that the cmdlet wants: its bytes,
/// its Base64 or its text. They are read by property, so that a copy from a job means the same.
/// </summary>
internal static class OwnResults
{
    public static object? ReadEncoded(PSObject item, InputContext context)
    {
        if (item.Get("Alphabet") is not string alphabet || FindEncodedText(item) is not { } encoded)
        {
            return null;
        }

        // The text can stand for itself where it will be read in the alphabet that it was written in.
        bool isReadable = IsReadAsWritten(item, alphabet, context.Spelling);
        if (context.Purpose is Purpose.Search or Purpose.ReadEncodedText
            || (context.Purpose == Purpose.Decode && isReadable))
        {
            return encoded is TextSource { Text: var text } ? text : encoded;
        }

        byte[] bytes = Decode(encoded, OptionsOf(item, alphabet), inflates: false, context.Monitor);
        if (context.Purpose != Purpose.Decode && IsCompressed(item, bytes))
        {
            bytes = Decode(encoded, OptionsOf(item, alphabet), inflates: true, context.Monitor);
        }

        TextDetection.TryRead(bytes, TextDetection.Choose(bytes), out string? content);
        return SideOf(bytes, content, context);
    }

    public static object? ReadDecoded(PSObject item, InputContext context)
    {
        if (item.Get("Bytes") is not null || WrittenFile(item) is not { } file)
        {
            return ReadContent(item, context);
        }

        if (context.Purpose != Purpose.Decode)
        {
            return file;
        }

        byte[] bytes = EncodeRequest.ReadAll(file, EncodeOptions.Standard.GetLength, context.Monitor);
        return SideOf(bytes, text: null, context);
    }

    public static object? ReadFound(PSObject item, InputContext context) => item.Properties["Bytes"] is { Value: null }
        ? throw Refusals.Because(
            "This value was too large to keep, so the result has no bytes. Find it again with Find-Base64 -MaxSize.")
        : ReadContent(item, context);

    public static object? ReadContent(PSObject item, InputContext context)
    {
        string? label = item.Get("Envelope")?.ToString() == nameof(Envelope.Pem) ? item.Get("Label") as string : null;
        if (item.Get("Bytes") is not byte[] bytes)
        {
            return null;
        }

        return context.Purpose == Purpose.Encode
            ? new BytesSource(bytes) { Label = label, DeclaredType = item.Get("DeclaredType") as string }
            : SideOf(bytes, item.Get("Text") as string, context);
    }

    /// <summary>The bytes as the Base64 that the cmdlet reads.</summary>
    public static TextSource ToBase64(byte[] bytes, InputContext use) =>
        new(Base64Text.Encode(bytes, use.Spelling.ToEncodeOptions(0, LineBreak.LF, 0)));

    private static object SideOf(byte[] bytes, string? text, InputContext use) => use.Purpose switch
    {
        Purpose.Encode => new BytesSource(bytes),
        Purpose.Decode => ToBase64(bytes, use),
        Purpose.Search => text is null ? new BytesSource(bytes) : new TextSource(text),
        _ => text
            ?? throw Refusals.Because("The content of this result is not text. ConvertTo-Base64 takes it as bytes."),
    };

    // With none named, the standard and the URL alphabet are either told apart or refused.
    private static bool IsReadAsWritten(PSObject item, string alphabet, AlphabetChoice spelling)
    {
        if (spelling.ToDecodeOptions(DecodeMode.Auto, spaceAsPlus: false).Alphabet is not { } read)
        {
            return alphabet is "Standard" or "Url";
        }

        return item.BaseObject is Base64EncodeResult live
            ? live.Options.Alphabet.Characters == read.Characters
            : alphabet == read.Name;
    }

    private static Source? FindEncodedText(PSObject item) =>
        item.Get("Text") is string text ? new TextSource(text) : WrittenFile(item);

    // The path in a copy may be that of another machine.
    private static FileSource? WrittenFile(PSObject item) =>
        item.BaseObject is not PSCustomObject && item.Get("Path") is string path ? new FileSource(path) : null;

    private static DecodeOptions OptionsOf(PSObject item, string alphabet)
    {
        if (item.BaseObject is Base64EncodeResult { Options: var written })
        {
            return new DecodeOptions(DecodeMode.Auto, written.Alphabet, written.Padding, written.PaddingCharacter);
        }

        return alphabet == "Custom"
            ? throw Refusals.Because(
                "This copy of a result has lost its custom alphabet. "
                + "Decode its Text with ConvertFrom-Base64 -Alphabet.")
            : new AlphabetChoice(alphabet).ToDecodeOptions(DecodeMode.Auto, spaceAsPlus: false);
    }

    // A copy does not say, but it counts the bytes from before any compression. Header words change their count with
    // their charset.
    private static bool IsCompressed(PSObject item, byte[] decoded) => item.BaseObject is Base64EncodeResult live
        ? live.IsCompressed
        : item.Get("ByteCount") is long count && count != decoded.Length
            && item.Get("Format")?.ToString() != nameof(Base64Format.EncodedWord);

    private static byte[] Decode(Source encoded, DecodeOptions options, bool inflates, IWorkMonitor monitor)
    {
        var request = new DecodeRequest(options) { Decompress = inflates, MaxSize = Limits.ArrayLength };
        return request.Read(encoded, new WarningList(monitor)).Select(payload => payload.ReadAllBytes()).ToList()[0];
    }
}
