namespace Base64Tools.Benchmarks;

internal static class SimdutfContests
{
    private const int Size = Workload.UsualSize;

    /// <param name="everySize">False for the AVX2 kernels, which have one target for all and are run on the usual size only.</param>
    public static IEnumerable<Contest> Create(bool everySize)
    {
        var peer = new Simdutf(Environment.GetEnvironmentVariable("SIMDUTF_LIB")!);
        double? Goal(double target) => everySize ? target : 0.9;
        Contest Encode(string work, Workload data, double? target = null, int alphabet = Simdutf.Standard) =>
            new(work, data.Bytes.Length, () => Base64Codec.Encode(data.Bytes, data.Output, data.Options), "simdutf", peer.Encoder(data, alphabet), target);
        Contest Decode(string work, Workload data, bool isWide = false, double? target = null, DecodeOptions? options = null, int alphabet = Simdutf.Standard) => new(
            work,
            data.Bytes.Length,
            isWide ? () => Base64Codec.Decode(data.Text, data.Output, options) : () => Base64Codec.Decode(data.Utf8, data.Output, options),
            "simdutf",
            peer.Decoder(data, isWide, alphabet),
            target);

        // simdutf breaks lines with LF only, so that is what the wrapped encoders write.
        (Workload flat, Workload mime) = (new(Size), new(Size, EncodeOptions.Mime));
        yield return Encode("encode", flat, Goal(0.95));
        yield return Encode("encode, wrapped at 76", new(Size, new EncodeOptions(lineLength: 76)), Goal(0.95));
        yield return Decode("decode UTF-8", flat, target: Goal(1));
        yield return Decode("decode UTF-16", flat, isWide: true, Goal(1));
        yield return Decode("decode UTF-8, wrapped at 76 with CRLF", mime, target: Goal(1.3));
        yield return Decode("decode UTF-16, wrapped at 76 with CRLF", mime, isWide: true, Goal(1.3));

        (Workload pem, Workload uneven) = (new(Size, new EncodeOptions(lineLength: 64)), new(Size, rearrange: Workload.BreakUnevenly));
        yield return Encode("encode, wrapped at 64", pem);
        yield return Decode("decode UTF-8, wrapped at 64 with LF", pem);
        yield return Decode("decode UTF-16, wrapped at 64 with LF", pem, isWide: true);
        yield return Decode("decode UTF-8, irregular lines", uneven);
        yield return Decode("decode UTF-16, irregular lines", uneven, isWide: true);

        Workload url = new(Size, EncodeOptions.Url);
        yield return Encode("encode, URL alphabet", url, alphabet: Simdutf.Url);
        yield return Decode("decode, URL alphabet", url, options: new DecodeOptions(DecodeMode.Forgiving, Base64Alphabet.Url), alphabet: Simdutf.Url);
        yield return Decode("decode, Auto mode, wrapped at 76", mime, options: DecodeOptions.Auto, alphabet: Simdutf.StandardOrUrl);

        // simdutf has neither custom alphabets nor validation alone, so its standard work is the yardstick.
        var custom = Base64Alphabet.Create("q~W!e@R#t$Y%u^I&o*P(a)S_d+F-g1H2j3K4l5Z6x7C8v9B0n[M]Q{w}E;r:T,y.");
        Workload shuffled = new(Size, new EncodeOptions(custom));
        yield return Encode("encode, custom alphabet", shuffled);
        yield return Decode("decode, custom alphabet", shuffled, options: new DecodeOptions(DecodeMode.Standard, custom)) with { Theirs = peer.Decoder(flat, isWide: false) };
        yield return Decode("validate only", flat) with { Ours = () => Base64Codec.IsValid(flat.Utf8, out int count) ? count : -1 };

        (string Name, int Size)[] sizes = everySize ? [("32 B", 32), ("1 KiB", 1024), ("64 MiB", 64 << 20)] : [];
        foreach ((string name, int size) in sizes)
        {
            Workload data = new(size);
            yield return Encode($"encode {name}", data);
            yield return Decode($"decode {name}", data);
        }
    }
}
