using System.IO.Pipes;
using System.Reflection;
using Base64Tools.Formats.Ground.Errors;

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
        List<Stream> layers = [];
        Unwrap(stream, layers);

        // A stream written in PowerShell must stay on this thread, and PowerShell stops it.
        if (layers.Exists(layer => layer.GetType().Assembly.IsDynamic))
        {
            return null;
        }

        if (!Platform.IsWindows && stream is FileStream file)
        {
            return WhenReady(stream, Descriptors.NumberOf(file.SafeFileHandle));
        }

        if (!Platform.IsWindows && IsConsole(stream))
        {
            return Console.IsInputRedirected ? WhenReady(stream, descriptor: 0) : new TerminalReader().Read;
        }

        return layers.Exists(CannotBeInterrupted) ? AsyncReader.Of(stream).Read : Interruptible(stream);
    }

    // No property names the stream under a CryptoStream or under the user's own, but each has it in a field.
    private static void Unwrap(Stream stream, List<Stream> layers)
    {
        const BindingFlags Own =
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;
        layers.Add(stream);
        for (Type type = stream.GetType(); type != typeof(Stream) && stream is not FileStream; type = type.BaseType!)
        {
            foreach (FieldInfo field in type.GetFields(Own).Where(HoldsStream))
            {
                if (field.GetValue(stream) is Stream inner && !layers.Contains(inner) && layers.Count < Limits.Nesting)
                {
                    Unwrap(inner, layers);
                }
            }
        }
    }

    private static bool HoldsStream(FieldInfo field) => typeof(Stream).IsAssignableFrom(field.FieldType);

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
