#if NETFRAMEWORK
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
#endif

namespace Base64Tools.Commands.Output;

internal static class WindowsFiles
{
    /// <summary>Keeps the old file's access list and attributes.</summary>
    public static void Replace(string temporary, string path)
    {
        try
        {
            File.Replace(temporary, path, destinationBackupFileName: null);
        }
        catch (IOException) when (!File.Exists(path))
        {
            // Windows can fail after it has removed the old file, and the new one is then the only copy.
            File.Move(temporary, path);
        }
    }

#if NET
    public static string FollowLinks(string path) => File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path;
#else
    public static string FollowLinks(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        char[] buffer = new char[short.MaxValue];
        int length = GetFinalPathNameByHandleW(file.SafeFileHandle, buffer, buffer.Length, 0);
        if (length <= 0 || length >= buffer.Length)
        {
            throw new IOException($"The link '{path}' cannot be followed.");
        }

        // The result is in the \\?\ form, which .NET Framework does not accept everywhere.
        string final = new(buffer, 0, length);
        return final.StartsWith(@"\\?\UNC\", StringComparison.Ordinal) ? @"\\" + final[8..] : final[4..];
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int size, int flags);
#endif
}
