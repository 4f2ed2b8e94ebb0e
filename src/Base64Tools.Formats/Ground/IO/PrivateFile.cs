namespace Base64Tools.Formats.Ground.IO;

internal static class PrivateFile
{
    /// <summary>Creates a file that, on Unix, no other user can open. On Windows the folder's permissions decide.</summary>
    public static FileStream Create(string path, int bufferSize)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            return new FileStream(path, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, BufferSize = bufferSize, UnixCreateMode = OwnerOnly });
        }
#endif
        return new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, bufferSize);
    }
}
