using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// The one door for input: it reports progress, stops when asked, and turns failures into <c>ReadFailed</c>.
/// </summary>
internal sealed class GuardedStream : ReadOnlyStream
{
    // Keeps a read into a huge array short enough to stop and to show progress.
    private const int LargestRead = 4 * 1024 * 1024;

    private readonly Stream _inner;
    private readonly bool _ownsInner;
    private readonly IWorkMonitor _monitor;
    private readonly StoppableRead? _stoppableRead;
    private bool _watchesLength;
    private long _done;

    public GuardedStream(Stream inner, bool ownsInner, IWorkMonitor monitor)
    {
        _inner = inner;
        _ownsInner = ownsInner;
        _monitor = monitor;
        _stoppableRead = inner.CanRead ? StoppableReads.For(inner) : null;
        if (inner is FileStream { CanSeek: true } file)
        {
            IsMadeUp = Descriptors.IsMadeUp(file);
            _watchesLength = !IsMadeUp;
        }

        KnownLength = IsMadeUp ? null : MeasureRest();
    }

    /// <summary>What was left to read at the start, if that is known. Devices claim 0, so 0 is unknown.</summary>
    public long? KnownLength { get; }

    /// <summary>Whether it is a file that the kernel makes up as it is read, and whose size means nothing.</summary>
    public bool IsMadeUp { get; }

    public bool IsSeekable => _inner.CanSeek;

    public static Base64ToolsException Failure(Exception cause) =>
        new(ErrorId.ReadFailed, $"The input could not be read: {cause.Message}", cause: cause);

    public override int Read(byte[] buffer, int offset, int count)
    {
        _monitor.Stopping.ThrowIfCancellationRequested();
        int read;
        try
        {
            count = Math.Min(count, LargestRead);
            read = _stoppableRead is null || count == 0
                ? _inner.Read(buffer, offset, count)
                : _stoppableRead(buffer, offset, count, _monitor.Stopping);
        }
        catch (Exception exception) when (IsOfTheStream(exception))
        {
            // The stream may be the user's own, and may throw anything.
            throw Failure(exception);
        }

        _monitor.Report(_done += read, KnownLength);
        if (_watchesLength && read == 0 && count > 0)
        {
            WarnIfLengthChanged();
        }

        return read;
    }

    /// <summary>Moves on or back without reading. Only for a stream whose length is known.</summary>
    public void Skip(long count)
    {
        try
        {
            if (count != 0)
            {
                _inner.Seek(count, SeekOrigin.Current);
                _done += count;
            }
        }
        catch (Exception exception) when (exception is IOException or NotSupportedException)
        {
            throw Failure(exception);
        }
    }

    /// <summary>Whether the length is no longer what it was at the start.</summary>
    public bool HasChangedLength() => KnownLength is { } length && (MeasureRest() ?? 0) != length - _done;

    protected override void Dispose(bool disposing)
    {
        if (disposing && _ownsInner)
        {
            _inner.Dispose();
        }

        base.Dispose(disposing);
    }

    private bool IsOfTheStream(Exception exception) =>
        exception is not (Base64ToolsException or OutOfMemoryException) && !_monitor.Stopping.IsCancellationRequested;

    // A device has no length before or after, and gives bytes all the same.
    private void WarnIfLengthChanged()
    {
        _watchesLength = false;
        bool hasChanged = KnownLength is null
            ? _done > 0 && Measure(from: 0) is not null
            : _done != KnownLength || HasShrunk();
        if (hasChanged)
        {
            _monitor.Warn(
                "The file changed size while it was read, so the result may hold only a part of it. "
                + "Wait until nothing writes to it, or work on a copy.");
        }
    }

    private bool HasShrunk() => (Measure(from: 0) ?? 0) < _inner.Position;

    private long? MeasureRest() => Measure(from: null);

    private long? Measure(long? from)
    {
        try
        {
            return _inner.CanSeek && _inner.Length - (from ?? _inner.Position) is > 0 and var left ? left : null;
        }
        catch (Exception exception) when (exception is NotSupportedException or IOException)
        {
            return null;
        }
    }
}
