using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Base64Tools.Commands.Output;

/// <summary>The failures that may pass. Any other has only its number.</summary>
internal enum WindowsError
{
    None = 0,
    FileNotFound = 2,
    AccessDenied = 5,
    SharingViolation = 32,
    LockViolation = 33,
    FileExists = 80,
    AlreadyExists = 183,
    DeletePending = 303,
    UnableToRemoveReplaced = 1175,
    UnableToMoveReplacement = 1176,
    UnableToMoveReplacementAfterBackup = 1177,
    UserMappedFile = 1224,
}

/// <summary>The calls of Windows, which say why they failed and behave alike on .NET Framework.</summary>
internal static unsafe class WindowsCalls
{
    private const uint GenericWrite = 0x40000000;

    public static Exception Failure(WindowsError error)
    {
        string message = new Win32Exception((int)error).Message;
        return error == WindowsError.AccessDenied ? new UnauthorizedAccessException(message) : new IOException(message);
    }

    /// <summary>Null if nothing of that name can be seen. A link has its own.</summary>
    public static FileAttributes? AttributesOf(string path) =>
        GetFileAttributesW(path) is not -1 and var attributes ? (FileAttributes)attributes : null;

    public static void SetAttributes(string path, FileAttributes attributes) =>
        _ = SetFileAttributesW(path, attributes);

    /// <summary>Renames unless the name is taken, in one step.</summary>
    public static WindowsError Move(string from, string to) => Outcome(MoveFileExW(from, to, flags: 0));

    public static WindowsError MoveOver(string from, string to)
    {
        const int ReplaceExisting = 1;
        return Outcome(MoveFileExW(from, to, ReplaceExisting));
    }

    /// <summary>
    /// Keeps the old file's creation time, streams and encryption. Without a backup, a failure could lose it.
    /// </summary>
    public static WindowsError Replace(string path, string replacement, string backup)
    {
        const int IgnoreMergeErrors = 2, IgnoreAclErrors = 4;
        return Outcome(ReplaceFileW(path, replacement, backup, IgnoreMergeErrors | IgnoreAclErrors, 0, 0));
    }

    public static WindowsError Remove(string path) => Outcome(DeleteFileW(path));

    public static FileStream OpenForWriting(string device)
    {
        SafeFileHandle handle = CreateFileW(device, GenericWrite, FileShare.ReadWrite, 0, FileMode.Open, 0, 0);
        return handle.IsInvalid
            ? throw Failure(Outcome(false))
            : new FileStream(handle, FileAccess.Write, bufferSize: 1);
    }

    /// <summary>The volume and number of the file, or its final path where a share gives no numbers.</summary>
    public static string? IdentityOf(string path)
    {
        using SafeFileHandle file = OpenToAsk(path);
        uint* information = stackalloc uint[13];
        if (file.IsInvalid || !GetFileInformationByHandle(file, information))
        {
            return null;
        }

        ulong number = ((ulong)information[11] << 32) | information[12];
        return number is 0 or ulong.MaxValue ? FinalPathOf(file)?.ToUpperInvariant() : $"{information[7]}:{number}";
    }

    /// <summary>Where links end, in the <c>\\?\</c> form, or null if no file is there.</summary>
    public static string? FinalPathOf(string path)
    {
        using SafeFileHandle file = OpenToAsk(path);
        return file.IsInvalid ? null : FinalPathOf(file);
    }

    private static string? FinalPathOf(SafeFileHandle file)
    {
        char[] buffer = new char[short.MaxValue];
        int length = GetFinalPathNameByHandleW(file, buffer, buffer.Length, 0);
        return length > 0 && length < buffer.Length ? new string(buffer, 0, length) : null;
    }

    // Asking for no access gets past whoever has the file open.
    private static SafeFileHandle OpenToAsk(string path) =>
        CreateFileW(path, access: 0, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, 0, 0);

    private static WindowsError Outcome(bool succeeded) =>
        succeeded ? WindowsError.None : (WindowsError)Marshal.GetLastWin32Error();

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern int GetFileAttributesW(string path);

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern bool SetFileAttributesW(string path, FileAttributes attributes);

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true, SetLastError = true)]
    private static extern bool MoveFileExW(string from, string to, int flags);

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true, SetLastError = true)]
    private static extern bool ReplaceFileW(
        string path, string replacement, string backup, int flags, nint unused, nint reserved);

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true, SetLastError = true)]
    private static extern bool DeleteFileW(string path);

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true, SetLastError = true)]
    private static extern SafeFileHandle CreateFileW(
        string path, uint access, FileShare share, nint security, FileMode mode, int flags, nint template);

    [DllImport("kernel32", ExactSpelling = true)]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, uint* information);

    [DllImport("kernel32", CharSet = CharSet.Unicode, ExactSpelling = true)]
    private static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[] path, int size, int flags);
}
