using System.Globalization;
using System.Text;

namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>Writes data into a page so that it stays text, and hides nothing.</summary>
internal static class Html
{
    /// <summary>For an element's text or a quoted attribute: one line, with hidden characters spelled out.</summary>
    public static string Line(string text)
    {
        const int Longest = 1000;
        return text.Length > Longest
            ? Escape(Start(text, Longest), isBlock: false) + "…"
            : Escape(text, isBlock: false);
    }

    /// <summary>For a <c>pre</c> element: lines and tabs stay, and hidden characters get a mark.</summary>
    public static string Block(string text) => Escape(text, isBlock: true);

    /// <summary>The first characters, without half of a pair.</summary>
    public static string Start(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];

    public static string Number(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Size(long bytes)
    {
        string[] units = ["KiB", "MiB", "GiB", "TiB"];
        double size = bytes / 1024.0;
        int unit = 0;
        for (; size >= 1024 && unit < units.Length - 1; unit++)
        {
            size /= 1024;
        }

        return bytes < 1024
            ? Count(bytes, "byte")
            : $"{size.ToString("0.#", CultureInfo.InvariantCulture)} {units[unit]}";
    }

    private static string Escape(string text, bool isBlock)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            if (Replace(character, isBlock) is { } replacement)
            {
                escaped.Append(replacement);
            }
            else
            {
                escaped.Append(character);
            }
        }

        return escaped.ToString();
    }

    private static string? Replace(char character, bool isBlock) => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\t' or '\n' or '\r' when isBlock => null,
        _ when !IsHidden(character) => null,
        _ => isBlock ? $"<mark>{NameOf(character)}</mark>" : $"[{NameOf(character)}]",
    };

    // Direction controls can make text read as something else.
    private static bool IsHidden(char character) =>
        char.IsControl(character) || character is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string NameOf(char character) => character switch
    {
        '\0' => "NUL",
        '\u001B' => "ESC",
        _ => $"U+{(int)character:X4}",
    };
}
