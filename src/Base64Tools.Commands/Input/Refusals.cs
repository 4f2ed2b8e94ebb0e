using System.Collections;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Input;

/// <summary>
/// The errors for input that stands for nothing, each with advice that fits the object and the cmdlet.
/// </summary>
internal static class Refusals
{
    public static Base64ToolsException Because(string message) => new(ErrorId.UnsupportedInput, message);

    public static Base64ToolsException NullArgument() =>
        Because("The input is $null. Check the name of the variable or property that it came from.");

    public static Base64ToolsException For(object input, Purpose purpose) =>
        NoMeaning(input, AdviceForType(input, purpose) ?? AdviceForRow(input, purpose));

    /// <summary>For the value of a property, which has been picked already.</summary>
    public static Base64ToolsException ForCell(object input, Purpose purpose)
    {
        string advice = purpose == Purpose.Encode
            ? "Turn it into text first, or leave it out."
            : "Only text can be decoded, so leave it out.";
        bool isRow = TextInput.Unwrap(input) is IDictionary or PSObject;
        return NoMeaning(input, isRow ? $"{advice} To convert values inside it, pipe in that property." : advice);
    }

    /// <summary>For a cmdlet that takes only text, where the object may well stand for bytes or a file.</summary>
    public static Base64ToolsException ForText(object input, Purpose purpose, object? meaning) => meaning switch
    {
        FileSource => NoMeaning(input, "Pass text: for a file, pipe it from Get-Content -Raw."),
        _ when meaning is Source || TextInput.Unwrap(input) is byte[] =>
            NoMeaning(input, "It holds bytes, and this command takes text."),
        _ => For(input, purpose),
    };

    private static Base64ToolsException NoMeaning(object input, string advice)
    {
        string type = TextInput.Unwrap(input) is PSObject ? "PSCustomObject" : TextInput.Unwrap(input)!.GetType().Name;
        return Because($"Input of type {type} has no one meaning here. {advice}");
    }

    private static string? AdviceForType(object input, Purpose purpose)
    {
        object? value = TextInput.Unwrap(input);
        if (TextInput.IsNumber(value) || value is byte)
        {
            return purpose is Purpose.ReadPlainText or Purpose.ReadEncodedText
                ? "Put it in quotes to use its text."
                : "A number may mean text or a byte. "
                    + "Put it in quotes for text, or cast the numbers with [byte[]] for bytes.";
        }

        bool isHash = Is("Microsoft.PowerShell.Commands.FileHashInfo") || Is("Microsoft.PowerShell.Utility.FileHash");
        return value switch
        {
            char or bool or DateTime or DateTimeOffset or TimeSpan or Guid or Enum or Uri or Version
                or System.Net.IPAddress =>
                "Put it in quotes, or call ToString(), to use its text.",
            ErrorRecord => "It is an error of an earlier command, which 2>&1 has put into the pipeline.",
            TextReader => "Pass the result of its ReadToEnd(), or for the bytes its stream.",
            _ when Is("System.Net.Http.HttpContent") => "Pass the result of its ReadAsByteArrayAsync().Result.",
            _ when value?.GetType().Name is "Memory`1" or "ReadOnlyMemory`1" => "Pass the result of its ToArray().",
            PSCredential => "Pass its Password, or its UserName.",
            _ when Is("System.Xml.XmlDocument") =>
                "Select the element that has the value, as Select-Xml does; for the markup, pass its OuterXml.",
            _ when Is("Microsoft.PowerShell.Commands.SelectXmlInfo") =>
                "Select the element that has the value; for the markup, pass Node.OuterXml.",
            _ when isHash && purpose != Purpose.Encode =>
                "Its Hash is hex digits, not Base64. ConvertTo-Base64 gives the Base64 of it.",
            _ when Is("Microsoft.PowerShell.Commands.WebResponseObject") => "Pass its Content.",
            _ when Is("Base64Tools.Base64Chunk") =>
                "Join-Base64Chunk puts chunks together. For this one alone, pass its Data.",
            _ when Is("Base64Tools.EncodingSample") => "Pass its Text.",
            _ when value?.GetType().Namespace == "Microsoft.PowerShell.Commands.Internal.Format" =>
                "It is the output of a Format command. Leave that command out, or add Out-String for its text.",
            _ => null,
        };

        bool Is(string typeName) => Meanings.IsOfType(input, typeName);
    }

    // What the command lacks is taken out of the advice when it is written.
    private static string AdviceForRow(object input, Purpose purpose)
    {
        bool isTable = TextInput.Unwrap(input) is IDictionary;
        string advice = isTable
            ? "Use -Property to name the keys to convert, or pipe in the one value that you mean."
            : "Use -Property to name the properties to convert, or pipe in the property that you mean, "
                + "with Select-Object -ExpandProperty.";
        if (purpose is Purpose.Encode or Purpose.ReadPlainText)
        {
            advice += " For the whole object as text, pipe it through ConvertTo-Json first.";
        }

        var item = PSObject.AsPSObject(input);
        string? pathProperty = isTable
            ? null
            : Array.Find(["FullName", "Path"], name => item.Properties[name] is not null);
        return pathProperty is null ? advice : $"{advice} If it names a file, use -Path {{ $_.{pathProperty} }}.";
    }
}
