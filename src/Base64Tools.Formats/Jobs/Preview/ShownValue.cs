using System.Security.Cryptography;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>What a card needs of one value, taken in one pass that keeps no more than a page can hold.</summary>
internal sealed record ShownValue(ValueOrigin Origin, string MediaType, long Length)
{
    /// <summary>All the bytes, or the first of a value that is too large to keep.</summary>
    public ReadOnlyMemory<byte> Bytes { get; private init; }

    public bool IsWhole => Bytes.Length == Length;

    public bool LacksEnd { get; private init; }

    /// <summary>The text of <see cref="Bytes"/>, or its start, if they are text.</summary>
    public string? Text { get; private init; }

    public string? TextEncoding { get; private init; }

    public string SavedName { get; private init; } = "";

    public string? Sha256 { get; private init; }

    /// <param name="content">The decoded bytes.</param>
    /// <param name="origin">Where they came from.</param>
    /// <param name="chosen">The encoding of their text, if the user named it or it is known.</param>
    /// <param name="hashes">Whether to hash them.</param>
    /// <param name="monitor">Takes warnings.</param>
    public static ShownValue Read(
        Stream content, ValueOrigin origin, TextEncoding? chosen, bool hashes, IWorkMonitor monitor)
    {
        using IncrementalHash? hash = hashes ? IncrementalHash.CreateHash(HashAlgorithmName.SHA256) : null;
        using var kept = new MemorySink();
        var sampler = new ContentSampler();
        content.Drain(bytes =>
        {
            sampler.Add(bytes);
            hash?.AppendData(bytes.ToArray());
            kept.Put(sampler.Length <= PreviewLimits.SavedBytes ? bytes : []);
        });

        TextEncoding encoding = TextDetection.Choose(sampler.Sample.Head, chosen, origin.Charset);
        var type = ContentType.Of(sampler.Sample, encoding);
        string? sourceName = Path.GetFileName(origin.Path);
        var value = new ShownValue(origin, type.Name, sampler.Length)
        {
            Bytes = kept.Bytes,
            LacksEnd = ContentEnd.IsMissing(type, sampler.Sample),
            SavedName = FileNames.ForDecoded(origin.FileName, sourceName, type, origin.DeclaredType),
            Sha256 = hash is null ? null : HexDigits.Write(hash.GetHashAndReset()),
        };
        return Previews.IsMedia(type.Name) ? value : value.WithText(chosen, encoding, monitor);
    }

    private ShownValue WithText(TextEncoding? chosen, TextEncoding encoding, IWorkMonitor monitor)
    {
        if (!IsWhole)
        {
            string? start = encoding.IsHex ? null : TextDetection.ReadStart(Bytes.Span, encoding, isWhole: false);
            return start is null ? this : this with { Text = start, TextEncoding = encoding.Charset };
        }

        var read = DecodedText.Read(Bytes.Span, chosen, Origin.Charset, monitor, keepsBytes: true);
        bool isText = read.IsReadable || (chosen is not null && read.Text is not null);
        bool isCut = LacksEnd || TextDetection.CutLength(Bytes.Span, read.Encoding) > 0;
        return isText ? this with { Text = read.Text, TextEncoding = read.Encoding.Charset, LacksEnd = isCut } : this;
    }
}
