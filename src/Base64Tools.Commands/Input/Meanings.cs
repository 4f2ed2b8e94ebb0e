using System.Collections;
using System.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Xml;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools.Commands.Input;

/// <summary>
/// The table from a type to what it stands for: a string or a <see cref="Source"/>. A new input type is one row.
/// </summary>
internal static class Meanings
{
    // Rows go by name, so that they also hold for a copy from a job, and for types of assemblies that we do not
    // reference.
    private static readonly Dictionary<string, Reader> Table = new(StringComparer.OrdinalIgnoreCase)
    {
        ["System.Security.SecureString"] = (item, _) => item.BaseObject is SecureString secret ? Reveal(secret) : null,
        ["System.Management.Automation.ScriptBlock"] = (item, _) => (item.BaseObject as ScriptBlock)?.ToString(),
        ["System.Text.StringBuilder"] = (item, _) =>
            item.BaseObject is StringBuilder builder ? builder.ToString() : CopiedText(item),
        ["System.Text.RegularExpressions.Capture"] = (item, _) => ReadCapture(item),
        ["System.Xml.XmlNode"] = (item, context) => ReadNode(item.BaseObject as XmlNode, context),
        ["System.Xml.Linq.XElement"] = ReadLinqElement,
        ["System.Xml.Linq.XAttribute"] = (item, _) => item.Get("Value") as string,
        ["System.Xml.Linq.XText"] = (item, _) => item.Get("Value") as string,
        ["Microsoft.PowerShell.Commands.SelectXmlInfo"] = (item, context) =>
            ReadNode(item.Get("Node") as XmlNode, context),
        ["Microsoft.PowerShell.Commands.MatchInfo"] = (item, _) => item.Get("Line") as string,
        ["Microsoft.PowerShell.Commands.WebResponseObject"] = ReadResponse,

        ["System.IO.Stream"] = ReadStream,
        ["System.IO.FileSystemInfo"] = (item, _) =>
            item.BaseObject is FileSystemInfo file ? new FileSource(file.FullName) : null,
        ["System.Management.Automation.PathInfo"] = (item, _) => ReadPath(item.BaseObject as PathInfo),

        ["System.Guid"] = ToEncode(item => item.BaseObject is Guid guid ? new BytesSource(guid.ToByteArray()) : null),
        ["System.Management.Automation.PSCredential"] =
            ToEncode(item => ReadCredential(item.BaseObject as PSCredential)),
        ["System.Security.Cryptography.X509Certificates.X509Certificate"] = ToEncode(ReadCertificate),
        ["Microsoft.PowerShell.Commands.FileHashInfo"] = ToEncode(ReadHash),
        ["Microsoft.PowerShell.Utility.FileHash"] = ToEncode(ReadHash),

        ["Base64Tools.DataUri"] = (item, _) => item.Get("Uri") as string,
        ["Base64Tools.Base64EncodeResult"] = OwnResults.ReadEncoded,
        ["Base64Tools.Base64DecodeResult"] = OwnResults.ReadDecoded,
        ["Base64Tools.Base64Match"] = OwnResults.ReadFound,
        ["Base64Tools.EncodingMatch"] = OwnResults.ReadContent,
        ["Base64Tools.EncodingSample"] = (item, context) =>
            context.Purpose == Purpose.ReadEncodedText ? item.Get("Text") as string : null,
    };

    private static readonly string[] CopyPrefixes = ["Deserialized.", "Selected.", "Deserialized."];

    private delegate object? Reader(PSObject item, InputContext context);

    /// <summary>
    /// A string or a source; null for an object with no meaning. One that should have had a meaning throws.
    /// </summary>
    /// <param name="input">The object, wrapped or not.</param>
    /// <param name="context">What it is wanted for.</param>
    /// <param name="isSoleArgument">Whether it was typed as the argument, where a number is its text as typed.</param>
    public static object? Of(object input, InputContext context, bool isSoleArgument = false)
    {
        object? value = TextInput.Unwrap(input);
        if (value is string)
        {
            return value;
        }

        if (TextInput.IsNumber(value))
        {
            return isSoleArgument ? LanguagePrimitives.ConvertTo<string>(input) : null;
        }

        var item = PSObject.AsPSObject(input);
        foreach (string name in TypeNamesOf(item))
        {
            if (Table.TryGetValue(name, out Reader? read) && read(item, context) is { } meaning)
            {
                return meaning;
            }
        }

        // Get-Content marks a batch of lines with their file too.
        if (value is IEnumerable || PathResolver.FileSystemPath(item) is not { } path)
        {
            return null;
        }

        Slips.CheckItemProperty(item, context);
        return new FileSource(path);
    }

    /// <summary>
    /// Whether the object is of this type, or is a copy of one that a job or <c>Select-Object</c> made.
    /// </summary>
    public static bool IsOfType(object input, string typeName) =>
        TypeNamesOf(PSObject.AsPSObject(input)).Contains(typeName, StringComparer.OrdinalIgnoreCase);

    /// <summary>The file that an object stands for or was read from, found without reading anything.</summary>
    public static string? FileOf(object? input) => TextInput.Unwrap(input) switch
    {
        FileSystemInfo file => file.FullName,
        FileStream stream => stream.Name,
        PathInfo path => ReadPath(path)?.Path,
        _ => input is PSObject item ? PathResolver.FileSystemPath(item) : null,
    };

    public static object? Get(this PSObject item, string property) =>
        TextInput.Unwrap(item.Properties[property]?.Value);

    private static IEnumerable<string> TypeNamesOf(PSObject item) =>
        item.TypeNames.Select(name => CopyPrefixes.Aggregate(name, WithoutPrefix));

    private static string WithoutPrefix(string name, string prefix) =>
        name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..] : name;

    private static Reader ToEncode(Func<PSObject, Source?> read) =>
        (item, context) => context.Purpose == Purpose.Encode ? read(item) : null;

    private static string? CopiedText(PSObject item) =>
        item.TypeNames[0] == "Deserialized.System.Text.StringBuilder" ? item.ToString() : null;

    private static string Reveal(SecureString secret) =>
        TextInput.IsDisposed(secret)
            ? throw Refusals.Because("The SecureString has been disposed, so its text is gone.")
            : TextInput.Reveal(secret);

    private static string? ReadCapture(PSObject item) => item.Get("Success") is false
        ? throw Refusals.Because(
            "The pattern did not match here, so there is no text. Check the pattern, or test Success first.")
        : item.Get("Value") as string;

    private static string? ReadNode(XmlNode? node, InputContext context)
    {
        if (node is not (XmlElement or XmlAttribute or XmlCharacterData))
        {
            return null;
        }

        int textCount = node.SelectNodes(".//text()[normalize-space()]")!.Count;
        CheckElement(node.ChildNodes.OfType<XmlElement>().Any(), textCount, context);
        return node.InnerText;
    }

    private static string? ReadLinqElement(PSObject item, InputContext context)
    {
        bool hasSeveral = item.Get("FirstNode") != item.Get("LastNode");
        CheckElement(item.Get("HasElements") is true, hasSeveral ? 2 : 1, context);
        return item.Get("Value") as string;
    }

    // A value to decode often lies alone in a nest of elements, as the certificate of a signature does.
    private static void CheckElement(bool holdsElements, int textCount, InputContext context)
    {
        bool wantsContent = context.Purpose is Purpose.Encode or Purpose.ReadPlainText;
        if (holdsElements && (wantsContent || textCount != 1))
        {
            context.Monitor.Advise(
                "The XML element holds other elements, and only their text is used, run together. "
                + "Select the element that has the value; for the markup, pass its OuterXml.");
        }
    }

    // The stream stands at its end once Content has been read.
    private static object? ReadResponse(PSObject item, InputContext context)
    {
        if (!context.TakesOnlyText && item.Get("RawContentStream") is MemoryStream body)
        {
            // The length is asked first, since that is what fetches a body that has not been read yet.
            byte[] content = body.CanRead && body.Length == 0 ? [] : body.ToArray();
            return new BytesSource(content) { DeclaredType = FindContentType(item) };
        }

        return item.Get("Content") switch
        {
            byte[] bytes => new BytesSource(bytes) { DeclaredType = FindContentType(item) },
            string text when context.Purpose != Purpose.Encode => text,
            _ => null,
        };
    }

    // A header is a string in Windows PowerShell, and a list of strings later.
    private static string? FindContentType(PSObject response)
    {
        object? header = (response.Get("Headers") as IDictionary)?["Content-Type"];
        return header as string ?? (header as IEnumerable<string>)?.FirstOrDefault();
    }

    private static StreamSource? ReadStream(PSObject item, InputContext context)
    {
        if (item.BaseObject is not Stream stream)
        {
            return null;
        }

        Slips.CheckStream(stream, context.Monitor);
        return new StreamSource(stream);
    }

    private static FileSource? ReadPath(PathInfo? path) =>
        path?.Provider.Name == "FileSystem" ? new FileSource(path.ProviderPath) : null;

    private static TextSource? ReadCredential(PSCredential? credential) =>
        credential is null
            ? null
            : new TextSource($"{credential.UserName}:{(credential.Password is { } password ? Reveal(password) : "")}");

    private static BytesSource? ReadCertificate(PSObject item) =>
        item.BaseObject is X509Certificate certificate && certificate.Handle != IntPtr.Zero
            ? new BytesSource(certificate.GetRawCertData()) { Label = "CERTIFICATE" }
            : null;

    private static BytesSource? ReadHash(PSObject item) =>
        item.Get("Hash") is string digits && KnownCodecs.Find("Hex").Decode(digits).Bytes is { } hash
            ? new BytesSource(hash)
            : null;
}
