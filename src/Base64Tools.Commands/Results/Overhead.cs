namespace Base64Tools.Commands.Results;

internal static class Overhead
{
    /// <summary>How much longer the text is than its bytes, to two decimals. Empty input has none.</summary>
    public static double Percent(long byteCount, long encodedLength) =>
        byteCount == 0 ? 0 : Math.Round(100.0 * (encodedLength - byteCount) / byteCount, 2);
}
