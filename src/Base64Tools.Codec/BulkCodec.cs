using System.Diagnostics.CodeAnalysis;

namespace Base64Tools.Codec;

/// <summary>
/// Converts a value in memory straight into a result of the exact size. A large one is cut across cores,
/// because the time then goes on the first touch of the result's pages, which cores can share.
/// </summary>
internal static unsafe class BulkCodec
{
    /// <summary>The least work, in bytes, that is worth a thread.</summary>
    public const int DefaultSliceSize = 2 * 1024 * 1024;

    /// <summary>Encodes into a destination of exactly the right length.</summary>
    public static void Encode(
        ReadOnlySpan<byte> source, Span<char> destination, EncodeOptions options, int sliceSize = DefaultSliceSize)
    {
        if (source.Length < 2L * sliceSize || options.GroupSize > 0 || 3L * options.LineLength > sliceSize)
        {
            Base64Codec.Encode(source, destination, options);
            return;
        }

        fixed (byte* bytes = source)
        fixed (char* text = destination)
        {
            int slices = Slices.Count(source.Length, sliceSize);
            EncodeSlices(bytes, source.Length, text, destination.Length, options, slices);
        }
    }

    /// <summary>
    /// Decodes a value made of nothing but data, padding and line breaks. Anything else, valid or not, returns false,
    /// and is for a streaming decoder to judge, so errors and their positions never come from here.
    /// </summary>
    public static bool TryDecode(
        string text,
        DecodeOptions options,
        long maxBytes,
        [NotNullWhen(true)] out byte[]? bytes,
        int sliceSize = DefaultSliceSize)
    {
        bytes = null;
        var shape = LengthPrediction.Of(text.AsSpan(), options);
        if (shape.ByteCount > maxBytes)
        {
            return false;
        }

        byte[] result = GC.AllocateUninitializedArray<byte>(shape.ByteCount);
        bool isLarge = result.Length >= 2L * sliceSize;
        if (isLarge && TryDecodeSlices(text, shape, result, options, Slices.Count(result.Length, sliceSize)))
        {
            bytes = result;
            return true;
        }

        bool isBare = ShortValue.TryDecode(text.AsSpan(), result, options, out int read, out int written)
            || TryDecodeRest(text, read, options, ref result, ref written);
        if (!isBare || written > maxBytes)
        {
            return false;
        }

        Array.Resize(ref result, written);
        bytes = result;
        return true;
    }

    public static bool EndsPlainly(ref DecoderState state, DecodeStatus status) =>
        status == DecodeStatus.Done && state.Finish() == DecodeStatus.Done && state.IsBare;

    // Uneven text may give more bytes than were predicted.
    private static bool TryDecodeRest(string text, int start, DecodeOptions options, ref byte[] result, ref int written)
    {
        var state = DecoderState.After(text.AsSpan(0, start), options);
        Span<byte> room = result.AsSpan(written);
        DecodeStatus status = state.Decode(text.AsSpan(start), room, start, out int read, out int more);
        written += more;
        if (status == DecodeStatus.DestinationFull)
        {
            start += read;
            Array.Resize(ref result, written + Base64Codec.GetMaxDecodedLength(text.Length - start));
            status = state.Decode(text.AsSpan(start), result.AsSpan(written), start, out _, out more);
            written += more;
        }

        return EndsPlainly(ref state, status);
    }

    private static void EncodeSlices(
        byte* bytes, int byteCount, char* text, int textLength, EncodeOptions options, int slices)
    {
        // Three bytes for each column fill four lines exactly.
        int unit = 3 * Math.Max(options.LineLength, 1);
        int size = byteCount / slices / unit * unit;
        string newLine = options.LineLength > 0 ? options.NewLineText : "";
        int stride = (int)options.GetLength(size) + newLine.Length;
        Slices.Run(slices, slice =>
        {
            bool isLast = slice == slices - 1;
            int sourceLength = isLast ? byteCount - (slice * size) : size;
            int destinationLength = isLast ? textLength - (slice * stride) : stride;
            var source = new ReadOnlySpan<byte>(bytes + (slice * size), sourceLength);
            var destination = new Span<char>(text + ((nint)slice * stride), destinationLength);
            int written = Base64Codec.Encode(source, destination, options);
            newLine.AsSpan(0, destination.Length - written).CopyTo(destination[written..]);
        });
    }

    private static bool TryDecodeSlices(
        string text, LengthPrediction shape, byte[] result, DecodeOptions options, int slices)
    {
        // Four lines hold whole groups. Each slice must give exactly the predicted bytes and end between groups.
        int line = Math.Max(shape.LineLength, 1);
        int units = result.Length / slices / (3 * line);
        int stride = units * 4 * (line + shape.Gap);
        int size = units * 3 * line;
        var alphabets = new Base64Alphabet?[slices];
        bool failed = false;
        Slices.Run(slices, slice =>
        {
            bool isLast = slice == slices - 1;
            int start = slice == 0 ? 0 : shape.Start + (slice * stride);
            int end = isLast ? text.Length : shape.Start + ((slice + 1) * stride);
            Span<byte> destination = isLast ? result.AsSpan(slice * size) : result.AsSpan(slice * size, size);
            var state = new DecoderState(options);
            ReadOnlySpan<char> source = text.AsSpan(start, end - start);
            DecodeStatus status = state.Decode(source, destination, start, out _, out int written);
            alphabets[slice] = state.DetectedAlphabet;
            bool isAsPredicted = written == destination.Length && (isLast || state.IsBetweenGroups);
            if (!isAsPredicted || !EndsPlainly(ref state, status))
            {
                failed = true;
            }
        });
        bool mixesAlphabets = alphabets.Contains(Base64Alphabet.Standard) && alphabets.Contains(Base64Alphabet.Url);
        return !failed && !mixesAlphabets;
    }
}
