namespace Base64Tools.Codec;

/// <summary>Encodes a value that arrives in pieces of any size. Not safe for use by two threads at once.</summary>
/// <param name="options">The options; standard Base64 if null.</param>
public sealed class Base64Encoder(EncodeOptions? options = null)
{
    private readonly EncodeOptions _options = options ?? EncodeOptions.Standard;
    private EncoderState _state = new(options ?? EncodeOptions.Standard);

    /// <summary>
    /// The room that <c>Encode</c> needs for a piece of this size. <c>Finish</c> needs the room for 0.
    /// </summary>
    public int GetMaxLength(int byteCount)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(byteCount);
        return checked((int)EncoderState.GetMaxLength(_options, byteCount));
    }

    /// <summary>
    /// Encodes the next piece as UTF-8 and returns the count written. Up to two bytes wait for the next call.
    /// </summary>
    /// <exception cref="ArgumentException">The destination is shorter than <see cref="GetMaxLength"/>.</exception>
    public int Encode(ReadOnlySpan<byte> source, Span<byte> destination) =>
        _state.Encode(source, Checked(destination, source.Length));

    /// <summary>
    /// Encodes the next piece as UTF-16 and returns the count written. Up to two bytes wait for the next call.
    /// </summary>
    /// <exception cref="ArgumentException">The destination is shorter than <see cref="GetMaxLength"/>.</exception>
    public int Encode(ReadOnlySpan<byte> source, Span<char> destination) =>
        _state.Encode(source, Checked(destination, source.Length));

    /// <summary>Writes the last group as UTF-8 and returns the count written. A new value may follow.</summary>
    public int Finish(Span<byte> destination) => _state.Finish(Checked(destination, 0));

    /// <summary>Writes the last group as UTF-16 and returns the count written. A new value may follow.</summary>
    public int Finish(Span<char> destination) => _state.Finish(Checked(destination, 0));

    private Span<TChar> Checked<TChar>(Span<TChar> destination, int byteCount)
    {
        Base64Codec.RequireRoom(destination, EncoderState.GetMaxLength(_options, byteCount));
        return destination;
    }
}
