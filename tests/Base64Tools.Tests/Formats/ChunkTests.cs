using System.Security.Cryptography;
using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using static Base64Tools.Tests.Chunks;

namespace Base64Tools.Tests.Formats;

public class ChunkTests
{
    private static readonly byte[] Content = Data.Bytes(1000);

    public static TheoryData<ChunkFormat> Formats => [ChunkFormat.Plain, ChunkFormat.Json, ChunkFormat.Mime, ChunkFormat.Pem];

    [Theory, MemberData(nameof(Formats))]
    public void Every_size_of_file_and_chunk_comes_back(ChunkFormat format)
    {
        foreach ((int length, int size) in new[] { 0, 1, 2, 3, 99, 100, 101, 5000 }.SelectMany(length => new[] { 1, 2, 3, 50, 100, 4096 }.Select(size => (length, size))))
        {
            byte[] bytes = Data.Bytes(length);
            Data.AssertSame(bytes, Join(Document(new BytesSource(bytes), BySize(size, format))));
        }
    }

    [Theory, MemberData(nameof(Formats))]
    public void A_document_may_be_saved_again_in_any_form_and_read_a_byte_at_a_time(ChunkFormat format)
    {
        string document = Document(new BytesSource(Content), BySize(100, format)).Replace("\r\n", "\n");
        foreach ((Encoding encoding, string newLine) in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 }.SelectMany(encoding =>
            new[] { "\n", "\r\n", "\r" }.Select(newLine => (encoding, newLine))))
        {
            byte[] saved = [.. encoding.GetPreamble(), .. encoding.GetBytes(("\n" + document + "\n\n").Replace("\n", newLine))];
            var monitor = new WarningList();
            Data.AssertSame(Content, Join([new StreamSource(new TestStream(saved))], monitor));
            Assert.Equal(format == ChunkFormat.Plain ? 1 : 0, monitor.Warnings.Count);
        }
    }

    [Theory, InlineData(true), InlineData(false)]
    public void Chunks_too_large_to_hold_are_split_like_small_ones(bool canSeek)
    {
        byte[] bytes = Data.Bytes(11_000_000);
        Source Open() => canSeek ? new BytesSource(bytes) : new StreamSource(new TestStream(bytes, step: 70_001));
        Data.AssertSame(bytes, Join(Document(Open(), BySize(5_000_000, ChunkFormat.Mime))));
        Data.AssertSame(bytes, Join(Document(Open(), BySize(5_000_000, ChunkFormat.Json) with { Hashes = false })));
        (ChunkInfo last, byte[] data) = Assert.Single(Split(Open(), BySize(5_000_000) with { Indices = [3] }));
        Data.AssertSame(bytes.AsSpan(10_000_000), data);
        Assert.Equal(HashOf(bytes), last.FileSha256.ToString());
    }

    [Fact]
    public void A_stream_gives_its_totals_on_the_last_chunk_and_is_missed_without_it()
    {
        List<(ChunkInfo Info, byte[] Bytes)> chunks = Split(new StreamSource(new TestStream(Content)), BySize(250));
        Assert.Equal([null, null, null, 4], chunks.Select(chunk => chunk.Info.TotalChunks));
        Assert.Equal([null, null, null, 1000], chunks.Select(chunk => chunk.Info.FileSize));
        Assert.All(chunks, chunk => Assert.Equal(HashOf(chunk.Bytes), chunk.Info.Sha256.ToString()));
        foreach (ChunkFormat format in new[] { ChunkFormat.Json, ChunkFormat.Mime })
        {
            string document = Document(chunks.Take(3).Select(chunk => new Chunk(chunk.Info, chunk.Bytes)), new ChunkLayout(format));
            Assert.Equal([4], Fails(ErrorId.MissingChunk, () => Join(document)).ChunkIndices);
        }
    }

    [Theory, InlineData(1000, 7, 7), InlineData(10, 6, 6), InlineData(3, 5, 3), InlineData(0, 4, 1)]
    public void A_count_gives_that_many_even_chunks(int length, int count, int expected)
    {
        int[] sizes = [.. Split(new BytesSource(Data.Bytes(length)), new SplitRequest(new ChunkLayout(null)) { Count = count }).Select(chunk => chunk.Bytes.Length)];
        Assert.Equal((expected, length), (sizes.Length, sizes.Sum()));
        Assert.InRange(sizes.Max() - sizes.Min(), 0, 1);
    }

    [Theory, InlineData(ChunkFormat.Pem), InlineData(ChunkFormat.Mime)]
    public void A_limit_holds_for_the_whole_file_of_a_chunk_and_most_of_it_is_used(ChunkFormat format)
    {
        var layout = new ChunkLayout(format, ChunkContainer.FileEach);
        var source = new BytesSource(Data.Bytes(20_000)) { Path = "r\u00E9sum\u00E9 final.pdf" };
        for (int limit = 900; limit < 1100; limit++)
        {
            int[] lengths = [.. ChunkSplitter.Split(source, new SplitRequest(layout) { MaxLength = limit }, new WarningList()).Select(chunk => Document([chunk], layout).Length)];
            Assert.InRange(lengths.Max(), limit - 130, limit);
        }
    }

    [Theory]
    [InlineData("""{"fileName":"a","mimeType":"x/y","totalChunks":2,"chunks":["Zm8=","b2Jhcg=="]}""")]
    [InlineData("""{"chunks":["Zm8","b2J\u0068c\ng\u003d="],"other":[{"a":[1,2.5e3,"\"]"]}]}""")]
    [InlineData("""{"chunks":[{"index":2,"data":"b2Jhcg=="},{"index":1,"data":"Zm8="}],"totalChunks":2.0}""")]
    [InlineData("""[{"Index":2,"TotalChunks":2,"Data":"b2Jhcg=="},{"Index":"1","Data":"Zm8="}]""")]
    [InlineData("{\"Index\":2,\"Data\":\"b2Jhcg==\"}\n{\"Index\":1,\"Data\":\"Zm8=\"}")]
    [InlineData("""["Zm8=","b2Jhcg=="]""")]
    [InlineData("[part]\n-----BEGIN FILE CHUNK 2/2-----\nb2Jhcg==\n-----END FILE CHUNK 2/2-----\nhi\n-----BEGIN FILE CHUNK 1/2-----\nZm8=\n-----END FILE CHUNK 1/2-----")]
    [InlineData("Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Transfer-Encoding: base64\n\nZm8=\n--b\nContent-Transfer-Encoding: base64\n\nb2Jhcg==\n--b--")]
    [InlineData("Zm8\r\nb2Jhcg\r\n")]
    public void Documents_without_our_fields_join_with_one_warning(string document)
    {
        var monitor = new WarningList();
        Assert.Equal(Data.Utf8("foobar"), Join([new TextSource(document)], monitor));
        Assert.Contains("unverified", Assert.Single(monitor.Warnings));
    }

    [Theory]
    [InlineData("""{"Index":1,"TotalChunks":2000000000,"Data":"Zm8="}""", "MissingChunk", "2..2000000000")]
    [InlineData("""{"Index":2147483647,"TotalChunks":2147483647,"Data":"Zm8="}""", "MissingChunk", "1..2147483646")]
    [InlineData("""{"Index":1,"TotalChunks":1,"Offset":9000000000000000000,"Data":"Zm8="}""", "ChunkConflict", "offset")]
    [InlineData("""{"Index":1,"TotalChunks":1,"FileSize":9000000000000000000,"Data":"Zm8="}""", "ChunkConflict", "declared")]
    [InlineData("""{"Index":1,"TotalChunks":1,"ByteCount":9000000000000000000,"Data":"Zm8="}""", "ChecksumMismatch", "chunk 1")]
    [InlineData("""{"Index":0,"Data":"Zm8="}""", "ChunkConflict", "Index")]
    [InlineData("""{"Index":3,"TotalChunks":2,"Data":"Zm8="}""", "ChunkConflict", "past")]
    [InlineData("""[{"Index":1,"Data":"Zm8="},{"Index":1,"Data":"Zm9v"}]""", "ChunkConflict", "twice")]
    [InlineData("""[{"Index":1,"FileName":"x","Data":""},{"Index":2,"FileName":"a","Data":""},{"Index":3,"FileName":"a","Data":""}]""", "ChunkConflict", "chunk 1 has")]
    [InlineData("""[{"Index":1,"Data":"Zm8="},"Zm8="]""", "ChunkConflict", "order")]
    [InlineData("""{"totalChunks":3,"chunks":["Zm8=","Zm8="]}""", "MissingChunk", "2 chunks where 3")]
    [InlineData("""{"chunks":["Zm8="],"sha256":"00"}""", "ChecksumMismatch", "file's hash")]
    [InlineData("""{"chunks":["Zm*="]}""", "InvalidCharacter", "column 15")]
    [InlineData("""{"chunks":["Zm8=","Zm""", "Truncated", "cut off")]
    [InlineData("""{"chunks":[]}""", "MissingChunk", "no chunks")]
    [InlineData("""{"name":"x"}""", "InvalidEnvelope", "neither")]
    [InlineData("-----BEGIN FILE CHUNK 1/3-----\nZm8=\n-----END FILE CHUNK 1/3-----\n-----BEGIN FILE CHUNK 2/3-----\nZm8=", "Truncated", "chunks 2, 3")]
    [InlineData("-----BEGIN CERTIFICATE-----\nZm8=\n-----END CERTIFICATE-----", "InvalidEnvelope", "ConvertFrom-Base64")]
    [InlineData("Zm8=,Zm8=", "InvalidCharacter", "-Delimiter")]
    public void False_claims_and_broken_documents_get_their_error(string document, string id, string words)
    {
        Base64ToolsException failure = Assert.Throws<Base64ToolsException>(() => Join(document));
        Assert.Equal(id, failure.Id.ToString());
        Assert.Contains(words, failure.Message);
    }

    [Fact]
    public void A_Json_document_in_a_legacy_code_page_is_refused_by_that_name()
    {
        byte[] document = [.. "{\"fileName\": \"caf"u8, 0xE9, .. "\", \"chunks\": [\"YQ==\"]}"u8];
        Assert.Contains("legacy code page", Chunks.Fails(ErrorId.InvalidEnvelope, () => Chunks.Join([new BytesSource(document)], new WarningList())).Message);
    }

    [Fact]
    public void A_string_dropped_from_a_Json_document_is_named_by_the_hashes()
    {
        List<string> lines = [.. Document(new BytesSource(Content), BySize(100, ChunkFormat.Json)).Split('\n')];
        lines.RemoveAt(lines.IndexOf("  \"chunks\": [") + 4);
        Assert.Equal([4], Fails(ErrorId.MissingChunk, () => Join(string.Join("\n", lines))).ChunkIndices);
    }

    [Theory, InlineData(","), InlineData(" "), InlineData(@"\t"), InlineData("---"), InlineData(@"\nNEXT\n"), InlineData(@"\r\n\r\n"), InlineData("A|A")]
    public void Any_delimiter_with_a_foreign_character_parts_the_chunks(string delimiter)
    {
        string document = Document(new BytesSource(Content), new SplitRequest(new ChunkLayout(ChunkFormat.Plain, delimiter: delimiter)) { ChunkSize = 11 });
        Assert.Equal(Content, Join([new TextSource(document.Replace("\r\n", "\n").Replace("\n", "\r\n"))], new WarningList(), delimiter));
    }

    [Theory, InlineData(500), InlineData(1500)]
    public void A_source_that_changes_size_is_an_error(int newLength)
    {
        using var stream = new MemoryStream();
        stream.Write(Content, 0, Content.Length);
        stream.Position = 0;
        Fails(ErrorId.ReadFailed, () => ChunkSplitter.Split(new StreamSource(stream), BySize(100), new WarningList()).Select(chunk =>
        {
            stream.SetLength(newLength);
            return chunk;
        }).ToList().Clear());
    }

    [Fact]
    public void The_first_chunk_comes_before_the_rest_is_read()
    {
        var stream = new TestStream(Data.Bytes(1_000_000), step: 1000);
        Assert.Equal(1, ChunkSplitter.Split(new StreamSource(stream), BySize(10_000), new WarningList()).First().Info.Index);
        Assert.InRange(stream.Consumed, 10_000, 11_000);
    }

    private static string HashOf(byte[] bytes)
    {
        using var sha256 = SHA256.Create();
        return AsciiText.ToHex(sha256.ComputeHash(bytes));
    }
}
