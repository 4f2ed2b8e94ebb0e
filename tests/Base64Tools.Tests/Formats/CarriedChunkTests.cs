using System.Net;
using System.Text.RegularExpressions;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using Base64Tools.Formats.Readers.Documents;
using Base64Tools.Formats.Readers.Json;

using static Base64Tools.Tests.Chunks;

namespace Base64Tools.Tests.Formats;

/// <summary>Chunk documents as chats, logs, tickets and settings hand them back.</summary>
public class CarriedChunkTests
{
    private const string FileName = "r\u00E9sum\u00E9 1.bin";

    private static readonly byte[] Content = Data.Bytes(1000);

    private static readonly Dictionary<string, Func<string, string>> Carriers = new()
    {
        ["a fence"] = text => $"```\n{text}\n```\n",
        ["a fence with a language"] = text => $"~~~text\r\n{text}\r\n~~~",
        ["a JSON string"] = JsonText.Quote,
        ["a JSON string in a fence"] = text => $"```json\n{JsonText.Quote(text)}\n```",
        ["a JSON string in another"] = text => JsonText.Quote(JsonText.Quote(text)),
        ["JSON escapes"] = text => JsonText.Quote(text)[1..^1],
        ["character references"] = text => WebUtility.HtmlEncode(text).Replace("+", "&#x2B;").Replace("\n", "&#10;"),
        ["percent escapes"] = AsciiText.Escape,
        ["backticks"] = text => $"`{text}`",
        ["colours"] = text => Regex.Replace(text, "[^\r\n]+", "\u001B[32m$0\u001B[0m"),
        ["indentation"] = text => Regex.Replace(text, "(?m)^", "    "),
        ["one line"] = text => Regex.Replace(text, "\r?\n", " "),
        ["one line with single spaces"] = text => Regex.Replace(text, @"\s+", " "),
    };

    public static IEnumerable<TheoryDataRow<ChunkFormat, string>> Journeys =>
        from format in new[] { ChunkFormat.Json, ChunkFormat.Mime, ChunkFormat.Pem }
        from carrier in Carriers.Keys
        select new TheoryDataRow<ChunkFormat, string>(format, carrier);

    [Theory, MemberData(nameof(Journeys))]
    public void A_document_joins_quietly_and_a_changed_chunk_in_it_is_named(ChunkFormat format, string carrier)
    {
        var monitor = new WarningList();
        Assert.Equal(Content, Join([new TextSource(Carriers[carrier](Write(format)))], monitor));
        Assert.Empty(monitor.Warnings);

        string start = Convert.ToBase64String(Content, 300, 9);
        string changed = Carriers[carrier](Write(format).Replace(start, "AAAA" + start[4..]));
        Assert.Equal([2], Fails(ErrorId.ChecksumMismatch, () => Join(changed)).ChunkIndices);
    }

    [Theory, MemberData(nameof(Journeys))]
    public void A_document_for_each_chunk_joins_too(ChunkFormat format, string carrier)
    {
        var layout = new ChunkLayout(format);
        IEnumerable<Source> documents = Split(new BytesSource(Content), BySize(300))
            .Select(chunk => new TextSource(Carriers[carrier](Document([new Chunk(chunk.Info, chunk.Bytes)], layout))));
        var monitor = new WarningList();
        Assert.Equal(Content, Join(documents.Reverse(), monitor));
        Assert.Empty(monitor.Warnings);
    }

    [Theory, MemberData(nameof(Journeys))]
    public void So_does_one_that_is_longer_than_the_view_of_the_readers(ChunkFormat format, string carrier)
    {
        byte[] bytes = Data.Bytes(300_000);
        string document = Document(new BytesSource(bytes) { Path = FileName }, BySize(70_000, format));
        var monitor = new WarningList();
        Data.AssertSame(bytes, Join([new TextSource(Carriers[carrier](document))], monitor));
        Assert.Empty(monitor.Warnings);
    }

    [Theory, InlineData(ChunkFormat.Json), InlineData(ChunkFormat.Mime), InlineData(ChunkFormat.Pem)]
    public void Documents_may_follow_each_other_in_a_fence_or_a_line_each(ChunkFormat format)
    {
        string[] documents = [.. Split(new BytesSource(Content), BySize(300))
            .Select(chunk => Document([new Chunk(chunk.Info, chunk.Bytes)], new ChunkLayout(format)))];
        var monitor = new WarningList();
        Assert.Equal(Content, JoinPieces([string.Concat(documents.Select(Carriers["a fence"]))], monitor));
        Assert.Equal(Content, JoinPieces(documents.Select(Carriers["a JSON string"]), monitor));
        Assert.Equal(Content, JoinPieces(documents.Select(Carriers["one line"]), monitor));
        Assert.Empty(monitor.Warnings);
    }

    [Theory]
    [InlineData("a fence"), InlineData("a JSON string"), InlineData("JSON escapes"), InlineData("percent escapes")]
    [InlineData("character references"), InlineData("colours")]
    public void Plain_chunks_join_from(string carrier) =>
        Assert.Equal(
            Content, Join(Carriers[carrier](Document(new BytesSource(Content), BySize(100, ChunkFormat.Plain)))));

    [Theory, InlineData(1), InlineData(2), InlineData(4)]
    public void A_block_that_lost_its_first_or_last_line_is_named(int index)
    {
        foreach (string carrier in new[] { "a fence", "one line" })
        {
            byte[] Without(string line) => Join(Carriers[carrier](Write(ChunkFormat.Pem).Replace(line, "")));
            string begin = $"-----BEGIN FILE CHUNK {index}/4-----";
            string end = $"-----END FILE CHUNK {index}/4-----";
            Assert.Equal([index], Fails(ErrorId.MissingChunk, () => Without(begin + "\n")).ChunkIndices);
            Assert.Equal([index], Fails(ErrorId.ChecksumMismatch, () => Without("\n" + end)).ChunkIndices);
        }
    }

    [Fact]
    public void A_block_alone_that_lost_its_first_line_is_missing_until_it_comes_again()
    {
        string whole = Document(new BytesSource(Content), BySize(1000, ChunkFormat.Pem));
        string headless = whole[(whole.IndexOf("1/1-----", StringComparison.Ordinal) + 8)..];
        Assert.Equal([1], Fails(ErrorId.MissingChunk, () => Join(headless)).ChunkIndices);
        Assert.Equal(Content, Join(headless, whole));
    }

    [Theory, InlineData(true), InlineData(false)]
    public void Blocks_whose_line_breaks_were_deleted_keep_their_headers(bool hashes)
    {
        string text = Document(
            new BytesSource(Content) { Path = FileName }, BySize(300, ChunkFormat.Pem) with { Hashes = hashes });
        var monitor = new WarningList();
        Assert.Equal(Content, Join([new TextSource(text.Replace("\n", ""))], monitor));
        Assert.Equal(hashes ? 0 : 1, monitor.Warnings.Count);

        string shortened = text.Replace(Convert.ToBase64String(Content, 300, 9), "").Replace("\n", "");
        Assert.Equal([2], Fails(ErrorId.ChecksumMismatch, () => Join(shortened)).ChunkIndices);
    }

    [Fact]
    public void A_prefix_on_each_line_is_pointed_at() =>
        Assert.Contains(
            "'>' at line 8",
            Fails(ErrorId.ChecksumMismatch, () => Join(Write(ChunkFormat.Pem).Replace("\n", "\n> "))).Message);

    [Fact]
    public void A_table_of_chunks_leads_to_its_importer()
    {
        string table = File.ReadAllText(Data.Sample("chunks/v1.csv"));
        Assert.Contains("Import-Csv", Fails(ErrorId.InvalidCharacter, () => Join(table)).Message);
        Assert.Contains(
            "Import-Csv",
            Fails(ErrorId.InvalidCharacter, () => JoinPieces(table.Split('\n'), new WarningList())).Message);
        Assert.Contains(
            "Import-Clixml",
            Fails(ErrorId.InvalidCharacter, () => Join(File.ReadAllText(Data.Sample("chunks/v1.clixml")))).Message);
    }

    [Fact]
    public void Blocks_are_found_after_any_amount_of_other_text()
    {
        string log = string.Concat(Enumerable.Repeat("[12:00:00] step: done, as it was before\n", 5000));
        Assert.Equal(Content, Join(log + Write(ChunkFormat.Pem).Replace("\n\n", "\n" + log) + "\n" + log));
    }

    [Theory]
    [InlineData("data:image/png;base64,{0}"), InlineData("\"{0}\"")]
    [InlineData("-----BEGIN KEY-----\n{0}\n-----END KEY-----\n")]
    public void One_text_may_be_an_envelope_that_was_cut_anywhere(string envelope)
    {
        string text = envelope.Replace("{0}", Convert.ToBase64String(Content));
        Assert.Equal(Content, JoinPieces(Cut(text, 7), new WarningList(), concatenates: true));
    }

    private static string Write(ChunkFormat format) =>
        Document(new BytesSource(Content) { Path = FileName }, BySize(300, format));
}
