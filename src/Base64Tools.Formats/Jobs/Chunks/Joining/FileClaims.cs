namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>What a chunk says about its file.</summary>
internal readonly record struct FileClaim(string? Name, long? Size, int? TotalChunks, Digest? Hash)
{
    public static FileClaim Of(ChunkInfo info) => new(info.FileName, info.FileSize, info.TotalChunks, info.FileSha256);

    public ChunkInfo ToInfo() =>
        new() { FileName = Name, FileSize = Size, TotalChunks = TotalChunks, FileSha256 = Hash };

    /// <summary>This claim, with what it leaves open taken from another.</summary>
    public FileClaim Or(FileClaim other) =>
        new(Name ?? other.Name, Size ?? other.Size, TotalChunks ?? other.TotalChunks, Hash ?? other.Hash);
}

/// <summary>Numbers the different claims, so that a chunk need keep only a number. One file has two or three.</summary>
internal sealed class FileClaims
{
    private readonly Dictionary<FileClaim, int> _numbers = [];
    private readonly List<FileClaim> _claims = [];
    private readonly List<long> _counts = [];

    /// <summary>All that has been said, which is one claim once the chunks agree.</summary>
    public FileClaim Combined { get; private set; }

    public FileClaim this[int number] => _claims[number];

    public int Add(FileClaim claim)
    {
        int number = _claims.Count - 1;
        if ((number < 0 || _claims[number] != claim) && !_numbers.TryGetValue(claim, out number))
        {
            _numbers[claim] = number = _claims.Count;
            _claims.Add(claim);
            _counts.Add(0);
            Combined = Combined.Or(claim);
        }

        _counts[number]++;
        return number;
    }

    /// <summary>What most chunks say on one subject, or null if none says anything else.</summary>
    public object? FindDisputed(Func<FileClaim, object?> subject)
    {
        IGrouping<object?, int>[] sides = [.. Enumerable.Range(0, _claims.Count)
            .GroupBy(number => subject(_claims[number]))
            .Where(side => side.Key is not null)];
        return sides.Length > 1
            ? sides.OrderByDescending(side => side.Sum(number => _counts[number])).First().Key
            : null;
    }
}
