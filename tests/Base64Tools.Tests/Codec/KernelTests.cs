using System.Text;

namespace Base64Tools.Tests.Codec;

/// <summary>
/// Every kernel that this process can run, against the reference, with buffers that end at a guard page.
/// </summary>
public sealed class KernelTests : IDisposable
{
    private static readonly Base64Alphabet Shuffled =
        Base64Alphabet.Create("q~W!e@R#t$Y%u^I&o*P(a)S_d+F-g1H2j3K4l5Z6x7C8v9B0n[M]Q{w}E;r:T,y.");

    private readonly GuardedMemory _source = new();
    private readonly GuardedMemory _destination = new();

    public static TheoryData<string> Kernels => Data.KernelNames();

    public void Dispose()
    {
        _source.Dispose();
        _destination.Dispose();
    }

    [Fact]
    public void The_kernel_is_the_one_that_the_run_asked_for()
    {
        string? expected = Environment.GetEnvironmentVariable("BASE64TOOLS_EXPECTED_KERNEL");
        Assert.Contains(Base64Codec.KernelName, expected?.Split(',') ?? ["Avx512", "Avx2", "Ssse3", "Neon", "Scalar"]);
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Every_length_and_alphabet_goes_both_ways(string kernel)
    {
        foreach (Base64Alphabet alphabet in Base64Alphabet.Presets.Append(Shuffled))
        {
            for (int length = 0; length <= 330; length++)
            {
                RoundTrip(Data.Bytes(length, seed: length), new EncodeOptions(alphabet), kernel);
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Every_line_length_goes_both_ways(string kernel)
    {
        for (int width = 1; width <= 140; width++)
        {
            var wrapped = new EncodeOptions(lineLength: width, newLine: width % 8 < 4 ? LineBreak.LF : LineBreak.CRLF);
            var grouped = new EncodeOptions(Shuffled, lineLength: 3 * width, groupSize: width % 7);
            RoundTrip(Data.Bytes(1200 + width), wrapped, kernel);
            RoundTrip(Data.Bytes(600 + width), grouped, kernel);
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Wrapped_text_of_every_length_stays_inside_its_buffers(string kernel)
    {
        for (int length = 0; length <= 500; length++)
        {
            RoundTrip(Data.Bytes(length), EncodeOptions.Mime, kernel);
            RoundTrip(Data.Bytes(length), new EncodeOptions(lineLength: 64), kernel);
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void A_bad_character_is_found_at_every_position(string kernel)
    {
        // Above U+00FF, each of these has a valid character in one of its bytes.
        const string Bad = "\0!,.:@[`{\u007F\u0080\u00C1\u00FF\u0141\u4141\u4100\u8041\uD841\uFF41";
        foreach (int width in new[] { 0, 64, 76, 13 })
        {
            var layout = new EncodeOptions(lineLength: width, newLine: LineBreak.CRLF);
            char[] text = Reference.Encode(Data.Bytes(420), layout).ToCharArray();
            DecodeOptions options = DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel));
            for (int at = 0; at < text.Length; at++)
            {
                char good = text[at];
                foreach (char bad in Bad)
                {
                    text[at] = bad;
                    var expected = new Outcome(null, Base64ErrorKind.InvalidCharacter, at);
                    Assert.True(expected == Outcome.Of<char>(text, options), $"U+{(int)bad:X4} at {at}, width {width}");
                    Assert.True(bad > 0xFF || expected == Outcome.Of<byte>(Array.ConvertAll(text, unit =>
                        (byte)unit), options), $"0x{(int)bad:X2} at {at}, width {width}");
                }

                text[at] = good;
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Every_byte_value_is_judged_as_the_reference_does_in_every_alphabet(string kernel)
    {
        foreach (Base64Alphabet alphabet in Base64Alphabet.Presets.Append(Shuffled))
        {
            DecodeOptions options = new DecodeOptions(DecodeMode.Standard, alphabet).WithKernel(Data.KernelOf(kernel));
            char[] text = Reference.Encode(Data.Bytes(192), new EncodeOptions(alphabet)).ToCharArray();
            for (int unit = 0; unit < 256; unit++)
            {
                text[70] = (char)unit;
                Outcome expected = Reference.Decode(new string(text), options);
                Assert.Equal(expected, Outcome.Of<char>(text, options));
                Assert.Equal(expected, Outcome.Of<byte>(Array.ConvertAll(text, character => (byte)character), options));
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Uneven_gaps_of_every_kind_are_skipped(string kernel)
    {
        var random = new Random(7);
        for (int round = 0; round < 150; round++)
        {
            byte[] bytes = Data.Bytes(random.Next(9000), round);
            var text = new StringBuilder(Convert.ToBase64String(bytes));
            for (int at = 0; (at += random.Next(2 + round)) < text.Length; at++)
            {
                text.Insert(at, " \t\r\n\f"[round % 2 == 0 ? random.Next(5) : 3]);
            }

            Decodes(text.ToString(), bytes, DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel)));
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Uneven_lines_are_joined_in_every_alphabet_and_across_stretches(string kernel)
    {
        var random = new Random(8);
        Base64Alphabet belowTheBreaks = Base64Alphabet.Create("\u0001" + Base64Alphabet.Standard.Characters[1..]);
        foreach (Base64Alphabet alphabet in Base64Alphabet.Presets.Append(Shuffled).Append(belowTheBreaks))
        {
            DecodeOptions options = new DecodeOptions(DecodeMode.Standard, alphabet).WithKernel(Data.KernelOf(kernel));
            foreach (string gap in new[] { "\n", "\r\n", "\n\t\t\t", new string('\n', 45) })
            {
                byte[] bytes = Data.Bytes(random.Next(6000, 12_000), seed: gap.Length);
                string text = Reference.Encode(bytes, new EncodeOptions(alphabet));
                Decodes(Data.WrapUnevenly(text, random, 40, 100, gap), bytes, options);
                Decodes(Data.WrapUnevenly(text, random, 20, 120, gap), bytes, options);
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void A_bad_character_among_uneven_lines_is_found(string kernel)
    {
        const string Bad = "\0\u0001\v\u001A!*,\u008A\u010A\u0A0A\u800A";
        DecodeOptions options = DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel));
        string flat = Convert.ToBase64String(Data.Bytes(6600));
        char[] text = Data.WrapUnevenly(flat, new Random(9), 40, 100, " \n").ToCharArray();
        for (int at = 0; at < text.Length; at += 7)
        {
            char good = text[at];
            text[at] = Bad[at % Bad.Length];
            Assert.Equal(new Outcome(null, Base64ErrorKind.InvalidCharacter, at), Outcome.Of<char>(text, options));
            text[at] = good;
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Every_alignment_of_the_destination_gets_the_same_and_nothing_around_it_changes(string kernel)
    {
        byte[] bytes = Data.Bytes(1501);
        string flat = Convert.ToBase64String(bytes);
        DecodeOptions options = DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel));
        for (int offset = 0; offset < 64; offset++)
        {
            Span<byte> roomy = _destination.Place<byte>(2200, atEnd: false);
            roomy.Clear();
            ReadOnlySpan<byte> source = _source.Place<byte>(bytes, atEnd: offset % 8 < 4);
            Base64Codec.Encode(source, roomy[offset..], EncodeOptions.Standard.WithKernel(Data.KernelOf(kernel)));
            AssertHoldsOnly(roomy, Data.Utf8(flat), offset);

            foreach ((int shortest, int longest) in new[] { (3000, 3000), (32, 32), (64, 64), (76, 76), (40, 100) })
            {
                string text = Data.WrapUnevenly(flat, new Random(offset), shortest, longest, "\n");
                roomy.Clear();
                Base64Codec.Decode(_source.Place(text.AsSpan(), atEnd: false), roomy[offset..], options);
                AssertHoldsOnly(roomy, bytes, offset);
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Even_lines_with_one_gap_moved_changed_or_missing_lose_nothing(string kernel)
    {
        DecodeOptions options = DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel));
        foreach (string gap in new[] { "\n", "\r\n", "\n\t\t", "\r\n  ", "\r\n      ", "\n        " })
        {
            foreach (int width in new[] { 16, 36, 64, 76, 100, 132 })
            {
                byte[] bytes = Data.Bytes(24 * width / 4 * 3, seed: width);
                string text = Reference.Encode(bytes, new EncodeOptions(lineLength: width)).Replace("\n", gap);
                for (int at = width; at < text.Length; at += width + gap.Length)
                {
                    string joined = text.Remove(at, gap.Length);
                    string[] variants =
                    [
                        joined,
                        joined.Insert(at - 4, gap),
                        joined.Insert(at + 1, gap),
                        text.Insert(at, "\n"),
                        text.Remove(at + gap.Length - 1, 1),
                    ];
                    foreach (string odd in variants)
                    {
                        Decodes(odd, bytes, options);
                    }
                }
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void A_destination_of_any_smaller_size_is_refused_and_not_overrun(string kernel)
    {
        DecodeOptions options = DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel));
        foreach (int width in new[] { 0, 76, 13 })
        {
            string text = Reference.Encode(Data.Bytes(400), new EncodeOptions(lineLength: width));
            for (int room = 0; room < 400; room++)
            {
                var state = new DecoderState(options);
                Span<byte> destination = _destination.Place<byte>(room, atEnd: true);
                Assert.Equal(DecodeStatus.DestinationFull, state.Decode(text.AsSpan(), destination, 0, out _, out _));
                Assert.False(ShortValue.TryDecode(text.AsSpan(), destination, options, out _, out _));
            }
        }
    }

    [Theory, MemberData(nameof(Kernels))]
    public void Nothing_is_written_past_the_count_that_is_returned(string kernel)
    {
        EncodeOptions encoding = EncodeOptions.Mime.WithKernel(Data.KernelOf(kernel));
        DecodeOptions decoding = DecodeOptions.Standard.WithKernel(Data.KernelOf(kernel));
        for (int length = 0; length < 400; length++)
        {
            byte[] roomy = [.. Enumerable.Repeat((byte)0xEE, 800)];
            int written = Base64Codec.Encode(Data.Bytes(length), roomy, encoding);
            Assert.DoesNotContain(roomy.Skip(written), unit => unit != 0xEE);

            byte[] text = roomy.AsSpan(0, written).ToArray();
            roomy.AsSpan().Fill(0xEE);
            Assert.DoesNotContain(roomy.Skip(Base64Codec.Decode(text, roomy, decoding)), unit => unit != 0xEE);
        }
    }

    private static void AssertHoldsOnly(Span<byte> buffer, byte[] content, int offset)
    {
        byte[] expected = new byte[buffer.Length];
        content.CopyTo(expected, offset);
        Data.AssertSame(expected, buffer);
    }

    private void RoundTrip(byte[] bytes, EncodeOptions options, string kernel)
    {
        string expected = Reference.Encode(bytes, options);
        options = options.WithKernel(Data.KernelOf(kernel));
        Assert.Equal(expected.Length, Base64Codec.GetEncodedLength(bytes.Length, options));
        foreach (bool atEnd in new[] { false, true })
        {
            Span<byte> source = _source.Place<byte>(bytes, atEnd);
            Span<char> wide = _destination.Place<char>(expected.Length, atEnd);
            Assert.Equal(expected, wide[..Base64Codec.Encode(source, wide, options)].ToString());
            Span<byte> narrow = _destination.Place<byte>(expected.Length, atEnd);
            Data.AssertSame(Data.Utf8(expected), narrow[..Base64Codec.Encode(source, narrow, options)]);
        }

        Decodes(expected, bytes, new DecodeOptions(alphabet: options.Alphabet).WithKernel(Data.KernelOf(kernel)));
    }

    private void Decodes(string text, byte[] expected, DecodeOptions options)
    {
        foreach (bool atEnd in new[] { false, true })
        {
            Span<byte> bytes = _destination.Place<byte>(expected.Length, atEnd);
            Span<byte> narrow = _source.Place<byte>(Data.Utf8(text), atEnd);
            Data.AssertSame(expected, bytes[..Base64Codec.Decode(narrow, bytes, options)]);
            bytes.Clear();
            Span<char> wide = _source.Place(text.AsSpan(), atEnd);
            Data.AssertSame(expected, bytes[..Base64Codec.Decode(wide, bytes, options)]);

            // A stream reaches the kernels by another way than a whole value does.
            bytes.Clear();
            new DecoderState(options).Decode<char>(wide, bytes, 0, out _, out int written);
            Data.AssertSame(expected, bytes[..written]);
        }
    }
}
