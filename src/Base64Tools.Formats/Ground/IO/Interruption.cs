using System.Runtime.InteropServices;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Until it is disposed, a stop breaks the thread that made it out of any wait of .NET, and on Windows out of a read
/// or write too. The call that was waiting then throws.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private const int Armed = 0, Firing = 1, Over = 2;

    private readonly Thread _thread = Thread.CurrentThread;
    private readonly uint _windowsThread = Platform.IsWindows ? GetCurrentThreadId() : 0;
    private readonly CancellationTokenRegistration _registration;

    // Not a lock, since waiting for one can be interrupted.
    private int _state;
    private bool _hasFired;

    public Interruption(CancellationToken stopping) =>
        _registration = stopping.Register(() => new Thread(FireUntilOver) { IsBackground = true }.Start());

    public void Dispose()
    {
        while (Interlocked.CompareExchange(ref _state, Over, Armed) == Firing)
        {
            Thread.Yield();
        }

        if (_hasFired)
        {
            TakePendingInterrupt();
        }

        _registration.Dispose();
    }

    // One that came when the thread was not waiting would hit its next wait, wherever that is.
    private static void TakePendingInterrupt()
    {
        try
        {
            Thread.Sleep(1);
        }
        catch (ThreadInterruptedException)
        {
        }
    }

    // The stop may come just before the call starts to wait, so once is not enough.
    private void FireUntilOver()
    {
        while (Interlocked.CompareExchange(ref _state, Firing, Armed) == Armed)
        {
            _hasFired = true;
            _thread.Interrupt();
            if (Platform.IsWindows)
            {
                const int Terminate = 1;
                IntPtr thread = OpenThread(Terminate, inherits: false, _windowsThread);
                _ = CancelSynchronousIo(thread);
                _ = CloseHandle(thread);
            }

            Volatile.Write(ref _state, Armed);
            Thread.Sleep(Descriptors.Patience);
        }
    }

    [DllImport("kernel32")]
    private static extern uint GetCurrentThreadId();

    [DllImport("kernel32")]
    private static extern IntPtr OpenThread(int access, bool inherits, uint id);

    [DllImport("kernel32")]
    private static extern bool CancelSynchronousIo(IntPtr thread);

    [DllImport("kernel32")]
    private static extern bool CloseHandle(IntPtr handle);
}
