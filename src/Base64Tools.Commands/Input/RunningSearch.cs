using System.Runtime.ExceptionServices;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Commands.Input;

/// <summary>
/// A search of text that is still arriving. The readers pull and the pipeline pushes, so the search has a thread of
/// its own. The two threads take turns, and only one of them runs at a time.
/// </summary>
internal sealed class RunningSearch : ReadOnlyStream, IWorkMonitor
{
    // What the search may pile up before it hands over.
    private const int MostItems = 256;
    private const int MostBytes = 4 * 1024 * 1024;

    private readonly SemaphoreSlim _searchTurn = new(0);
    private readonly SemaphoreSlim _pipelineTurn = new(0);
    private readonly CancellationTokenSource _stop;
    private readonly List<object> _items = [];
    private readonly Thread _thread;
    private ReadOnlyMemory<byte> _text;
    private ExceptionDispatchInfo? _failure;
    private bool _isLast;
    private bool _wantsText;
    private bool _hasEnded;

    public RunningSearch(FindRequest request, string? path, CancellationToken stopping)
    {
        _stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        _thread = new Thread(() => Run(request, path)) { IsBackground = true, Name = "Find-Base64" };
        _thread.Start();
    }

    public CancellationToken Stopping => _stop.Token;

    /// <summary>Gives the search more UTF-8, and returns the results and the warnings that it leads to.</summary>
    public IEnumerable<object> Add(byte[] text, bool isLast)
    {
        (_text, _isLast, _wantsText) = (text, isLast, false);
        while (!_hasEnded && !_wantsText)
        {
            _searchTurn.Release();
            _pipelineTurn.Wait(Stopping);
            foreach (object item in _items)
            {
                yield return item;
            }

            _items.Clear();
            _failure?.Throw();
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        while (_text.IsEmpty && !_isLast)
        {
            _wantsText = true;
            HandOver();
        }

        count = Math.Min(count, _text.Length);
        _text.Span[..count].CopyTo(buffer.AsSpan(offset));
        _text = _text[count..];
        return count;
    }

    public void Report(long done, long? total)
    {
    }

    public void Warn(string message) => _items.Add(message);

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _stop.Cancel();
            _thread.Join();
            _stop.Dispose();
            _searchTurn.Dispose();
            _pipelineTurn.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Run(FindRequest request, string? path)
    {
        try
        {
            _searchTurn.Wait(Stopping);
            long bytes = 0;
            foreach (Found value in request.Search(new Lines(this), this))
            {
                bytes = (_items.Count == 0 ? 0 : bytes) + value.Content.Length;
                _items.Add(new Base64Match(value, path));
                if (_items.Count >= MostItems || bytes >= MostBytes)
                {
                    HandOver();
                }
            }
        }
        catch (Exception exception)
        {
            // Anything that escaped this thread would end the process.
            _failure = ExceptionDispatchInfo.Capture(exception);
        }

        _hasEnded = true;
        _pipelineTurn.Release();
    }

    private void HandOver()
    {
        _pipelineTurn.Release();
        _searchTurn.Wait(Stopping);
    }

    private sealed class Lines(Stream text) : Source
    {
        public override bool IsText => true;

        public override GuardedStream OpenBytes(IWorkMonitor monitor) => new(text, ownsInner: false, monitor);

        public override TextFeed OpenText(IWorkMonitor monitor) => StreamFeed.OfLines(OpenBytes(monitor));
    }
}
