using System.Reflection;
using System.Runtime.InteropServices;
using Xunit.Runner.InProc.SystemConsole;

namespace Base64Tools.Tests;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        int exitCode = args is ["-codec-without-runner", var report] ? await RunCodecTests(report) : await ConsoleRunner.Run(args);

        // Mono's shutdown aborts the pool's threads, and crashes if one of them is initialising a type just then.
        if (Type.GetType("Mono.Runtime") is not null)
        {
            Console.Out.Flush();
            ExitAtOnce(exitCode);
        }

        return exitCode;
    }

    [DllImport("libc", EntryPoint = "_exit"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern void ExitAtOnce(int exitCode);

    // xunit's runner needs OpenSSL for its test ids, and the cross libraries that qemu runs on have none.
    private static async Task<int> RunCodecTests(string report)
    {
        (int passed, int failed) = (0, 0);
        await using var disposables = new Xunit.Sdk.DisposalTracker();
        IEnumerable<MethodInfo> tests = typeof(Program).Assembly.GetExportedTypes()
            .Where(type => type.Namespace == "Base64Tools.Tests.Codec")
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(FactAttribute)));
        foreach (MethodInfo test in tests)
        {
            List<object?[]> rows = test.IsDefined(typeof(TheoryAttribute)) ? [] : [[]];
            foreach (Xunit.v3.DataAttribute data in test.GetCustomAttributes<Xunit.v3.DataAttribute>())
            {
                (data as MemberDataAttribute)?.MemberType ??= test.DeclaringType;
                rows.AddRange((await data.GetData(test, disposables)).Select(row => row.GetData()));
            }

            foreach (object?[] row in rows)
            {
                try
                {
                    object?[] arguments = [.. row, .. test.GetParameters().Skip(row.Length).Select(parameter => parameter.DefaultValue)];
                    await (test.Invoke(Activator.CreateInstance(test.DeclaringType!), arguments) as Task ?? Task.CompletedTask);
                    passed++;
                }
                catch (TargetInvocationException exception)
                {
                    Console.WriteLine($"{test.Name}({string.Join(", ", row)}) failed: {exception.InnerException}");
                    failed++;
                }
            }
        }

        Console.WriteLine($"Kernel: {Base64Codec.KernelName}, Total: {passed + failed}, Failed: {failed}");
        File.WriteAllText(report, $"<assemblies><assembly passed='{passed}' failed='{failed}' skipped='0'/></assemblies>");
        return failed == 0 ? 0 : 1;
    }
}
