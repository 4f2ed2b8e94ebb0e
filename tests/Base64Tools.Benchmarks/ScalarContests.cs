namespace Base64Tools.Benchmarks;

/// <summary>The .NET Framework build against the calls that Windows PowerShell has. Both sides allocate their result.</summary>
internal static class ScalarContests
{
    public static IEnumerable<Contest> Create()
    {
        foreach ((string work, EncodeOptions options) in new[] { ("decode a string", EncodeOptions.Standard), ("decode a string wrapped at 76", EncodeOptions.Mime) })
        {
            var data = new Workload(Workload.UsualSize, options);
            yield return new Contest(
                work,
                data.Bytes.Length,
                () => BulkCodec.TryDecode(data.Text, DecodeOptions.Auto, long.MaxValue, out byte[]? bytes) ? bytes.Length : -1,
                "Convert.FromBase64String",
                () => Convert.FromBase64String(data.Text).Length,
                Target: 1);
        }
    }
}
