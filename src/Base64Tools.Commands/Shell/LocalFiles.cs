using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Shell;

/// <summary>
/// Tells whether a text happens to name a file. The text may be anyone's, and a look at a network path would send the
/// user's credentials there, so only local disks are asked.
/// </summary>
internal static class LocalFiles
{
    private const int LongestName = 1024;
    private const int LongestExtension = 16;

    /// <summary>Whether the text has a folder or an extension.</summary>
    public static bool LooksLikeName(string text)
    {
        if (text.Length > LongestName)
        {
            return false;
        }

        bool hasFolder = false;
        int extension = -1;
        foreach (char character in text)
        {
            if (character < ' ')
            {
                return false;
            }

            hasFolder |= character is '/' or '\\';
            if (character == '.')
            {
                extension = 0;
            }
            else if (extension >= 0)
            {
                extension = character == ' ' ? -1 : extension + 1;
            }
        }

        return hasFolder || extension is > 0 and <= LongestExtension;
    }

    public static bool Exists(string text, PSCmdlet cmdlet)
    {
        try
        {
            return !IsNetworkName(text) && Resolve(text, cmdlet) is { } path && IsLocal(path) && File.Exists(path);
        }
        catch (Exception exception)
            when (exception is ArgumentException or NotSupportedException or IOException or RuntimeException)
        {
            return false;
        }
    }

    // \\server\share, //server/share, and the device forms \\?\ and \??\.
    private static bool IsNetworkName(string path) => path is ['/' or '\\', '/' or '\\' or '?', ..];

    // The session's own resolver is not used: it would load the module of a drive such as WSMan, and throws for any
    // other colon.
    private static string? Resolve(string text, PSCmdlet cmdlet)
    {
        string name = Platform.IsWindows ? text : text.Replace('\\', '/');
        if (name is ['~', '/' or '\\', ..])
        {
            return Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + name[1..];
        }

        int colon = name.IndexOf(':');
        if (colon > 0 && FindDrive(name[..colon], cmdlet) is { } drive)
        {
            return Path.Combine(drive.Root, name[(colon + 1)..].TrimStart('/', '\\'));
        }

        return colon >= 0 && Platform.IsWindows ? null : Path.Combine(CurrentFolder(cmdlet.SessionState), name);
    }

    // Asking the provider takes several times as long as a whole call, so an ordinary drive is read directly.
    private static string CurrentFolder(SessionState session) =>
        session.Drive.Current is { Provider.Name: "FileSystem", Root.Length: > 0 } drive
            ? Path.Combine(drive.Root, drive.CurrentLocation)
            : session.Path.CurrentFileSystemLocation.ProviderPath;

    private static PSDriveInfo? FindDrive(string name, PSCmdlet cmdlet) =>
        cmdlet.SessionState.Drive.GetAllForProvider("FileSystem")
            .FirstOrDefault(drive => drive.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static bool IsLocal(string path)
    {
        if (IsNetworkName(path))
        {
            return false;
        }

        if (Platform.IsWindows)
        {
            return path is [_, ':', ..] && new DriveInfo(path[..1]).DriveType != DriveType.Network;
        }

        // The automounter makes a host of the first name under /net.
        return !path.Contains("/net/") || !Path.GetFullPath(path).StartsWith("/net/", StringComparison.Ordinal);
    }
}
