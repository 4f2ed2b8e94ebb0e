using System.Text.RegularExpressions;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>
/// The road from a document to its values. A <see cref="Locator"/> stops at each value that a reader knows, a
/// <see cref="Verdict"/> says how sure that is, and a <see cref="Peeler"/> looks inside. The filters come last.
/// </summary>
internal sealed record FindRequest
{
    public const int DefaultDepth = 8;
    public const int MostDepth = 64;
    public const long DefaultMaxSize = 64L * 1024 * 1024;

    public Confidence MinimumConfidence { get; init; } = Confidence.Medium;

    public int Depth { get; init; } = DefaultDepth;

    public long MaxSize { get; init; } = DefaultMaxSize;

    /// <summary>Whether a value past the size limit is still held, in a file, because it is to be saved.</summary>
    public bool KeepsLarge { get; init; }

    public Regex? Pattern { get; init; }

    public ExpectedType? MediaType { get; init; }

    public IEnumerable<Found> Search(Source source, IWorkMonitor monitor)
    {
        var peeler = new Peeler(this, monitor);
        foreach (Found outer in Locator.Locate(source, this, monitor))
        {
            foreach (Found value in peeler.Open(outer))
            {
                if (Keeps(value))
                {
                    yield return value;
                }
            }
        }
    }

    private bool Keeps(Found value) =>
        value.Verdict.Confidence >= MinimumConfidence && HasType(value) && Matches(value);

    private bool HasType(Found value)
    {
        if (MediaType is null || MediaType.Fits(value.Type))
        {
            return true;
        }

        // JSON, CSS and the like have no signature, so there the document's word counts.
        return value is { Type.IsGeneric: true, DeclaredType: { } declared }
            && MediaType.Fits(new ContentType(declared.Essence, ""));
    }

    private bool Matches(Found value)
    {
        if (Pattern is null)
        {
            return true;
        }

        string? text = value.IsTooLarge ? null : Found.TextOf(value.Content.ToArray(), value.Charset);
        return text is not null && Pattern.IsMatch(text);
    }
}
