using System.Globalization;
using System.Text;
using Base64Tools.Commands.Input;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Commands.Parameters;

/// <summary>Turns parameter values into what the formats library takes.</summary>
internal static class Options
{
    public static TextEncoding? ToEncoding(object? value) => value is null ? null : FindEncoding(value);

    public static ExpectedType? ToExpectedType(string[]? patterns)
    {
        if (patterns is null)
        {
            return null;
        }

        try
        {
            string[] types = [.. patterns.SelectMany(ToTypes)];
            const WildcardOptions AnyCase = WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant;
            WildcardPattern[] matchers = [.. types.Select(type => new WildcardPattern(type, AnyCase))];

            // A pattern is parsed only when it is first used.
            Array.ForEach(matchers, matcher => matcher.IsMatch("-"));
            return types.All(IsTypePattern)
                ? new ExpectedType(
                    string.Join(" or ", patterns), type => matchers.Any(matcher => matcher.IsMatch(type)))
                : throw new WildcardPatternException();
        }
        catch (WildcardPatternException)
        {
            throw InvalidOption.Because(
                "-ExpectedType takes media types, patterns or extensions, such as application/pdf, image/* or pdf.");
        }
    }

    private static TextEncoding FindEncoding(object value)
    {
        if (TextInput.Unwrap(value) is Encoding encoding)
        {
            return TextEncoding.Of(encoding);
        }

        string name = Convert.ToString(TextInput.Unwrap(value), CultureInfo.InvariantCulture) ?? "";
        return TextEncoding.FromOption(name) ?? throw InvalidOption.Because(
            $"-Encoding takes {string.Join(", ", TextEncoding.ShellNames)}, a registered name, "
            + "a code page or an Encoding object. "
            + "A second value without a parameter name is taken as -Encoding, so put text with spaces in quotes; "
            + "to write a file, use -OutFile.");
    }

    private static bool IsTypePattern(string pattern) => pattern.Contains("/") || pattern.Contains("*");

    private static string[] ToTypes(string pattern) =>
        !IsTypePattern(pattern) && FileTypes.TypesOfExtension(pattern) is { Length: > 0 } types ? types : [pattern];
}
