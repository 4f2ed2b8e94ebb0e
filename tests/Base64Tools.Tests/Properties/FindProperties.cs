using System.Text;
using Base64Tools.Formats.Ground.Sources;
using CsCheck;

namespace Base64Tools.Tests.Formats;

public class FindProperties
{
    private static readonly string[] Filler =
    [
        "2026-03-14 INFO [OrderHTTPClientFactory] done", "/var/lib/app/6f1c0b0e-52d4-4b7e-9a55-3d0c8e7b64a1/data.json (2)",
        "caf\u00E9 \U0001F375 = 75490f32c06a50051804339453d3fe2f0cd5564b;", "data: Basic usage -e x, base64 (sha256-)", ".",
    ];

    // What stands before a value, its width, what stands between its lines, and what follows it.
    private static readonly (string Before, int Width, string Joint, string After)[] Shapes =
    [
        ("key=", int.MaxValue / 2, "", ";"), ("key: |\n  ", 76, "\n  ", "\nnext: 1"), ("<Key>", 64, "&#13;\r\n", "</Key>"),
        ("\"key\": \"", 76, "\\n", "\","), ("key = '", 50, "' +\n  '", "';"), ("[\"", 80, "\", \"", "\"]"),
        ("KEY;ENCODING=b:", 73, "\r\n ", "\r\nEND:VCARD"), ("<img src=\"data:image/x;base64,", int.MaxValue / 2, "", "\">"),
        ("-----BEGIN KEY-----\n", 64, "\n", "\n-----END KEY-----"), ("kind: Secret\ndata:\n  key: ", int.MaxValue / 2, "", "\n---"),
    ];

    private static readonly Gen<(int Filler, int Shape, int Size, int Seed)> AnyPlant = Gen.Select(
        Gen.OneOf(Gen.Int[0, 200], Gen.Int[0, 90_000]),
        Gen.Int[0, Shapes.Length - 1],
        Gen.OneOf(Gen.Int[130, 600], Gen.Int[130, 70_000]),
        Gen.Int);

    [Fact]
    public void Planted_values_are_found_at_their_positions_wherever_the_buffers_end() => Seeded.Check(
        Gen.Select(AnyPlant.Array[1, 12], Gen.OneOf(Gen.Int[1, 100], Gen.Int[1, 300_000]), Gen.Bool),
        150,
        sample =>
        {
            Encoding encoding = sample.Item3 ? Encoding.Unicode : Encoding.UTF8;
            var text = new StringBuilder();
            List<(TextPosition, long, string)> planted = [];
            foreach ((int filler, int shape, int size, int seed) in sample.Item1)
            {
                var random = new Random(seed);
                for (int end = text.Length + filler; text.Length <= end;)
                {
                    text.Append(Filler[random.Next(Filler.Length)]).Append('\n');
                }

                // The first byte is one that no compressed stream starts with.
                string value = Convert.ToBase64String([0x6F, .. Data.Bytes(size, seed)]);
                string written = Data.Wrap(value, Shapes[shape].Width, Shapes[shape].Joint);
                string before = text.Append(Shapes[shape].Before).ToString();
                long offset = encoding.GetPreamble().Length + encoding.GetByteCount(before);
                var position = new TextPosition(offset, before.Count(letter => letter == '\n') + 1, before.Length - before.LastIndexOf('\n'));
                planted.Add((position, encoding.GetByteCount(written), value));
                text.Append(written).Append(Shapes[shape].After).Append('\n');
            }

            using var stream = new TestStream([.. encoding.GetPreamble(), .. encoding.GetBytes(text.ToString())], sample.Item2);
            Hit[] hits = Finding.In(new StreamSource(stream));
            Assert.Equal(planted, hits.Select(hit => (hit.Value.Position, hit.Value.EncodedLength, Convert.ToBase64String(hit.Bytes))));
        });
}
