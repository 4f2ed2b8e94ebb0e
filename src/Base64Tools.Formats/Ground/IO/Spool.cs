namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Holds bytes that arrive before they can be used: in memory while they are few, then in a temporary file
/// that only this user can read and that does not outlive the process.
/// </summary>
/// <param name="file">An empty file to use instead, which stays the caller's.</param>
/// <param name="memoryLimit">The most bytes to hold in memory.</param>
/// <param name="name">What an error calls that file.</param>
internal sealed class Spool(FileStream? file = null, int memoryLimit = 4 * 1024 * 1024, string? name = null)
    : WriteOnlyStream
{
    private Stream _store = (Stream?)file ?? new MemoryStream();
    private bool _hasBeenRead;

    public long Size { get; private set; }

    public override void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            if (_store is MemoryStream memory && Size + count > memoryLimit)
            {
                _store = CreateFile();
                memory.WriteTo(_store);
            }

            if (_hasBeenRead)
            {
                (_store.Position, _hasBeenRead) = (Size, false);
            }

            _store.Write(buffer, offset, count);
            Size += count;
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, name ?? Path.GetTempPath());
        }
    }

    /// <summary>The stored bytes from an offset on. Valid until the next call.</summary>
    public Stream ReadFrom(long offset)
    {
        try
        {
            (_store.Position, _hasBeenRead) = (offset, true);
            return _store;
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, name ?? Path.GetTempPath());
        }
    }

    protected override void Dispose(bool disposing)
    {
        try
        {
            if (disposing && file is null)
            {
                _store.Dispose();
            }
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            // Closing tries once more to write what a full disk refused, and nobody wants those bytes now.
        }

        base.Dispose(disposing);
    }

    private static FileStream CreateFile()
    {
        string path = PrivateFile.NameIn(Path.GetTempPath());
        if (Platform.IsWindows)
        {
            return new FileStream(
                path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 16 * 1024, FileOptions.DeleteOnClose);
        }

        FileStream unlinked = PrivateFile.Create(path, 16 * 1024);
        File.Delete(path);
        return unlinked;
    }
}
