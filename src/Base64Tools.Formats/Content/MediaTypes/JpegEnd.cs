namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>
/// Looks for the end of a JPEG picture as it streams by. Phones put a video or a depth map of any length after it,
/// and a thumbnail among the first segments has an end of its own, so those segments are passed over by their lengths.
/// </summary>
internal sealed class JpegEnd
{
    private const byte Marker = 0xFF;
    private const byte StartOfScan = 0xDA;
    private const byte EndOfImage = 0xD9;

    private Place _place;
    private int _toSkip = 2;
    private int _highLength;
    private bool _followsMarker;

    private enum Place { Marker, Code, HighLength, LowLength, Scan }

    public bool IsFound { get; private set; }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        while (_place != Place.Scan && _toSkip < bytes.Length)
        {
            byte unit = bytes[_toSkip];
            bytes = bytes[(_toSkip + 1)..];
            _toSkip = 0;
            _place = Pass(unit);
        }

        if (_place != Place.Scan)
        {
            _toSkip -= bytes.Length;
        }
        else if (!IsFound && !bytes.IsEmpty)
        {
            IsFound = (_followsMarker && bytes[0] == EndOfImage) || bytes.IndexOf([Marker, EndOfImage]) >= 0;
            _followsMarker = bytes[^1] == Marker;
        }
    }

    private Place Pass(byte unit)
    {
        switch (_place)
        {
            case Place.Marker:
                return unit == Marker ? Place.Code : Place.Scan;
            case Place.Code:
                IsFound = unit == EndOfImage;
                return unit switch
                {
                    Marker => Place.Code,
                    StartOfScan or EndOfImage => Place.Scan,
                    _ => Place.HighLength,
                };
            case Place.HighLength:
                _highLength = unit << 8;
                return Place.LowLength;
            default:
                _toSkip = Math.Max(0, _highLength + unit - 2);
                return Place.Marker;
        }
    }
}
