using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Input;

/// <summary>
/// Strings to decode. Each is a value of its own, but a line that opens a block takes in the lines to its end.
/// </summary>
/// <param name="binder">Takes each item.</param>
/// <param name="options">They say what blocks are opened.</param>
/// <param name="needsOneResult">
/// Whether there is room for one result only, so that lines that look wrapped are joined.
/// </param>
internal sealed class LineJoiner(InputBinder binder, DecodeOptions options, bool needsOneResult) : LineGrouper(binder)
{
    private Gatherer? _lines;
    private LineBlock? _block;
    private WrappedLines _wrapped;
    private OneWrappedValue _value;
    private LineOrigin? _origin;
    private string? _blankLine;
    private string _previousLine = "";
    private bool _hasItem;
    private bool _hasAdvised;

    public override bool NeedsOrigin(string line) =>
        needsOneResult || _block is not null || WrappedLines.IsFullLine(line.AsSpan()) || LineBlock.MayOpen(line);

    public override void Add(string line, LineOrigin? origin)
    {
        if (!LineOrigin.Continues(_origin, origin) || _block?.IsCutOffBy(line) == true)
        {
            EndRun();
        }

        _origin = origin;
        if (_block is not null)
        {
            AddToBlock(line, origin);
        }
        else if (LineBlock.MayOpen(line) && LineBlock.OpenedBy(line, options) is { } block)
        {
            EndRun();
            _block = block;
            Gather(line, origin);
        }
        else if (needsOneResult)
        {
            AddForOneResult(line, origin);
        }
        else
        {
            AddAlone(line, origin);
        }
    }

    public override void Flush()
    {
        EndRun();
        if (_blankLine is { } blank && !_hasItem)
        {
            _hasItem = true;
            Binder.Handle(blank);
        }
    }

    public override void Dispose()
    {
        _lines?.Dispose();
        base.Dispose();
    }

    private void AddToBlock(string line, LineOrigin? origin)
    {
        Gather(line, origin);
        if (_block!.IsClosedBy(line))
        {
            EndRun();
        }
    }

    private void AddAlone(string line, LineOrigin? origin)
    {
        if (_wrapped.Add(line, isFromFile: origin is not null))
        {
            AdviseJoin("one wrapped value");
        }
        else if (IsLoneMailHeader(line))
        {
            AdviseJoin("a mail");
        }
        else if (line is [' ', ..] && _previousLine.Contains("::"))
        {
            AdviseJoin("folded LDIF");
        }

        _previousLine = line;
        Binder.Handle(line);
    }

    // With a line break after the header, written out or escaped, the string has its body too.
    private static bool IsLoneMailHeader(string line) =>
        line.StartsWith("Content-Transfer-Encoding:", StringComparison.OrdinalIgnoreCase)
        && line.AsSpan().TrimEnd().IndexOfAny('\n', '\r', '\\') < 0;

    // Blank lines round a value are not results of their own.
    private void AddForOneResult(string line, LineOrigin? origin)
    {
        bool isBlank = string.IsNullOrWhiteSpace(line);
        bool continuesValue = _value.Add(isBlank ? "" : line);
        if (isBlank)
        {
            _blankLine = line;
        }
        else if (continuesValue)
        {
            Gather(line, origin);
        }
        else
        {
            _hasItem = true;
            _lines?.Flush(Binder.Handle);
            Binder.Handle(line);
        }
    }

    private void Gather(string line, LineOrigin? origin)
    {
        _hasItem = true;
        _lines ??= new Gatherer(holdsLines: true);
        _lines.AddLine(line, "\n", origin);
    }

    private void EndRun()
    {
        if (_wrapped.LookedWrapped)
        {
            AdviseJoin("one wrapped value");
        }

        _wrapped = default;
        _value = default;
        _block = null;
        _lines?.Flush(Binder.Handle);
    }

    private void AdviseJoin(string kind)
    {
        string fix = _origin is null ? "Add -Join." : "Add -Join, or give the file to -Path.";
        if (!_hasAdvised)
        {
            _hasAdvised = true;
            Binder.Items.Monitor.Advise($"These lines look like {kind}, but each is read on its own. {fix}");
        }
    }
}
