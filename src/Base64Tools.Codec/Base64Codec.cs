using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>
/// Converts whole values between bytes and Base64 text in UTF-8 or UTF-16. The span methods allocate nothing, return
/// the count written and touch nothing beyond it. Source and destination must not overlap. Null options mean
/// <see cref="EncodeOptions.Standard"/> and <see cref="DecodeOptions.Standard"/>.
/// </summary>
public static class Base64Codec
{
    private const int ScratchSize = 12 * 1024;

    /// <summary>
    /// The instruction set in use: <c>Avx512</c>, <c>Avx2</c>, <c>Ssse3</c>, <c>Neon</c> or <c>Scalar</c>.
    /// </summary>
    public static string KernelName => KernelChoice.Best.ToString();

    /// <summary>The exact length of the text for this many bytes, separators included.</summary>
    /// <exception cref="OverflowException">The length does not fit in 64 bits.</exception>
    public static long GetEncodedLength(long byteCount, EncodeOptions? options = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(byteCount);
        return (options ?? EncodeOptions.Standard).GetLength(byteCount);
    }

    /// <summary>
    /// The most bytes that text of this length gives, whole or as a piece given to a <see cref="Base64Decoder"/>.
    /// </summary>
    public static int GetMaxDecodedLength(int textLength)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(textLength);
        return textLength - (textLength / 4);
    }

    /// <summary>Encodes bytes as UTF-8 text.</summary>
    /// <exception cref="ArgumentException">The destination is shorter than <see cref="GetEncodedLength"/>.</exception>
    public static int Encode(ReadOnlySpan<byte> source, Span<byte> destination, EncodeOptions? options = null) =>
        EncodeValue(source, destination, options ?? EncodeOptions.Standard);

    /// <summary>Encodes bytes as UTF-16 text.</summary>
    /// <exception cref="ArgumentException">The destination is shorter than <see cref="GetEncodedLength"/>.</exception>
    public static int Encode(ReadOnlySpan<byte> source, Span<char> destination, EncodeOptions? options = null) =>
        EncodeValue(source, destination, options ?? EncodeOptions.Standard);

    /// <summary>Decodes UTF-8 text.</summary>
    /// <exception cref="Base64FormatException">The text is not valid.</exception>
    /// <exception cref="ArgumentException">The bytes do not fit in the destination.</exception>
    public static int Decode(ReadOnlySpan<byte> source, Span<byte> destination, DecodeOptions? options = null) =>
        DecodeValue(source, destination, options ?? DecodeOptions.Standard);

    /// <summary>Decodes UTF-16 text.</summary>
    /// <exception cref="Base64FormatException">The text is not valid.</exception>
    /// <exception cref="ArgumentException">The bytes do not fit in the destination.</exception>
    public static int Decode(ReadOnlySpan<char> source, Span<byte> destination, DecodeOptions? options = null) =>
        DecodeValue(source, destination, options ?? DecodeOptions.Standard);

    /// <summary>Decodes UTF-8 text into the start of its own buffer.</summary>
    /// <exception cref="Base64FormatException">The text is not valid. The buffer is then unchanged.</exception>
    public static int DecodeInPlace(Span<byte> buffer, DecodeOptions? options = null)
    {
        // Validating first keeps the text whole for the caller, and for finding the fault's line.
        options ??= DecodeOptions.Standard;
        var check = new DecoderState(options);
        if (!Validate<byte>(buffer, ref check, out _))
        {
            throw FormatError<byte>(buffer, check.Fault);
        }

        var state = new DecoderState(options);
        Span<byte> scratch = stackalloc byte[ScratchSize];
        int total = 0;
        for (int read = 0; read < buffer.Length;)
        {
            state.Decode<byte>(buffer[read..], scratch, read, out int consumed, out int written);
            scratch[..written].CopyTo(buffer[total..]);
            read += consumed;
            total += written;
        }

        return total;
    }

    /// <summary>Whether decoding this UTF-8 text would succeed, and if so, how many bytes it would give.</summary>
    public static bool IsValid(ReadOnlySpan<byte> source, out int decodedLength, DecodeOptions? options = null)
    {
        var state = new DecoderState(options ?? DecodeOptions.Standard);
        return Validate(source, ref state, out decodedLength);
    }

    /// <summary>Whether decoding this UTF-16 text would succeed, and if so, how many bytes it would give.</summary>
    public static bool IsValid(ReadOnlySpan<char> source, out int decodedLength, DecodeOptions? options = null)
    {
        var state = new DecoderState(options ?? DecodeOptions.Standard);
        return Validate(source, ref state, out decodedLength);
    }

    internal static bool Validate<TChar>(ReadOnlySpan<TChar> source, ref DecoderState state, out int decodedLength)
        where TChar : unmanaged
    {
        Span<byte> scratch = stackalloc byte[ScratchSize];
        DecodeStatus status = DecodeStatus.DestinationFull;
        int total = 0;
        for (int read = 0; status == DecodeStatus.DestinationFull;)
        {
            status = state.Decode(source[read..], scratch, read, out int consumed, out int written);
            read += consumed;
            total += written;
        }

        bool isValid = status == DecodeStatus.Done && state.Finish() == DecodeStatus.Done;
        decodedLength = isValid ? total : 0;
        return isValid;
    }

    internal static void RequireRoom<T>(Span<T> destination, long length)
    {
        if (destination.Length < length)
        {
            throw DestinationTooSmall(nameof(destination));
        }
    }

    private static int EncodeValue<TChar>(ReadOnlySpan<byte> source, Span<TChar> destination, EncodeOptions options)
        where TChar : unmanaged => options.IsUnbroken
        ? UnbrokenText.Encode(source, destination, options)
        : EncodeWithSeparators(source, destination, options);

    private static int EncodeWithSeparators<TChar>(
        ReadOnlySpan<byte> source, Span<TChar> destination, EncodeOptions options)
        where TChar : unmanaged
    {
        RequireRoom(destination, options.GetLength(source.Length));
        var state = new EncoderState(options);
        int written = state.Encode(source, destination);
        return written + state.Finish(destination[written..]);
    }

    private static int DecodeValue<TChar>(ReadOnlySpan<TChar> source, Span<byte> destination, DecodeOptions options)
        where TChar : unmanaged, IEquatable<TChar>
    {
        return ShortValue.TryDecode(source, destination, options, out int read, out int written)
            ? written
            : written + DecodeRest(source, read, destination[written..], options);
    }

    // Out of line, so that a short value does not pay for clearing the state.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int DecodeRest<TChar>(
        ReadOnlySpan<TChar> source, int start, Span<byte> destination, DecodeOptions options)
        where TChar : unmanaged, IEquatable<TChar>
    {
        var state = DecoderState.After(source[..start], options);
        DecodeStatus status = state.Decode(source[start..], destination, start, out _, out int written);
        if (status == DecodeStatus.DestinationFull)
        {
            throw DestinationTooSmall(nameof(destination));
        }

        if (status == DecodeStatus.Failed || state.Finish() == DecodeStatus.Failed)
        {
            throw FormatError(source, state.Fault);
        }

        return written;
    }

    private static Base64FormatException FormatError<TChar>(ReadOnlySpan<TChar> source, DecodeFault fault)
        where TChar : unmanaged, IEquatable<TChar> => new(fault, PositionTracker.Locate(source, fault.Offset));

    private static ArgumentException DestinationTooSmall(string name) => new("The destination is too small.", name);
}
