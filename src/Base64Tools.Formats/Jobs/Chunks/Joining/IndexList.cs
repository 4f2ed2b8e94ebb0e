namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Chunk numbers as ranges, so that two billion missing chunks cost no more than one.</summary>
internal sealed class IndexList
{
    private const int MostNamed = 100;
    private const int MostListed = 10_000;

    private readonly List<(int First, int Last)> _ranges = [];

    public long Count { get; private set; }

    /// <summary>The numbers must not fall, and may repeat.</summary>
    public static IndexList Of(IEnumerable<int> indices)
    {
        var list = new IndexList();
        int previous = 0;
        foreach (int index in indices)
        {
            if (index != previous)
            {
                list.Add(index, index);
            }

            previous = index;
        }

        return list;
    }

    /// <summary>The numbers from 1 to the total that are not among those present, which must rise.</summary>
    public static IndexList Gaps(IEnumerable<int> present, int total)
    {
        var list = new IndexList();
        long next = 1;
        foreach (long index in present.Where(index => index <= total).Select(index => (long)index).Append(total + 1L))
        {
            if (index > next)
            {
                list.Add((int)next, (int)(index - 1));
            }

            next = index + 1;
        }

        return list;
    }

    public int[] ToArray() => [.. Enumerate().Take(MostListed)];

    /// <summary>"chunk 3" or "chunks 3, 7", in a form that <c>-Index</c> takes while they are few.</summary>
    public override string ToString()
    {
        IEnumerable<string> items = Count <= MostNamed
            ? Enumerate().Select(index => Describe((index, index)))
            : _ranges.Take(MostNamed).Select(Describe);
        string more = _ranges.Count > MostNamed ? " and more" : "";
        return $"{(Count == 1 ? "chunk" : "chunks")} {string.Join(", ", items)}{more}";
    }

    private static string Describe((int First, int Last) range) => range.First == range.Last
        ? FormattableString.Invariant($"{range.First}")
        : FormattableString.Invariant($"{range.First}..{range.Last}");

    private IEnumerable<int> Enumerate() =>
        _ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));

    private void Add(int first, int last)
    {
        Count += last - first + 1;
        if (_ranges.Count > 0 && _ranges[^1].Last == first - 1)
        {
            _ranges[^1] = (_ranges[^1].First, last);
        }
        else if (_ranges.Count < MostListed)
        {
            _ranges.Add((first, last));
        }
    }
}
