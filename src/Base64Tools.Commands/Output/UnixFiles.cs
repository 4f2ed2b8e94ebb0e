using System.Runtime.InteropServices;
using System.Text;

namespace Base64Tools.Commands;

/// <summary>What .NET does not offer on Unix: a file's kind and owner, and links resolved as the kernel resolves them.</summary>
internal static unsafe class UnixFiles
{
    private const int LongestPath = 4096;
    private const int MostLinks = 40;

    /// <summary>Whether the path leads to a device, FIFO or socket.</summary>
    public static bool IsSpecial(string path) => Stat(path, followLinks: true) is { IsRegular: false, IsDirectory: false };

    /// <summary>Gives a file the owner, where that is allowed, and the permissions of the regular file that it replaces.</summary>
    public static void CopyPermissions(string from, string to)
    {
        if (Stat(from, followLinks: false) is { IsRegular: true } old)
        {
            // Only root may give a file away, but its group can often still be kept.
            _ = chown(Native(to), old.Owner, old.Group) == 0 || chown(Native(to), uint.MaxValue, old.Group) == 0;

            // This fails only where the file system has no permissions to keep.
            _ = chmod(Native(to), old.Mode & 0x1FF);
        }
    }

    /// <summary>Where a chain of links ends, whether or not a file is there.</summary>
    public static string FollowLinks(string path)
    {
        byte[] buffer = new byte[LongestPath + 1];
        for (int links = 0; readlink(Native(path), buffer, LongestPath) is > 0 and var length; links++)
        {
            // The kernel, and not the text, decides what ".." means, since a folder on the way may be a link too.
            string target = Path.Combine(Path.GetDirectoryName(path)!, Encoding.UTF8.GetString(buffer, 0, (int)length));
            if (links == MostLinks || realpath(Native(Path.GetDirectoryName(target) ?? "/"), buffer) == IntPtr.Zero)
            {
                throw new IOException($"The link '{path}' leads nowhere.");
            }

            path = Path.Combine(Encoding.UTF8.GetString(buffer, 0, Array.IndexOf(buffer, (byte)0)), Path.GetFileName(target));
        }

        return path;
    }

    // The runtime's own shim is used because the layout of struct stat differs between systems, and that of the shim does not.
    private static Status? Stat(string path, bool followLinks)
    {
        uint* fields = stackalloc uint[128];
        int result = followLinks ? SystemNative_Stat(Native(path), fields) : SystemNative_LStat(Native(path), fields);
        return result == 0 ? new Status(fields[1], fields[2], fields[3]) : null;
    }

    private static byte[] Native(string path) => Encoding.UTF8.GetBytes(path + "\0");

    [DllImport("libSystem.Native")]
    private static extern int SystemNative_Stat(byte[] path, uint* status);

    [DllImport("libSystem.Native")]
    private static extern int SystemNative_LStat(byte[] path, uint* status);

    [DllImport("libc")]
    private static extern int chown(byte[] path, uint owner, uint group);

    [DllImport("libc")]
    private static extern int chmod(byte[] path, uint mode);

    [DllImport("libc")]
    private static extern nint readlink(byte[] path, [Out] byte[] target, nint size);

    [DllImport("libc")]
    private static extern IntPtr realpath(byte[] path, [Out] byte[] resolved);

    private readonly record struct Status(uint Mode, uint Owner, uint Group)
    {
        public bool IsRegular => (Mode & 0xF000) == 0x8000;

        public bool IsDirectory => (Mode & 0xF000) == 0x4000;
    }
}
