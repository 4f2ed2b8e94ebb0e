namespace Base64Tools.Codec;

/// <summary>
/// Reads Base64 text, as UTF-8, from another stream and gives its bytes. A read throws
/// <see cref="Base64FormatException"/> for invalid text; the value is known to be whole only once a read returns 0.
/// </summary>
public sealed class Base64DecodingStream : Stream
{
    private const int PieceSize = 64 * 1024;

    private readonly Stream _source;
    private readonly bool _leaveOpen;
    private readonly Base64Decoder _decoder;
    private readonly byte[] _text = new byte[PieceSize];
    private readonly byte[] _bytes = new byte[Base64Codec.GetMaxDecodedLength(PieceSize)];
    private int _start;
    private int _end;
    private bool _disposed;

    /// <summary>Wraps a readable stream.</summary>
    /// <param name="source">Where the text comes from.</param>
    /// <param name="options">The options; standard Base64 if null.</param>
    /// <param name="leaveOpen">Whether the source outlives this stream.</param>
    public Base64DecodingStream(Stream source, DecodeOptions? options = null, bool leaveOpen = false)
    {
        ArgumentNullException.ThrowIfNull(source);
        _source = source;
        _leaveOpen = leaveOpen;
        _decoder = new Base64Decoder(options);
    }

    /// <inheritdoc/>
    public override bool CanRead => !_disposed;

    /// <inheritdoc/>
    public override bool CanSeek => false;

    /// <inheritdoc/>
    public override bool CanWrite => false;

    /// <inheritdoc/>
    public override long Length => throw new NotSupportedException();

    /// <inheritdoc/>
    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <inheritdoc/>
    public override int Read(byte[] buffer, int offset, int count)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        ObjectDisposedException.ThrowIf(_disposed, this);
        Span<byte> destination = buffer.AsSpan(offset, count);
        while (_start == _end && count > 0)
        {
            int read = _source.Read(_text, 0, _text.Length);
            if (read == 0)
            {
                _decoder.Finish();
                return 0;
            }

            (_start, _end) = (0, _decoder.Decode(_text.AsSpan(0, read), _bytes));
        }

        int size = Math.Min(count, _end - _start);
        _bytes.AsSpan(_start, size).CopyTo(destination);
        _start += size;
        return size;
    }

    /// <inheritdoc/>
    public override void Flush()
    {
    }

    /// <inheritdoc/>
    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    /// <inheritdoc/>
    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    /// <inheritdoc/>
    public override void SetLength(long value) => throw new NotSupportedException();

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing && !_leaveOpen)
        {
            _source.Dispose();
        }

        _disposed = true;
        base.Dispose(disposing);
    }
}
