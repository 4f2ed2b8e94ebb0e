namespace Base64Tools.Formats.Values;

/// <summary>
/// A line of a value: its spaces before, inside and after the data, and its characters of data and padding.
/// </summary>
internal record struct Line(long Lead, long Inner, long Trail, long Data, bool IsPadded)
{
    public readonly long Spaces => Lead + Inner + Trail;

    public readonly long FullWidth => Data + Spaces;
}

/// <summary>Whether the lines of a value are even, as they stand and with their spaces read as plus signs.</summary>
internal sealed class LineMeasures
{
    // Of the lines inside: all but the last, and but those that padding ends.
    private long _narrowest = long.MaxValue;
    private long _widest;
    private long _narrowestFull = long.MaxValue;
    private long _widestFull;
    private long _leastTrail = long.MaxValue;

    private long _leastLead = long.MaxValue;
    private long _lineSpaces;
    private long _innerSpaces;
    private TextPosition _firstEnd;
    private TextPosition? _shortEnd;

    /// <summary>The lines that have data.</summary>
    public long Count { get; private set; }

    public Line First { get; private set; }

    public Line Second { get; private set; }

    public Line Last { get; private set; }

    /// <summary>All spaces, also those of lines that have nothing else.</summary>
    public long Spaces { get; private set; }

    public bool HasShortLine => _narrowest < Math.Max(_widest, Last.Data);

    /// <summary>
    /// Whether the lines inside differ by less than a group, as they do after a character is lost, and not by design.
    /// </summary>
    public bool IsNearlyEven => Math.Max(_widest, Last.Data) - _narrowest < 4;

    /// <summary>Where the first short line ends.</summary>
    public TextPosition ShortLineEnd => _shortEnd ?? _firstEnd;

    /// <summary>The width that all lines so far have, or 0.</summary>
    public long EvenWidth => _narrowest == _widest && Last.Data == _widest && !Last.IsPadded ? _widest : 0;

    /// <summary>Whether every one of several lines starts with a space.</summary>
    public bool IsIndented => Count > 1 && _leastLead > 0;

    public bool AreEvenWithSpaces =>
        _widestFull == 0 || (_narrowestFull == _widestFull && Last.FullWidth <= _widestFull);

    public void Add(Line line)
    {
        Spaces += line.Spaces;
        if (line.Data == 0)
        {
            return;
        }

        // A space after padding was never a sign.
        line.Trail = line.IsPadded ? 0 : line.Trail;
        if (Count == 1 && First.Lead == 0 && line.Lead > 1)
        {
            IndentFirst(line.Lead);
        }

        Count++;
        (First, Second, Last) = (Count == 1 ? line : First, Count == 2 ? line : Second, line);
        _leastLead = Math.Min(_leastLead, line.Lead);
        _lineSpaces += line.Spaces;
        _innerSpaces += line.Inner;
    }

    /// <summary>Counts more lines like the last.</summary>
    public void Repeat(int count) => Count += count;

    /// <summary>More data has come, so the last line is one inside.</summary>
    public void StartLine()
    {
        if (Count > 0 && !Last.IsPadded)
        {
            (_narrowest, _widest) = (Math.Min(_narrowest, Last.Data), Math.Max(_widest, Last.Data));
            (_narrowestFull, _widestFull) =
                (Math.Min(_narrowestFull, Last.FullWidth), Math.Max(_widestFull, Last.FullWidth));
            _leastTrail = Math.Min(_leastTrail, Last.Trail);
        }
    }

    public bool WantsPosition(Line line) =>
        Count == 0 || (_shortEnd is null && line.Data != First.Data && !line.IsPadded);

    public void Mark(Line line, TextPosition end)
    {
        _firstEnd = Count == 0 ? end : _firstEnd;
        _shortEnd = Count == 0 ? null : (line.Data < First.Data ? end : _firstEnd);
    }

    /// <summary>Whether reading every space as a plus sign gives even lines and whole groups.</summary>
    /// <param name="openCharacters">
    /// The characters that are left over from whole groups, with the spaces skipped.
    /// </param>
    public bool AllSpacesFit(int openCharacters) =>
        Spaces == _lineSpaces && Spaces == CountDoubtfulSpaces() && SpacesFit(openCharacters);

    /// <summary>The same, leaving out indentation and the blanks past the width of the lines.</summary>
    public bool SpacesFit(int openCharacters) =>
        CountDoubtfulSpaces() is > 0 and var spaces && (openCharacters + spaces) % 4 == 0
            && (AreEvenWithSpaces || HasFullLines);

    // Lines that are as wide as an encoder makes them have no room for a sign.
    private bool HasFullLines =>
        _widest > 0 && _narrowest == _widest && _widest % 4 == 0 && _innerSpaces == Last.Inner && Last.Data <= _widest;

    // A value that starts in the middle of a line has only its later lines indented.
    private void IndentFirst(long lead)
    {
        _leastLead = lead;
        _lineSpaces += lead;
        if (!First.IsPadded)
        {
            (_narrowestFull, _widestFull) = (_narrowestFull + lead, _widestFull + lead);
        }
    }

    private long CountDoubtfulSpaces()
    {
        if (Count == 1)
        {
            return _lineSpaces - (First.Lead > 1 ? First.Lead : 0);
        }

        // One line inside cannot show what all of them end in.
        long trail = _leastTrail == long.MaxValue ? 0 : _leastTrail;
        if (HasFullLines)
        {
            return Last.Spaces - _leastLead - Math.Min(trail, Last.Trail);
        }

        trail = Count == 2 ? Math.Min(trail, Last.Trail) : trail;
        return _lineSpaces - (Count * _leastLead) - ((Count - 1) * trail) - Math.Min(trail, Last.Trail);
    }
}
