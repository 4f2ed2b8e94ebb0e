using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Rows;

/// <summary>The names and patterns of <c>-Property</c>.</summary>
internal sealed class PropertyNames
{
    private readonly string[] _names;
    private readonly WildcardPattern?[] _patterns;

    public PropertyNames(string[] names)
    {
        _names = names;
        _patterns = new WildcardPattern?[names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            _patterns[i] = WildcardPattern.ContainsWildcardCharacters(names[i]) || names[i].Contains("`")
                ? Parse(names[i])
                : null;
        }
    }

    /// <summary>
    /// Whether exactly one property was named, so that the object's own name can stand for its value.
    /// </summary>
    public bool NamesOne => _patterns is [null];

    /// <summary>
    /// The cells to convert, each once. A column called "Size [KB]" is found by that name, before it is tried as a
    /// pattern.
    /// </summary>
    public List<Cell> Select(Row row)
    {
        var cells = new List<Cell>(_names.Length);
        for (int i = 0; i < _names.Length; i++)
        {
            int countBefore = cells.Count;
            if ((_patterns[i] is null || !_names[i].Contains("*")) && row.Find(_names[i]) is { } cell)
            {
                cells.Add(cell);
            }
            else if (_patterns[i] is { } pattern)
            {
                AddMatches(row, pattern, cells);
            }

            // An empty table has nothing that '*' could have missed.
            if (cells.Count == countBefore && _names[i] != "*")
            {
                throw InvalidOption.Because(
                    $"No property or key of this object matches '{ErrorRecords.Shorten(_names[i])}'. "
                    + "Get-Member lists the properties that it has.");
            }
        }

        return _names.Length == 1 ? cells : WithoutRepeats(cells);
    }

    private static void AddMatches(Row row, WildcardPattern pattern, List<Cell> cells) =>
        cells.AddRange(row.Keys.Where(key => pattern.IsMatch(key.ToString())).Select(row.Get));

    private static List<Cell> WithoutRepeats(List<Cell> cells)
    {
        var seen = new HashSet<object>();
        return cells.FindAll(cell => seen.Add(cell.Key));
    }

    private static WildcardPattern? Parse(string name)
    {
        try
        {
            // A pattern is parsed only when it is first used.
            var pattern = new WildcardPattern(name, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
            pattern.IsMatch("-");
            return pattern;
        }
        catch (WildcardPatternException)
        {
            return null;
        }
    }
}
