using System.Globalization;
using System.Text;

namespace Base64Tools.Formats.Readers.Json;

internal static class JsonText
{
    /// <summary>A JSON string or null, in ASCII, that is also safe inside an HTML script element.</summary>
    public static string Quote(string? text)
    {
        if (text is null)
        {
            return "null";
        }

        var json = new StringBuilder("\"");
        foreach (char character in text)
        {
            _ = character switch
            {
                '"' or '\\' => json.Append('\\').Append(character),
                < ' ' or > '~' or '<' or '>' or '&' =>
                    json.Append("\\u").Append(((int)character).ToString("X4", CultureInfo.InvariantCulture)),
                _ => json.Append(character),
            };
        }

        return json.Append('"').ToString();
    }

    /// <summary>
    /// Whether the text is a number by the grammar of RFC 8259, which is narrower than what .NET parses.
    /// </summary>
    public static bool IsNumber(ReadOnlySpan<byte> text)
    {
        text = text is [(byte)'-', ..] ? text[1..] : text;
        bool isValid = text is not [(byte)'0', >= (byte)'0' and <= (byte)'9', ..] && TakeDigits(ref text, skip: 0);
        isValid &= text is not [(byte)'.', ..] || TakeDigits(ref text, skip: 1);
        isValid &= text is not [(byte)'e' or (byte)'E', ..]
            || TakeDigits(ref text, skip: text is [_, (byte)'+' or (byte)'-', ..] ? 2 : 1);
        return isValid && text.IsEmpty;
    }

    private static bool TakeDigits(ref ReadOnlySpan<byte> text, int skip)
    {
        int end = skip;
        while (end < text.Length && text[end] is >= (byte)'0' and <= (byte)'9')
        {
            end++;
        }

        text = text[end..];
        return end > skip;
    }
}
