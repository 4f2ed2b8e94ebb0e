using Base64Tools.Commands.Shell;

namespace Base64Tools.Commands.Input;

/// <summary>Where <c>Get-Content</c> read a line or some bytes: the file, and the count read so far.</summary>
internal sealed record LineOrigin(string Path, long ReadCount)
{
    public static LineOrigin? Of(object? input)
    {
        if (input is not PSObject item || item.Properties["ReadCount"]?.Value is not long count)
        {
            return null;
        }

        return PathResolver.FileSystemPath(item) is { } path ? new LineOrigin(path, count) : null;
    }

    /// <summary>
    /// Whether two pieces of input belong together: both from no file, or one after the other from the same reading of
    /// one.
    /// </summary>
    public static bool Continues(LineOrigin? earlier, LineOrigin? later) =>
        earlier is null || later is null
            ? earlier == later
            : later.ReadCount > earlier.ReadCount && later.Path == earlier.Path;
}
