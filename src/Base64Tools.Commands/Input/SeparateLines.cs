using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Input;

/// <summary>Each string is an item of its own, to encode.</summary>
internal sealed class SeparateLines(InputBinder binder) : LineGrouper(binder)
{
    private LineOrigin? _last;
    private bool _hasAdvised;

    public override bool NeedsOrigin(string line) => false;

    public override void Add(string line, LineOrigin? origin)
    {
        if (origin is not null && !_hasAdvised && LineOrigin.Continues(_last, origin))
        {
            _hasAdvised = true;
            Binder.Items.Monitor.Advise(
                "Each line of the file is encoded on its own, without its line break. "
                + "To encode the file, use -Path, or use Get-Content -Raw for its text. "
                + "For these lines as one text, add -Join.");
        }

        _last = origin;
        Binder.Handle(line);
    }
}
