using System.Diagnostics;

namespace Base64Tools.Benchmarks;

/// <summary>Our code and a peer doing the same work. Each returns the count that it wrote, which must agree.</summary>
internal sealed record Contest(string Work, int ByteCount, Func<long> Ours, string Peer, Func<long> Theirs, double? Target = null)
{
    private const int Rounds = 61;

    /// <summary>Times the two in turns, so that noise falls on both, and gives the median ratio as a CSV line.</summary>
    public string Run()
    {
        if (Ours() != Theirs())
        {
            throw new InvalidOperationException($"{Work}: the peers do not do the same work.");
        }

        // Long enough for tiered compilation to finish.
        int calls = 1;
        for (var warmUp = Stopwatch.StartNew(); warmUp.ElapsedMilliseconds < 600;)
        {
            calls = (int)Math.Max(1, 0.004 / Math.Max(Time(Ours, calls), Time(Theirs, calls)));
        }

        (double Ours, double Theirs)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (Time(Ours, calls), Time(Theirs, calls)))];
        double Median(Func<(double Ours, double Theirs), double> figure) => rounds.Select(figure).OrderBy(value => value).ElementAt(Rounds / 2);
        double Speed(double seconds) => ByteCount / seconds / 1e9;
        return FormattableString.Invariant(
            $"\"{Work}\",\"{Peer}\",{Median(round => round.Theirs / round.Ours):F2},{Target},speed,{Speed(Median(round => round.Ours)):F1} against {Speed(Median(round => round.Theirs)):F1} GB/s");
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
}
