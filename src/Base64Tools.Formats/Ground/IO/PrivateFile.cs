namespace Base64Tools.Formats.Ground.IO;

/// <summary>Makes files that no other user can open.</summary>
internal static class PrivateFile
{
    /// <summary>A name for a temporary file in a folder. It is short, since the path may be near a limit.</summary>
    public static string NameIn(string folder) =>
        Path.Combine(folder, ".b64-" + Path.GetRandomFileName().Remove(8, 1) + ".tmp");

    public static FileStream Create(string path, int bufferSize) => Create(path, bufferSize, out _);

    /// <param name="path">Where no file may be yet.</param>
    /// <param name="bufferSize">As for a <see cref="FileStream"/>.</param>
    /// <param name="usualAccess">On Windows, the access list that the file would have had, if it has another.</param>
    public static FileStream Create(string path, int bufferSize, out byte[]? usualAccess)
    {
        usualAccess = null;
#if NET
        if (!OperatingSystem.IsWindows())
        {
            var options = new FileStreamOptions
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.ReadWrite,
                BufferSize = bufferSize,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            };
            return new FileStream(path, options);
        }
#endif

        // The list is changed and not given at the start, since a share that refuses the change would refuse to undo
        // it.
        // Meanwhile, and on such a share, it is the open handle that keeps others out.
        var file = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize);
        usualAccess = Platform.IsWindows ? AccessLists.TryRestrictToOwner(path) : null;
        return file;
    }
}
