using System.Globalization;
using System.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>Names for the files that results go to.</summary>
internal static class FileNames
{
    // Leaves room, within the 255 bytes of most file systems, for a number and an extension.
    private const int LongestStem = 200;
    private const int LongestExtension = 16;

    public static string ForEncoded(string? sourceName) => Shorten(sourceName ?? "encoded") + ".b64";

    /// <summary>
    /// The name that the data claims; else the input's name without <c>.b64</c>, with an extension from the content.
    /// </summary>
    public static string ForDecoded(string? claimedName, string? sourceName, ContentType content, MediaType? declared)
    {
        if (MakeSafe(claimedName) is { } safe)
        {
            return safe;
        }

        string name = sourceName ?? "decoded";
        string outer = FileTypes.ExtensionOf(name);
        name = outer.Length > 0 ? name[..^(outer.Length + 1)] : name;
        name = name.Length > 0 ? name : "decoded";
        FileTypes.Resolve(content, name, out bool contradicted);
        bool suitsContent = content.IsGeneric || (!contradicted && FileTypes.IsKnown(name));
        bool keepsExtension = suitsContent && FileTypes.ExtensionOf(name).Length > 0;
        string? declaredExtension = content.IsGeneric ? FileTypes.FindExtension(declared?.Essence) : null;
        string extension = declaredExtension ?? content.Extension;
        return Shorten(keepsExtension ? name : $"{name}.{extension}");
    }

    /// <summary>
    /// Cuts a name from the data to a plain leaf that means nothing special on any system, or null if nothing is left.
    /// </summary>
    public static string? MakeSafe(string? name)
    {
        string leaf = (name ?? "").Split('/', '\\')[^1];
        var plain = new StringBuilder();
        for (int i = 0; i < leaf.Length; i++)
        {
            if (char.IsSurrogatePair(leaf, i))
            {
                plain.Append(leaf[i]).Append(leaf[++i]);
            }
            else if (plain.Length > 0 || !CouldHide(leaf[i]))
            {
                plain.Append(IsUnsafe(leaf[i]) ? '_' : leaf[i]);
            }
        }

        // The first character is never cut or trimmed, so nothing comes to stand first that should not.
        string safe = Shorten(plain.ToString().TrimEnd(' ', '.'));
        if (safe.Length == 0)
        {
            return null;
        }

        return IsWindowsDevice(safe) ? "_" + safe : safe;
    }

    /// <summary>Makes "a.txt" into "a (2).txt".</summary>
    public static string Numbered(string name, int number) => name.Insert(StemLength(name), $" ({number})");

    /// <summary>Cuts the stem of a long name, so that a number and an extension can still be added.</summary>
    public static string Shorten(string name)
    {
        int stemEnd = StemLength(name);
        int length = Math.Min(stemEnd, LongestStem);
        while (Encoding.UTF8.GetByteCount(name[..length]) > LongestStem
            || (length > 0 && char.IsHighSurrogate(name[length - 1])))
        {
            length--;
        }

        return length == stemEnd ? name : name[..length].TrimEnd(' ', '.') + name[stemEnd..];
    }

    // A leading dot would hide the file, or make it one that a shell runs at login. Some file systems ignore what
    // cannot be seen, and so would find the dot after it.
    private static bool CouldHide(char first) =>
        first is '.' or ' ' || (char.GetUnicodeCategory(first) == UnicodeCategory.Format && !IsUnsafe(first));

    // Direction controls can make an .exe look like a .pdf.
    private static bool IsUnsafe(char character) =>
        char.IsControl(character)
        || char.IsSurrogate(character)
        || character is '<' or '>' or ':' or '"' or '|' or '?' or '*'
        || character is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static bool IsWindowsDevice(string name)
    {
        string stem = name.Split('.')[0].TrimEnd().ToUpperInvariant();
        bool isPort = stem.Length == 4 && stem[..3] is "COM" or "LPT" && char.IsNumber(stem[3]);
        return isPort || stem is "CON" or "PRN" or "AUX" or "NUL" or "CONIN$" or "CONOUT$";
    }

    private static int StemLength(string name) =>
        name.LastIndexOf('.') is > 0 and var dot && name.Length - dot <= LongestExtension ? dot : name.Length;
}
