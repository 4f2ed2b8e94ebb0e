using System.Text;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Commands.Input;

/// <summary>
/// Piped strings as the lines of one text, anew for each file that <c>Get-Content</c> reads. A short text is one item.
/// A long one is searched while it arrives, so that results come from a pipeline that never ends.
/// </summary>
internal sealed class SearchedLines(InputBinder binder, FindRequest request) : LineGrouper(binder)
{
    private const int Batch = 32 * 1024;

    private readonly StringBuilder _lines = new();
    private RunningSearch? _search;
    private LineOrigin? _origin;
    private bool _hasLines;

    public override void Add(string line, LineOrigin? origin)
    {
        if (!LineOrigin.Continues(_origin, origin))
        {
            Flush();
        }

        _origin = origin;
        _lines.Append('\n', _hasLines ? 1 : 0);
        _hasLines = true;

        // A whole file may come as one string, and is not copied all at once.
        int start = 0;
        do
        {
            int count = Math.Min(Batch, line.Length - start);
            count += start + count < line.Length && char.IsLowSurrogate(line[start + count]) ? 1 : 0;
            _lines.Append(line, start, count);
            start += count;
            if (_lines.Length >= Batch)
            {
                _search ??= new RunningSearch(request, origin?.Path, Binder.Items.Monitor.Stopping);
                Search(_search, isLast: false);
            }
        }
        while (start < line.Length);
    }

    public override void Flush()
    {
        if (!_hasLines)
        {
            return;
        }

        _hasLines = false;
        using RunningSearch? search = _search;
        _search = null;
        if (search is null)
        {
            Binder.Handle(new TextSource(TakeText()) { Path = _origin?.Path });
        }
        else
        {
            Search(search, isLast: true);
        }
    }

    public override void Dispose()
    {
        _search?.Dispose();
        base.Dispose();
    }

    private string TakeText()
    {
        string text = _lines.ToString();
        _lines.Clear();
        return text;
    }

    private void Search(RunningSearch search, bool isLast) => Binder.Items.Attempt(_origin?.Path, () =>
    {
        foreach (object item in search.Add(Encoding.UTF8.GetBytes(TakeText()), isLast))
        {
            if (item is string warning)
            {
                Binder.Items.Monitor.Warn(warning);
            }
            else
            {
                Binder.Items.Cmdlet.WriteObject(item);
            }
        }
    });
}
