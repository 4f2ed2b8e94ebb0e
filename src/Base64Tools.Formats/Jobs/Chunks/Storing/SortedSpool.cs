namespace Base64Tools.Formats.Jobs.Chunks.Storing;

/// <summary>
/// Sorts any number of records in little memory: batches are sorted as they fill, and merged when read.
/// </summary>
internal sealed class SortedSpool<T>(CancellationToken stopping, int batchSize = 32 * 1024) : IDisposable
    where T : unmanaged, IComparable<T>
{
    private static readonly Comparer<IEnumerator<T>> LargestFirst =
        Comparer<IEnumerator<T>>.Create((left, right) => right.Current.CompareTo(left.Current));

    private readonly RecordSpool<T> _fullBatches = new();
    private readonly List<T> _lastBatch = [];
    private T _previous;
    private bool _cameInOrder = true;
    private bool _isLastBatchSorted;

    public long Count => _fullBatches.Count + _lastBatch.Count;

    public void Add(T record)
    {
        _cameInOrder &= Count == 0 || _previous.CompareTo(record) <= 0;
        _previous = record;
        if (_lastBatch.Count == batchSize)
        {
            SortLastBatch();
            _lastBatch.ForEach(_fullBatches.Add);
            _lastBatch.Clear();
        }

        _lastBatch.Add(record);
        _isLastBatchSorted = _cameInOrder;
    }

    /// <summary>The records from the least on. Nothing may be added during a reading.</summary>
    public IEnumerable<T> Read()
    {
        SortLastBatch();
        foreach (T record in _cameInOrder ? _fullBatches.Read().Concat(_lastBatch) : Merge())
        {
            stopping.ThrowIfCancellationRequested();
            yield return record;
        }
    }

    public void Dispose() => _fullBatches.Dispose();

    private static void Requeue(IEnumerator<T> batch, List<IEnumerator<T>> queue)
    {
        if (batch.MoveNext())
        {
            int place = queue.BinarySearch(batch, LargestFirst);
            queue.Insert(place < 0 ? ~place : place, batch);
        }
    }

    private void SortLastBatch()
    {
        if (!_isLastBatchSorted)
        {
            _isLastBatchSorted = true;
            _lastBatch.Sort();
        }
    }

    private IEnumerable<T> Merge()
    {
        var queue = new List<IEnumerator<T>>();
        Requeue(_lastBatch.GetEnumerator(), queue);
        for (long first = 0; first < _fullBatches.Count; first += batchSize)
        {
            Requeue(_fullBatches.Read(first, batchSize).GetEnumerator(), queue);
        }

        while (queue.Count > 0)
        {
            IEnumerator<T> least = queue[^1];
            queue.RemoveAt(queue.Count - 1);
            yield return least.Current;
            Requeue(least, queue);
        }
    }
}
