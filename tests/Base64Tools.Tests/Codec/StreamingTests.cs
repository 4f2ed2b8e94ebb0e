namespace Base64Tools.Tests.Codec;

public class StreamingTests
{
    private static readonly EncodeOptions[] Layouts = [EncodeOptions.Standard, EncodeOptions.Url, EncodeOptions.Mime, new(lineLength: 10, groupSize: 3)];

    [Fact]
    public void The_encoder_and_decoder_give_the_same_at_every_split()
    {
        byte[] bytes = Data.Bytes(301);
        foreach (EncodeOptions options in Layouts)
        {
            string expected = Reference.Encode(bytes, options);
            for (int split = 0; split <= bytes.Length; split++)
            {
                var encoder = new Base64Encoder(options);
                Span<char> text = new char[2 * expected.Length];
                int length = encoder.Encode(bytes.AsSpan(0, split), text);
                length += encoder.Encode(bytes.AsSpan(split), text[length..]);
                Assert.Equal(expected, text[..(length + encoder.Finish(text[length..]))].ToString());
            }

            var reading = new DecodeOptions(DecodeMode.Forgiving, options.Alphabet);
            Assert.All(Enumerable.Range(0, expected.Length), split => Assert.Equal(Outcome.Of(bytes), Outcome.Of(expected.AsSpan(), reading, split)));
        }
    }

    [Theory, InlineData(1), InlineData(7), InlineData(100_000)]
    public void The_streams_go_both_ways_in_steps_of_any_size(int step)
    {
        byte[] bytes = Data.Bytes(Math.Min(step * 3001, 400_000));
        using var encoded = new MemoryStream();
        using (var encoding = new Base64EncodingStream(encoded, EncodeOptions.Mime, leaveOpen: true))
        {
            new TestStream(bytes, step).CopyTo(encoding);
        }

        Data.AssertSame(Data.Utf8(Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks)), encoded.ToArray());
        using var decoding = new Base64DecodingStream(new TestStream(encoded.ToArray(), step));
        using var decoded = new MemoryStream();
        decoding.CopyTo(decoded, step);
        Data.AssertSame(bytes, decoded.ToArray());
    }

    [Fact]
    public void A_stream_locates_a_fault_that_shows_only_at_its_end()
    {
        using var decoding = new Base64DecodingStream(new TestStream(Data.Utf8("Zm9v\nZ" + new string('\n', 300_000)), step: 4096));
        Base64FormatException fault = Assert.Throws<Base64FormatException>(() => decoding.CopyTo(Stream.Null));
        Assert.Equal((Base64ErrorKind.Truncated, 5, 2, 1), (fault.Kind, fault.Offset, fault.Line, fault.Column));
    }

    [Fact]
    public void Decoding_in_place_gives_the_bytes_and_leaves_bad_text_whole()
    {
        byte[] bytes = Data.Bytes(50_000);
        byte[] text = Data.Utf8(Convert.ToBase64String(bytes, Base64FormattingOptions.InsertLineBreaks));
        byte[] bad = [.. text, (byte)'*'];
        Assert.Throws<Base64FormatException>(() => Base64Codec.DecodeInPlace(bad));
        Data.AssertSame(text, bad.AsSpan(0, text.Length));
        Assert.True(Base64Codec.IsValid(text, out int length) && length == bytes.Length);
        Data.AssertSame(bytes, text.AsSpan(0, Base64Codec.DecodeInPlace(text)));
    }

    [Fact]
    public void Work_cut_across_threads_equals_that_of_one_thread()
    {
        foreach ((EncodeOptions options, int length) in Layouts.SelectMany(options => Enumerable.Range(3000, 40).Select(length => (options, length))))
        {
            byte[] bytes = Data.Bytes(length);
            string expected = Reference.Encode(bytes, options);
            char[] text = new char[expected.Length];
            BulkCodec.Encode(bytes, text, options, sliceSize: 512);
            Assert.Equal(expected, new string(text));
            Assert.Equal(options.GroupSize == 0, BulkCodec.TryDecode(expected, DecodeOptions.Auto, long.MaxValue, out byte[]? decoded, sliceSize: 512));
            Data.AssertSame(options.GroupSize == 0 ? bytes : [], decoded);
        }
    }

    [Fact]
    public void Work_cut_across_threads_accepts_nothing_that_one_thread_refuses()
    {
        string text = Convert.ToBase64String(Data.Bytes(1500), Base64FormattingOptions.InsertLineBreaks).Replace('+', 'A').Replace('/', 'A').Remove(5, 1).Insert(5, "+");
        foreach ((int at, string bad) in Enumerable.Range(0, text.Length).SelectMany(at => new[] { "=", "-", "*", "\n", "" }.Select(bad => (at, bad))))
        {
            string changed = text.Remove(at, 1).Insert(at, bad);
            if (BulkCodec.TryDecode(changed, DecodeOptions.Auto, long.MaxValue, out byte[]? bytes, sliceSize: 512))
            {
                Assert.Equal(Outcome.Of(changed.AsSpan(), DecodeOptions.Auto), Outcome.Of(bytes));
            }
        }
    }

#if NET
    [Fact]
    public void The_span_calls_allocate_nothing()
    {
        (byte[] bytes, char[] text) = (Data.Bytes(5000), new char[8000]);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            int length = Base64Codec.Encode(bytes, text, EncodeOptions.Mime);
            Base64Codec.Decode(text.AsSpan(0, length), bytes, DecodeOptions.Auto);
            Base64Codec.IsValid(text.AsSpan(0, length), out _);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }
#endif
}
