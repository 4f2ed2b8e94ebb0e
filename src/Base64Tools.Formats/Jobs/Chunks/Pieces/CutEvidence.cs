namespace Base64Tools.Formats.Jobs.Chunks.Pieces;

/// <summary>Follows values that were each sound alone, to tell whether they are also sound as one text.</summary>
internal sealed class CutEvidence
{
    // Of the one text: the characters in its open group, and the six bits of its last character.
    private int _openCount;
    private int _lastBits;
    private bool _isCutInsideGroup;
    private bool _hasMisplacedPadding;

    /// <summary>Whether the values could have been cut from one text, whose bytes would then be others.</summary>
    public bool MayBeOneText => _isCutInsideGroup && !_hasMisplacedPadding && EndsOnByte;

    private bool EndsOnByte => _openCount switch
    {
        0 => true,
        2 => (_lastBits & 0b1111) == 0,
        3 => (_lastBits & 0b11) == 0,
        _ => false,
    };

    public void Add(long byteCount, byte lastByte, int padding)
    {
        if (byteCount == 0)
        {
            return;
        }

        (int characters, _lastBits) = (byteCount % 3) switch
        {
            1 => (2, (lastByte & 0b11) << 4),
            2 => (3, (lastByte & 0b1111) << 2),
            _ => (0, lastByte & 0b111111),
        };
        _isCutInsideGroup |= _openCount != 0;
        _openCount = (_openCount + characters) % 4;
        if (padding > 0)
        {
            _hasMisplacedPadding |= _openCount < 2 || _openCount + padding > 4;
            _openCount = 0;
        }
    }
}
