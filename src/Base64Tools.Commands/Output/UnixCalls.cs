using System.Runtime.InteropServices;
using System.Text;
using Base64Tools.Formats.Ground.IO;
using static Base64Tools.Formats.Ground.IO.Descriptors;

namespace Base64Tools.Commands.Output;

internal sealed class UnixStatus(uint mode, uint owner, uint group, ulong device, ulong inode)
{
    public uint Permissions => mode & 0x1FF;

    public uint Owner => owner;

    public uint Group => group;

    public string Identity => $"{device}:{inode}";

    public bool IsRegular => Kind == 0x8000;

    public bool IsDirectory => Kind == 0x4000;

    public bool IsFifo => Kind == 0x1000;

    /// <summary>A device, FIFO or socket.</summary>
    public bool IsSpecial => !IsRegular && !IsDirectory && Kind != 0xA000;

    private uint Kind => mode & 0xF000;
}

/// <summary>The calls that .NET does not offer on Unix.</summary>
internal static unsafe class UnixCalls
{
    private const int LongestPath = 4096;
    private const int AlreadyExists = 17;

    // The runtime's own shim is used because the layout of struct stat differs between systems, and that of the shim
    // does not.
    public static UnixStatus? Stat(string path, bool followLinks)
    {
        ulong* longs = stackalloc ulong[64];
        uint* words = (uint*)longs;
        int result = followLinks ? SystemNative_Stat(Native(path), longs) : SystemNative_LStat(Native(path), longs);
        return result == 0 ? new UnixStatus(words[1], words[2], words[3], device: longs[11], inode: longs[13]) : null;
    }

    public static string? ReadLink(string path)
    {
        byte[] buffer = new byte[LongestPath];
        int length = (int)readlink(Native(path), buffer, buffer.Length);
        return length > 0 ? Encoding.UTF8.GetString(buffer, 0, length) : null;
    }

    public static string? RealPath(string path)
    {
        byte[] buffer = new byte[LongestPath + 1];
        bool isFound = realpath(Native(path), buffer) != IntPtr.Zero;
        return isFound ? Encoding.UTF8.GetString(buffer, 0, Array.IndexOf(buffer, (byte)0)) : null;
    }

    /// <summary>This fails only where the file system has no permissions to keep.</summary>
    public static void SetPermissions(string path, uint permissions) => _ = chmod(Native(path), permissions);

    /// <summary>Only root may give a file away, but its group can often still be kept.</summary>
    public static void SetOwner(string path, UnixStatus like)
    {
        if (chown(Native(path), like.Owner, like.Group) != 0)
        {
            _ = chown(Native(path), uint.MaxValue, like.Group);
        }
    }

    public static void CopyAccessList(string from, string to)
    {
        if (!Platform.IsLinux)
        {
            return;
        }

        byte[] name = Native("system.posix_acl_access");
        byte[] list = new byte[64 * 1024];
        nint length = getxattr(Native(from), name, list, list.Length);
        _ = length > 0 ? setxattr(Native(to), name, list, length, 0) : removexattr(Native(to), name);
    }

    public static void Rename(string from, string to)
    {
        if (rename(Native(from), Native(to)) != 0)
        {
            throw Failure(Marshal.GetLastWin32Error());
        }
    }

    /// <summary>Renames unless the name is taken, in one step, so that of two who race only one succeeds.</summary>
    public static bool TryRenameToNew(string from, string to)
    {
        const uint NoReplace = 1;
        int error = RenameOnLinux(from, to, NoReplace);
        if (error is 0 or AlreadyExists)
        {
            return error == 0;
        }

        // NFS and macOS have links, at least.
        if (link(Native(from), Native(to)) == 0)
        {
            FileCommit.Discard(from);
            return true;
        }

        return Marshal.GetLastWin32Error() != AlreadyExists && TryRenameOverEmptyFile(from, to);
    }

    /// <summary>Makes two files change names in one step, where the system can.</summary>
    public static bool TryExchange(string one, string other)
    {
        const uint Exchange = 2;
        return RenameOnLinux(one, other, Exchange) == 0;
    }

    // On FAT, all that one writer can do and the other not is to create the file.
    private static bool TryRenameOverEmptyFile(string from, string to)
    {
        try
        {
            new FileStream(to, FileMode.CreateNew).Dispose();
        }
        catch (IOException) when (Stat(to, followLinks: false) is not null)
        {
            return false;
        }

        try
        {
            Rename(from, to);
            return true;
        }
        catch
        {
            FileCommit.Discard(to);
            throw;
        }
    }

    // Returns the error number, or -1 where the C library lacks the call.
    private static int RenameOnLinux(string from, string to, uint flags)
    {
        const int WorkingFolder = -100;
        try
        {
            int result = renameat2(WorkingFolder, Native(from), WorkingFolder, Native(to), flags);
            return result == 0 ? 0 : Marshal.GetLastWin32Error();
        }
        catch (EntryPointNotFoundException)
        {
            return -1;
        }
    }

    [DllImport("libSystem.Native")]
    private static extern int SystemNative_Stat(byte[] path, ulong* status);

    [DllImport("libSystem.Native")]
    private static extern int SystemNative_LStat(byte[] path, ulong* status);

    [DllImport("libc")]
    private static extern int chown(byte[] path, uint owner, uint group);

    [DllImport("libc")]
    private static extern int chmod(byte[] path, uint mode);

    [DllImport("libc", SetLastError = true)]
    private static extern int rename(byte[] from, byte[] to);

    [DllImport("libc", SetLastError = true)]
    private static extern int renameat2(int fromFolder, byte[] from, int toFolder, byte[] to, uint flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int link(byte[] from, byte[] to);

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
}
