namespace Base64Tools.Commands.Input;

/// <summary>
/// Lines that can be joined without being asked: 64 or 76 characters each, the last no longer, with padding only at the
/// end.
/// </summary>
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
