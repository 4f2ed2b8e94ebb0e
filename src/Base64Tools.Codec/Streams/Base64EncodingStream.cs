namespace Base64Tools.Codec;

/// <summary>Takes bytes and writes their Base64 text, as ASCII, to another stream.</summary>
public sealed class Base64EncodingStream : Stream
{
    private const int PieceSize = 48 * 1024;

    private readonly Stream _destination;
    private readonly bool _leaveOpen;
    private readonly Base64Encoder _encoder;
    private readonly byte[] _text;
    private bool _finished;

    /// <summary>Wraps a writable stream.</summary>
    /// <param name="destination">Where the text goes.</param>
    /// <param name="options">The options; standard Base64 if null.</param>
    /// <param name="leaveOpen">Whether the destination outlives this stream.</param>
    public Base64EncodingStream(Stream destination, EncodeOptions? options = null, bool leaveOpen = false)
    {
        ArgumentNullException.ThrowIfNull(destination);
        _destination = destination;
        _leaveOpen = leaveOpen;
        _encoder = new Base64Encoder(options);
        _text = new byte[_encoder.GetMaxLength(PieceSize)];
    }

    /// <inheritdoc/>
    public override bool CanRead => false;

    /// <inheritdoc/>
    public override bool CanSeek => false;

    /// <inheritdoc/>
    public override bool CanWrite => !_finished;

    /// <inheritdoc/>
    public override long Length => throw new NotSupportedException();

    /// <inheritdoc/>
    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <inheritdoc/>
    public override void Write(byte[] buffer, int offset, int count)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        ObjectDisposedException.ThrowIf(_finished, this);
        for (ReadOnlySpan<byte> rest = buffer.AsSpan(offset, count); !rest.IsEmpty;)
        {
            int size = Math.Min(rest.Length, PieceSize);
            _destination.Write(_text, 0, _encoder.Encode(rest[..size], _text));
            rest = rest[size..];
        }
    }

    /// <summary>Writes the last group and its padding. Disposing does so too.</summary>
    public void Finish()
    {
        if (!_finished)
        {
            _finished = true;
            _destination.Write(_text, 0, _encoder.Finish(_text));
            _destination.Flush();
        }
    }

    /// <summary>Flushes the whole groups written so far. It does not pad, so more bytes may follow.</summary>
    public override void Flush() => _destination.Flush();

    /// <inheritdoc/>
    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <inheritdoc/>
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    /// <inheritdoc/>
    public override void SetLength(long value) => throw new NotSupportedException();

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            using Stream? owned = _leaveOpen ? null : _destination;
            Finish();
        }

        base.Dispose(disposing);
    }
}
