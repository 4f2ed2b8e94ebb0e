namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>
/// The nulls and empty strings among pieces, each of which may be a variable or secret that was not set.
/// </summary>
internal sealed class BlankPieces
{
    private const int MostNamed = 10;

    private readonly List<string> _named = [];
    private long _count;

    /// <param name="number">Its place in the input, from 1.</param>
    /// <param name="isNull">Whether it is null rather than empty.</param>
    public void Add(long number, bool isNull)
    {
        if (++_count <= MostNamed)
        {
            _named.Add(FormattableString.Invariant($"piece {number} is {(isNull ? "$null" : "an empty string")}"));
        }
    }

    public string? FindWarning(long pieceCount)
    {
        if (_count == 0 || pieceCount == 1)
        {
            return null;
        }

        string more = _count > MostNamed
            ? FormattableString.Invariant($", and {_count - MostNamed} more are blank")
            : "";
        return $"In the input, {string.Join(", ", _named)}{more}. "
            + "The rest were joined, so the result is incomplete if a variable or secret was not set.";
    }
}
