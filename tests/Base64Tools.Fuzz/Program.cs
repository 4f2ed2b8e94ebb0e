using Base64Tools.Fuzz;

// Under afl-fuzz this serves inputs; on its own it runs the one on standard input, which reproduces a find.
SharpFuzz.Fuzzer.OutOfProcess.Run(stream =>
{
    using var input = new MemoryStream();
    stream.CopyTo(input);
    FuzzTargets.All[args[0]](input.ToArray());
});
