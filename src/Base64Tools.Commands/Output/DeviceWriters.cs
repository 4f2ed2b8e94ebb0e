using Base64Tools.Formats.Ground.IO;
using Microsoft.Win32.SafeHandles;

namespace Base64Tools.Commands.Output;

/// <summary>
/// Writes to a Unix descriptor only when it has room, so that a reader who stalls cannot hold up a stop.
/// </summary>
/// <param name="handle">The descriptor.</param>
/// <param name="mayBlock">Whether a write waits for room for all of its bytes.</param>
/// <param name="stopping">Ends a wait.</param>
internal sealed class DescriptorWriter(SafeFileHandle handle, bool mayBlock, CancellationToken stopping)
    : WriteOnlyStream
{
    // What a pipe that says that it has room is sure to take.
    private const int PipeBuffer = 4096;

    public override void Write(byte[] buffer, int offset, int count)
    {
        ReadOnlySpan<byte> rest = buffer.AsSpan(offset, count);
        while (!rest.IsEmpty && !handle.IsClosed)
        {
            stopping.ThrowIfCancellationRequested();
            if (Descriptors.IsReady(Descriptors.NumberOf(handle), FileAccess.Write))
            {
                int size = mayBlock ? Math.Min(rest.Length, PipeBuffer) : rest.Length;
                rest = rest[Descriptors.Write(handle, rest[..size])..];
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        handle.Dispose();
        base.Dispose(disposing);
    }
}

/// <summary>Writes to a device or pipe of Windows, where a write that waits can be cancelled.</summary>
internal sealed class InterruptibleWriter(FileStream device, CancellationToken stopping) : WriteOnlyStream
{
    private readonly CancellationTokenSource _ending = CancellationTokenSource.CreateLinkedTokenSource(stopping);

    public override void Write(byte[] buffer, int offset, int count)
    {
        using var interruption = new Interruption(_ending.Token);
        device.Write(buffer, offset, count);
        device.Flush();
    }

    // After a failure of the input, a write may still be waiting on the second thread.
    protected override void Dispose(bool disposing)
    {
        _ending.Cancel();
        _ending.Dispose();
        device.Dispose();
        base.Dispose(disposing);
    }
}
