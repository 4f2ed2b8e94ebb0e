using System.Text;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>
/// Supplies a <see cref="TextCursor"/> with UTF-8, whatever the text was before, so that each envelope is parsed by one
/// piece of code.
/// </summary>
internal abstract class TextFeed : IDisposable
{
    /// <summary>The least room that <see cref="Read"/> is given.</summary>
    public const int MinimumRoom = 64;

    /// <summary>Where the text starts in the user's input, and what that input's offsets count.</summary>
    public PositionTracker Origin { get; protected init; } = new(TextPosition.Start);

    /// <summary>Whether one final line break belongs to the container and not to the value.</summary>
    public bool IsFile { get; protected init; }

    /// <summary>The number of characters, if it is known and all are ASCII.</summary>
    public long? ExpectedLength { get; protected init; }

    /// <summary>A fault that ended the text. It is raised once the text before it has been judged.</summary>
    public Base64ToolsException? Failure { get; protected set; }

    /// <summary>
    /// Writes more text at <paramref name="offset"/> of the cursor's buffer, and returns how much; 0 at the end.
    /// </summary>
    public abstract int Read(byte[] buffer, int offset, TextCursor cursor);

    public virtual void Dispose()
    {
    }
}

internal sealed class StringFeed : TextFeed
{
    private readonly string _text;
    private readonly IWorkMonitor _monitor;
    private int _next;

    public StringFeed(string text, IWorkMonitor monitor)
    {
        (_text, _monitor) = (text, monitor);
        Origin = new PositionTracker(TextPosition.Start, OffsetUnit.Utf16Units);
        ExpectedLength = text.Length;
    }

    public override int Read(byte[] buffer, int offset, TextCursor cursor)
    {
        _monitor.Stopping.ThrowIfCancellationRequested();
        int count = Math.Min(_text.Length - _next, (buffer.Length - offset) / 3);
        count -= _next + count < _text.Length && char.IsHighSurrogate(_text[_next + count - 1]) ? 1 : 0;
        int written = Encoding.UTF8.GetBytes(_text, _next, count, buffer, offset);
        _monitor.Report(_next += count, _text.Length);
        return written;
    }
}
