using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks.Pieces;

using static Base64Tools.Tests.Chunks;

namespace Base64Tools.Tests.Formats;

/// <summary>Pieces with no index or hash, as other tools cut them.</summary>
public class PieceTests
{
    private static readonly byte[] Content = Data.Bytes(1000);
    private static readonly string Text = Convert.ToBase64String(Content);

    [Theory, InlineData(1), InlineData(2), InlineData(5), InlineData(667), InlineData(1335)]
    public void A_text_cut_anywhere_joins_from_strings_and_from_files(int width)
    {
        string[] pieces = Cut(Text, width);
        var monitor = new WarningList();
        Assert.Equal(Content, JoinPieces(pieces, monitor, concatenates: true));
        Assert.DoesNotContain("-Concatenate", Assert.Single(monitor.Warnings));
        Encoding[] encodings = [Encoding.ASCII, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        foreach (Encoding encoding in encodings)
        {
            IEnumerable<Source> files = pieces.Select(piece => Saved(piece + "\r\n", encoding));
            Assert.Equal(Content, JoinPieces(files, monitor, concatenates: true));
        }
    }

    [Theory, InlineData(1200), InlineData(1201), InlineData(12000)]
    public void A_wide_file_may_be_cut_inside_a_character(int codePage)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] file = [.. encoding.GetPreamble(), .. encoding.GetBytes(Text + "\r\n")];
        foreach (int size in new[] { 5, 6, 7, 333, 1000, file.Length - 1 })
        {
            IEnumerable<Source> files = Enumerable.Range(0, (file.Length + size - 1) / size)
                .Select(i => new BytesSource([.. file.Skip(i * size).Take(size)]));
            Assert.Equal(Content, JoinPieces(files, new WarningList(), concatenates: true));
        }
    }

    [Fact]
    public void A_long_text_joins_past_every_buffer()
    {
        byte[] bytes = Data.Bytes(5_000_001);
        string text = Convert.ToBase64String(bytes);
        foreach (string whole in new[] { text, " " + text, Data.Wrap(text, 76, "\r\n") })
        {
            Data.AssertSame(bytes, JoinPieces(Cut(whole, 4095), new WarningList(), concatenates: true));
        }
    }

    [Theory]
    [InlineData("""["a2V0d","GxlIG","9u"]""", null)]
    [InlineData("""{"totalChunks":3,"chunks":["a2V0d","GxlIG","9u"],"fileSize":9}""", null)]
    [InlineData("""[{"Data":"a2V0d"},{"Data":"GxlIG9u"}]""", null)]
    [InlineData("a2V0d,GxlIG,9u", ",")]
    [InlineData("a2V0d\nGxlIG\n9u", null)]
    public void Wherever_the_switch_is_advised_it_works(string document, string? delimiter)
    {
        string message =
            Fails(ErrorId.Truncated, () => JoinPieces([document], new WarningList(), false, delimiter)).Message;
        Assert.Contains("cut short", message);
        Assert.Contains("-Concatenate", message);
        Assert.Equal(Data.Utf8("kettle on"), JoinPieces([document], new WarningList(), concatenates: true, delimiter));
    }

    [Theory]
    [InlineData("QUJDR|EVG", "Truncated", 1, 5)]
    [InlineData("QUJD|QUJDRE|VG", "Truncated", 2, 6)]
    [InlineData("QUJDREU|GRw==", "InvalidPadding", 2, 5)]
    [InlineData("QUJD|QQ|==", "InvalidPadding", 3, 1)]
    [InlineData("QUJD=|QUJD", "InvalidPadding", 1, 5)]
    public void A_piece_that_cannot_be_a_value_names_both_causes_and_its_place(
        string pieces, string id, int line, int column)
    {
        Base64ToolsException failure =
            Assert.Throws<Base64ToolsException>(() => JoinPieces(pieces.Split('|'), new WarningList()));
        Assert.Equal((id, line, column), (failure.Id.ToString(), failure.Line!.Value, failure.Column!.Value));
        Assert.Matches("cut short.*-Concatenate", failure.Message);
    }

    [Theory]
    [InlineData("QUI|QUA", true)]
    [InlineData("QUI|QUJDRA", false)]
    [InlineData("QQ|QQ", true)]
    [InlineData("QQ|QUJD", false)]
    [InlineData("QQ|QUJA", true)]
    [InlineData("QUI|QUI|QUI", false)]
    [InlineData("QUI|QQ==", false)]
    [InlineData("QUI|QUI=", true)]
    [InlineData("QUJD|QUI", false)]
    [InlineData("QUI=|QUI=", false)]
    public void The_warning_names_the_switch_only_where_both_readings_are_sound(string pieces, bool isNamed)
    {
        var monitor = new WarningList();
        byte[] expected = [.. pieces.Split('|').SelectMany(
            piece => Convert.FromBase64String(piece.PadRight((piece.Length + 3) / 4 * 4, '=')))];
        Assert.Equal(expected, JoinPieces(pieces.Split('|'), monitor));
        Assert.Equal(isNamed, Assert.Single(monitor.Warnings).Contains("-Concatenate"));
    }

    [Theory]
    [InlineData("""[{"Index":1,"Data":"QUI"},{"Index":2,"Data":"QUI==="}]""")]
    [InlineData("""{"chunks":["QUI","QUI==="],"chunkInfo":[{"index":1},{"index":2}]}""")]
    public void Chunks_with_indices_are_not_held_to_these_rules(string document)
    {
        var monitor = new WarningList();
        Assert.Equal(Data.Utf8("ABAB"), JoinPieces([document], monitor));
        Assert.DoesNotContain("-Concatenate", Assert.Single(monitor.Warnings));
    }

    [Theory, InlineData(ChunkFormat.Json), InlineData(ChunkFormat.Mime), InlineData(ChunkFormat.Pem)]
    public void Chunks_with_indices_are_not_one_text(ChunkFormat format)
    {
        string document = Document(new BytesSource(Content), BySize(300, format));
        Fails(ErrorId.InvalidOption, () => JoinPieces([document], new WarningList(), concatenates: true));
        Fails(
            ErrorId.InvalidOption, () => JoinPieces(document.Split('\r', '\n'), new WarningList(), concatenates: true));
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(50)]
    public void Padded_chunks_join_end_to_end(int size)
    {
        string text = Document(new BytesSource(Content), BySize(size, ChunkFormat.Plain)).Replace("\n", "");
        Assert.Equal(Content, Join(text));
        Assert.Equal(Content, JoinPieces(Cut(text, 7), new WarningList(), concatenates: true));
    }

    [Fact]
    public void A_name_before_an_equals_sign_is_not_a_chunk() =>
        Assert.Contains("name=value", Fails(ErrorId.InvalidPadding, () => Join("key=QUJD")).Message);

    [Fact]
    public void One_text_whose_padding_does_not_fit_draws_a_warning()
    {
        var monitor = new WarningList();
        JoinPieces(["QUJDR", "GRw=="], monitor, concatenates: true);
        Assert.Contains(monitor.Warnings, warning => warning.Contains("may be missing"));
    }

    [Theory, InlineData(100), InlineData(100_000)]
    public void A_bad_character_in_one_text_names_its_piece(int width)
    {
        string[] pieces = Cut(Convert.ToBase64String(Data.Bytes(6 * width)), width - 1);
        pieces[4] = pieces[4].Insert(7, "*");
        Base64ToolsException failure =
            Fails(ErrorId.InvalidCharacter, () => JoinPieces(pieces, new WarningList(), concatenates: true));
        Assert.StartsWith("Piece 5", failure.Message);
        Assert.Equal((4 * (width - 1)) + 7, failure.Offset);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void Blank_pieces_are_named(bool concatenates)
    {
        var monitor = new WarningList();
        Assert.Equal(Data.Utf8("ABCGHI"), JoinPieces(["QUJD", null, "R0hJ", ""], monitor, concatenates));
        Assert.Contains("piece 2 is $null, piece 4 is an empty string", monitor.Warnings[0]);
    }

    [Fact]
    public void The_blank_lines_of_a_document_and_an_empty_file_are_not_blank_pieces()
    {
        var monitor = new WarningList();
        Assert.Equal(
            Content, JoinPieces(Document(new BytesSource(Content), BySize(300, ChunkFormat.Pem)).Split('\n'), monitor));
        Assert.Empty(monitor.Warnings);
        Assert.Empty(JoinPieces([""], monitor));
        Assert.Contains("unverified", Assert.Single(monitor.Warnings));
    }

    [Theory]
    [InlineData("Base64Tools.Base64Chunk")]
    [InlineData("Base64Tools.Base64Chunk Base64Tools.Base64Chunk")]
    [InlineData("""{"chunks":["Base64Tools.Base64Chunk"]}""")]
    public void The_name_of_our_type_leads_to_its_data(string text)
    {
        Assert.Contains(".Data", Fails(ErrorId.InvalidCharacter, () => Join(text)).Message);
        Assert.Contains(
            ".Data", Fails(ErrorId.InvalidCharacter, () => JoinPieces([text], new WarningList(), true)).Message);
    }

    [Theory]
    [InlineData("p1 p10 p11 p2", "p1 p2 p10 p11")]
    [InlineData("a10.txt a9.txt", "a9.txt a10.txt")]
    [InlineData("v2-10.b64 v2-9.b64", "v2-9.b64 v2-10.b64")]
    [InlineData("d10/x d2/x", "d2/x d10/x")]
    [InlineData("x09 x0a x10", "x09 x0a x10")]
    [InlineData("p10 p2 q1", "p10 p2 q1")]
    [InlineData("p p10 p2", "p p10 p2")]
    [InlineData("p1.10 p1.2 p2.1", "p1.10 p1.2 p2.1")]
    public void Only_names_that_differ_in_one_number_are_sorted(string names, string sorted) =>
        Assert.Equal(sorted.Split(' '), NumberedName.Sort(names.Split(' ')));

    [Theory]
    [InlineData("p1 p2 p3", null)]
    [InlineData("x00 x01", null)]
    [InlineData("a.b6400 a.b6401 a.b6402", null)]
    [InlineData("x08 x09 x0a x0b", null)]
    [InlineData("xaa xac", null)]
    [InlineData("p1 p10 p2", "'p10' came before 'p2'")]
    [InlineData("p1 p1", "'p1' came twice")]
    [InlineData("p1 p2 p4", "'p3' is missing.")]
    [InlineData("p.001.b64 p.003.b64 p.005.b64", "'p.002.b64' is missing, and so are")]
    [InlineData("p2 p3", "'p1' is missing")]
    [InlineData("d1/x d3/x", "'d2/x' is missing")]
    [InlineData("a1 a2 b1 b3", "'b2' is missing")]
    public void Numbers_that_go_back_or_skip_are_named(string names, string? words)
    {
        string? warning = WarningFor(names.Split(' '));
        Assert.True(words is null ? warning is null : warning?.Contains(words) == true, warning);
    }

    [Theory]
    [InlineData(null), InlineData("x89"), InlineData("x9000"), InlineData("x9899"), InlineData("x990000")]
    public void The_wider_suffixes_of_coreutils_are_no_gap(string? dropped)
    {
        IEnumerable<int> numbers = [.. Enumerable.Range(0, 90), .. Enumerable.Range(9000, 900), 990000, 990001];
        string? warning = WarningFor(numbers.Select(number => $"x{number:00}").Where(name => name != dropped));
        Assert.True(dropped is null ? warning is null : warning?.Contains($"'{dropped}' is missing.") == true, warning);
    }

    private static BytesSource Saved(string text, Encoding encoding) =>
        new([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

    private static string? WarningFor(IEnumerable<string> names)
    {
        var files = new FileSequence();
        names.ToList().ForEach(files.Add);
        return files.FindWarning();
    }
}
