using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>What content calls for when it goes into PEM and the user has named no label.</summary>
/// <param name="Label">The label to write, if not the default.</param>
/// <param name="Advice">Why the default is probably not what is wanted.</param>
internal readonly record struct PemContent(string? Label, string? Advice)
{
    /// <summary>
    /// Holds every field before the key of a certificate, and the comments before a bundle's first block.
    /// </summary>
    public const int HeadSize = 64 * 1024;

    private const string AlreadyPem =
        "The input is PEM already, and was encoded a second time under the label DATA. Use it as it is, "
        + "or decode it with ConvertFrom-Base64 -AsByteArray first.";

    private const string AlreadyBase64 =
        "The input is the Base64 of a certificate or key already, and was encoded a second time under the label DATA. "
        + "Decode it with ConvertFrom-Base64 -AsByteArray first.";

    /// <param name="content">Its start, of <see cref="HeadSize"/> bytes or more unless that is all.</param>
    /// <param name="knownLength">The length of the whole, if it is known.</param>
    public static PemContent Of(ReadOnlySpan<byte> content, long? knownLength)
    {
        ReadOnlySpan<byte> head = content[..Math.Min(content.Length, HeadSize)];
        return DerLabels.Find(head, head.Length < HeadSize ? head.Length : knownLength) switch
        {
            DerLabels.Certificate => new(DerLabels.Certificate, Advice: null),
            { } label => new(
                Label: null,
                $"The input is DER that other programs read only under its own label, not DATA. Add -Label '{label}'."),
            null when IsPem(head) => new(Label: null, AlreadyPem),
            null => new(Label: null, IsEncodedDer(head) ? AlreadyBase64 : null),
        };
    }

    /// <summary>
    /// The label that a source of known length would be written under. A stream is left where it stood.
    /// </summary>
    public static string? FindLabel(Source source, IWorkMonitor monitor)
    {
        using GuardedStream content = source.OpenBytes(monitor);
        byte[] head = new byte[Math.Min(HeadSize, content.KnownLength ?? 0)];
        int length = content.ReadFully(head, 0, head.Length);
        content.Skip(-length);
        return Of(head.AsSpan(0, length), content.KnownLength).Label;
    }

    // As x5c and XML signatures hold it. DER opens a sequence, whose Base64 starts with M.
    private static bool IsEncodedDer(ReadOnlySpan<byte> head) =>
        head is [(byte)'M', ..]
        && Base64Bytes.TryDecode(head.AsString(), DecodeOptions.Auto, out _) is { } bytes
        && DerLabels.Find(bytes, bytes.Length) is not null;

    private static bool IsPem(ReadOnlySpan<byte> head)
    {
        UnicodeForm form = UnicodeForm.FromMark(head) ?? UnicodeForm.FromZeros(head[..Math.Min(head.Length, 256)]);
        return form.Replacing.GetString(head)
            .Split('\n', '\r')
            .Any(line => line.TrimStart('\uFEFF', ' ', '\t').StartsWith("-----BEGIN ", StringComparison.Ordinal));
    }
}
