using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Unix file descriptors. Nothing can end a call that waits for a pipe, so these never enter one that would wait.
/// </summary>
internal static unsafe class Descriptors
{
    /// <summary>How often, in milliseconds, a wait looks for a stop.</summary>
    public const int Patience = 50;

    private const int Interrupted = 4;

    private static int WouldBlock => Platform.IsLinux ? 11 : 35;

    /// <summary>A path as the system takes it. It would stop at a NUL, and so name another file.</summary>
    public static byte[] Native(string path) => path.Contains("\0")
        ? throw new ArgumentException("The path holds a NUL character.")
        : Encoding.UTF8.GetBytes(path + "\0");

    public static Exception Failure(int error)
    {
        const int NotPermitted = 1, AccessDenied = 13;
        string message = new Win32Exception(error).Message;
        return error is NotPermitted or AccessDenied
            ? new UnauthorizedAccessException(message)
            : new IOException(message);
    }

    /// <summary>
    /// Opens what may be a FIFO. Null means that it cannot be opened, or that it is to be written and has no reader
    /// yet.
    /// Only for Linux, where waiting to read is also waiting for the first writer.
    /// </summary>
    public static SafeFileHandle? OpenWithoutWaiting(string path, FileAccess access, out int error)
    {
        const int WriteOnly = 1, NoTerminal = 0x100, NoWaiting = 0x800, CloseOnExec = 0x80000, SetFlags = 4;
        int flags = NoTerminal | NoWaiting | CloseOnExec | (access == FileAccess.Write ? WriteOnly : 0);
        int descriptor = open(Native(path), flags);
        error = Marshal.GetLastWin32Error();
        if (descriptor < 0)
        {
            return null;
        }

        // A FileStream, which does the reading, takes an empty pipe for a failure.
        if (access == FileAccess.Read)
        {
            _ = fcntl(descriptor, SetFlags, 0);
        }

        return new SafeFileHandle(new IntPtr(descriptor), ownsHandle: true);
    }

    /// <summary>
    /// Opens on another thread, where it cannot be done without waiting. What opens after a stop is closed.
    /// </summary>
    public static FileStream OpenAside(Func<FileStream> open, CancellationToken stopping)
    {
        Task<FileStream> opening = Task.Run(open, CancellationToken.None);
        try
        {
            Task.WaitAny([opening], stopping);
            return opening.GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            const TaskContinuationOptions IfOpened = TaskContinuationOptions.OnlyOnRanToCompletion;
            _ = opening.ContinueWith(late => late.Result.Dispose(), default, IfOpened, TaskScheduler.Default);
            throw;
        }
    }

    public static int NumberOf(SafeFileHandle handle) => (int)handle.DangerousGetHandle();

    /// <summary>
    /// Waits for a moment, and says whether a read or write would now return at once, if only with a failure.
    /// </summary>
    public static bool IsReady(int descriptor, FileAccess access)
    {
        const short Readable = 1, Writable = 4;
        short events = access == FileAccess.Read ? Readable : Writable;
        var request = new PollRequest { Descriptor = descriptor, Events = events };
        int ready = poll(&request, 1, Patience);
        return ready > 0 || (ready < 0 && Marshal.GetLastWin32Error() != Interrupted);
    }

    /// <summary>Returns how many of the bytes were taken, which may be none.</summary>
    public static int Write(SafeFileHandle handle, ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            int written = (int)write(handle, start, bytes.Length);
            if (written >= 0)
            {
                return written;
            }
        }

        int error = Marshal.GetLastWin32Error();
        return error == Interrupted || error == WouldBlock ? 0 : throw Failure(error);
    }

    /// <summary>
    /// Whether the kernel makes the file up as it is read, as under /proc and /sys, so that its size means nothing.
    /// </summary>
    public static bool IsMadeUp(FileStream file)
    {
        const uint Proc = 0x9FA0, Sys = 0x62656572, Debug = 0x64626720, Trace = 0x74726163, Config = 0x62656570;
        uint* status = stackalloc uint[64];
        return Platform.IsLinux
            && fstatfs(NumberOf(file.SafeFileHandle), status) == 0
            && status[0] is Proc or Sys or Debug or Trace or Config;
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern int fcntl(int descriptor, int command, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int poll(PollRequest* requests, nuint count, int milliseconds);

    [DllImport("libc", SetLastError = true)]
    private static extern nint write(SafeFileHandle descriptor, byte* bytes, nint count);

    [DllImport("libc")]
    private static extern int fstatfs(int descriptor, uint* status);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Events;
        public short Answer;
    }
}
