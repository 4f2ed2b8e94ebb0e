namespace Base64Tools.Tests.Codec;

/// <summary>
/// Whole values take short cuts. Fed one unit at a time, the state machines take none, and must agree.
/// </summary>
public class ShortCutTests
{
    private static readonly string[] Noise =
        ["=", "==", "~", " ", "\n", "\r\n", "\t", "-", "_", "+", "/", "*", "A", "B", "\u00A0", "\u0141", "\0", ""];

    private static readonly Base64Alphabet?[] Alphabets =
    [
        null, null, null, Base64Alphabet.Standard, Base64Alphabet.Url, Base64Alphabet.Uu, Base64Alphabet.Xx,
        Base64Alphabet.Create("\n=" + Base64Alphabet.Standard.Characters[2..]),
    ];

    public static TheoryData<string> Kernels => Data.KernelNames();

    [Theory, MemberData(nameof(Kernels))]
    public void A_whole_value_decodes_to_the_same_bytes_and_faults(string kernel)
    {
        var random = new Random(15);
        (int shortened, int resumed, int refused) = (0, 0, 0);
        for (int round = 0; round < 6000; round++)
        {
            DecodeOptions options = PickOptions(random).WithKernel(Data.KernelOf(kernel));
            string text = PickText(random, options);
            Verdict expected = DecodeUnitByUnit(text.AsSpan(), options);
            Assert.Equal(expected, DecodeWhole(text.AsSpan(), options));
            Assert.Equal(DecodeUnitByUnit<byte>(Data.Utf8(text), options), DecodeWhole<byte>(Data.Utf8(text), options));

            bool isBare = BulkCodec.TryDecode(text, options, long.MaxValue, out byte[]? bytes);
            Assert.Equal(expected.IsBare, isBare);
            Assert.Equal(expected.IsBare ? expected.Bytes : null, isBare ? Convert.ToBase64String(bytes!) : null);

            bool isShortened = ShortValue.TryDecode(text.AsSpan(), new byte[text.Length], options, out int read, out _);
            shortened += isShortened ? 1 : 0;
            resumed += !isShortened && read > 0 && expected.Bytes is not null ? 1 : 0;
            refused += expected.Bytes is null ? 1 : 0;
        }

        Assert.All(new[] { shortened, resumed, refused }, count => Assert.InRange(count, 500, 5000));
    }

    [Theory, InlineData("Zm9v\nZm9v*", 9, 2, 5), InlineData("Zm9v\r\nZm9v\r\nZ", 12, 3, 1)]
    public void A_fault_after_the_short_cut_has_its_place_in_the_whole_text(
        string text, int offset, int line, int column)
    {
        Base64FormatException fault = Assert.Throws<Base64FormatException>(() =>
            Base64Codec.Decode(text.AsSpan(), new byte[9]));
        Assert.Equal((offset, line, column), (fault.Offset, fault.Line, fault.Column));
    }

    [Theory, MemberData(nameof(Kernels))]
    public void A_whole_value_encodes_to_the_same_text(string kernel)
    {
        var random = new Random(16);
        for (int round = 0; round < 1000; round++)
        {
            Base64Alphabet alphabet = Pick(random, Base64Alphabet.Presets);
            bool padding = random.Next(2) == 0;
            EncodeOptions options = new EncodeOptions(alphabet, padding, '~').WithKernel(Data.KernelOf(kernel));
            byte[] bytes = Data.Bytes(random.Next(200), round);
            var encoder = new Base64Encoder(options);
            Span<char> expected = new char[300];
            int length = 0;
            foreach (byte unit in bytes)
            {
                length += encoder.Encode([unit], expected[length..]);
            }

            length += encoder.Finish(expected[length..]);
            char[] text = new char[length];
            Assert.Equal(length, Base64Codec.Encode(bytes, text, options));
            Assert.Equal(expected[..length].ToString(), new string(text));
        }
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(32), InlineData(100)]
    public void A_destination_that_is_one_short_is_refused(int length)
    {
        byte[] bytes = Data.Bytes(length);
        string text = Convert.ToBase64String(bytes);
        Assert.Throws<ArgumentException>(() => Base64Codec.Encode(bytes, new char[text.Length - 1]));
        Assert.Throws<ArgumentException>(() => Base64Codec.Decode(text.AsSpan(), new byte[length - 1]));
    }

    private static T Pick<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];

    private static DecodeOptions PickOptions(Random random)
    {
        Base64Alphabet? alphabet = Pick(random, Alphabets);
        DecodeMode mode = random.Next(3) == 0 ? DecodeMode.Auto : (DecodeMode)random.Next(5);
        bool? padding = random.Next(4) == 0 ? false : null;
        char paddingCharacter = Pick(random, ['=', '=', '=', '=', '=', '~', '-', '+']);
        bool spaceAsPlus = alphabet is null && random.Next(6) == 0;
        return new DecodeOptions(mode, alphabet, padding, paddingCharacter, spaceAsPlus);
    }

    // What an encoder wrote, with up to two edits, half of them at the end, where the short cut has most to decide.
    private static string PickText(Random random, DecodeOptions options)
    {
        Base64Alphabet alphabet = options.Alphabet ?? Pick(random, [Base64Alphabet.Standard, Base64Alphabet.Url]);
        byte[] bytes = Data.Bytes(random.Next(Pick(random, [6, 40, 300])), random.Next());
        string text = Reference.Encode(bytes, new EncodeOptions(alphabet, padding: false));
        text += random.Next(4) == 0 ? "" : new string(options.PaddingCharacter, -text.Length & 3);
        text = Data.Wrap(text, Pick(random, [1000, 1000, 1000, 64, 76, 70, 5]), Pick(random, ["\n", "\r\n"]));
        for (int edits = random.Next(3); edits > 0; edits--)
        {
            int at = random.Next(2) == 0 ? random.Next(text.Length + 1) : Math.Max(text.Length - random.Next(5), 0);
            text = text.Remove(at, at < text.Length ? random.Next(2) : 0).Insert(at, Pick(random, Noise));
        }

        return text;
    }

    private static Verdict DecodeUnitByUnit<TChar>(ReadOnlySpan<TChar> text, DecodeOptions options)
        where TChar : unmanaged
    {
        var state = new DecoderState(options);
        Span<byte> bytes = new byte[text.Length];
        DecodeStatus status = DecodeStatus.Done;
        int written = 0;
        for (int at = 0; at < text.Length && status == DecodeStatus.Done; at++)
        {
            status = state.Decode(text.Slice(at, 1), bytes[written..], at, out _, out int more);
            written += more;
        }

        return Verdict.Of(ref state, status, bytes[..written]);
    }

    // The steps of Base64Codec.Decode, without the exception that would make a sweep slow.
    private static Verdict DecodeWhole<TChar>(ReadOnlySpan<TChar> text, DecodeOptions options)
        where TChar : unmanaged, IEquatable<TChar>
    {
        Span<byte> bytes = new byte[text.Length];
        if (ShortValue.TryDecode(text, bytes, options, out int read, out int written))
        {
            return new Verdict(Outcome.Of(bytes[..written]).Bytes, IsBare: true);
        }

        var state = DecoderState.After(text[..read], options);
        DecodeStatus status = state.Decode(text[read..], bytes[written..], read, out _, out int more);
        return Verdict.Of(ref state, status, bytes[..(written + more)]);
    }

    private readonly record struct Verdict(string? Bytes, bool IsBare, FaultReason? Reason = null, long Offset = 0)
    {
        public static Verdict Of(ref DecoderState state, DecodeStatus status, ReadOnlySpan<byte> bytes) =>
            status == DecodeStatus.Done && state.Finish() == DecodeStatus.Done
                ? new Verdict(Outcome.Of(bytes).Bytes, state.IsBare)
                : new Verdict(null, false, state.Fault.Reason, state.Fault.Offset);
    }
}
