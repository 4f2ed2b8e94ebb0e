using CsCheck;

namespace Base64Tools.Tests;

internal static class Seeded
{
    /// <summary>CsCheck's own seed fixes only the first sample. Here every run sees the same ones, and a failure is then shrunk.</summary>
    public static void Check<T>(Gen<T> generator, int count, Action<T> property)
    {
        var random = new PCG(1, 64);
        for (int i = 0; i < count; i++)
        {
            string seed = random.ToString();
            T sample = generator.Generate(random, null, out _);
            if (Record.Exception(() => property(sample)) is { } failure)
            {
                generator.Sample(property, seed: seed, iter: 1000, threads: 1);
                throw new InvalidOperationException($"Sample {i} failed.", failure);
            }
        }
    }
}
