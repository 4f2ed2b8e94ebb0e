#if NET
using System.Buffers;
#endif

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Tells the control characters of binary data from those that people and programs put into text.</summary>
internal static class ControlCharacters
{
    public const char Bell = '\a';

    private const int LongestLogin = 64 * 1024;

    // A bell ends a title or a link, backspace overstrikes, shifts pick line art, and 1 and 2 bracket a prompt's codes.
    private const string OfTerminals = "\a\b\u000E\u000F\u0001\u0002";

    /// <summary>The "binary data bytes" of the WHATWG MIME Sniffing standard.</summary>
    public static bool IsBinary(int character) =>
        character < ' ' && character is not ('\t' or '\n' or '\f' or '\r' or 0x1A or 0x1B);

    public static int IndexOfBinary(ReadOnlySpan<char> text)
    {
#if NET
        const int ShortestVectorized = 256;
        if (text.Length >= ShortestVectorized)
        {
            return text.IndexOfAny(Vectorized.Binary);
        }
#endif
        for (int i = 0; i < text.Length; i++)
        {
            if (IsBinary(text[i]))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Whether the text has no binary controls but the given ones.</summary>
    public static bool HasOnly(ReadOnlySpan<char> text, string allowed)
    {
        for (int index; (index = IndexOfBinary(text)) >= 0; text = text[(index + 1)..])
        {
            if (allowed.IndexOf(text[index]) < 0)
            {
                return false;
            }
        }

        return true;
    }

    public static bool IsTerminalOutput(string text) =>
        HasOnly(text.AsSpan(), OfTerminals) && (text.Contains("\u001B[") || text.Contains("\u001B]"));

    /// <summary>Whether the text is a few fields with NUL or \x01 between them, as SASL sends a login.</summary>
    public static bool IsLogin(string text)
    {
        int first = text.Length <= LongestLogin ? IndexOfBinary(text.AsSpan()) : -1;
        if (first < 0 || text[first] > 1 || !HasOnly(text.AsSpan(), text[first].ToString()))
        {
            return false;
        }

        string[] fields = text.Split(text[first]);
        return IsPlainLogin(fields) || (text[first] == 1 && IsBearerLogin(fields));
    }

    // RFC 4616: an identity that may be empty, a user and a password. Single letters are more likely to be UTF-16.
    private static bool IsPlainLogin(string[] fields) => fields switch
    {
        ["", not "", not ""] => true,
        [{ Length: 1 }, { Length: 1 }, var rest] => rest.Length > 3 && !rest.Any(char.IsControl),
        [not "", not ""] or [_, not "", _] or [_, not "", not "", ""] => fields.Any(field => field.Length > 1),
        _ => false,
    };

    // RFC 7628 and XOAUTH2: a header, then pairs. One separator alone is the client's answer to a refusal.
    private static bool IsBearerLogin(string[] fields) =>
        fields is ["", ""] || (fields.Any(IsPair) && fields.Skip(1).All(field => field is "" || IsPair(field)));

    private static bool IsPair(string field) => field.Contains("=");

#if NET
    // In a class of its own, so that a short value does not pay for setting it up.
    private static class Vectorized
    {
        public static readonly SearchValues<char> Binary =
            SearchValues.Create([.. Enumerable.Range(0, ' ').Where(IsBinary).Select(control => (char)control)]);
    }
#endif
}
