using System.Globalization;
using System.Numerics;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Readers.Json;

/// <summary>JSON as plain values, with no guessing: a string stays a string, and a whole number stays exact.</summary>
internal static class JsonTree
{
    // Parsing a longer whole number takes more than linear time.
    private const int LongestNumber = 4096;

    /// <summary>Names mind case, and the last of a repeated name wins.</summary>
    public static Dictionary<string, object?> ReadObject(JsonScanner json)
    {
        var members = new Dictionary<string, object?>(StringComparer.Ordinal);
        for (json.Enter('{'); json.NextMember() is { } name;)
        {
            members[name] = ReadValue(json);
        }

        return members;
    }

    private static object? ReadValue(JsonScanner json) => json.Peek() switch
    {
        '{' => ReadObject(json),
        '[' => ReadArray(json),
        '"' => json.ReadString(),
        _ => json.ReadLiteral() switch
        {
            "true" => true,
            "false" => false,
            "null" => null,
            var number => ToNumber(number)
        },
    };

    private static object?[] ReadArray(JsonScanner json)
    {
        var elements = new List<object?>();
        for (json.Enter('['); json.NextElement();)
        {
            elements.Add(ReadValue(json));
        }

        return [.. elements];
    }

    private static object ToNumber(string text)
    {
        if (text.Length > LongestNumber)
        {
            throw new Base64ToolsException(ErrorId.TooLarge, "A number is longer than the limit of 4,096 characters.");
        }

        // .NET Framework refuses a double that is out of range, where newer versions give infinity.
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small) ? small
            : BigInteger.TryParse(
                text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out BigInteger large) ? large
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double real) ? real
            : (object)(text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity);
    }
}
