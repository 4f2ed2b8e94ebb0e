namespace Base64Tools.Commands.Input;

/// <summary>Watches strings that are decoded one by one, for signs that they are the lines of a wrapped value.</summary>
internal struct WrappedLines
{
    // In a long list of values of all lengths, one that is as long as a full line is chance.
    private const int MostOtherLines = 2;

    private int _width;
    private long _fullLines;
    private long _otherLines;
    private bool _hasWeakSign;

    /// <summary>Whether the run as a whole looks wrapped, though no part of it was proof enough.</summary>
    public readonly bool LookedWrapped => _hasWeakSign && _otherLines <= MostOtherLines;

    public static bool IsUsualWidth(int length) => length is 60 or 64 or 72 or 76;

    /// <summary>Returns whether this line ends a value that had several full lines.</summary>
    public bool Add(string text, bool isFromFile)
    {
        ReadOnlySpan<char> line = text.AsSpan().Trim();
        bool isPadded = line is [.., '='];
        bool isLastLine = _fullLines > 0 && !line.IsEmpty && (line.Length < _width || (line.Length == _width && isPadded));
        if (isLastLine)
        {
            bool isPlain = _fullLines > 1;
            _hasWeakSign = true;
            _fullLines = 0;
            return isPlain;
        }

        if (!IsFullLine(line) || line.Length != _width)
        {
            _otherLines += line.IsEmpty ? 0 : _fullLines;
            _fullLines = 0;
        }

        if (IsFullLine(line))
        {
            _width = line.Length;
            _fullLines++;

            // A file of nothing but full lines may be a list of keys, but more often its value just ends with a line.
            _hasWeakSign |= isFromFile && _fullLines > 1 && _width is 64 or 76;
        }
        else if (!line.IsEmpty)
        {
            _otherLines++;
        }

        return false;
    }

    private static bool IsFullLine(ReadOnlySpan<char> line) => IsUsualWidth(line.Length) && line.IndexOfAny("=: \n\"".AsSpan()) < 0;
}

/// <summary>Lines that can be joined without being asked: 64 or 76 characters each, the last no longer, with padding only at the end.</summary>
internal struct OneWrappedValue
{
    private int _width;
    private bool _hasEnded;
    private bool _isBroken;

    /// <summary>Returns whether the lines so far can be the start of a wrapped value.</summary>
    public bool Add(string text)
    {
        ReadOnlySpan<char> line = text.AsSpan().TrimEnd('\r');
        if (!line.IsEmpty)
        {
            _width = _width > 0 ? _width : line.Length;
            bool hasPaddingInside = line.TrimEnd('=').IndexOf('=') >= 0;
            _isBroken |= _width is not (64 or 76) || _hasEnded || line.Length > _width || hasPaddingInside;
        }

        _hasEnded |= line.Length < _width || line is [.., '='];
        return !_isBroken;
    }
}
