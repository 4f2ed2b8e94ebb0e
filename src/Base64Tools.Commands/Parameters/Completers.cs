using System.Collections;
using System.Management.Automation.Language;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools.Commands.Parameters;

// The engine creates completers by reflection, so they need not be public.
internal abstract class ListCompleter : IArgumentCompleter
{
    protected abstract IEnumerable<string> Values { get; }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst,
        IDictionary fakeBoundParameters) => Values
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(value => value.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase))
            .Select(ToResult);

    private static CompletionResult ToResult(string value) =>
        new(value.Contains(" ") ? $"'{value}'" : value, value, CompletionResultType.ParameterValue, value);
}

internal sealed class AlphabetCompleter : ListCompleter
{
    protected override IEnumerable<string> Values =>
        Base64Alphabet.Presets.Select(alphabet => alphabet.Name).Append("UrlSafe");
}

internal sealed class EncodingCompleter : ListCompleter
{
    protected override IEnumerable<string> Values =>
        TextEncoding.ShellNames.Concat(System.Text.Encoding.GetEncodings().Select(encoding => encoding.Name));
}

internal sealed class LabelCompleter : ListCompleter
{
    protected override IEnumerable<string> Values =>
    [
        "CERTIFICATE", "CERTIFICATE REQUEST", "X509 CRL", "PKCS7", "PUBLIC KEY", "PRIVATE KEY", "ENCRYPTED PRIVATE KEY",
        "MESSAGE", "SIGNATURE", "PUBLIC KEY BLOCK",
    ];
}

internal sealed class MediaTypeCompleter : ListCompleter
{
    protected override IEnumerable<string> Values =>
        FileTypes.Known.Append(ContentType.PlainText).Select(type => type.Name)
            .OrderBy(name => name, StringComparer.Ordinal);
}

internal sealed class TextCodecCompleter : ListCompleter
{
    protected override IEnumerable<string> Values => KnownCodecs.Named.Select(codec => codec.Name);
}
