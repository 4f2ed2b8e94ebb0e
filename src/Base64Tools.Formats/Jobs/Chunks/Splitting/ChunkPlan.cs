using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>Where a source is cut.</summary>
/// <param name="Size">The bytes in a chunk.</param>
/// <param name="Total">The number of chunks, if the length is known.</param>
/// <param name="LongerCount">How many of the first chunks hold one byte more, so that a given number comes out.</param>
internal readonly record struct ChunkPlan(long Size, int? Total, long LongerCount = 0)
{
    public long LargestSize => SizeOf(1);

    public static ChunkPlan BySize(long size, long? length)
    {
        if (length is not { } known)
        {
            return new ChunkPlan(size, null);
        }

        long total = (Math.Max(known - 1, 0) / size) + 1;
        return total <= int.MaxValue ? new ChunkPlan(Math.Min(size, known), (int)total) : throw TooMany();
    }

    /// <summary>
    /// Only an empty source gives an empty chunk, so a very short one gives fewer than were asked for.
    /// </summary>
    public static ChunkPlan ByCount(int count, long length)
    {
        int total = (int)Math.Min(count, Math.Max(length, 1));
        return new ChunkPlan(length / total, total, length % total);
    }

    public static Base64ToolsException TooMany() =>
        InvalidOption.Because("This gives more than 2,147,483,647 chunks. Make them larger.");

    /// <summary>The last chunk may come out shorter.</summary>
    public long SizeOf(int index) => Size + (index <= LongerCount ? 1 : 0);

    public long OffsetOf(int index) => ((index - 1) * Size) + Math.Min(index - 1, LongerCount);
}
