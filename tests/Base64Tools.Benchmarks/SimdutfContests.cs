namespace Base64Tools.Benchmarks;

/// <param name="forcesAvx2">Whether both sides are held to AVX2, where unbroken text has a lower target.</param>
internal sealed class SimdutfContests(bool forcesAvx2)
{
    private const int Size = Workload.UsualSize;

    private readonly Simdutf _peer = new(Environment.GetEnvironmentVariable("SIMDUTF_LIB")!);
    private readonly Workload _flat = new(Size);
    private readonly Workload _mime = new(Size, EncodeOptions.Mime);

    public IEnumerable<Contest> Create() => Layouts().Concat(UnevenLines()).Concat(Alphabets()).Concat(Sizes());

    private IEnumerable<Contest> Layouts()
    {
        // simdutf breaks lines with LF only, so that is what the wrapped encoders write.
        Workload lines = new(Size, new EncodeOptions(lineLength: 76));
        Workload pem = new(Size, new EncodeOptions(lineLength: 64));
        double encodeTarget = forcesAvx2 ? 0.9 : 0.95;
        double decodeTarget = forcesAvx2 ? 0.9 : 1;
        yield return Encode("encode", _flat) with { Target = encodeTarget };
        yield return Encode("encode, wrapped at 76", lines) with { Target = encodeTarget };
        yield return Encode("encode, wrapped at 64", pem);
        yield return DecodeUtf8("decode UTF-8", _flat) with { Target = decodeTarget };
        yield return DecodeString("decode UTF-16", _flat) with { Target = decodeTarget };
        yield return DecodeUtf8("decode UTF-8, wrapped at 76 with CRLF", _mime) with { Target = 1.5 };
        yield return DecodeString("decode UTF-16, wrapped at 76 with CRLF", _mime) with { Target = 1.5 };
        yield return DecodeUtf8("decode UTF-8, wrapped at 76 with LF", lines);
        yield return DecodeString("decode UTF-16, wrapped at 76 with LF", lines);
        yield return DecodeUtf8("decode UTF-8, wrapped at 64 with LF", pem);
        yield return DecodeString("decode UTF-16, wrapped at 64 with LF", pem);
        yield return DecodeUtf8("validate only", _flat) with
        {
            Ours = () => Base64Codec.IsValid(_flat.Utf8, out int count) ? count : -1,
        };
    }

    private IEnumerable<Contest> UnevenLines()
    {
        Workload lines = Workload.WithUnevenLines(Size, 40, 100, "\n");
        yield return DecodeUtf8("decode UTF-8, lines of 40 to 100", lines);
        yield return DecodeString("decode UTF-16, lines of 40 to 100", lines) with { Target = 1.1 };
        yield return DecodeString("the same with CRLF", Workload.WithUnevenLines(Size, 40, 100, "\r\n"));

        // A branch predictor learns 96 KiB of lines by heart when they come again and again, but not these.
        yield return DecodeString("the same with LF, 1.5 MiB", Workload.WithUnevenLines(16 * Size, 40, 100, "\n"));
        yield return DecodeString("decode UTF-16, lines of 20 to 120", Workload.WithUnevenLines(Size, 20, 120, "\n"));
    }

    private IEnumerable<Contest> Alphabets()
    {
        Workload url = new(Size, EncodeOptions.Url);
        var urlOptions = new DecodeOptions(DecodeMode.Forgiving, Base64Alphabet.Url);
        yield return Encode("encode, URL alphabet", url, Simdutf.Url);
        yield return DecodeUtf8("decode, URL alphabet", url, urlOptions, Simdutf.Url);
        yield return DecodeUtf8("decode, Auto mode, wrapped at 76", _mime, DecodeOptions.Auto, Simdutf.StandardOrUrl);

        // simdutf has no custom alphabets, so its standard work is the yardstick.
        var custom = Base64Alphabet.Create("q~W!e@R#t$Y%u^I&o*P(a)S_d+F-g1H2j3K4l5Z6x7C8v9B0n[M]Q{w}E;r:T,y.");
        Workload shuffled = new(Size, new EncodeOptions(custom));
        yield return Encode("encode, custom alphabet", shuffled);
        yield return DecodeUtf8("decode, custom alphabet", shuffled, new DecodeOptions(alphabet: custom)) with
        {
            Theirs = _peer.Decoder(_flat, isWide: false),
        };
    }

    private IEnumerable<Contest> Sizes()
    {
        (string Name, int Size, double? Target)[] sizes =
            [("32 B", 32, 0.8), ("1 KiB", 1024, 1), ("64 MiB", 64 << 20, null)];
        foreach ((string name, int size, double? target) in sizes)
        {
            Workload data = new(size);
            yield return Encode($"encode {name}", data) with { Target = target };
            yield return DecodeUtf8($"decode {name}, UTF-8", data);
            yield return DecodeString($"decode {name}, UTF-16", data) with { Target = target };
        }
    }

    private Contest Encode(string work, Workload data, int alphabet = Simdutf.Standard) => new(
        work,
        data.Bytes.Length,
        () => Base64Codec.Encode(data.Bytes, data.Output, data.Options),
        "simdutf",
        _peer.Encoder(data, alphabet));

    private Contest DecodeUtf8(
        string work, Workload data, DecodeOptions? options = null, int alphabet = Simdutf.Standard) => new(
        work,
        data.Bytes.Length,
        () => Base64Codec.Decode(data.Utf8, data.Output, options),
        "simdutf",
        _peer.Decoder(data, isWide: false, alphabet));

    private Contest DecodeString(string work, Workload data) => new(
        work,
        data.Bytes.Length,
        () => Base64Codec.Decode(data.Text, data.Output),
        "simdutf",
        _peer.Decoder(data, isWide: true));
}
