namespace Base64Tools.Codec;

/// <summary>Text that is not valid Base64. The message names the place and never quotes the value.</summary>
public sealed class Base64FormatException : FormatException
{
    internal Base64FormatException(DecodeFault fault, TextPosition position)
        : this(fault.Kind, fault.Describe(position), position)
    {
    }

    internal Base64FormatException(Base64ErrorKind kind, string message, TextPosition position)
        : base(message)
    {
        Kind = kind;
        Offset = position.Offset;
        Line = position.Line;
        Column = position.Column;
    }

    /// <summary>What is wrong.</summary>
    public Base64ErrorKind Kind { get; }

    /// <summary>The first offending character's place, from 0: UTF-16 units in characters, bytes in UTF-8.</summary>
    public long Offset { get; }

    /// <summary>Its line, from 1. CR, LF and CRLF each end a line.</summary>
    public long Line { get; }

    /// <summary>Its column, from 1, in UTF-16 units.</summary>
    public long Column { get; }
}
