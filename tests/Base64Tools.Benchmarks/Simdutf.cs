using System.Runtime.InteropServices;

namespace Base64Tools.Benchmarks;

/// <summary>
/// The C API of a simdutf shared library. Calls skip the runtime's transition, so that short ones are not charged for
/// it.
/// </summary>
internal sealed unsafe class Simdutf(string path)
{
    public const int Standard = 0;
    public const int Url = 1;
    public const int StandardOrUrl = 8;

    private readonly nint _library = NativeLibrary.Load(path);

    public Func<long> Encoder(Workload data, int alphabet = Standard)
    {
        var encode = (delegate* unmanaged[SuppressGCTransition]<byte*, nint, byte*, int, nint>)
            Export("simdutf_binary_to_base64");
        var encodeLines = (delegate* unmanaged[SuppressGCTransition]<byte*, nint, byte*, nint, int, nint>)
            Export("simdutf_binary_to_base64_with_lines");
        int lineLength = data.Options.LineLength;
        return () =>
        {
            fixed (byte* bytes = data.Bytes, output = data.Output)
            {
                return lineLength == 0
                    ? encode(bytes, data.Bytes.Length, output, alphabet)
                    : encodeLines(bytes, data.Bytes.Length, output, lineLength, alphabet);
            }
        };
    }

    public Func<long> Decoder(Workload data, bool isWide, int alphabet = Standard)
    {
        var decode = (delegate* unmanaged[SuppressGCTransition]<void*, nint, byte*, int, int, Result>)
            Export(isWide ? "simdutf_base64_to_binary_utf16" : "simdutf_base64_to_binary");
        return () =>
        {
            fixed (byte* narrow = data.Utf8, output = data.Output)
            fixed (char* wide = data.Text)
            {
                Result result = decode(isWide ? wide : narrow, data.Utf8.Length, output, alphabet, 0);
                return result.Error == 0 ? result.Count : -1;
            }
        };
    }

    private nint Export(string name) => NativeLibrary.GetExport(_library, name);

    private readonly record struct Result(int Error, nint Count);
}
