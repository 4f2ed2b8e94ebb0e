namespace Base64Tools.Tests.Formats;

/// <summary>The sign that starts each line of a patch is no part of a value.</summary>
public class FindPatchTests
{
    private const string Header = "--- a/file\n+++ b/file\n@@ -1,9 +1,9 @@\n unchanged\n";

    [Theory]
    [InlineData("", 76, ""), InlineData("", 99_999, ""), InlineData("key: |\n  ", 99_999, "")]
    [InlineData("-----BEGIN DATA-----\n", 64, "\n-----END DATA-----")]
    [InlineData("-----BEGIN PGP MESSAGE-----\nVersion: 1\n\n", 64, "\n=AAAA\n-----END PGP MESSAGE-----")]
    [InlineData("<data>\n", 68, "\n</data>")]
    public void An_old_and_a_new_value_are_found_whole(string before, int width, string after)
    {
        // The last size puts the header of the hunk out of sight.
        foreach (int size in (int[])[299, 300, 301, 40_001])
        {
            (byte[] old, byte[] changed) = (Noise(size, seed: 1), Noise(size, seed: 2));
            string patch = Header + Signed('-', before + Wrap(old, width) + after)
                + Signed('+', before + Wrap(changed, width) + after) + " unchanged\n";
            Assert.Equal([old, changed], Finding.In(patch).Select(hit => hit.Bytes));
            Assert.Equal([old, changed], Finding.In(patch.Replace("\n", "\r\n")).Select(hit => hit.Bytes));
        }
    }

    [Theory, InlineData("a heading\n"), InlineData("items:\n- one\n- two\n")]
    public void Elsewhere_a_plus_that_starts_a_line_is_data(string before)
    {
        byte[] value = [0xF8, .. Noise(299, seed: 3)];
        Assert.StartsWith("+", Wrap(value, 76));
        Assert.Equal(value, Assert.Single(Finding.In(before + Wrap(value, 76) + "\n")).Bytes);
    }

    private static byte[] Noise(int size, int seed)
    {
        byte[] bytes = new byte[size];
        new Random(seed).NextBytes(bytes);
        return bytes;
    }

    private static string Wrap(byte[] bytes, int width)
    {
        string text = Convert.ToBase64String(bytes);
        IEnumerable<int> starts = Enumerable.Range(0, text.Length).Where(index => index % width == 0);
        return string.Join("\n", starts.Select(start => text.Substring(start, Math.Min(width, text.Length - start))));
    }

    private static string Signed(char sign, string lines) => sign + lines.Replace("\n", $"\n{sign}") + "\n";
}
