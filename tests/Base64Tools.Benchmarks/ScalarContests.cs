namespace Base64Tools.Benchmarks;

/// <summary>
/// The .NET Framework build against the calls that Windows PowerShell has. Both sides allocate their result.
/// </summary>
internal static class ScalarContests
{
    public static IEnumerable<Contest> Create() =>
    [
        Decode("decode a string", EncodeOptions.Standard),
        Decode("decode a string wrapped at 76", EncodeOptions.Mime),
    ];

    private static Contest Decode(string work, EncodeOptions layout)
    {
        string text = new Workload(Workload.UsualSize, layout).Text;
        return new Contest(
            work,
            Workload.UsualSize,
            () => BulkCodec.TryDecode(text, DecodeOptions.Auto, long.MaxValue, out byte[]? bytes) ? bytes.Length : -1,
            "Convert.FromBase64String",
            () => Convert.FromBase64String(text).Length,
            Target: 1);
    }
}
