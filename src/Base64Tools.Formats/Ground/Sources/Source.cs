using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Ground.Sources;

/// <summary>One item of input: text, bytes, a file or a stream.</summary>
internal abstract class Source
{
    /// <summary>The full path of the file that the content is from.</summary>
    public string? Path { get; init; }

    public string? FileName => System.IO.Path.GetFileName(Path);

    /// <summary>The PEM label that the content is known to have.</summary>
    public string? Label { get; init; }

    /// <summary>The media type, with its parameters, that the sender gave the content.</summary>
    public string? DeclaredType { get; init; }

    public virtual bool CanReopen => true;

    /// <summary>Whether the content came as strings, so that it cannot be binary.</summary>
    public virtual bool IsText => false;

    /// <summary>The bytes. Text gives UTF-8.</summary>
    public abstract GuardedStream OpenBytes(IWorkMonitor monitor);

    /// <summary>The number of bytes, if it can be known without reading them.</summary>
    public long? Measure(IWorkMonitor monitor)
    {
        using GuardedStream bytes = OpenBytes(monitor);
        if (bytes.IsMadeUp)
        {
            // A file under /proc or /sys can only be counted. Nearly all are small.
            byte[] content = new byte[1024 * 1024];
            int count = bytes.ReadFully(content, 0, content.Length);
            return count < content.Length ? count : null;
        }

        return bytes.KnownLength ?? (bytes.IsSeekable && bytes.ReadByte() < 0 ? 0 : null);
    }

    /// <summary>The content as text to be decoded, whichever Unicode form it was saved in.</summary>
    public virtual TextFeed OpenText(IWorkMonitor monitor) => StreamFeed.Open(OpenBytes(monitor));
}

internal sealed class TextSource(string text) : Source
{
    public string Text => text;

    public override bool IsText => true;

    public override GuardedStream OpenBytes(IWorkMonitor monitor) =>
        new(new MemoryStream(TextEncoding.Utf8.GetBytes(text)), ownsInner: true, monitor);

    public override TextFeed OpenText(IWorkMonitor monitor) => new StringFeed(text, monitor);
}

internal sealed class BytesSource(byte[] bytes) : Source
{
    public byte[] Bytes => bytes;

    public override GuardedStream OpenBytes(IWorkMonitor monitor) =>
        new(new MemoryStream(bytes, writable: false), ownsInner: true, monitor);
}

/// <summary>The caller's stream, which is read from where it stands and left open.</summary>
internal sealed class StreamSource(Stream stream) : Source
{
    public override bool CanReopen => false;

    public override GuardedStream OpenBytes(IWorkMonitor monitor) => new(stream, ownsInner: false, monitor);
}

/// <summary>Bytes, or lines as UTF-8, that were gathered from the pipeline.</summary>
internal sealed class SpooledSource(Spool spool, bool holdsLines, Base64ToolsException? failure = null) : Source
{
    public override bool IsText => holdsLines;

    public override GuardedStream OpenBytes(IWorkMonitor monitor) =>
        failure is null ? new(spool.ReadFrom(0), ownsInner: false, monitor) : throw failure;

    public override TextFeed OpenText(IWorkMonitor monitor) =>
        holdsLines ? StreamFeed.OfLines(OpenBytes(monitor)) : base.OpenText(monitor);
}
