using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Chunks;

namespace Base64Tools.Commands.Input;

/// <summary>Strings to join. One with a line break is a document. Others are the lines of a file, or chunks.</summary>
internal sealed class ChunkLines(InputBinder binder, ChunkDelimiter delimiter) : LineGrouper(binder)
{
    private readonly Gatherer _lines = new(holdsLines: true);
    private LineOrigin? _origin;

    public override void Add(string line, LineOrigin? origin)
    {
        if (!LineOrigin.Continues(_origin, origin))
        {
            Flush();
        }

        _origin = origin;
        if (line.Contains("\n"))
        {
            Binder.Take(new TextSource(line));
        }
        else
        {
            _lines.AddLine(line, origin is null ? delimiter.Text : "\n", origin);
        }
    }

    public override void Flush() => _lines.Flush(Binder.Handle);

    public override void Dispose()
    {
        _lines.Dispose();
        base.Dispose();
    }
}
