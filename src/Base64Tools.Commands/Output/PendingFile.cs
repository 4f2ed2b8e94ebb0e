using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Output;

/// <summary>A result on its way to a file. It is written to a temporary sibling, which becomes the file only on <see cref="Commit"/>.</summary>
internal sealed class PendingFile : IDisposable
{
    private readonly CancellationToken _stopping;
    private string? _temporaryPath;
    private FileStream? _file;
    private StreamSink? _sink;

    private PendingFile(FileStream file, string? temporaryPath, CancellationToken stopping) => (_file, _temporaryPath, _stopping) = (file, temporaryPath, stopping);

    public string? Name => _temporaryPath;

    public FileStream File => _file ?? throw new ObjectDisposedException(nameof(PendingFile));

    public ByteSink Sink => _sink ??= new StreamSink(File, _stopping);

    public static PendingFile For(OutputTarget target, CancellationToken stopping)
    {
        if (!target.IsDevice)
        {
            return In(Path.GetDirectoryName(target.Path)!, isPrivate: target.Replaces, stopping);
        }

        // Opening a FIFO waits for its reader.
        FileStream Open() => new(target.Path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 1);
        return Guard(target.Path, () => new PendingFile(Task.Run(Open).Await(stopping), null, stopping));
    }

    /// <param name="folder">The folder of the file to be, so that renaming is all it takes.</param>
    /// <param name="isPrivate">Whether to keep others out until it gets the permissions of the file that it replaces.</param>
    /// <param name="stopping">Ends any wait for the disk.</param>
    public static PendingFile In(string folder, bool isPrivate, CancellationToken stopping) => Guard(folder, () =>
    {
        string path = Path.Combine(folder, $".b64-{Guid.NewGuid():N}.tmp");
        FileStream file = isPrivate ? PrivateFile.Create(path, bufferSize: 1) : new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, bufferSize: 1);
        return new PendingFile(file, path, stopping);
    });

    /// <summary>Writes what is left and lets go of the handle and the buffers, so that any number of files can wait.</summary>
    public void Close()
    {
        _sink?.Flush();
        Guard(_temporaryPath, ReleaseHandle);
    }

    public void Commit(OutputTarget target)
    {
        if (_temporaryPath is not { } temporary)
        {
            return;
        }

        _stopping.ThrowIfCancellationRequested();
        try
        {
            if (!target.Replaces || !System.IO.File.Exists(target.Path))
            {
                System.IO.File.Move(temporary, target.Path);
            }
            else if (OutputTarget.IsUnix)
            {
                UnixFiles.Replace(temporary, target.Path);
            }
            else
            {
                WindowsFiles.Replace(temporary, target.Path);
            }

            _temporaryPath = null;
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw !target.Replaces && System.IO.File.Exists(target.Path) ? OutputTarget.Exists(target.Path) : Failure(target.Path, exception);
        }
    }

    public void Dispose()
    {
        Quietly(() => ReleaseHandle());
        if (_temporaryPath is { } temporary)
        {
            Quietly(() => System.IO.File.Delete(temporary));
            _temporaryPath = null;
        }
    }

    private static Base64ToolsException Failure(string? path, Exception cause) => new(ErrorId.WriteFailed, $"Could not write to '{path}': {cause.Message}", cause: cause);

    private static T Guard<T>(string? path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw Failure(path, exception);
        }
    }

    // Cleaning up follows another failure, which is the one to report.
    private static void Quietly(Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
        }
    }

    private bool ReleaseHandle()
    {
        using FileStream? file = _file;
        _sink?.Dispose();
        (_sink, _file) = (null, null);
        return file is not null;
    }
}
