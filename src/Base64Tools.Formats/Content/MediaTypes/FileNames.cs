using System.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>Names for the files that results go to.</summary>
internal static class FileNames
{
    // Leaves room, within the 255 bytes of most file systems, for a number and an extension.
    private const int LongestStem = 200;
    private const int LongestExtension = 16;

    private static readonly string[] WindowsDevices = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];

    public static string ForEncoded(string? sourceName) => Shorten(sourceName ?? "encoded") + ".b64";

    /// <summary>The name that the data claims; else the input's name without <c>.b64</c>, with an extension from the content.</summary>
    public static string ForDecoded(string? claimedName, string? sourceName, ContentType content, MediaType? declared)
    {
        if (MakeSafe(claimedName) is { } safe)
        {
            return safe;
        }

        string name = sourceName ?? "decoded";
        string outer = FileTypes.ExtensionOf(name);
        name = outer.Length > 0 ? name[..^(outer.Length + 1)] : name;
        FileTypes.Resolve(content, name, out bool contradicted);
        bool keepsExtension = FileTypes.ExtensionOf(name).Length > 0 && (!contradicted || content.IsGeneric) && (content.IsGeneric || FileTypes.IsKnown(name));
        string extension = content.IsGeneric ? FileTypes.FindExtension(declared?.Essence) ?? content.Extension : content.Extension;
        return Shorten(keepsExtension ? name : $"{name}.{extension}");
    }

    /// <summary>Cuts a name from the data to a plain leaf that means nothing special on any system, or null if nothing is left.</summary>
    public static string? MakeSafe(string? name)
    {
        var leaf = new StringBuilder();
        foreach (char character in (name ?? "").Split('/', '\\')[^1])
        {
            // Direction controls can make an .exe look like a .pdf.
            bool isUnsafe = char.IsControl(character) || "<>:\"|?*".IndexOf(character) >= 0 || character is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
            leaf.Append(isUnsafe ? '_' : character);
        }

        // A leading dot would hide the file, or make it one that a shell runs at login.
        string safe = Shorten(leaf.ToString().Trim(' ', '.'));
        string stem = safe.Split('.')[0].TrimEnd().ToUpperInvariant();
        bool isDevice = WindowsDevices.Contains(stem) || (stem.Length == 4 && stem[..3] is "COM" or "LPT" && char.IsNumber(stem[3]));
        return safe.Length == 0 ? null : isDevice ? "_" + safe : safe;
    }

    /// <summary>Makes "a.txt" into "a (2).txt".</summary>
    public static string Numbered(string name, int number) => name.Insert(StemLength(name), $" ({number})");

    /// <summary>Cuts the stem of a long name, so that a number and an extension can still be added.</summary>
    public static string Shorten(string name)
    {
        int stemEnd = StemLength(name);
        int length = Math.Min(stemEnd, LongestStem);
        while (Encoding.UTF8.GetByteCount(name[..length]) > LongestStem || (length > 0 && char.IsHighSurrogate(name[length - 1])))
        {
            length--;
        }

        return length == stemEnd ? name : name[..length].TrimEnd(' ', '.') + name[stemEnd..];
    }

    private static int StemLength(string name) => name.LastIndexOf('.') is > 0 and var dot && name.Length - dot <= LongestExtension ? dot : name.Length;
}
