using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>The bytes of a data URI, with the type and charset that they are to be declared as.</summary>
internal sealed class DataUriContent
{
    private DataUriContent(byte[] bytes, string type, string? charset, string prefix) => (Bytes, Type, Charset, Prefix) = (bytes, type, charset, prefix);

    public byte[] Bytes { get; }

    public string Type { get; }

    public string? Charset { get; }

    /// <summary>The URI up to its data. It holds no quote, bracket, blank or backslash, so it can stand anywhere.</summary>
    public string Prefix { get; }

    public static MediaType ParseType(string text) =>
        MediaType.Parse(text) is { } type && !type.Essence.Contains("*") && text.Split(';').Skip(1).Count(part => part.Trim().Length > 0) <= CountSections(type)
            ? type
            : throw InvalidOption.Because("-MediaType takes a type such as image/png or text/plain;charset=utf-8.");

    /// <param name="source">The content.</param>
    /// <param name="given">The user's type, which overrides detection.</param>
    /// <param name="encoding">The encoding to write text in, or that of a file's text.</param>
    /// <param name="expected">The types that the content must have.</param>
    /// <param name="monitor">Takes warnings.</param>
    public static DataUriContent Read(Source source, MediaType? given, TextEncoding? encoding, ExpectedType? expected, IWorkMonitor monitor)
    {
        string? charset = given?["charset"];
        bool isText = source is TextSource;
        if (isText)
        {
            var declared = TextEncoding.FromCharset(charset);
            encoding ??= charset is null ? TextEncoding.Utf8 : declared
                ?? throw InvalidOption.Because("The charset in -MediaType is not known, so text cannot be written in it. Name the encoding with -Encoding.");
            if (declared is not null && declared.Charset != encoding.Charset)
            {
                throw InvalidOption.Because("The charset in -MediaType is not that of -Encoding, so the text would be misread. Give only one of them.");
            }
        }

        byte[] bytes = EncodeRequest.ReadAll(isText ? EncodeRequest.ToBytes(source, encoding) : source, EncodeOptions.Standard.GetLength, monitor);
        expected?.Check(ContentSample.Of(bytes));

        string type = given?.Essence ?? (isText ? ContentType.PlainText.Name : DetectType(bytes, source.FileName, encoding, monitor));
        List<(string Name, string Value)> parameters = [.. given?.Parameters ?? []];
        bool needsCharset = type.StartsWith("text/", StringComparison.Ordinal) || (encoding is not null && encoding.Charset != "utf-8");
        if (charset is null && needsCharset && (charset = encoding?.Charset ?? DetectCharset(bytes, monitor)) is not null)
        {
            parameters.Add(("charset", charset));
        }

        string header = string.Join("/", type.Split('/').Select(Escape)) + string.Concat(parameters.Select(parameter => $";{Escape(parameter.Name)}={Escape(parameter.Value)}"));
        return new DataUriContent(bytes, type, charset, $"data:{header};base64,");
    }

    public string ToUri(string before = "", string after = "") => Base64Text.Encode(Bytes, EncodeOptions.Standard, before + Prefix, after);

    // The parser drops a malformed parameter in silence. A quoted value may hold semicolons of its own.
    private static int CountSections(MediaType type) => type.Parameters.Sum(parameter => parameter.Value.Split(';').Length);

    private static string Escape(string token) =>
        AsciiText.Escape(TextEncoding.Utf8.GetBytes(token), character => MediaType.IsTokenCharacter(character) && character is not ('#' or '&' or '\'' or '`' or '|' or '%'));

    private static string DetectType(byte[] bytes, string? fileName, TextEncoding? encoding, IWorkMonitor monitor)
    {
        string type = FileTypes.Resolve(ContentType.Of(ContentSample.Of(bytes), encoding), fileName, out bool contradicted);
        if (contradicted)
        {
            monitor.Warn($"The content is {type}, which its extension contradicts. The content decides; -MediaType overrides.");
        }

        return type;
    }

    private static string? DetectCharset(byte[] bytes, IWorkMonitor monitor)
    {
        TextEncoding encoding = TextDetection.Choose(bytes);
        if (TextDetection.TryRead(bytes, encoding, out _))
        {
            return encoding.Charset;
        }

        monitor.Warn("The text is not Unicode, so its charset is not known. Name it with -Encoding, as in -Encoding windows-1252.");
        return null;
    }
}
