namespace Base64Tools.Formats.Jobs.Encode;

internal static class Capacity
{
    /// <summary>
    /// The most bytes that can be measured: their length fits in 64 bits even with a CRLF after every character.
    /// </summary>
    public const long MostBytes = 1L << 60;

    /// <summary>The largest byte count whose text is within the limit, or null if not even nothing is.</summary>
    /// <param name="limit">In characters.</param>
    /// <param name="textLength">Never falls as the count grows.</param>
    public static long? Within(long limit, Func<long, long> textLength)
    {
        long fits = -1;
        for (long tooMany = Math.Min(limit, MostBytes) + 1; tooMany - fits > 1;)
        {
            long middle = fits + ((tooMany - fits) / 2);
            (fits, tooMany) = textLength(middle) <= limit ? (middle, tooMany) : (fits, middle);
        }

        return fits < 0 ? null : fits;
    }
}
