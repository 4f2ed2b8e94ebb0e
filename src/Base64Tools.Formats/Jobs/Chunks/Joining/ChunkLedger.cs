using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>One chunk that arrived, in 32 bytes.</summary>
/// <param name="Index">Its place in the file.</param>
/// <param name="Claim">The number of what it says about the file.</param>
/// <param name="Bytes">Where it is in the store, if it is sound.</param>
/// <param name="Offset">The offset that it claims, or <see cref="NoOffset"/>.</param>
internal readonly record struct Arrival(int Index, int Claim, Extent Bytes, long Offset) : IComparable<Arrival>
{
    public const long NoOffset = -1;

    /// <summary>Stands for bytes that failed their checks.</summary>
    public static Extent Damaged => new(-1, 0);

    /// <summary>Stands for the bytes of a chunk of which only a trace arrived.</summary>
    public static Extent Lost => new(-2, 0);

    public bool IsSound => Bytes.Position >= 0;

    public int CompareTo(Arrival other) =>
        Index != other.Index ? Index.CompareTo(other.Index) : Bytes.Position.CompareTo(other.Bytes.Position);
}

/// <summary>
/// Every chunk that arrived, kept on disk once there are many. All answers are in the order of the indices.
/// </summary>
internal sealed class ChunkLedger(CancellationToken stopping) : IDisposable
{
    private readonly SortedSpool<Arrival> _arrivals = new(stopping);
    private bool _hasDamaged;
    private bool _mayHaveCopies;

    public long Count => _arrivals.Count;

    public int HighestIndex { get; private set; }

    public IEnumerable<Arrival> All => _arrivals.Read();

    public IEnumerable<int> Damaged =>
        _hasDamaged ? All.Where(arrival => arrival.Bytes == Arrival.Damaged).Select(arrival => arrival.Index) : [];

    public void Add(Arrival arrival)
    {
        _hasDamaged |= arrival.Bytes == Arrival.Damaged;
        _mayHaveCopies |= arrival.Index <= HighestIndex;
        HighestIndex = Math.Max(HighestIndex, arrival.Index);
        _arrivals.Add(arrival);
    }

    /// <summary>The first sound copy of each chunk that has no damaged one.</summary>
    public IEnumerable<Arrival> Usable()
    {
        int settled = 0;
        foreach (Arrival arrival in All)
        {
            // A damaged copy sorts before the sound ones.
            if (arrival.Index != settled && arrival.Bytes != Arrival.Lost)
            {
                settled = arrival.Index;
                if (arrival.IsSound)
                {
                    yield return arrival;
                }
            }
        }
    }

    /// <summary>Each further sound copy of a chunk, with the first.</summary>
    public IEnumerable<(Arrival First, Arrival Copy)> Copies()
    {
        Arrival first = default;
        foreach (Arrival arrival in _mayHaveCopies ? All.Where(arrival => arrival.IsSound) : [])
        {
            if (arrival.Index == first.Index)
            {
                yield return (first, arrival);
            }
            else
            {
                first = arrival;
            }
        }
    }

    /// <summary>The bytes of the usable chunks, with neighbours in the store as one stretch.</summary>
    public IEnumerable<Extent> Extents()
    {
        Extent open = default;
        foreach (Arrival arrival in Usable())
        {
            if (arrival.Bytes.Position == open.End)
            {
                open = open with { Length = open.Length + arrival.Bytes.Length };
                continue;
            }

            yield return open;
            open = arrival.Bytes;
        }

        yield return open;
    }

    public void Dispose() => _arrivals.Dispose();
}
