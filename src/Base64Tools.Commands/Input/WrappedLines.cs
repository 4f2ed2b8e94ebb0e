namespace Base64Tools.Commands.Input;

/// <summary>
/// Watches strings that are decoded one by one, for signs that they are the lines of a wrapped value.
/// </summary>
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

    public static bool IsFullLine(ReadOnlySpan<char> line) =>
        line.Length is 60 or 64 or 72 or 76 && line.IndexOfAny("=: \n\"".AsSpan()) < 0;

    /// <summary>Returns whether this line ends a value that had several full lines.</summary>
    public bool Add(string text, bool isFromFile)
    {
        ReadOnlySpan<char> line = text.AsSpan().Trim();
        bool isPadded = line is [.., '='];
        bool isLastLine = _fullLines > 0 && !line.IsEmpty
            && (line.Length < _width || (line.Length == _width && isPadded));
        if (isLastLine)
        {
            bool isPlain = _fullLines > 1;
            _hasWeakSign = true;
            _fullLines = 0;
            return isPlain;
        }

        bool isFull = IsFullLine(line);
        if (!isFull || line.Length != _width)
        {
            _otherLines += line.IsEmpty ? 0 : _fullLines;
            _fullLines = 0;
        }

        if (isFull)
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
}
