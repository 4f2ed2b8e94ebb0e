using System.Text;
using System.Text.RegularExpressions;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Readers.Json;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>Puts a data URI into CSS, HTML, Markdown or JSON, where a file name must stay text.</summary>
internal static class Snippets
{
    public static string Write(DataUriForm form, DataUriContent content, string? fileName)
    {
        string label = fileName ?? "file";
        string name = Defuse(Html(label), "&#58;");
        string type = Html(content.Type);
        return form switch
        {
            DataUriForm.Css => content.ToUri("url(\"", "\")"),
            DataUriForm.Img => content.ToUri("<img src=\"", $"\" alt=\"{name}\">"),
            DataUriForm.Embed => content.ToUri("<embed src=\"", $"\" type=\"{type}\" title=\"{name}\">"),
            DataUriForm.Link => Link(content, name, "", ""),
            DataUriForm.Object => Link(content, name, content.ToUri("<object data=\"", $"\" type=\"{type}\">"), "</object>"),
            DataUriForm.Markdown => content.ToUri($"{(content.Type.StartsWith("image/", StringComparison.Ordinal) ? "!" : "")}[{Defuse(Markdown(label), "&#58;")}](", ")"),
            DataUriForm.Json => content.ToUri(JsonStart(content, fileName), "\"}"),
            _ => content.ToUri(),
        };
    }

    private static string Link(DataUriContent content, string name, string before, string after) =>
        content.ToUri(before + "<a href=\"", $"\" download=\"{name}\">{name}</a>{after}");

    private static string JsonStart(DataUriContent content, string? fileName) => Base64Text.Encode(
        content.Bytes,
        EncodeOptions.Standard,
        $"{{\"fileName\":{Defuse(JsonText.Quote(fileName), "\\u003A")},\"mimeType\":{JsonText.Quote(content.Type)},\"encoding\":\"base64\",\"base64\":\"",
        "\",\"dataUrl\":\"");

    // A name must not pass for a second data URI when the snippet is decoded.
    private static string Defuse(string escaped, string colon) =>
        escaped.IndexOf(':') < 0 ? escaped : Regex.Replace(escaped, "(?<=data):", colon, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static string Html(string text) => Escape(text, character => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' or < ' ' => $"&#{(int)character};",
        _ => null,
    });

    private static string Markdown(string text) => Escape(text, character => character switch
    {
        '<' or '>' or '&' or < ' ' => Html(character.ToString()),
        '\\' or '[' or ']' or '(' or ')' or '`' or '*' or '_' or '~' or '|' or '!' => "\\" + character,
        _ => null,
    });

    private static string Escape(string text, Func<char, string?> escape) =>
        text.Aggregate(new StringBuilder(), (result, character) => escape(character) is { } escaped ? result.Append(escaped) : result.Append(character)).ToString();
}
