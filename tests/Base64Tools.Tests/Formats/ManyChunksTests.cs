using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using Base64Tools.Formats.Jobs.Chunks.Storing;

using static Base64Tools.Tests.Chunks;

namespace Base64Tools.Tests.Formats;

/// <summary>More chunks than the tables of a join keep in memory.</summary>
public class ManyChunksTests
{
    private const int Count = 70_000;

    private static readonly byte[] Content = Data.Bytes(2 * Count);

    [Theory, InlineData(0), InlineData(1), InlineData(100), InlineData(101), InlineData(20_000)]
    public void A_sorted_spool_gives_what_sorting_in_memory_gives_as_often_as_asked(int count)
    {
        var random = new Random(count);
        long[] numbers = [.. Enumerable.Range(0, count).Select(_ => (long)random.Next(count))];
        using var spool = new SortedSpool<long>(default, batchSize: 100);
        Array.ForEach(numbers, spool.Add);
        Array.Sort(numbers);
        Assert.Equal(numbers, spool.Read());
        Assert.Equal(numbers, spool.Read());
    }

    [Theory, InlineData(ChunkFormat.Json), InlineData(ChunkFormat.Pem)]
    public void They_join_shuffled_and_with_repeats(ChunkFormat format)
    {
        List<Chunk> chunks = Shuffled();
        chunks.AddRange(chunks.GetRange(0, 100));
        Data.AssertSame(Content, Join(Document(chunks, new ChunkLayout(format))));
    }

    [Fact]
    public void The_missing_and_the_foreign_are_named_among_them()
    {
        List<Chunk> chunks = Shuffled();
        var layout = new ChunkLayout(ChunkFormat.Pem);
        string lacking = Document(chunks.Where(chunk => chunk.Info.Index is not (5 or 69_000)), layout);
        Assert.Equal([5, 69_000], Fails(ErrorId.MissingChunk, () => Join(lacking)).ChunkIndices);

        chunks[0] = chunks[0] with { Info = chunks[0].Info with { FileSize = 1 } };
        Assert.Equal(
            [chunks[0].Info.Index!.Value],
            Fails(ErrorId.ChunkConflict, () => Join(Document(chunks, layout))).ChunkIndices);
    }

    [Fact]
    public void A_string_repeated_in_a_Json_document_is_passed_over_by_the_hashes()
    {
        List<string> lines = [.. Document(new BytesSource(Content), BySize(2, ChunkFormat.Json)).Split('\n')];
        lines.Insert(50_000, lines[1000]);
        Data.AssertSame(Content, Join(string.Join("\n", lines)));
    }

    private static List<Chunk> Shuffled()
    {
        var random = new Random(1);
        return [.. Split(new BytesSource(Content), BySize(2))
            .Select(chunk => new Chunk(chunk.Info, chunk.Bytes))
            .OrderBy(_ => random.Next())];
    }
}
