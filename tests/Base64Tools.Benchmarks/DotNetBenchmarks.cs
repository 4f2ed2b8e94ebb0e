using System.Buffers.Text;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Base64Tools.Benchmarks;

/// <summary>
/// The codec beside .NET's own calls. BenchmarkDotNet gives times and allocations; the same contests, run in turns,
/// give the ratios.
/// </summary>
[MemoryDiagnoser]
public class DotNetBenchmarks
{
    private static readonly Contest[] Contests =
        [.. Create(new Workload(Workload.UsualSize), new Workload(Workload.UsualSize, EncodeOptions.Mime))];

    private Contest _contest = Contests[0];

    public static IEnumerable<string> Works => Contests.Select(contest => contest.Work);

    [ParamsSource(nameof(Works))]
    public string Work
    {
        get => _contest.Work;
        set => _contest = Contests.Single(contest => contest.Work == value);
    }

    [Benchmark(Baseline = true)]
    public long DotNet() => _contest.Theirs();

    [Benchmark]
    public long Base64Tools() => _contest.Ours();

    internal static IEnumerable<Contest> RunAndList(string folder)
    {
        BenchmarkRunner.Run<DotNetBenchmarks>(DefaultConfig.Instance
            .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithSummaryStyle(BenchmarkDotNet.Reports.SummaryStyle.Default.WithMaxParameterColumnWidth(40))
            .WithArtifactsPath(Path.Combine(folder, "BenchmarkDotNet")));
        return Contests;
    }

    private static IEnumerable<Contest> Create(Workload flat, Workload wrapped)
    {
        const int Size = Workload.UsualSize;
        Contest DecodeString(string work, Workload data, double target) => new(
            work,
            Size,
            () => Base64Codec.Decode(data.Text, data.Output),
            "Convert.TryFromBase64String",
            () => Convert.TryFromBase64String(data.Text, data.Output, out int count) ? count : -1,
            target);
        Contest DecodeUtf8(string work, Workload data, double? target) => new(
            work,
            Size,
            () => Base64Codec.Decode(data.Utf8, data.Output),
            "Base64.DecodeFromUtf8",
            () => Base64.DecodeFromUtf8(data.Utf8, data.Output, out _, out int count) == 0 ? count : -1,
            target);
        Contest Encode(string work, Workload data, Base64FormattingOptions layout, double target) => new(
            work,
            Size,
            () => Base64Codec.Encode(data.Bytes, data.WideOutput, data.Options),
            "Convert.TryToBase64Chars",
            () => Convert.TryToBase64Chars(data.Bytes, data.WideOutput, out int count, layout) ? count : -1,
            target);

        yield return DecodeString("decode a string", flat, 10);
        yield return DecodeString("decode a string wrapped at 76", wrapped, 6);
        yield return DecodeUtf8("decode UTF-8", flat, null);
        yield return DecodeUtf8("decode UTF-8 wrapped at 76", wrapped, 2);
        yield return Encode("encode to characters", flat, Base64FormattingOptions.None, 1);
        yield return Encode("encode to characters, wrapped", wrapped, Base64FormattingOptions.InsertLineBreaks, 10);
    }
}
