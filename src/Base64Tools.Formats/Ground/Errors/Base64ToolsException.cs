using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools;

/// <summary>A failure with one of the documented error ids. The message never quotes the user's value.</summary>
public sealed class Base64ToolsException : Exception
{
    /// <summary>For a mock to throw, as are the other public constructors.</summary>
    public Base64ToolsException()
        : this("The Base64 operation failed.")
    {
    }

    public Base64ToolsException(string message)
        : this(message, innerException: null)
    {
    }

    // Only a stream of the caller's can bring one of these back to us.
    public Base64ToolsException(string message, Exception? innerException)
        : this(ErrorId.ReadFailed, message, position: null, innerException)
    {
    }

    internal Base64ToolsException(ErrorId id, string message, TextPosition? position = null, Exception? cause = null)
        : base(message, cause)
    {
        Id = id;
        Position = position;
    }

    /// <summary>
    /// The place of the first offending character from 0, if the error has one: UTF-16 units in a string, bytes in a
    /// file.
    /// </summary>
    public long? Offset => Position?.Offset;

    /// <summary>Its line, from 1.</summary>
    public long? Line => Position?.Line;

    /// <summary>Its column, from 1.</summary>
    public long? Column => Position?.Column;

    /// <summary>The chunks to send again, when joining fails and they can be known; at most the first 10,000.</summary>
    public IReadOnlyList<int> ChunkIndices { get; internal init; } = [];

    internal ErrorId Id { get; }

    internal TextPosition? Position { get; }

    /// <summary>Whether the fault lies in the data, rather than in the options, the files or the machine.</summary>
    internal bool IsAboutData => Id <= ErrorId.TooLarge;

    internal Base64ToolsException WithMessage(string message) =>
        new(Id, message, Position, InnerException) { ChunkIndices = ChunkIndices };
}
