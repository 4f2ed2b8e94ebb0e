using System.IO.Pipes;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>The one door for input: it reports progress, stops when asked, and turns failures into <c>ReadFailed</c>.</summary>
internal sealed class GuardedStream(Stream inner, bool ownsInner, IWorkMonitor monitor) : ReadOnlyStream
{
    // Keeps a read into a huge array short enough to stop and to show progress.
    private const int LargestRead = 4 * 1024 * 1024;

    private readonly bool _mayBlock = MayBlock(inner);
    private long _done;

    /// <summary>What was left to read at the start, if that is known. Files under /proc and devices claim 0, so 0 is unknown.</summary>
    public long? KnownLength { get; } = Measure(inner);

    public bool IsSeekable => inner.CanSeek;

    public static Base64ToolsException Failure(Exception cause) => new(ErrorId.ReadFailed, $"The input could not be read: {cause.Message}", cause: cause);

    public override int Read(byte[] buffer, int offset, int count)
    {
        monitor.Stopping.ThrowIfCancellationRequested();
        int read;
        try
        {
            count = Math.Min(count, LargestRead);
            read = _mayBlock ? inner.ReadAsync(buffer, offset, count, monitor.Stopping).Await(monitor.Stopping) : inner.Read(buffer, offset, count);
        }
        catch (Exception exception) when (exception is not (Base64ToolsException or OutOfMemoryException) && !monitor.Stopping.IsCancellationRequested)
        {
            // The stream may be the user's own, and may throw anything.
            throw Failure(exception);
        }

        monitor.Report(_done += read, KnownLength);
        return read;
    }

    /// <summary>Moves on or back without reading. Only for a stream whose length is known.</summary>
    public void Skip(long count)
    {
        try
        {
            if (count != 0)
            {
                inner.Seek(count, SeekOrigin.Current);
                _done += count;
            }
        }
        catch (Exception exception) when (exception is IOException or NotSupportedException)
        {
            throw Failure(exception);
        }
    }

    /// <summary>Whether the length is no longer what it was at the start.</summary>
    public bool HasChangedLength() => KnownLength is { } length && (Measure(inner) ?? 0) != length - _done;

    protected override void Dispose(bool disposing)
    {
        if (disposing && ownsInner)
        {
            inner.Dispose();
        }

        base.Dispose(disposing);
    }

    // Only the platform's own pipes and sockets are read off this thread: a stream written in PowerShell must stay on it.
    private static bool MayBlock(Stream stream) =>
        !stream.CanSeek && (stream is FileStream or PipeStream || stream.GetType().Namespace?.StartsWith("System.Net", StringComparison.Ordinal) == true);

    private static long? Measure(Stream stream)
    {
        try
        {
            return stream.CanSeek && stream.Length - stream.Position is > 0 and var left ? left : null;
        }
        catch (Exception exception) when (exception is NotSupportedException or IOException)
        {
            return null;
        }
    }
}
