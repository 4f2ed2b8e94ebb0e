using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Runs;

internal enum Stop
{
    End,

    /// <summary>At a marker, where the reader of an envelope may take over.</summary>
    Marker,
    Value,
}

/// <summary>
/// The reader of plain text. Two vector scans run ahead of it, one for runs and one for markers. It takes what they
/// find in the order of the text, together with the places that the words at a marker have declared.
/// </summary>
/// <param name="cursor">The text, with <see cref="Behind"/> of it kept behind the cursor.</param>
/// <param name="markers">Finds the markers of <see cref="Declarations"/> and any others.</param>
/// <param name="takesAll">Whether to stop at runs that look like words, too.</param>
internal sealed class RunReader(TextCursor cursor, MarkerScan markers, bool takesAll)
{
    // Each decision sees just this much text on either side, so none depends on where a buffer ends.
    public const int Behind = 16 * 1024;
    private const int Ahead = 2 * PieceWalker.LookAhead;

    private const long Never = long.MaxValue;

    private readonly Queue<(long Offset, Declared Value)> _block = new();
    private readonly List<Declared> _blockValues = [];
    private (long Offset, Declared Value) _declared = (Never, default);
    private Progress _run;
    private Progress _marker;
    private bool _isAtMarker;

    // No run that starts before this is looked at again.
    private long _examined;

    // Nor, if the last value was turned down, is the part of its run that a value was sought in.
    private long _judged;

    public BareValue Value { get; } = new(cursor);

    /// <summary>Whether a short text has anything that a reader would stop at.</summary>
    public static bool MayHoldValue(ReadOnlySpan<byte> text, MarkerScan markers, bool takesAll) =>
        RunScan.Next(text, 0, text.Length, takesAll, out _) >= 0 || markers.Next(text, 0, text.Length) >= 0;

    public Stop Next()
    {
        if (_isAtMarker)
        {
            ReadDeclarations();
        }

        while (true)
        {
            DropWhatWasPassed();
            long inBlock = _block.Count > 0 ? _block.Peek().Offset : Never;
            long declared = Math.Min(inBlock, _declared.Offset);

            // A run that is yet to be noticed may start this far before the place that the scan has reached.
            long run = _run.IsHit || _run.Offset == Never ? _run.Offset : _run.Offset - ValueBounds.Reach;
            if (_marker.Offset <= Math.Min(declared, run))
            {
                _isAtMarker = _marker.IsHit;
                if (_isAtMarker || _marker.Offset == Never)
                {
                    return _isAtMarker ? Stop.Marker : Stop.End;
                }

                ScanForMarker();
            }
            else if (declared <= run)
            {
                BeginDeclared(inBlock == declared ? _block.Dequeue() : _declared);
                return Stop.Value;
            }
            else if (!_run.IsHit)
            {
                ScanForRun();
            }
            else if (TryBeginRun(declared))
            {
                return Stop.Value;
            }
        }
    }

    /// <summary>The text round the marker that the reader has stopped at, and the marker's index in it.</summary>
    public ReadOnlySpan<byte> PeekMarker(out int index) => Near(_marker.Offset, out index);

    /// <summary>Moves the cursor to that marker. If another reader moves it on, this one goes on from there.</summary>
    public void MoveToMarker() => cursor.Advance((int)(_marker.Offset - cursor.Offset));

    private void DropWhatWasPassed()
    {
        long passed = cursor.Offset;
        _examined = Math.Max(Math.Max(_examined, passed), Value.End);
        _examined = passed < Value.End ? Math.Max(_examined, _judged) : _examined;
        _run = _run.Offset < _examined ? new Progress(_examined) : _run;
        _marker = _marker.Offset < passed ? new Progress(passed) : _marker;
        _declared.Offset = _declared.Offset < passed ? Never : _declared.Offset;
        while (_block.Count > 0 && _block.Peek().Offset < passed)
        {
            _block.Dequeue();
        }
    }

    // The cursor trails the work, since a value may turn out to start before the place where it was noticed.
    private ReadOnlySpan<byte> Buffered(long offset, int ahead, out int index)
    {
        cursor.Advance((int)Math.Max(0, offset - (3 * ValueBounds.Reach) - cursor.Offset));
        int distance = (int)(offset - cursor.Offset);
        ReadOnlySpan<byte> text = cursor.Around(distance + ahead, out index);
        index += distance;
        return text;
    }

    private ReadOnlySpan<byte> Near(long offset, out int index, int ahead = Ahead)
    {
        ReadOnlySpan<byte> text = Buffered(offset, ahead, out index);
        int first = Math.Max(0, index - Behind);
        text = text[first..Math.Min(text.Length, index + ahead)];
        index -= first;
        return text;
    }

    private ReadOnlySpan<byte> Unscanned(long offset, out int from, out int limit)
    {
        ReadOnlySpan<byte> text = Buffered(offset, Ahead + 1, out from);
        limit = text.Length - from > Ahead ? text.Length - (Ahead / 2) : text.Length;
        return text;
    }

    private void ScanForMarker()
    {
        ReadOnlySpan<byte> text = Unscanned(_marker.Offset, out int from, out int limit);
        int hit = markers.Next(text, from, limit);
        _marker = hit >= 0
            ? new Progress(_marker.Offset + hit - from, IsHit: true)
            : new Progress(limit == text.Length ? Never : _marker.Offset + limit - from);
    }

    private void ScanForRun()
    {
        ReadOnlySpan<byte> text = Unscanned(_run.Offset, out int from, out int limit);
        long origin = _run.Offset - from;
        int spot = RunScan.Next(text, from, limit, takesAll, out int tested);
        if (spot < 0)
        {
            _run = new Progress(limit == text.Length ? Never : origin + Math.Max(limit, tested));
            return;
        }

        int floor = (int)Math.Max(_examined - origin, spot - ValueBounds.Reach);
        _run = new Progress(origin + ValueBounds.StartOf(text, spot, floor), IsHit: true);
    }

    private void ReadDeclarations()
    {
        long offset = _marker.Offset;
        (_marker, _isAtMarker) = (new Progress(offset + 1), false);
        if (cursor.Offset > offset)
        {
            return;
        }

        ReadOnlySpan<byte> text = Near(offset, out int index);
        bool replaces = _declared.Offset == Never || _declared.Value.IsHint;
        Declared? declared = replaces ? Declarations.At(text, index) : null;
        if (declared is { } value && Letters.IsData(Escape.OrPlain(text, value.Start).Unit))
        {
            _declared = (offset + value.Start - index, value);
        }
        else if (_block.Count == 0 && text[index..].StartsWithWord("data"u8))
        {
            ReadBlock(offset);
        }
    }

    private void ReadBlock(long offset)
    {
        int index = 0;
        foreach (int ahead in (ReadOnlySpan<int>)[Ahead, SecretBlocks.Longest])
        {
            _blockValues.Clear();
            ReadOnlySpan<byte> text = Near(offset, out index, ahead);
            if (SecretBlocks.Read(text, index, _blockValues) || text.Length - index < ahead)
            {
                break;
            }
        }

        foreach (Declared value in _blockValues)
        {
            _block.Enqueue((offset + value.Start - index, value));
        }
    }

    private void BeginDeclared((long Offset, Declared Value) declared)
    {
        _declared.Offset = _declared.Offset == declared.Offset ? Never : _declared.Offset;
        ReadOnlySpan<byte> text = Near(declared.Offset, out int index);
        int start = PatchLines.SkipSign(text, index, Value.EndsSignedLineBefore(declared.Offset));
        Value.Begin(text, declared.Offset - index, declared.Value with { Start = start }, new ValueBounds(start));
    }

    private bool TryBeginRun(long nextDeclared)
    {
        long offset = _run.Offset;
        ReadOnlySpan<byte> text = Near(offset, out int index);
        int start = PatchLines.SkipSign(text, index, Value.EndsSignedLineBefore(offset));
        Piece run = Piece.At(text[..Math.Min(text.Length, index + ValueBounds.Reach)], start);
        _examined = Math.Min(nextDeclared, offset + Math.Max(1, run.End - index));
        if (run.Length == 0 || nextDeclared < offset + run.End - index)
        {
            return false;
        }

        ValueBounds bounds = ValueBounds.In(text, run);
        Value.Begin(text, offset - index, new Declared(bounds.Start, Declaration.None), bounds);
        _examined = offset + 1;
        _judged = offset + Math.Min(run.End - index, ValueBounds.LongestPrefix);
        return true;
    }

    /// <summary>How far a scan has got, and whether it found something there.</summary>
    private readonly record struct Progress(long Offset, bool IsHit = false);
}
