namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>What the type and the completeness of some content are judged by: its start, its end, and a scan.</summary>
/// <param name="start">As much as is at hand from the first byte on.</param>
/// <param name="tail">The last bytes.</param>
/// <param name="length">The length of all of it.</param>
/// <param name="scan">What was found in content that is no longer at hand.</param>
internal readonly ref struct ContentSample(
    ReadOnlySpan<byte> start, ReadOnlySpan<byte> tail, long length, ContentScan? scan = null)
{
    /// <summary>
    /// Enough for the end record of a ZIP file with the longest comment, and whole UTF-16 and UTF-32 units.
    /// </summary>
    public const int Size = 65 * 1024;

    private readonly ReadOnlySpan<byte> _start = start;

    public ReadOnlySpan<byte> Head => _start[..Math.Min(_start.Length, Size)];

    public ReadOnlySpan<byte> Tail { get; } = tail;

    public long Length { get; } = length;

    public bool IsWhole => Head.Length == Length;

    public static ContentSample Of(ReadOnlySpan<byte> content) =>
        new(content, content[Math.Max(0, content.Length - Size)..], content.Length);

    public ContentScan Scan() => scan ?? new ContentScan(_start);
}
