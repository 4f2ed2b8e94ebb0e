namespace Base64Tools.Codec;

/// <summary>
/// Decodes one value that arrives in pieces of any size, with the same bytes and errors as if it came whole.
/// The bytes are not known to be complete until <see cref="Finish"/> returns. Not safe for use by two threads at once.
/// </summary>
/// <param name="options">The options; standard Base64 if null.</param>
public sealed class Base64Decoder(DecodeOptions? options = null)
{
    private readonly PinnedMarks _marks = new();
    private DecoderState _state = new(options ?? DecodeOptions.Standard);
    private PositionTracker _tracker = new(TextPosition.Start);
    private Base64FormatException? _failure;
    private bool _finished;

    /// <summary>How many foreign characters <see cref="DecodeMode.Lenient"/> has skipped.</summary>
    public long SkippedCount => _state.SkippedCount;

    /// <summary>Decodes the next piece of UTF-8 text and returns the count written.</summary>
    /// <exception cref="Base64FormatException">The text is not valid. Every later call throws the same.</exception>
    /// <exception cref="ArgumentException">
    /// The destination is shorter than <see cref="Base64Codec.GetMaxDecodedLength"/>.
    /// </exception>
    public int Decode(ReadOnlySpan<byte> source, Span<byte> destination) => DecodePiece(source, destination);

    /// <summary>Decodes the next piece of UTF-16 text and returns the count written.</summary>
    /// <exception cref="Base64FormatException">The text is not valid. Every later call throws the same.</exception>
    /// <exception cref="ArgumentException">
    /// The destination is shorter than <see cref="Base64Codec.GetMaxDecodedLength"/>.
    /// </exception>
    public int Decode(ReadOnlySpan<char> source, Span<byte> destination) => DecodePiece(source, destination);

    /// <summary>Checks that the value ends properly. All bytes have been written already.</summary>
    /// <exception cref="Base64FormatException">The value is cut off, badly padded or ambiguous.</exception>
    public void Finish()
    {
        _finished = true;
        if (_failure is not null || _state.Finish() == DecodeStatus.Failed)
        {
            throw Failure();
        }
    }

    private unsafe int DecodePiece<TChar>(ReadOnlySpan<TChar> source, Span<byte> destination)
        where TChar : unmanaged, IEquatable<TChar>
    {
        if (_failure is not null)
        {
            throw _failure;
        }

        if (_finished)
        {
            throw new InvalidOperationException("The value is finished. Use a new decoder for the next one.");
        }

        Base64Codec.RequireRoom(destination, Base64Codec.GetMaxDecodedLength(source.Length));
        long start = _tracker.Position.Offset;
        DecodeStatus status = _state.Decode(source, destination, start, out _, out int written);
        fixed (TChar* text = source)
        {
            var locator = new PieceLocator<TChar>(this, text, start);
            _marks.Update(_state, status, ref locator);
            locator.Locate(start + source.Length);
        }

        return status == DecodeStatus.Failed ? throw Failure() : written;
    }

    private Base64FormatException Failure() =>
        _failure ??= new Base64FormatException(_state.Fault, _marks[_state.Fault.Offset]);

    private readonly unsafe struct PieceLocator<TChar>(Base64Decoder owner, TChar* text, long start) : ILocator
        where TChar : unmanaged, IEquatable<TChar>
    {
        public TextPosition Locate(long offset)
        {
            long reached = owner._tracker.Position.Offset;
            owner._tracker.Advance(new ReadOnlySpan<TChar>(text + (reached - start), (int)(offset - reached)));
            return owner._tracker.Position;
        }
    }
}
