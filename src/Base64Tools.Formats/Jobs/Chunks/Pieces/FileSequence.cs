namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>Watches the names of files as they come, for numbers that go back or leave one out.</summary>
internal sealed class FileSequence
{
    private NumberedName? _pattern;
    private string? _first;
    private string? _previous;
    private bool _isOneSeries = true;
    private string? _disorder;
    private string? _firstMissing;
    private int _gapCount;

    public void Add(string path)
    {
        _first ??= path;
        if (_previous is { } previous)
        {
            Follow(previous, path);
        }

        _previous = path;
    }

    /// <summary>The one thing to say, if any. In files that are out of order, a gap proves nothing.</summary>
    public string? FindWarning()
    {
        if (_disorder is not null)
        {
            return _disorder;
        }

        string? missingStart = FindMissingStart();
        int gaps = _gapCount + (missingStart is null ? 0 : 1);
        string others = gaps > 1 ? ", and so are later ones" : "";
        return (missingStart ?? _firstMissing ?? FindMissingEnd()) is { } missing
            ? $"The files are numbered, and '{missing}' is missing{others}. Unless it never existed, "
            + "the pieces are incomplete."
            : null;
    }

    // Coreutils' split makes room for more files by going from 89 to 9000, and from 9899 to 990000.
    private static bool Widens(string digits, string next) =>
        next.Length >= digits.Length + 2 && digits.EndsWith("9", StringComparison.Ordinal)
        && digits.TrimEnd('9').EndsWith("8", StringComparison.Ordinal);

    private void Follow(string previous, string path)
    {
        if (path == previous)
        {
            _disorder ??= $"The file '{Name(path)}' came twice, and was joined twice.";
            return;
        }

        if (_pattern?.Fits(path) != true)
        {
            _pattern = NumberedName.Of(previous, path);
            _isOneSeries &= _pattern is not null && previous == _first;
        }

        if (_pattern is null)
        {
            return;
        }

        decimal number = _pattern.NumberOf(path);
        decimal next = _pattern.NumberOf(previous) + 1;
        if (number < next)
        {
            _disorder ??= $"The files are numbered, and '{Name(previous)}' came before '{Name(path)}'. "
                + "They were joined as they came. To take them by number, give -Path a wildcard "
                + "that matches only names with the same text round the number.";
            return;
        }

        bool widens = Widens(_pattern.DigitsOf(previous), _pattern.DigitsOf(path)) && number >= 100 * next;
        decimal expected = widens ? 100 * next : next;
        if (number > expected)
        {
            _firstMissing ??= Name(_pattern.PathOf(expected, like: widens ? path : previous));
            _gapCount++;
        }
    }

    // A series starts at 0 or 1. Digits that all its names begin with may be part of the name, as in data.b6400.
    private string? FindMissingStart()
    {
        if (_pattern is null || !_isOneSeries)
        {
            return null;
        }

        string first = _pattern.DigitsOf(_first!);
        string last = _pattern.DigitsOf(_previous!);
        string counter = first[first.Zip(last, (one, other) => one == other).TakeWhile(same => same).Count()..];
        return counter.TrimStart('0') is "" or "1"
            ? null
            : Name(_pattern.PathOf(_pattern.NumberOf(_first!) - 1, like: _first!));
    }

    // Only names that give the total, as in part3of7, show where a series ends.
    private string? FindMissingEnd()
    {
        if (_pattern is not { Total: { } total } || !_isOneSeries)
        {
            return null;
        }

        decimal end = _pattern.NumberOf(_first!) == 0 ? total - 1 : total;
        decimal next = _pattern.NumberOf(_previous!) + 1;
        return next <= end ? Name(_pattern.PathOf(next, like: _previous!)) : null;
    }

    // From the folder or file whose name holds the number.
    private string Name(string path)
    {
        string before = _pattern?.Fits(path) == true ? _pattern.Before : path;
        return path[(before.LastIndexOfAny([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]) + 1)..];
    }
}
