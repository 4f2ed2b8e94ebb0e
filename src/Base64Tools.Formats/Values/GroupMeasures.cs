namespace Base64Tools.Formats.Values;

/// <summary>
/// Whether the pieces that blanks part within lines are even groups, as when lines were flattened or a person grouped
/// them.
/// </summary>
internal sealed class GroupMeasures
{
    // From this size on, chance does not give several pieces of one length.
    private const int ShortestLine = 16;

    private long _first;
    private long _narrowestLater = long.MaxValue;
    private long _widestLater;
    private long _widestLast;

    /// <summary>
    /// How many pieces have another after them in their line. Those that end in padding are values of their own.
    /// </summary>
    public long InnerCount { get; private set; }

    public long Size => InnerCount > 1 ? _widestLater : _first;

    public bool AreEven
    {
        get
        {
            // Lines that were wrapped together with a prefix have a first one of another length.
            bool firstFits = _first == Size || (InnerCount > 2 && Size >= ShortestLine && _first >= ShortestLine);
            return InnerCount == 0
                || (firstFits && (InnerCount == 1 || _narrowestLater == _widestLater) && _widestLast <= Size);
        }
    }

    /// <summary>Whether they are even, and of a size that lost signs would hardly leave.</summary>
    public bool AreLayout =>
        InnerCount == 0 || (AreEven && (Size % 4 == 0 || (Size >= ShortestLine && InnerCount > 1)));

    public void AddInner(long length, bool isPadded)
    {
        if (isPadded)
        {
            return;
        }

        if (InnerCount++ == 0)
        {
            _first = length;
            return;
        }

        (_narrowestLater, _widestLater) = (Math.Min(_narrowestLater, length), Math.Max(_widestLater, length));
    }

    public void AddLast(long length) => _widestLast = Math.Max(_widestLast, length);
}
