namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>Chunk numbers as ranges, so that two billion missing chunks cost no more than one.</summary>
internal sealed class IndexList
{
    private const int MostNamed = 100;
    private const int MostListed = 10_000;

    private readonly List<(int First, int Last)> _ranges = [];

    public long Count { get; private set; }

    public static IndexList Of(IEnumerable<int> indices)
    {
        var list = new IndexList();
        foreach (int index in indices.Distinct().OrderBy(index => index))
        {
            list.Add(index, index);
        }

        return list;
    }

    /// <summary>The numbers from 1 to the total that are not among those present.</summary>
    public static IndexList Gaps(IEnumerable<int> present, int total)
    {
        var list = new IndexList();
        long next = 1;
        foreach (long index in present.Where(index => index <= total).OrderBy(index => index).Select(index => (long)index).Append(total + 1L))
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
        IEnumerable<FormattableString> items = Count <= MostNamed
            ? Enumerate().Select(FormattableString (index) => $"{index}")
            : _ranges.Take(MostNamed).Select(range => range.First == range.Last ? (FormattableString)$"{range.First}" : $"{range.First}..{range.Last}");
        return $"{(Count == 1 ? "chunk" : "chunks")} {string.Join(", ", items.Select(FormattableString.Invariant))}{(_ranges.Count > MostNamed ? " and more" : "")}";
    }

    private IEnumerable<int> Enumerate() => _ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1));

    private void Add(int first, int last)
    {
        Count += last - first + 1;
        if (_ranges.Count > 0 && _ranges[^1].Last == first - 1)
        {
            _ranges[^1] = (_ranges[^1].First, last);
        }
        else
        {
            _ranges.Add((first, last));
        }
    }
}
