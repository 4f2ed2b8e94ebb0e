using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Formats.Values;

/// <summary>A stream whose bytes are made a small piece at a time.</summary>
internal abstract class PiecewiseStream : ReadOnlyStream
{
    private ReadOnlyMemory<byte> _ready;
    private bool _hasEnded;

    public sealed override int Read(byte[] buffer, int offset, int count)
    {
        while (_ready.IsEmpty && !_hasEnded)
        {
            _hasEnded = !TryMakePiece(out _ready);
        }

        int size = Math.Min(count, _ready.Length);
        _ready.Span[..size].CopyTo(buffer.AsSpan(offset));
        _ready = _ready[size..];
        return size;
    }

    /// <summary>Gives the next piece, which may be empty, or returns false with the last one.</summary>
    protected abstract bool TryMakePiece(out ReadOnlyMemory<byte> piece);
}
