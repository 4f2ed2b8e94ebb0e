using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Output;

/// <summary>
/// A result on its way to a file. It is written to a private sibling, which <see cref="FileCommit"/> renames.
/// Only a device is written to at once.
/// </summary>
internal sealed class PendingFile : IDisposable
{
    private readonly CancellationToken _stopping;
    private TemporaryFile? _temporary;
    private Stream? _stream;
    private StreamSink? _sink;

    private PendingFile(Stream stream, TemporaryFile? temporary, string name, CancellationToken stopping)
    {
        _stream = stream;
        _temporary = temporary;
        _stopping = stopping;
        Name = name;
    }

    /// <summary>What errors call it: the file to be, or its folder while it has no name.</summary>
    public string Name { get; }

    public FileStream File => _stream as FileStream ?? throw new ObjectDisposedException(nameof(PendingFile));

    public ByteSink Sink =>
        _sink ??= new StreamSink(_stream ?? throw new ObjectDisposedException(nameof(PendingFile)), Name, _stopping);

    public static PendingFile For(OutputTarget target, CancellationToken stopping)
    {
        if (!target.IsDevice)
        {
            return In(target.Folder, target.Path, stopping);
        }

        try
        {
            Stream device = FileSystem.Current.OpenDevice(target, stopping);
            return new PendingFile(device, temporary: null, target.Path, stopping);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, target.Path);
        }
    }

    /// <param name="folder">The folder of the file to be, so that renaming is all it takes.</param>
    /// <param name="name">What errors call it.</param>
    /// <param name="stopping">Ends any wait for the disk.</param>
    public static PendingFile In(string folder, string name, CancellationToken stopping)
    {
        try
        {
            string path = FileSystem.Current.Extend(PrivateFile.NameIn(folder));
            FileStream file = PrivateFile.Create(path, bufferSize: 1, out byte[]? usualAccess);
            return new PendingFile(file, new TemporaryFile(path, usualAccess), name, stopping);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, name);
        }
    }

    /// <summary>
    /// Writes what is left and lets go of the handle and the buffers, so that any number of files can wait.
    /// </summary>
    public void Close()
    {
        _sink?.Flush();
        try
        {
            ReleaseHandle();
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, Name);
        }
    }

    /// <inheritdoc cref="FileSystem.Place"/>
    public string? MoveTo(OutputTarget target, bool keepsOld)
    {
        try
        {
            string? old = _temporary is null ? null : FileSystem.Current.Place(_temporary, target, keepsOld, _stopping);
            _temporary = null;
            return old;
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, target.Path);
        }
    }

    public void Dispose()
    {
        try
        {
            ReleaseHandle();
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            // Cleaning up follows another failure, which is the one to report.
        }

        if (_temporary is not null)
        {
            FileCommit.Discard(_temporary.Path);
            _temporary = null;
        }
    }

    private void ReleaseHandle()
    {
        using Stream? stream = _stream;
        _stream = null;
        _sink?.Dispose();
        _sink = null;
    }
}
