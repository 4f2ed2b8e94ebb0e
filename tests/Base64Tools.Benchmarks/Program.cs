using Base64Tools.Benchmarks;

// Arguments: a group, and the folder for its results.
(string group, string folder) = (args[0], args[1]);
IEnumerable<Contest> contests = group switch
{
#if NET
    "dotnet" => DotNetBenchmarks.RunAndList(folder),
    "simdutf" or "avx2" => SimdutfContests.Create(everySize: group == "simdutf"),
#endif
    _ => ScalarContests.Create(),
};

Console.WriteLine($"Kernel: {Base64Codec.KernelName}");
File.WriteAllLines(Path.Combine(folder, group + ".csv"), contests.Select(contest => contest.Run()).Prepend("Work,Peer,Value,Target,Unit,Note"));
