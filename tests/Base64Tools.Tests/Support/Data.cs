using System.Text;

namespace Base64Tools.Tests;

internal static class Data
{
    public static string Root { get; } = FindRoot();

    public static byte[] Bytes(int length, int seed = 1)
    {
        byte[] bytes = new byte[length];
        new Random(seed).NextBytes(bytes);
        return bytes;
    }

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static string Sample(string path) => Path.Combine(Root, "tests", "samples", path);

    public static string Wrap(string text, int width, string gap) =>
        string.Join(gap, Enumerable.Range(0, (text.Length + width - 1) / width).Select(line => text.Substring(line * width, Math.Min(width, text.Length - (line * width)))));

    public static string WrapUnevenly(string text, Random random, int shortest, int longest, string gap)
    {
        var lines = new StringBuilder();
        for (int start = 0, length; start < text.Length; start += length)
        {
            length = Math.Min(random.Next(shortest, longest + 1), text.Length - start);
            lines.Append(start == 0 ? "" : gap).Append(text, start, length);
        }

        return lines.ToString();
    }

    public static TheoryData<string> KernelNames() => [.. KernelDispatch.Supported.Select(kernel => kernel.ToString())];

    public static Kernel KernelOf(string name) => KernelDispatch.Supported.Single(kernel => kernel.ToString() == name);

    // Assert.Equal compares arrays through interfaces, which is too slow for sweeps.
    public static void AssertSame(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> actual)
    {
        if (!expected.SequenceEqual(actual))
        {
            Assert.Equal(expected.ToArray(), actual.ToArray());
        }
    }

    private static string FindRoot()
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "build.ps1")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new InvalidOperationException("The tests must run inside the checkout.");
    }
}
