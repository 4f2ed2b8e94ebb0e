namespace Base64Tools.Commands.Input;

/// <summary>All strings are the lines of one text to read, which is kept in bounded memory.</summary>
/// <param name="binder">Takes the text.</param>
/// <param name="startsAnewForEachFile">
/// Whether the lines that <c>Get-Content</c> reads from each file are a text of their own.
/// </param>
internal sealed class GatheredLines(InputBinder binder, bool startsAnewForEachFile) : LineGrouper(binder)
{
    private readonly Gatherer _lines = new(holdsLines: true);
    private LineOrigin? _origin;

    public override void Add(string line, LineOrigin? origin)
    {
        if (startsAnewForEachFile && !LineOrigin.Continues(_origin, origin))
        {
            Flush();
        }

        _origin = origin;
        _lines.AddLine(line, "\n", origin);
    }

    public override void Flush() => _lines.Flush(Binder.Handle);

    public override void Dispose()
    {
        _lines.Dispose();
        base.Dispose();
    }
}
