using Base64Tools.Commands.Parameters;
using Base64Tools.Commands.Results;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools;

/// <summary>What <c>ConvertTo-Base64 -Detailed</c> emits.</summary>
public sealed class Base64EncodeResult
{
    internal Base64EncodeResult(Encoded encoded, EncodeRequest request, string? path)
    {
        OutputFormat format = request.Format;
        (Options, IsCompressed) = (format.Options, request.Compression is not null);
        (Text, ByteCount, EncodedLength, Path) = (encoded.Text, encoded.ByteCount, encoded.Length, path);
        (Alphabet, Format, MediaType) = (format.Options.Alphabet.Name, format.Format, encoded.Type!.Name);
    }

    /// <summary>The text, or null if it went to a file.</summary>
    public string? Text { get; }

    /// <summary>The bytes of the input, before any compression.</summary>
    public long ByteCount { get; }

    /// <summary>The length of the text, without a file's final line break.</summary>
    public long EncodedLength { get; }

    public double OverheadPercent => Overhead.Percent(ByteCount, EncodedLength);

    public string Alphabet { get; }

    public Base64Format Format { get; }

    public string MediaType { get; }

    /// <summary>The file that was written, or else the one that was read.</summary>
    public string? Path { get; }

    internal EncodeOptions Options { get; }

    internal bool IsCompressed { get; }
}
