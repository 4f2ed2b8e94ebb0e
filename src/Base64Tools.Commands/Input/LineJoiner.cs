using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Input;

/// <summary>Decides which piped strings are lines of one value to decode.</summary>
/// <param name="joinsAll">Whether <c>-Join</c> was given.</param>
/// <param name="needsOneResult">Whether there is room for one result only, so that lines that look wrapped are joined.</param>
/// <param name="handle">Takes each item.</param>
/// <param name="warn">Takes the advice to use <c>-Join</c>.</param>
internal sealed class LineJoiner(bool joinsAll, bool needsOneResult, Action<Source> handle, Action<string> warn) : IDisposable
{
    private readonly Gatherer _lines = new(holdsLines: true);
    private WrappedShape _shape;
    private LineOrigin? _origin;
    private bool _inBlock;
    private bool _hasWarned;
    private bool _hasItem;
    private string? _blankLine;

    public bool IsJoining => joinsAll || needsOneResult || _inBlock;

    /// <summary>Whether a line may belong with others. One too short for a wrapped value stands alone.</summary>
    public bool MayJoin(string line) => IsJoining || line.Length >= 64 || OpensBlock(line);

    public void Add(string line, LineOrigin? origin)
    {
        if (!joinsAll && (!LineOrigin.Continues(_origin, origin) || (_inBlock && StartsAnotherBlock(line))))
        {
            EndRun();
        }

        _origin = origin;
        if (joinsAll || _inBlock || OpensBlock(line))
        {
            AddJoined(line, origin);
        }
        else if (needsOneResult)
        {
            AddForOneResult(line, origin);
        }
        else
        {
            if (origin is not null)
            {
                _shape.Add(line);
                if (line.StartsWith("Content-Transfer-Encoding:", StringComparison.OrdinalIgnoreCase))
                {
                    WarnOnce("These lines look like a mail");
                }
            }

            handle(new TextSource(line));
        }
    }

    public void Flush()
    {
        EndRun();
        if (_blankLine is { } blank && !_hasItem)
        {
            _hasItem = true;
            handle(new TextSource(blank));
        }
    }

    public void Dispose() => _lines.Dispose();

    // A string of several lines is a document of its own, even if it is cut off.
    private static bool OpensBlock(string line) =>
        line.Length < Limits.HeaderLine && StartsWithBegin(line) && !ClosesBlock(line) && line.AsSpan().Trim().IndexOfAny('\r', '\n') < 0;

    // Clear-signed text has no END line before its signature.
    private static bool StartsAnotherBlock(string line) => StartsWithBegin(line) && !line.Contains("-----BEGIN PGP SIGNATURE");

    private static bool StartsWithBegin(string line) => line.AsSpan().TrimStart().TrimStart('\uFEFF').StartsWith("-----BEGIN ".AsSpan());

    // In clear-signed text, a line that starts with a dash is escaped with "- ".
    private static bool ClosesBlock(string line) => line.Contains("-----END ") && !line.StartsWith("- ", StringComparison.Ordinal);

    private void AddJoined(string line, LineOrigin? origin)
    {
        if (!joinsAll && !_inBlock)
        {
            EndRun();
        }

        _hasItem = true;
        _lines.AddLine(line, "\n", origin);
        _inBlock = !joinsAll && !ClosesBlock(line);
        if (!joinsAll && !_inBlock)
        {
            EndRun();
        }
    }

    // Blank lines round a value are not results of their own.
    private void AddForOneResult(string line, LineOrigin? origin)
    {
        if (string.IsNullOrWhiteSpace(line))
        {
            _blankLine = line;
            _shape.Add("");
            return;
        }

        _hasItem = true;
        if (_shape.Add(line))
        {
            _lines.AddLine(line, "\n", origin);
        }
        else
        {
            _lines.Flush(handle);
            handle(new TextSource(line));
        }
    }

    private void EndRun()
    {
        if (_shape.IsWrappedValue && !needsOneResult)
        {
            WarnOnce("These lines look like one wrapped value");
        }

        (_shape, _inBlock) = (default, false);
        _lines.Flush(handle);
    }

    private void WarnOnce(string finding)
    {
        if (!_hasWarned)
        {
            _hasWarned = true;
            warn($"{finding}, but each is read on its own. Add -Join, or give the file to -Path.");
        }
    }

    /// <summary>Lines of 64 or 76 characters each, the last no longer, with padding only at the end.</summary>
    private struct WrappedShape
    {
        private int _width;
        private bool _hasSecondLine;
        private bool _hasEnded;
        private bool _isBroken;

        public readonly bool IsWrappedValue => _hasSecondLine && !_isBroken;

        /// <summary>Returns whether the lines so far can be the start of a wrapped value.</summary>
        public bool Add(string line)
        {
            int length = line.AsSpan().TrimEnd('\r').Length;
            if (length > 0)
            {
                _hasSecondLine = _width > 0;
                _width = _hasSecondLine ? _width : length;
                _isBroken |= _width is not (64 or 76) || _hasEnded || length > _width || line.AsSpan(0, length).TrimEnd('=').IndexOf('=') >= 0;
            }

            _hasEnded |= length < _width || (length > 0 && line[length - 1] == '=');
            return !_isBroken;
        }
    }
}
