namespace Base64Tools.Codec;

/// <summary>Text that is not valid Base64. The message names the place and never quotes the value.</summary>
public sealed class Base64FormatException : FormatException
{
    /// <summary>Makes an <see cref="Base64ErrorKind.InvalidCharacter"/> at the start of the text.</summary>
    public Base64FormatException()
        : this("The text is not valid Base64.")
    {
    }

    /// <summary>
    /// Makes an <see cref="Base64ErrorKind.InvalidCharacter"/> at the start of the text, with a message.
    /// </summary>
    public Base64FormatException(string? message)
        : base(message)
    {
    }

    /// <summary>
    /// Makes an <see cref="Base64ErrorKind.InvalidCharacter"/> at the start of the text, with a cause.
    /// </summary>
    public Base64FormatException(string? message, Exception? innerException)
        : base(message, innerException)
    {
    }

    /// <summary>Makes a fault of any kind at any place.</summary>
    public Base64FormatException(Base64ErrorKind kind, string? message, long offset, long line, long column)
        : base(message)
    {
        Kind = kind;
        Offset = offset;
        Line = line;
        Column = column;
    }

    internal Base64FormatException(DecodeFault fault, TextPosition position)
        : this(fault.Kind, fault.Describe(position), position)
    {
    }

    internal Base64FormatException(Base64ErrorKind kind, string message, TextPosition position)
        : this(kind, message, position.Offset, position.Line, position.Column)
    {
    }

    /// <summary>What is wrong.</summary>
    public Base64ErrorKind Kind { get; }

    /// <summary>The first offending character's place, from 0: UTF-16 units in characters, bytes in UTF-8.</summary>
    public long Offset { get; }

    /// <summary>Its line, from 1. CR, LF and CRLF each end a line.</summary>
    public long Line { get; } = 1;

    /// <summary>Its column, from 1, in UTF-16 units.</summary>
    public long Column { get; } = 1;
}
