using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace Base64Tools.Codec;

/// <summary>
/// Converts a value in memory straight into a result of the exact size. A large one is cut across cores,
/// because the time then goes on the first touch of the result's pages, which cores can share.
/// </summary>
internal static unsafe class BulkCodec
{
    /// <summary>The least work, in bytes, that is worth a thread.</summary>
    public const int DefaultSliceSize = 2 * 1024 * 1024;

    private const int MaxSlices = 4;

    /// <summary>Encodes into a destination of exactly the right length.</summary>
    public static void Encode(ReadOnlySpan<byte> source, Span<char> destination, EncodeOptions options, int sliceSize = DefaultSliceSize)
    {
        if (source.Length < 2L * sliceSize || options.GroupSize > 0 || 3L * options.LineLength > sliceSize)
        {
            Base64Codec.Encode(source, destination, options);
            return;
        }

        fixed (byte* bytes = source)
        fixed (char* text = destination)
        {
            EncodeSlices(bytes, source.Length, text, destination.Length, options, CountSlices(source.Length, sliceSize));
        }
    }

    /// <summary>
    /// Decodes a value made of nothing but data, padding and line breaks. Anything else, valid or not, returns false,
    /// and is for a streaming decoder to judge, so errors and their positions never come from here.
    /// </summary>
    public static bool TryDecode(string text, DecodeOptions options, long maxBytes, [NotNullWhen(true)] out byte[]? bytes, int sliceSize = DefaultSliceSize)
    {
        bytes = null;
        var shape = LengthPrediction.Of(text.AsSpan(), options);
        if (shape.ByteCount > maxBytes)
        {
            return false;
        }

        byte[] result = GC.AllocateUninitializedArray<byte>(shape.ByteCount);
        if (result.Length >= 2L * sliceSize && TryDecodeSlices(text, shape, result, options, CountSlices(result.Length, sliceSize)))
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
        DecodeStatus status = state.Decode(text.AsSpan(start), result.AsSpan(written), start, out int read, out int more);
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

    private static int CountSlices(int byteCount, int sliceSize) => Math.Min(byteCount / sliceSize, Math.Min(Environment.ProcessorCount, MaxSlices));

    private static void EncodeSlices(byte* bytes, int byteCount, char* text, int textLength, EncodeOptions options, int slices)
    {
        // Three bytes for each column fill four lines exactly.
        int unit = 3 * Math.Max(options.LineLength, 1);
        int size = byteCount / slices / unit * unit;
        string newLine = options.LineLength > 0 ? options.NewLineText : "";
        int stride = (int)options.GetLength(size) + newLine.Length;
        RunSlices(slices, slice =>
        {
            bool isLast = slice == slices - 1;
            var destination = new Span<char>(text + ((nint)slice * stride), isLast ? textLength - (slice * stride) : stride);
            int written = Base64Codec.Encode(new ReadOnlySpan<byte>(bytes + (slice * size), isLast ? byteCount - (slice * size) : size), destination, options);
            newLine.AsSpan(0, destination.Length - written).CopyTo(destination[written..]);
        });
    }

    private static bool TryDecodeSlices(string text, LengthPrediction shape, byte[] result, DecodeOptions options, int slices)
    {
        // Four lines hold whole groups. Each slice must give exactly the predicted bytes and end between groups.
        int line = Math.Max(shape.LineLength, 1);
        int units = result.Length / slices / (3 * line);
        int stride = units * 4 * (line + shape.Gap);
        int size = units * 3 * line;
        var alphabets = new Base64Alphabet?[slices];
        bool failed = false;
        RunSlices(slices, slice =>
        {
            bool isLast = slice == slices - 1;
            int start = slice == 0 ? 0 : shape.Start + (slice * stride);
            int end = isLast ? text.Length : shape.Start + ((slice + 1) * stride);
            Span<byte> destination = isLast ? result.AsSpan(slice * size) : result.AsSpan(slice * size, size);
            var state = new DecoderState(options);
            DecodeStatus status = state.Decode(text.AsSpan(start, end - start), destination, start, out _, out int written);
            alphabets[slice] = state.DetectedAlphabet;
            if (written != destination.Length || !(isLast || state.IsBetweenGroups) || !EndsPlainly(ref state, status))
            {
                failed = true;
            }
        });
        return !failed && !(alphabets.Contains(Base64Alphabet.Standard) && alphabets.Contains(Base64Alphabet.Url));
    }

    // Threads of its own, because a host's pool may be busy, and the buffers are pinned only until this returns.
    private static void RunSlices(int slices, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        var helpers = new List<Thread>();
        try
        {
            for (int slice = 1; slice < slices; slice++)
            {
                var helper = new Thread(index => Guard((int)index!)) { IsBackground = true };
                helper.Start(slice);
                helpers.Add(helper);
            }

            work(0);
        }
        finally
        {
            helpers.ForEach(helper => helper.Join());
        }

        failure?.Throw();

        void Guard(int slice)
        {
            try
            {
                work(slice);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
