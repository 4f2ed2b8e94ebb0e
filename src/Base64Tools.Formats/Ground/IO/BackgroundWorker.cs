using System.Runtime.ExceptionServices;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Passes filled buffers, in order, to a second thread, which starts only when the first buffer is full.
/// A failure there is thrown here, at the next call.
/// </summary>
internal sealed class BackgroundWorker(Action<byte[], int> work, int bufferSize, CancellationToken stopping)
    : IDisposable
{
    private const int Slots = 4;

    private readonly byte[]?[] _buffers = new byte[Slots][];
    private readonly int[] _counts = new int[Slots];
    private readonly SemaphoreSlim _filled = new(0);
    private readonly SemaphoreSlim _free = new(Slots - 1);
    private Thread? _thread;
    private int _slot;
    private volatile bool _abandoned;
    private volatile ExceptionDispatchInfo? _failure;

    public bool HasStarted => _thread is not null;

    /// <summary>Hands a buffer over, and returns one to fill next.</summary>
    public byte[] Exchange(byte[] buffer, int count)
    {
        if (_thread is null)
        {
            _thread = new Thread(Serve) { IsBackground = true, Name = "Base64Tools worker" };
            _thread.Start();
        }

        (_buffers[_slot], _counts[_slot]) = (buffer, count);
        _slot = (_slot + 1) % Slots;
        _filled.Release();
        _free.Wait(stopping);
        _failure?.Throw();
        return _buffers[_slot] is { } spare && spare.Length >= bufferSize
            ? spare
            : GC.AllocateUninitializedArray<byte>(bufferSize);
    }

    /// <summary>Waits until every buffer that was handed over has been dealt with.</summary>
    public void Wait()
    {
        for (int i = 1; i < Slots; i++)
        {
            _free.Wait(stopping);
        }

        _free.Release(Slots - 1);
        _failure?.Throw();
    }

    public void Dispose()
    {
        // A write to a lost share may not return, so the wait is short, and the semaphores are left to the collector.
        _abandoned = true;
        _filled.Release();
        _thread?.Join(TimeSpan.FromMilliseconds(500));
    }

    private void Serve()
    {
        for (int slot = 0; ; slot = (slot + 1) % Slots)
        {
            _filled.Wait();
            if (_abandoned)
            {
                return;
            }

            try
            {
                if (_failure is null)
                {
                    work(_buffers[slot]!, _counts[slot]);
                }
            }
            catch (Exception exception)
            {
                _failure = ExceptionDispatchInfo.Capture(exception);
            }

            _free.Release();
        }
    }
}
