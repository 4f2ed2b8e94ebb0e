using System.Text.RegularExpressions;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Readers.Json;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>Puts a data URI into CSS, HTML, Markdown or JSON, where a file name must stay text.</summary>
internal sealed class Snippet
{
    private const string HtmlColon = "&#58;";

    private readonly DataUriForm _form;
    private readonly string _size;

    public Snippet(DataUriForm form, string? width = null, string? height = null)
    {
        _form = form;
        _size = Attribute("width", width) + Attribute("height", height);
        if (_size.Length > 0 && form is not (DataUriForm.Img or DataUriForm.Embed or DataUriForm.Object))
        {
            throw InvalidOption.Because("-Width and -Height need -As Img, Embed or Object.");
        }
    }

    /// <summary>The texts between which the Base64 stands.</summary>
    public string[] Parts(DataUriHeader header, string? fileName)
    {
        string uri = header.Prefix;
        if (_form == DataUriForm.Uri)
        {
            return [uri, ""];
        }

        string label = fileName ?? "file";
        string name = Defuse(Html(label), HtmlColon);
        string type = Html(header.Type);
        string linkEnd = $"\" download=\"{name}\">{name}</a>";
        string imageMark = header.Type.StartsWith("image/", StringComparison.Ordinal) ? "!" : "";
        return _form switch
        {
            DataUriForm.Css => [$"url(\"{uri}", "\")"],
            DataUriForm.Img => [$"<img src=\"{uri}", $"\" alt=\"{name}\"{_size}>"],
            DataUriForm.Embed => [$"<embed src=\"{uri}", $"\" type=\"{type}\" title=\"{name}\"{_size}>"],
            DataUriForm.Link => [$"<a href=\"{uri}", linkEnd],
            DataUriForm.Object =>
                [$"<object data=\"{uri}", $"\" type=\"{type}\"{_size}><a href=\"{uri}", $"{linkEnd}</object>"],
            DataUriForm.Markdown => [$"{imageMark}[{Defuse(Markdown(label), HtmlColon)}]({uri}", ")"],
            DataUriForm.Json => [JsonStart(header, fileName), $"\",\"dataUrl\":\"{uri}", "\"}"],
            _ => [uri, ""],
        };
    }

    private static string Attribute(string name, string? value) =>
        value is null ? "" : $" {name}=\"{Defuse(Html(value), HtmlColon)}\"";

    private static string JsonStart(DataUriHeader header, string? fileName)
    {
        string name = Defuse(JsonText.Quote(fileName), "\\u003A");
        string type = JsonText.Quote(header.Type);
        return $"{{\"fileName\":{name},\"mimeType\":{type},\"encoding\":\"base64\",\"base64\":\"";
    }

    // A name must not pass for a second data URI when the snippet is decoded.
    private static string Defuse(string escaped, string colon) => escaped.IndexOf(':') < 0
        ? escaped
        : Regex.Replace(escaped, "(?<=data):", colon, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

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
        string.Concat(text.Select(character => escape(character) ?? character.ToString()));
}
