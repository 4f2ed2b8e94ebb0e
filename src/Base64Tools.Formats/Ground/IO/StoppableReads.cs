using System.IO.Pipes;

namespace Base64Tools.Formats.Ground.IO;

internal delegate int StoppableRead(byte[] buffer, int offset, int count, CancellationToken stopping);

/// <summary>Chooses, for a stream that may wait for ever, the way of reading it that a stop can end.</summary>
internal static class StoppableReads
{
    /// <summary>Null where a plain read will do.</summary>
    public static StoppableRead? For(Stream stream)
    {
        Type type = stream.GetType();
        bool isAtHand = type == typeof(MemoryStream) || (stream is FileStream && stream.CanSeek);
        return isAtHand || type.Assembly == typeof(StoppableReads).Assembly ? null : Choose(stream);
    }

    private static StoppableRead? Choose(Stream stream)
    {
        // A stream written in PowerShell must stay on this thread, and PowerShell stops it.
        List<StreamLayer> layers = StreamLayer.Of(stream);
        if (layers.Exists(layer => layer.Stream.GetType().Assembly.IsDynamic))
        {
            return null;
        }

        if (OfDescriptor(stream) is { } direct)
        {
            return direct;
        }

        if (layers.Find(layer => CannotBeInterrupted(layer.Stream)) is not { } waiting)
        {
            return Interruptible(stream);
        }

        return waiting.TakesStandIn && OfDescriptor(waiting.Stream) is { } inner
            ? waiting.ReadThrough(stream, inner)
            : AsyncReader.Of(stream).Read;
    }

    // On Unix, not even an asynchronous read of a FileStream or of the console can be cancelled.
    private static StoppableRead? OfDescriptor(Stream stream) => stream switch
    {
        _ when Platform.IsWindows => null,
        FileStream file => WhenReady(stream, Descriptors.NumberOf(file.SafeFileHandle)),
        _ when !IsConsole(stream) => null,
        _ when Console.IsInputRedirected => WhenReady(stream, descriptor: 0),
        _ => new TerminalReader().Read,
    };

    private static bool CannotBeInterrupted(Stream stream) => stream switch
    {
        PipeStream pipe => !Platform.IsWindows || pipe.IsAsync,
        FileStream file => !file.CanSeek && (!Platform.IsWindows || file.IsAsync),
        _ when IsConsole(stream) => !Platform.IsWindows,
        _ => !stream.CanSeek && stream.GetType().Namespace?.StartsWith("System.Net", StringComparison.Ordinal) == true,
    };

    private static bool IsConsole(Stream stream) =>
        stream.GetType().Assembly == typeof(Console).Assembly
        && stream.GetType().Name.EndsWith("ConsoleStream", StringComparison.Ordinal);

    private static StoppableRead WhenReady(Stream stream, int descriptor) => (buffer, offset, count, stopping) =>
    {
        while (!Descriptors.IsReady(descriptor, FileAccess.Read))
        {
            stopping.ThrowIfCancellationRequested();
        }

        stopping.ThrowIfCancellationRequested();
        return stream.Read(buffer, offset, count);
    };

    private static StoppableRead Interruptible(Stream stream) => (buffer, offset, count, stopping) =>
    {
        using var interruption = new Interruption(stopping);
        int read = stream.Read(buffer, offset, count);

        // The console of Windows answers Ctrl+C as it does the end of the input.
        stopping.ThrowIfCancellationRequested();
        return read;
    };
}
