using System.Globalization;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>Tells of each limit that a search meets, once for an input.</summary>
internal sealed class LimitWarnings(IWorkMonitor monitor)
{
    private const string Raise = "If you trust the input, raise that limit.";

    private bool _hasToldOfSize;
    private bool _hasToldOfCount;
    private bool _hasToldOfDepth;

    public void TooLarge(Found value, long maxSize) => Tell(
        ref _hasToldOfSize,
        value,
        $"{(value.Packed is null ? "is larger" : "inflates to more")} than the -MaxSize of {Grouped(maxSize)} bytes. "
            + $"It and any later such value have no Bytes or Text, and are not searched. {Raise}");

    public void TooMany(Found value, long most) => Tell(
        ref _hasToldOfCount,
        value,
        $"holds more than the {Grouped(most)} values that -MaxSize allows. "
            + $"The rest of it, and of any later such value, is not searched. {Raise}");

    public void TooDeep(Found value, int depth) => Tell(
        ref _hasToldOfDepth,
        value,
        $"has more layers than the -Depth of {Grouped(depth)}. "
            + "It and any later such value are given as they are at that depth. Raise that limit to look further.");

    private static string Grouped(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private void Tell(ref bool hasTold, Found value, string rest)
    {
        if (!hasTold)
        {
            hasTold = true;
            monitor.Warn($"The value at {value.Position} {rest}");
        }
    }
}
