namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>Weighs what a file's content says about its type against what its name says.</summary>
internal static class FileTypes
{
    public static IEnumerable<ContentType> Known =>
        BinarySignatures.All.Concat(TextSignatures.All).Concat(ZipSignatures.All);

    /// <summary>
    /// The content decides, then the extension. An extension may narrow a container down, as .jar does a ZIP file.
    /// </summary>
    /// <param name="content">The type by signature.</param>
    /// <param name="fileName">The name, if there is one.</param>
    /// <param name="contradicted">Whether the extension claims a type that the content is not.</param>
    public static string Resolve(ContentType content, string? fileName, out bool contradicted)
    {
        string extension = ExtensionOf(fileName);
        contradicted = false;
        if (extension.Length == 0 || (content.HasExtension(extension) && !content.IsGeneric))
        {
            return content.Name;
        }

        string? named = MimeTypes.TryGetMimeType(fileName!, out string listed) ? listed : null;
        ContentType? signed = Known.FirstOrDefault(type => type.Extension == extension || type.Name == named);
        named = signed?.Name ?? named;
        if (named is null || named == ContentType.Unknown.Name || (signed is not null && content.Parent == signed))
        {
            return content.Name;
        }

        bool fits = content == ContentType.Unknown || Narrows(content, named, signed);

        // Text under an extension that we have no signature for is no contradiction: .ts is also TypeScript.
        contradicted = !fits && (content != ContentType.PlainText || signed is not null);
        return fits ? named : content.Name;
    }

    /// <summary>The extension in lower case, without its dot. Any characters may be in the name.</summary>
    public static string ExtensionOf(string? fileName) =>
        fileName?.LastIndexOf('.') is > 0 and int dot ? fileName[(dot + 1)..].ToLowerInvariant() : "";

    public static bool IsKnown(string fileName) =>
        MimeTypes.TryGetMimeType(fileName, out _) || Known.Any(type => type.HasExtension(ExtensionOf(fileName)));

    /// <summary>
    /// The types that a file with this extension may be found to have; none if the extension is not known.
    /// </summary>
    public static string[] TypesOfExtension(string extension)
    {
        extension = extension.TrimStart('.').ToLowerInvariant();
        IEnumerable<ContentType> signed = Known.Where(type => type.HasExtension(extension));
        if (extension is "doc" or "xls" or "ppt" or "msg" or "msi")
        {
            signed = signed.Append(BinarySignatures.CompoundFile);
        }

        string[] names = [.. signed.Select(type => type.Name).Distinct()];
        bool isListed = MimeTypes.TryGetMimeType("file." + extension, out string listed) && !extension.Contains(".");
        return names.Length == 0 && isListed ? [listed] : names;
    }

    /// <summary>The extension for a textual type that has one obvious one, such as CSV or JSON.</summary>
    public static string? FindExtension(string? type)
    {
        string[] extensions = type is not null && IsTextual(type) ? [.. MimeTypes.GetMimeTypeExtensions(type)] : [];
        return extensions.Length is 1 or 2 ? extensions[0] : null;
    }

    private static bool IsTextual(string type)
    {
        bool isText = type.StartsWith("text/", StringComparison.Ordinal);
        bool isJson = type.EndsWith("json", StringComparison.Ordinal);
        bool isOtherText = type is "application/javascript" or "application/json5" or "application/toml"
            or "application/sql" or "application/x-sql" or "application/x-sh" or "message/rfc822";
        return isText || isJson || IsXml(type) || isOtherText;
    }

    private static bool IsXml(string type) =>
        type.EndsWith("+xml", StringComparison.Ordinal) || type.EndsWith("/xml", StringComparison.Ordinal);

    private static bool Narrows(ContentType content, string named, ContentType? signed)
    {
        if (content == ContentType.PlainText)
        {
            return IsTextual(named);
        }

        if (content == TextSignatures.Xml)
        {
            return IsXml(named);
        }

        if (signed is not null)
        {
            return signed.Parent == content;
        }

        bool isZip = content == ZipSignatures.Zip || content.Parent == ZipSignatures.Zip;
        bool isContainer = isZip || content == BinarySignatures.CompoundFile;
        return isContainer && named.StartsWith("application/", StringComparison.Ordinal) && !IsTextual(named);
    }
}
