using System.Diagnostics;

namespace Base64Tools.Benchmarks;

/// <summary>Our code and a peer doing the same work. Each returns the count that it wrote, which must agree.</summary>
internal sealed record Contest(
    string Work, int ByteCount, Func<long> Ours, string Peer, Func<long> Theirs, double? Target = null)
{
    // A turn is far shorter than a time slice, so on a busy machine most rounds are still undisturbed.
    private const double TurnSeconds = 0.0002;
    private const int FewestRounds = 61;
    private const int MostRounds = 2001;

    /// <summary>
    /// Times the two in turns, so that noise falls on both, and gives the median ratio as a CSV line.
    /// </summary>
    public string Run()
    {
        if (Ours() != Theirs())
        {
            throw new InvalidOperationException($"{Work}: the peers do not do the same work.");
        }

        int calls = WarmUp();
        List<(double Ours, double Theirs)> rounds = [];
        var clock = Stopwatch.StartNew();
        while (rounds.Count < FewestRounds || (rounds.Count < MostRounds && clock.ElapsedMilliseconds < 2000))
        {
            rounds.Add((Time(Ours, calls), Time(Theirs, calls)));
        }

        double ratio = Median(rounds.Select(round => round.Theirs / round.Ours));
        double ours = ByteCount / Median(rounds.Select(round => round.Ours)) / 1e9;
        double theirs = ByteCount / Median(rounds.Select(round => round.Theirs)) / 1e9;
        return FormattableString.Invariant(
            $"\"{Work}\",\"{Peer}\",{ratio:F2},{Target},speed,{ours:F1} against {theirs:F1} GB/s");
    }

    private static double Median(IEnumerable<double> figures)
    {
        double[] sorted = [.. figures.OrderBy(figure => figure)];
        return sorted[sorted.Length / 2];
    }

    private static double Time(Func<long> work, int calls)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < calls; i++)
        {
            work();
        }

        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency / calls;
    }

    /// <summary>Runs both for long enough that tiered compilation finishes, and returns the calls in a turn.</summary>
    private int WarmUp()
    {
        int calls = 1;
        double fastest = double.MaxValue;
        for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 1000;)
        {
            fastest = Math.Min(fastest, Math.Max(Time(Ours, calls), Time(Theirs, calls)));
            calls = (int)Math.Min(Math.Max(TurnSeconds / fastest, 1), 100_000);
        }

        return calls;
    }
}
