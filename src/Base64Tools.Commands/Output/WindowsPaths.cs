namespace Base64Tools.Commands.Output;

/// <summary>The forms of a full path on Windows.</summary>
internal static class WindowsPaths
{
    private const string Extended = @"\\?\";
    private const string ExtendedShare = @"\\?\UNC\";

    /// <summary>
    /// Whether a full path is a device, such as <c>\\.\NUL</c>, or a pipe. Most of what has that prefix is a file by
    /// another name: <c>\\.\C:\file</c>, <c>\\.\UNC\server\share\file</c>.
    /// </summary>
    public static bool IsDevice(string path)
    {
        if (!path.StartsWith(@"\\", StringComparison.Ordinal))
        {
            return false;
        }

        string[] parts = path[2..].Split('\\');
        bool isWholeDevice = parts.Length == 2 && parts[0] is "." or "?";
        return isWholeDevice || (parts.Length > 2 && parts[1].ToUpperInvariant() is "PIPE" or "MAILSLOT");
    }

    /// <summary>
    /// The usual form of a path that has a prefix, where it has one. .NET Framework takes no other everywhere.
    /// </summary>
    public static string Plain(string path)
    {
        if (!HasPrefix(path))
        {
            return path;
        }

        string rest = path[Extended.Length..];
        if (rest.StartsWith(@"UNC\", StringComparison.OrdinalIgnoreCase))
        {
            return @"\" + rest[3..];
        }

        // Only with the prefix can a name end in a dot or a blank.
        bool needsPrefix = rest.Split('\\').Any(part => part.TrimEnd('.', ' ') != part);
        return rest is [_, ':', '\\', ..] && !needsPrefix ? rest : path;
    }

    /// <summary>
    /// Past 260 characters a path needs the prefix, unless both the system and the program have opted out.
    /// </summary>
    public static string Extend(string path)
    {
        const int LongestPlain = 259;
        if (path.Length <= LongestPlain || HasPrefix(path))
        {
            return path;
        }

        return path.StartsWith(@"\\", StringComparison.Ordinal) ? ExtendedShare + path[2..] : Extended + path;
    }

    private static bool HasPrefix(string path) => path is ['\\', '\\', '.' or '?', '\\', ..];
}
