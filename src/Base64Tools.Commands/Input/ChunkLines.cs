using Base64Tools.Formats.Jobs.Chunks.Joining;

namespace Base64Tools.Commands.Input;

/// <summary>
/// Hands strings to a join, each with the file that it came from. The join decides which belong together.
/// </summary>
/// <param name="binder">Reports a failure.</param>
/// <param name="openJoin">Gives the join, or null once there can be no result.</param>
/// <param name="concatenates">Whether the strings are one text, wherever they came from.</param>
internal sealed class ChunkLines(InputBinder binder, Func<ChunkJoin?> openJoin, bool concatenates) : LineGrouper(binder)
{
    private LineOrigin? _previous;
    private string? _line;
    private LineOrigin? _origin;

    // One delegate serves every string, since there may be millions.
    private Action Take => field ??= TakeLine;

    public override bool NeedsOrigin(string line) => !concatenates;

    public override void Add(string line, LineOrigin? origin) => Pass(line, origin);

    public override void AddNull() => Pass(line: null, origin: null);

    public override void Flush() => _origin = null;

    private void Pass(string? line, LineOrigin? origin)
    {
        (_previous, _line, _origin) = (_origin, line, origin);
        Binder.Items.Attempt(path: null, Take);
    }

    private void TakeLine()
    {
        if (_origin is null)
        {
            openJoin()?.AddString(_line);
        }
        else
        {
            openJoin()?.AddLine(_line!, _origin.Path, LineOrigin.Continues(_previous, _origin));
        }
    }
}
