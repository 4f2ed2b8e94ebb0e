using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using Base64Tools.Formats.Jobs.Decode;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Jobs.TextCodecs;
using CsCheck;

namespace Base64Tools.Tests.Formats;

public class FormatProperties
{
    private static readonly Gen<string> AnyText = Gen.OneOf(Gen.Int[0, 127], Gen.Int[0, 0xD7FF], Gen.Int[0xE000, 0x10FFFF])
        .Array[0, 40].Select(points => string.Concat(points.Select(char.ConvertFromUtf32)));

    private static readonly Gen<OutputFormat> AnyFormat =
        from format in Gen.OneOfConst(Base64Format.Plain, Base64Format.Plain, Base64Format.Mime, Base64Format.Pem, Base64Format.OpenPgp)
        from width in Gen.Int[0, 90].Nullable()
        from newLine in Gen.Enum<LineBreak>().Nullable()
        from groupSize in Gen.Int[0, 9]
        from flag in Gen.Bool
        let isPlain = format == Base64Format.Plain
        select new OutputFormat(
            new AlphabetChoice(NoPadding: isPlain && flag), new LayoutChoice(format, null, format == Base64Format.OpenPgp && flag, width, newLine, isPlain ? groupSize : 0));

    [Fact]
    public void A_measured_size_is_that_of_the_real_output() => Seeded.Check(Gen.Select(AnyFormat, Gen.Int[0, 500]), 3000, sample =>
    {
        (OutputFormat format, int count) = sample;
        string Encode(long length) => new EncodeRequest(format).ToText(new BytesSource(Data.Bytes((int)length)), new WarningList()).Text!;
        string text = Encode(count);
        Assert.Equal((text.Length, text.Length == 0 ? 0 : text.Split('\n').Length), (format.GetLength(count), format.CountLines(count)));

        long? most = Capacity.Within(limit: count, length => format.GetLength(length));
        Assert.True((most is null || Encode(most.Value).Length <= count) && Encode((most ?? -1) + 1).Length > count);
    });

    [Fact]
    public void The_short_cut_for_text_gives_what_the_road_gives_or_nothing()
    {
        Gen<string> texts = Gen.OneOf(AnyText, Gen.String[Gen.Char['\t', '~'], 0, 260], Gen.String[Gen.Char['\0', '\n'], 0, 8],
            Gen.String[Gen.Char[' ', '~'], 0, 260]);
        Gen<string> damage = Gen.OneOfConst("", "", "", " ", "\n", "=", "-", "\"", "%3D", "\u0141");
        Gen<OutputFormat> formats = Gen.OneOf(AnyFormat, Gen.Const(new OutputFormat(default, default)));
        (int encoded, int decoded) = (0, 0);
        Seeded.Check(Gen.Select(texts, formats, Gen.Enum<DecodeMode>(), damage, Gen.Int[0, 400]), 20_000, sample =>
        {
            (string text, OutputFormat format, DecodeMode mode, string extra, int place) = sample;
            var writer = new EncodeRequest(format);
            string value = writer.ToText(new TextSource(text), new WarningList()).Text!;
            if (writer.TryWriteShort(text) is { } written)
            {
                Assert.Equal(value, written);
                Interlocked.Increment(ref encoded);
            }

            value = value.Insert(Math.Min(place, value.Length), extra);
            var reader = new DecodeRequest(new DecodeOptions(mode));
            if (reader.TryReadShort(value) is { } read)
            {
                byte[] bytes = Assert.Single(reader.Read(new TextSource(value), new WarningList()).Select(payload => payload.ReadAllBytes()));
                Assert.Equal(TextDetection.Choose(bytes).Strict.GetString(bytes), read);
                Interlocked.Increment(ref decoded);
            }
        });
        Assert.True(Math.Min(encoded, decoded) > 500, $"The short cuts took only {encoded} and {decoded} values.");
    }

    [Fact]
    public void Each_of_the_twelve_encodings_reverses_for_any_text() => Seeded.Check(AnyText, 1500, text =>
        Assert.All(KnownCodecs.All, codec => Assert.Equal(text, EncodingResolver.Reverse(codec.Encode(text, Data.Utf8(text)), codec).Text)));

    [Fact]
    public void A_plain_word_is_never_a_sure_reading() => Seeded.Check(Gen.Char["abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"].Array[1, 16], 20_000, word =>
        Assert.DoesNotContain(EncodingResolver.Resolve(new string(word), default), reading => reading.Confidence == Confidence.High));

    [Fact]
    public void Chunks_that_are_dropped_repeated_shuffled_or_changed_give_the_file_or_name_what_to_send_again()
    {
        var fates = Gen.Select(Gen.Frequency((12, Gen.Const("kept")), (2, Gen.Const("repeated")), (1, Gen.OneOfConst("dropped", "changed", "cut"))), Gen.Int).Array[2, 12];
        Seeded.Check(Gen.Select(Gen.OneOfConst(ChunkFormat.Json, ChunkFormat.Mime, ChunkFormat.Pem), Gen.Int[1, 90], fates), 2000, sample =>
        {
            (ChunkFormat format, int size, (string Fate, int Order)[] plan) = sample;
            byte[] file = Data.Bytes(size * plan.Length);
            List<string> sent = [.. Chunks.Split(new BytesSource(file), Chunks.BySize(size))
                .SelectMany((chunk, i) => Deliver(chunk.Bytes, plan[i].Fate).Select((bytes, copy) => (Chunk: new Chunk(chunk.Info, bytes), Order: plan[i].Order ^ -copy)))
                .OrderBy(message => message.Order)
                .Select(message => Chunks.Document([message.Chunk], new ChunkLayout(format)))];
            int[] lost = [.. Enumerable.Range(1, plan.Length).Where(index => plan[index - 1].Fate is not ("kept" or "repeated"))];
            if (lost.Length == 0)
            {
                Assert.Equal(file, Chunks.Join([.. sent]));
                return;
            }

            bool isDamaged = plan.Any(chunk => chunk.Fate is "changed" or "cut");
            Assert.Equal(sent.Count == 0 ? [] : lost, Chunks.Fails(isDamaged ? ErrorId.ChecksumMismatch : ErrorId.MissingChunk, () => Chunks.Join([.. sent])).ChunkIndices);
        });
    }

    [Fact]
    public void No_edit_to_a_document_gives_wrong_bytes_without_a_warning()
    {
        byte[] file = Data.Bytes(200);
        var edits = Gen.Select(Gen.Double.Unit, Gen.OneOfConst(0, 1, 1, 4, 80, 9999), Gen.OneOfConst("", "A", "1", "\n", "\"", "-")).Array[1, 3];
        Seeded.Check(Gen.Select(Gen.OneOfConst(ChunkFormat.Json, ChunkFormat.Mime, ChunkFormat.Pem), edits), 6000, sample =>
        {
            string document = Chunks.Document(new BytesSource(file), Chunks.BySize(60, sample.Item1));
            foreach ((double place, int removed, string added) in sample.Item2)
            {
                int at = (int)(place * document.Length);
                document = document.Remove(at, Math.Min(removed, document.Length - at)).Insert(at, added);
            }

            var monitor = new WarningList();
            byte[]? joined = null;
            Exception? failure = Record.Exception(() => joined = Chunks.Join([new TextSource(document)], monitor));
            Assert.True(failure is Base64ToolsException || (joined is not null && (monitor.Warnings.Count > 0 || joined.SequenceEqual(file))), failure?.ToString());
        });
    }

    private static byte[][] Deliver(byte[] bytes, string fate) => fate switch
    {
        "dropped" => [],
        "repeated" => [bytes, bytes],
        "changed" => [[(byte)(bytes[0] ^ 1), .. bytes[1..]]],
        "cut" => [bytes[..^1]],
        _ => [bytes],
    };
}
