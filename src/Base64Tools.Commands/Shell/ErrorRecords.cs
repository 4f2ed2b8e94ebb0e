using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Shell;

/// <summary>
/// The one place that makes error records. The target is a path or nothing, because values are often secrets.
/// </summary>
internal static class ErrorRecords
{
    private const int LongestName = 100;

    public static ErrorRecord Create(Base64ToolsException failure, string? path)
    {
        // Faults in the text are FormatExceptions, so that a catch block written for [Convert] keeps working.
        string message =
            WithPath(failure.Message, failure.Id is ErrorId.WriteFailed or ErrorId.FileExists ? null : path);
        bool isInText = failure is { Id: <= ErrorId.AmbiguousSpace, ChunkIndices.Count: 0 };
        Exception exception = isInText && failure.Position is { } position
            ? new Base64FormatException((Base64ErrorKind)failure.Id, message, position)
            : failure.WithMessage(message);
        return new ErrorRecord(exception, failure.Id.ToString(), CategoryOf(failure), path);
    }

    public static string WithPath(string message, string? path) =>
        Printable(path is null ? message : $"{path}: {message}");

    /// <summary>Paths and names come from the data, and a control character in one could drive the terminal.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(ToPrintable)) : text;

    /// <summary>A name as a message shows it. The key of a dictionary may be of any length.</summary>
    public static string Shorten(string name) => name.Length <= LongestName ? name : name[..LongestName] + "...";

    private static char ToPrintable(char character) => char.IsControl(character) ? '?' : character;

    private static ErrorCategory CategoryOf(Base64ToolsException failure) => failure.Id switch
    {
        ErrorId.ReadFailed or ErrorId.WriteFailed when failure.InnerException is UnauthorizedAccessException =>
            ErrorCategory.PermissionDenied,
        ErrorId.ReadFailed => ErrorCategory.ReadError,
        ErrorId.WriteFailed => ErrorCategory.WriteError,
        ErrorId.TooLarge => ErrorCategory.LimitsExceeded,
        ErrorId.UnsupportedInput => ErrorCategory.InvalidType,
        ErrorId.InvalidOption or ErrorId.PathIsDirectory => ErrorCategory.InvalidArgument,
        ErrorId.PathNotFound or ErrorId.MissingChunk => ErrorCategory.ObjectNotFound,
        ErrorId.FileExists => ErrorCategory.ResourceExists,
        ErrorId.MultipleResults => ErrorCategory.InvalidOperation,
        ErrorId.DecryptionFailed => ErrorCategory.SecurityError,
        ErrorId.NotSupported => ErrorCategory.NotImplemented,
        _ => ErrorCategory.InvalidData,
    };
}
