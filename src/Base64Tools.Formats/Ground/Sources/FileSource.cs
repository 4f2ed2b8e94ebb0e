using Base64Tools.Codec.Kernels;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Ground.Sources;

internal sealed class FileSource : Source
{
    private const FileShare AnySharing = FileShare.ReadWrite | FileShare.Delete;

    private bool _isPipe;

    public FileSource(string path) => Path = path;

    public override bool CanReopen => !_isPipe;

    public override GuardedStream OpenBytes(IWorkMonitor monitor)
    {
        try
        {
            FileStream file = Platform.IsWindows || IsPlainFile() ? Open() : OpenPossiblePipe(monitor.Stopping);
            _isPipe = !file.CanSeek;
            var bytes = new GuardedStream(file, ownsInner: true, monitor);
            KernelChoice.Expect(bytes.KnownLength ?? 0);
            return bytes;
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new Base64ToolsException(ErrorId.PathNotFound, "The file does not exist.", cause: exception);
        }
        catch (Exception exception) when (
            exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            throw Directory.Exists(Path)
                ? new Base64ToolsException(
                    ErrorId.PathIsDirectory,
                    "This is a folder. Name a file, or use Get-ChildItem -File to pipe the files in it.")
                : GuardedStream.Failure(exception);
        }
    }

    // A FIFO, like a device, has no length. A link has one of its own.
    private bool IsPlainFile() =>
        new FileInfo(Path!) is { Exists: true, Length: > 0 } info
        && (info.Attributes & FileAttributes.ReparsePoint) == 0;

    private FileStream Open() =>
        new(Path!, FileMode.Open, FileAccess.Read, AnySharing, bufferSize: 1, FileOptions.SequentialScan);

    // Opening a FIFO waits for its writer. Where the quick way fails, the usual one says why.
    private FileStream OpenPossiblePipe(CancellationToken stopping)
    {
        bool canOpenAtOnce = Platform.IsLinux && !Directory.Exists(Path);
        return canOpenAtOnce && Descriptors.OpenWithoutWaiting(Path!, FileAccess.Read, out _) is { } handle
            ? new FileStream(handle, FileAccess.Read, bufferSize: 1)
            : Descriptors.OpenAside(Open, stopping);
    }
}
