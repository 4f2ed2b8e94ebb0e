using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>
/// The value of <c>Content-Type</c> or <c>Content-Disposition</c>. Its parameters are read even if what comes before
/// them is broken.
/// </summary>
internal sealed class HeaderValue
{
    private readonly string _text;

    public HeaderValue(string? text) => _text = WithoutComments(text ?? "");

    public MediaType? Type => field ??= MediaType.ParseMailHeader(_text);

    private MediaType Parameters => field ??= MediaType.ParseMailHeader("any/any;" + WithSemicolons(_text))!;

    public bool StartsWith(string word) =>
        _text.TrimStart(' ', '\t', '"').StartsWith(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A parameter, also as RFC 2231 writes one: <c>name*=charset''escaped</c>, or in numbered sections.
    /// </summary>
    public string? this[string name] => _text.Length == 0 ? null : ReadExtended(name) ?? Parameters[name];

    // Brackets inside a bare value are kept, since mailers write file names such as "a (1).txt" with no quotes.
    private static string WithoutComments(string text)
    {
        if (text.IndexOf('(') < 0)
        {
            return text;
        }

        var kept = new StringBuilder();
        bool inValue = false;
        for (int at = 0; at < text.Length;)
        {
            int end = text[at] switch { '"' => EndOfQuote(text, at), '(' => EndOfComment(text, at), _ => at + 1 };
            bool endsValue =
                text.AsSpan(end).TrimStart() is [] or [';', ..] && (at == 0 || text[at - 1] is ' ' or '\t' or '"');
            if (text[at] != '(' || (inValue && !endsValue))
            {
                bool startsValue = !inValue && !char.IsWhiteSpace(text[at]) && LastVisible(kept) == '=';
                inValue = text[at] != ';' && (inValue || startsValue);
                kept.Append(text, at, end - at);
            }

            at = end;
        }

        return kept.ToString();
    }

    // Puts back the semicolon before a parameter where a mailer left it out.
    private static string WithSemicolons(string text)
    {
        var mended = new StringBuilder();
        for (int at = 0; at < text.Length;)
        {
            int end = text[at] == '"' ? EndOfQuote(text, at) : at + 1;
            bool startsWord = at > 0 && text[at - 1] is ' ' or '\t' or '"';
            mended.Append(startsWord && StartsKnownParameter(text.AsSpan(at)) ? ";" : "").Append(text, at, end - at);
            at = end;
        }

        return mended.ToString();
    }

    private static bool StartsKnownParameter(ReadOnlySpan<char> text)
    {
        foreach (string name in (ReadOnlySpan<string>)["name", "filename", "boundary", "charset"])
        {
            if (text.StartsWith(name.AsSpan(), StringComparison.OrdinalIgnoreCase)
                && text[name.Length..] is ['=' or '*', ..])
            {
                return true;
            }
        }

        return false;
    }

    private static char LastVisible(StringBuilder text)
    {
        int index = text.Length - 1;
        while (index >= Math.Max(0, text.Length - 16) && char.IsWhiteSpace(text[index]))
        {
            index--;
        }

        return index < 0 ? ' ' : text[index];
    }

    private static int EndOfQuote(string text, int start)
    {
        int at = start + 1;
        while (at < text.Length && text[at] != '"')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return Math.Min(at + 1, text.Length);
    }

    private static int EndOfComment(string text, int start)
    {
        int at = start + 1;
        for (int depth = 1; at < text.Length && depth > 0; at += text[at] == '\\' ? 2 : 1)
        {
            depth += text[at] switch { '(' => 1, ')' => -1, _ => 0 };
        }

        return Math.Min(at, text.Length);
    }

    private string? ReadExtended(string name)
    {
        var bytes = new List<byte>();
        TextEncoding? charset = null;
        bool isWhole = Parameters[name + "*"] is not null;
        for (int section = 0; section == 0 || !isWhole; section++)
        {
            string key = isWhole ? name : $"{name}*{section}";
            string? escaped = Parameters[key + "*"];
            if (section == 0 && escaped?.Split(['\''], 3) is [var declared, _, var rest])
            {
                (charset, escaped) = (TextEncoding.FromCharset(declared), rest);
            }

            if ((escaped ?? Parameters[key]) is not { } value)
            {
                break;
            }

            byte[] utf8 = Encoding.UTF8.GetBytes(value);
            bytes.AddRange(escaped is null ? utf8 : AsciiText.Unescape(utf8));
        }

        return bytes.Count > 0 && TextDetection.TryRead([.. bytes], charset ?? TextEncoding.Utf8, out string? text)
            ? text
            : null;
    }
}
