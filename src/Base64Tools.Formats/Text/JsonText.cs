using System.Globalization;
using System.Text;

namespace Base64Tools.Formats;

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
                < ' ' or > '~' or '<' or '>' or '&' => json.Append("\\u").Append(((int)character).ToString("X4", CultureInfo.InvariantCulture)),
                _ => json.Append(character),
            };
        }

        return json.Append('"').ToString();
    }
}
