using System.Globalization;

namespace Base64Tools.Formats.Jobs.Chunks.Splitting;

/// <summary>
/// Finds the files of an older split beside those just written, which a wildcard would join with them.
/// </summary>
internal sealed class LeftoverChunks
{
    private readonly Dictionary<string, (int Total, int Digits)> _splits = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="fileName">The name of any chunk of a split that was written.</param>
    /// <param name="total">The number of its chunks, if that became known.</param>
    public void NoteSplit(string fileName, int? total)
    {
        if (Parse(fileName) is var (stem, digits))
        {
            int earlier = _splits.TryGetValue(stem, out (int Total, int) same) ? same.Total : 0;
            _splits[stem] = (Math.Max(earlier, total ?? int.MaxValue), digits.Length);
        }
    }

    /// <summary>Lists the folder once, however many files were split into it.</summary>
    public string? FindWarning(string folder)
    {
        string[] left = _splits.Count == 0
            ? []
            : [.. List(folder).Where(IsLeftover).OrderBy(name => name, StringComparer.Ordinal)];
        if (left.Length == 0)
        {
            return null;
        }

        string others = left.Length > 1 ? FormattableString.Invariant($" and {left.Length - 1} more") : "";
        return $"Chunk files of an older split lie beside the new ones: '{left[0]}'{others}. "
            + "Remove them, or a join of the folder will take them too.";
    }

    private static string[] List(string folder)
    {
        try
        {
            return [.. Directory.EnumerateFiles(folder).Select(path => Path.GetFileName(path))];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A drop folder may be written to and not listed.
            return [];
        }
    }

    private static (string Stem, string Digits)? Parse(string fileName)
    {
        int extension = fileName.LastIndexOf('.');
        int number = extension > 0 ? fileName.LastIndexOf('.', extension - 1) : -1;
        string digits = number < 0 ? "" : fileName[(number + 1)..extension];
        bool isChunk = digits.Length is >= 3 and <= 10
            && digits.All(digit => digit is >= '0' and <= '9')
            && ChunkLayout.Extensions.Contains(fileName[extension..]);
        return isChunk ? (fileName[..number], digits) : null;
    }

    // With another number of digits, even a low number was not replaced.
    private bool IsLeftover(string fileName) =>
        Parse(fileName) is var (stem, digits)
        && _splits.TryGetValue(stem, out (int Total, int Digits) split)
        && (digits.Length != split.Digits || long.Parse(digits, CultureInfo.InvariantCulture) > split.Total);
}
