using Base64Tools.Benchmarks;

// Arguments: a group, and the folder for its results.
(string group, string folder) = (args[0], args[1]);
IEnumerable<Contest> contests = group switch
{
#if NET
    "dotnet" => DotNetBenchmarks.RunAndList(folder),
    "simdutf" or "avx2" => new SimdutfContests(forcesAvx2: group == "avx2").Create(),
#endif
    _ => ScalarContests.Create(),
};

Console.WriteLine($"Kernel: {Base64Codec.KernelName}");
IEnumerable<string> rows = contests.Select(contest => contest.Run());
File.WriteAllLines(Path.Combine(folder, group + ".csv"), rows.Prepend("Work,Peer,Value,Target,Unit,Note"));
