using System.Globalization;
using System.Text.RegularExpressions;

namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>What stands before and after the one decimal number in which some paths differ.</summary>
internal sealed record NumberedName(string Before, string After)
{
    // As many as a decimal always holds.
    private const int MostDigits = 26;

    /// <summary>The count that follows the number in a name such as "part 3 of 7", or null.</summary>
    public int? Total => Regex.Match(After, "^[ ._-]?[Oo][Ff][ ._-]?([0-9]{1,9})(?![0-9])") is { Success: true } total
        ? int.Parse(total.Groups[1].Value, CultureInfo.InvariantCulture)
        : null;

    /// <summary>The pattern of two paths, or null if they are the same or differ in more than one number.</summary>
    public static NumberedName? Of(string first, string second)
    {
        int start = 0;
        while (start < Math.Min(first.Length, second.Length) && first[start] == second[start])
        {
            start++;
        }

        while (start > 0 && IsDigit(first[start - 1]))
        {
            start--;
        }

        int end = start;
        while (end < first.Length && IsDigit(first[end]))
        {
            end++;
        }

        var pattern = new NumberedName(first[..start], first[end..]);
        return first != second && pattern.Fits(first) && pattern.Fits(second) ? pattern : null;
    }

    /// <summary>Paths that differ only in one number, in the order of that number; any others as they are.</summary>
    public static string[] Sort(string[] paths) =>
        paths.Length > 1 && Of(paths[0], paths[1]) is { } pattern && paths.All(pattern.Fits)
            ? [.. paths.OrderBy(pattern.NumberOf)]
            : paths;

    public bool Fits(string path) =>
        path.Length - Before.Length - After.Length is > 0 and <= MostDigits
        && path.StartsWith(Before, StringComparison.Ordinal)
        && path.EndsWith(After, StringComparison.Ordinal)
        && DigitsOf(path).All(IsDigit);

    public string DigitsOf(string path) => path[Before.Length..^After.Length];

    public decimal NumberOf(string path) =>
        decimal.Parse(DigitsOf(path), NumberStyles.None, CultureInfo.InvariantCulture);

    /// <summary>The path with this number, in at least as many digits as another has.</summary>
    public string PathOf(decimal number, string like) =>
        Before + number.ToString(CultureInfo.InvariantCulture).PadLeft(DigitsOf(like).Length, '0') + After;

    private static bool IsDigit(char character) => character is >= '0' and <= '9';
}
