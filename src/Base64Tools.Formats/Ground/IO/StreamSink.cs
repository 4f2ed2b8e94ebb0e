using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Writes to a stream on a second thread while the next buffer is filled. Nothing is complete before
/// <see cref="Flush"/>.
/// </summary>
internal sealed class StreamSink : ByteSink
{
    private const int FullSize = 512 * 1024;

    private readonly Stream _target;
    private readonly string? _name;
    private readonly BackgroundWorker _writer;

    public StreamSink(Stream target, CancellationToken stopping)
        : this(target, name: null, stopping)
    {
    }

    /// <param name="target">The stream, which must see to a stop itself if it can wait for ever.</param>
    /// <param name="name">What an error calls the target.</param>
    /// <param name="stopping">Ends a wait for the second thread.</param>
    public StreamSink(Stream target, string? name, CancellationToken stopping)
    {
        _target = target;
        _name = name;
        _writer = new BackgroundWorker(WriteThrough, FullSize, stopping);
    }

    /// <summary>
    /// .NET reports a file past the size limit of its file system or process as an argument out of range.
    /// </summary>
    public static bool IsWriteFailure(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static Base64ToolsException Failure(Exception cause, string? path = null) => new(
        ErrorId.WriteFailed,
        path is null
            ? $"The output could not be written: {cause.Message}"
            : $"Could not write to '{path}': {cause.Message}",
        cause: cause);

    public override void Flush()
    {
        if (_writer.HasStarted)
        {
            HandOver();
            _writer.Wait();
        }
        else
        {
            WriteThrough(Buffer, Filled);
            Filled = 0;
        }
    }

    protected override void MakeRoom(int size)
    {
        // A small file gets a small buffer and no thread.
        if (Filled + size <= FullSize)
        {
            Grow(Math.Min(FullSize, 4 * (Filled + size)));
        }
        else
        {
            HandOver();
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _writer.Dispose();
        }

        base.Dispose(disposing);
    }

    private void HandOver()
    {
        Buffer = _writer.Exchange(Buffer, Filled);
        Filled = 0;
    }

    private void WriteThrough(byte[] buffer, int count)
    {
        try
        {
            _target.Write(buffer, 0, count);
            _target.Flush();
        }
        catch (Exception exception) when (IsWriteFailure(exception))
        {
            throw Failure(exception, _name);
        }
    }
}
