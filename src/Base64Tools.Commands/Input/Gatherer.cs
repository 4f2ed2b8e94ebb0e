using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Input;

/// <summary>Collects many small pieces of input into one item, in bounded memory.</summary>
/// <param name="holdsLines">Whether the pieces are strings.</param>
internal sealed class Gatherer(bool holdsLines) : IDisposable
{
    private Spool? _spool;
    private Base64ToolsException? _failure;
    private string? _path;

    public bool IsEmpty => _spool is null;

    public void AddLine(string line, string separator, LineOrigin? origin) =>
        Add(Encoding.UTF8.GetBytes(IsEmpty ? line : separator + line), origin);

    /// <summary>A full disk is reported once, when the item is used.</summary>
    public void Add(byte[] bytes, LineOrigin? origin)
    {
        _path = IsEmpty || _path == origin?.Path ? origin?.Path : null;
        _spool ??= new Spool();
        try
        {
            if (_failure is null)
            {
                _spool.Write(bytes, 0, bytes.Length);
            }
        }
        catch (Base64ToolsException exception)
        {
            _failure = exception;
        }
    }

    public void Flush(Action<Source> handle)
    {
        if (_spool is not null)
        {
            using Spool spool = _spool;
            var source = new SpooledSource(spool, holdsLines, _failure) { Path = _path };
            (_spool, _failure) = (null, null);
            handle(source);
        }
    }

    public void Dispose() => _spool?.Dispose();
}

/// <summary>Makes one item of loose bytes, anew for each file that they were read from.</summary>
internal sealed class ByteGatherer(Action<Source> handle) : IDisposable
{
    private readonly Gatherer _gathered = new(holdsLines: false);
    private LineOrigin? _first;

    public void Add(IEnumerable<byte> bytes, LineOrigin? origin)
    {
        // An array from Get-Content may have been edited or reordered since, so only another file, or another reading
        // of this one, ends the item.
        byte[] piece = bytes as byte[] ?? [.. bytes];
        if (origin is not null && StartsAnotherItem(origin, piece.Length))
        {
            Flush();
        }

        _first ??= origin;
        _gathered.Add(piece, origin);
    }

    public void Flush()
    {
        _first = null;
        _gathered.Flush(handle);
    }

    public void Dispose() => _gathered.Dispose();

    private bool StartsAnotherItem(LineOrigin origin, int byteCount) => _first is null
        ? origin.ReadCount <= Math.Max(byteCount, 1)
        : origin.Path != _first.Path || origin == _first;
}
