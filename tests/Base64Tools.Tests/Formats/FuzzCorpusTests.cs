using Base64Tools.Fuzz;

namespace Base64Tools.Tests.Formats;

/// <summary>The short form of <c>build.ps1 Fuzz</c>: its seeds and finds, and a seeded run of blind changes to them.</summary>
public class FuzzCorpusTests
{
    public static TheoryData<string> Targets => [.. FuzzTargets.All.Keys];

    [Theory, MemberData(nameof(Targets))]
    public void Only_our_own_errors_escape(string target)
    {
        byte[][] seeds = [.. Directory.GetFiles(Data.Sample($"fuzz/{target}")).OrderBy(path => path, StringComparer.Ordinal).Select(File.ReadAllBytes)];
        Assert.NotEmpty(seeds);
        var random = new Random(64);
        for (int round = 0; round < 3000; round++)
        {
            byte[] input = round < seeds.Length ? seeds[round] : Mutate(seeds[random.Next(seeds.Length)], seeds[random.Next(seeds.Length)], random);
            if (Record.Exception(() => FuzzTargets.All[target](input)) is { } failure)
            {
                Assert.Fail($"{Convert.ToBase64String(input)}\n{failure}");
            }
        }
    }

    private static byte[] Mutate(byte[] seed, byte[] other, Random random)
    {
        List<byte> input = [.. seed];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(input.Count + 1);
            input.RemoveRange(at, Math.Min(input.Count - at, 1 << random.Next(10) >> 3));
            input.InsertRange(at, random.Next(2) == 0 ? [(byte)random.Next(256)] : other.Skip(random.Next(other.Length)).Take(random.Next(12)));
        }

        return [.. input];
    }
}
