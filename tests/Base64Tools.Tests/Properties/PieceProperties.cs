using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks.Pieces;
using Base64Tools.Formats.Jobs.Chunks.Splitting;
using Base64Tools.Formats.Jobs.Encode;
using CsCheck;

namespace Base64Tools.Tests.Formats;

public class PieceProperties
{
    [Fact]
    public void Any_value_cut_anywhere_joins_with_the_switch_and_without_it_gives_its_bytes_or_names_the_switch()
    {
        // Zeros make pieces that are sound alone, which random bytes seldom do.
        Gen<byte[]> values =
            Gen.OneOf(Gen.Byte.Array[1, 60], Gen.Frequency((5, Gen.Const((byte)0)), (1, Gen.Byte)).Array[1, 60]);
        Gen<EncodeOptions> forms =
            Gen.OneOfConst(EncodeOptions.Standard, EncodeOptions.Url, new EncodeOptions(lineLength: 16));
        var outcomes = new System.Collections.Concurrent.ConcurrentBag<string>();
        Seeded.Check(Gen.Select(values, forms, Gen.Double.Unit.Array[0, 5], Gen.Bool), 20_000, sample =>
        {
            (byte[] bytes, EncodeOptions form, double[] places, bool asFiles) = sample;
            string text = Base64Text.Encode(bytes, form);
            int[] cuts = [0, .. places.Select(place => (int)(place * text.Length)).Order(), text.Length];
            object[] pieces = [.. cuts.Zip(cuts.Skip(1), (start, end) => text[start..end])
                .Select(object (piece) => asFiles ? new BytesSource(Data.Utf8(piece)) : piece)];
            Assert.Equal(bytes, Chunks.JoinPieces(pieces, new WarningList(), concatenates: true));
            outcomes.Add(JoinWithoutSwitch(pieces, bytes));
        });
        Assert.All(
            ["bytes", "warning", "error"],
            outcome => Assert.True(outcomes.Count(seen => seen == outcome) > 200, outcome));
    }

    [Fact]
    public void Our_own_plain_chunks_join_whatever_their_size_and_alphabet() =>
        Seeded.Check(Gen.Select(Gen.Byte.Array[0, 200], Gen.Int[1, 40], Gen.Bool), 5000, sample =>
        {
            (byte[] bytes, int size, bool urlSafe) = sample;
            var request = new SplitRequest(new ChunkLayout(ChunkFormat.Plain, urlSafe: urlSafe)) { ChunkSize = size };
            Assert.Equal(
                bytes,
                Chunks.JoinPieces(Chunks.Document(new BytesSource(bytes), request).Split('\n'), new WarningList()));
        });

    [Fact]
    public void The_short_cut_for_strings_gives_what_the_road_gives_or_nothing()
    {
        Gen<string> damage =
            Gen.OneOfConst("", "", "", "", "=", "==", "\n", "\r\n\r\n", " ", "-", "A", "*", "QQ==", "\u200B");
        int taken = 0;
        var samples = Gen.Select(Gen.Byte.Array[0, 90], Gen.Bool, damage, Gen.Int[0, 160], Gen.Int[1, 40]);
        Seeded.Check(samples, 20_000, sample =>
        {
            (byte[] value, bool urlSafe, string extra, int place, int width) = sample;
            string text = Base64Text.Encode(value, urlSafe ? EncodeOptions.Url : EncodeOptions.Standard);
            text = text.Insert(Math.Min(place, text.Length), extra);
            string?[] pieces = [.. Chunks.Cut(text, width).SelectMany(piece => new[] { piece, null })];
            Assert.Equal(Outcome(pieces, takesShortCut: false), Outcome(pieces, takesShortCut: true));

            var held = new HeldPieces(sliceSize: 8);
            Assert.All(pieces, piece => Assert.True(held.TryAdd(piece)));
            if (held.TryDecode() is { } bytes)
            {
                Assert.Equal(Chunks.JoinPieces(pieces, new WarningList(), concatenates: true), bytes);
                Interlocked.Increment(ref taken);
            }
        });
        Assert.True(taken > 5000);
    }

    private static string Outcome(string?[] pieces, bool takesShortCut)
    {
        var monitor = new WarningList();
        string result = "";
        Exception? failure = Record.Exception(
            () => result = Convert.ToHexString(Chunks.JoinPieces(pieces, monitor, true, null, takesShortCut)));
        return $"{result} {failure?.Message} {string.Concat(monitor.Warnings)}";
    }

    private static string JoinWithoutSwitch(object[] pieces, byte[] bytes)
    {
        var monitor = new WarningList();
        byte[]? joined = null;
        if (Record.Exception(() => joined = Chunks.JoinPieces(pieces, monitor)) is { } failure)
        {
            Assert.Contains("-Concatenate", Assert.IsType<Base64ToolsException>(failure).Message);
            return "error";
        }

        if (joined!.SequenceEqual(bytes))
        {
            return "bytes";
        }

        Assert.Contains(monitor.Warnings, warning => warning.Contains("-Concatenate"));
        return "warning";
    }
}
