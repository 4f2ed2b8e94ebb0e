using System.Text;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>A type with its parameters, parsed and serialized by the WHATWG MIME Sniffing standard.</summary>
internal sealed class MediaType
{
    private static readonly char[] HttpWhitespace = [' ', '\t', '\r', '\n'];

    private readonly List<string> _names = [];
    private readonly Dictionary<string, string> _values = [];

    private MediaType(string essence) => Essence = essence;

    /// <summary>The type and subtype, in lower case.</summary>
    public string Essence { get; }

    public IEnumerable<(string Name, string Value)> Parameters => _names.Select(name => (name, _values[name]));

    public string? this[string name] => _values.TryGetValue(name, out string? value) ? value : null;

    public static MediaType? Parse(string? text) => Parse(text, isMail: false);

    /// <summary>
    /// Also takes what mail allows: blanks round the equals sign, comments, and any character in a value.
    /// </summary>
    public static MediaType? ParseMailHeader(string? text) => Parse(text, isMail: true);

    public static bool IsTokenCharacter(char character) =>
        AsciiText.IsLetterOrDigit(character) || "!#$%&'*+-.^_`|~".IndexOf(character) >= 0;

    public override string ToString() =>
        Essence + string.Concat(Parameters.Select(parameter => $";{parameter.Name}={QuoteIfNeeded(parameter.Value)}"));

    private static string QuoteIfNeeded(string value) =>
        IsToken(value) ? value : $"\"{value.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    private static bool CanBeQuoted(char character) =>
        character is '\t' or (>= ' ' and <= '~') or (>= '\u0080' and <= '\u00FF');

    private static bool IsToken(string text) => text.Length > 0 && text.All(IsTokenCharacter);

    private static MediaType? Parse(string? text, bool isMail)
    {
        text = text?.Trim(HttpWhitespace) ?? "";
        int next = 0;
        string essence = Until(text, ref next, ';').TrimEnd(HttpWhitespace);
        essence = isMail ? essence.Split('(')[0].Replace(" ", "") : essence;
        if (essence.Split('/') is not [var type, var subtype] || !IsToken(type) || !IsToken(subtype))
        {
            return null;
        }

        var parsed = new MediaType(essence.ToLowerInvariant());
        while (next++ < text.Length)
        {
            string name = Until(text, ref next, ';', '=').TrimStart(HttpWhitespace);
            name = isMail ? name.TrimEnd(HttpWhitespace) : name;
            bool hasSign = next < text.Length && text[next] == '=';
            if (hasSign && ReadValue(text, ref next, isMail) is { } value && IsToken(name))
            {
                parsed.Add(name.ToLowerInvariant(), value, isMail);
            }
        }

        return parsed;
    }

    private static string? ReadValue(string text, ref int next, bool isMail)
    {
        do
        {
            next++;
        }
        while (isMail && next < text.Length && text[next] is ' ' or '\t');

        if (next == text.Length || text[next] != '"')
        {
            string plain = Until(text, ref next, ';').TrimEnd(HttpWhitespace);
            bool hasComment = isMail && plain.EndsWith(")", StringComparison.Ordinal) && plain.Contains(" (");
            if (hasComment)
            {
                return plain[..plain.LastIndexOf(" (", StringComparison.Ordinal)];
            }

            return plain.Length == 0 ? null : plain;
        }

        var value = new StringBuilder();
        for (next++; next < text.Length && text[next] != '"'; next++)
        {
            // Some mailers put a Windows path between quotes without escaping it.
            bool escapes = text[next] == '\\' && next + 1 < text.Length && (!isMail || text[next + 1] is '"' or '\\');
            value.Append(text[escapes ? ++next : next]);
        }

        Until(text, ref next, ';');
        return value.ToString();
    }

    private static string Until(string text, ref int next, params char[] ends)
    {
        int start = next;
        next = text.IndexOfAny(ends, start).OrIfMissing(text.Length);
        return text[start..next];
    }

    private void Add(string name, string value, bool isMail)
    {
        if (!_values.ContainsKey(name) && (isMail || value.All(CanBeQuoted)))
        {
            _names.Add(name);
            _values[name] = value;
        }
    }
}
