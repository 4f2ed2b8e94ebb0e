using Base64Tools.Formats.Readers.Runs;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>Shapes whose letters look random, but that random bytes hardly ever take.</summary>
internal static class LookAlikes
{
    private const int ShortestAlphabet = 40;

    /// <summary>Among so many random characters, all but one value in a million has some twice.</summary>
    public static bool IsAlphabet(ReadOnlySpan<byte> head)
    {
        ulong seen = 0;
        foreach (byte unit in head)
        {
            ulong bit = 1UL << Letters.ValueOf(unit);
            if ((seen & bit) != 0)
            {
                return false;
            }

            seen |= bit;
        }

        return head.Length >= ShortestAlphabet;
    }

    /// <summary>Whether a run with no padding is an id, the symbol of a compiler or the path of a drawing.</summary>
    public static bool IsUnpadded(ReadOnlySpan<byte> head, bool isSound) =>
        (!isSound && IsId(head)) || IsSymbol(head) || IsDrawing(head);

    // A long value that was cut nearly always has a sign or zeros in it.
    private static bool IsId(ReadOnlySpan<byte> head) => head.IndexOfAny("+/-_"u8) < 0 && head.IndexOf("AAA"u8) < 0;

    // C++ and Rust reserve these prefixes, and macOS puts one more underscore before them.
    private static bool IsSymbol(ReadOnlySpan<byte> head)
    {
        ReadOnlySpan<byte> name = head.StartsWith("__"u8) ? head[1..] : head;
        return name is [(byte)'_', (byte)'Z' or (byte)'R', ..] && name.IndexOf((byte)'-') < 0;
    }

    // The lines of an SVG path, with whole numbers.
    private static bool IsDrawing(ReadOnlySpan<byte> head)
    {
        foreach (byte unit in head)
        {
            if ("0123456789-MmHhVvLlCcSsZz"u8.IndexOf(unit) < 0)
            {
                return false;
            }
        }

        return true;
    }
}
