using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace Base64Tools.Commands.Output;

/// <summary>What .NET does not offer on Unix: a file's kind, owner and access list, and links resolved as the kernel resolves them.</summary>
internal static unsafe class UnixFiles
{
    private const int LongestPath = 4096;
    private const int MostLinks = 40;

    /// <summary>Whether the path leads to a device, FIFO or socket.</summary>
    public static bool IsSpecial(string path) => Stat(path, followLinks: true) is { IsRegular: false, IsDirectory: false };

    /// <summary>Renames a file over another, whose permissions it gets, and its owner where that is allowed. A link is replaced, not followed.</summary>
    public static void Replace(string temporary, string path)
    {
        byte[] fresh = Native(temporary);
        if (Stat(path, followLinks: false) is { IsRegular: true } old)
        {
            // Only root may give a file away, but its group can often still be kept.
            _ = chown(fresh, old.Owner, old.Group) == 0 || chown(fresh, uint.MaxValue, old.Group) == 0;
            CopyAccessList(Native(path), fresh);

            // This fails only where the file system has no permissions to keep.
            _ = chmod(fresh, old.Mode & 0x1FF);
        }

        if (rename(fresh, Native(path)) != 0)
        {
            throw new IOException(new Win32Exception(Marshal.GetLastWin32Error()).Message);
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

    // With an access list, the group bits of the mode are its mask, so the mode alone would let the whole group in.
    private static void CopyAccessList(byte[] from, byte[] to)
    {
        if (RuntimeInformation.IsOSPlatform(OSPlatform.Linux))
        {
            byte[] name = Native("system.posix_acl_access");
            byte[] list = new byte[64 * 1024];
            _ = getxattr(from, name, list, list.Length) is > 0 and var length ? setxattr(to, name, list, length, 0) : removexattr(to, name);
        }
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

    [DllImport("libc", SetLastError = true)]
    private static extern int rename(byte[] from, byte[] to);

    [DllImport("libc")]
    private static extern nint getxattr(byte[] path, byte[] name, [Out] byte[] value, nint size);

    [DllImport("libc")]
    private static extern int setxattr(byte[] path, byte[] name, byte[] value, nint size, int flags);

    [DllImport("libc")]
    private static extern int removexattr(byte[] path, byte[] name);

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
