using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Content.Compression;

/// <summary>
/// Feeds the platform's inflater, which does not say how much it used. It asks for more only when it needs more,
/// so giving it the last bytes one at a time shows exactly where it stopped, and whether it ran out.
/// </summary>
internal sealed class CompressedInput(Stream source) : ReadOnlyStream
{
    // The longest trailer, and one byte of the data before it.
    private const int SingleBytes = 9;
    private const int PieceSize = 4096;

    private readonly byte[] _buffer = new byte[8 * PieceSize];
    private int _start;
    private int _end;
    private int _lastPiece;
    private bool _ended;

    /// <summary>Whether the inflater asked for more than there is.</summary>
    public bool WasExhausted { get; private set; }

    /// <summary>
    /// Whether each piece stops short of its last byte that is not zero. Raw deflate has no trailer to mark its end,
    /// and this way any data that follows it is still unread when the inflater stops.
    /// </summary>
    public bool HoldsBackData { get; set; }

    public ReadOnlySpan<byte> Peek(int minimum)
    {
        if (_end - _start < minimum && !_ended)
        {
            int keepFrom = Math.Max(0, _start - PieceSize);
            _buffer.AsSpan(keepFrom, _end - keepFrom).CopyTo(_buffer);
            (_start, _end) = (_start - keepFrom, _end - keepFrom);
            _end += source.ReadFully(_buffer, _end, _buffer.Length - _end);
            _ended = _end < _buffer.Length;
        }

        return _buffer.AsSpan(_start, _end - _start);
    }

    public void Skip(int count) => _start += count;

    /// <summary>Steps back over the last piece that the inflater got, and returns its length.</summary>
    public int UnreadLastPiece()
    {
        _start -= _lastPiece;
        return _lastPiece;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        ReadOnlySpan<byte> bytes = Peek(SingleBytes + 1);
        WasExhausted |= bytes.IsEmpty;
        int ready = bytes.Length > SingleBytes ? bytes.Length - SingleBytes : Math.Min(bytes.Length, 1);
        _lastPiece = Math.Min(Math.Min(count, PieceSize), ready);
        _lastPiece = HoldsBackData ? LengthBeforeLastData(bytes[.._lastPiece]) : _lastPiece;
        bytes[.._lastPiece].CopyTo(buffer.AsSpan(offset));
        _start += _lastPiece;
        return _lastPiece;
    }

    private static int LengthBeforeLastData(ReadOnlySpan<byte> piece)
    {
        int last = piece.Length - 1;
        while (last >= 0 && piece[last] == 0)
        {
            last--;
        }

        return last < 0 ? piece.Length : Math.Max(last, 1);
    }
}
