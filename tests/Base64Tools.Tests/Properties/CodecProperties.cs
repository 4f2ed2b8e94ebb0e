using Base64Tools.Formats.Jobs.Encode;
using CsCheck;

namespace Base64Tools.Tests.Codec;

public class CodecProperties
{
    private static readonly Gen<string> Noise = Gen.OneOfConst("=", "==", " ", "\n", "\r\n", "\t", "-", "_", "+", "*", "A", "\u00A0", "\u0141", "");

    private static readonly Gen<string> NearlyValid =
        from bytes in Gen.Byte.Array[0, 700]
        from width in Gen.OneOfConst(0, 0, 64, 76, 5)
        from edits in Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 1], Noise).Array[0, 3]
        select edits.Aggregate(Base64Text.Encode(bytes, new EncodeOptions(lineLength: width)), (text, edit) =>
            Math.Min(edit.Item1, text.Length) is var at && at + edit.Item2 <= text.Length ? text.Remove(at, edit.Item2).Insert(at, edit.Item3) : text + edit.Item3);

    [Fact]
    public void Every_kernel_agrees_with_the_reference_on_nearly_valid_text() =>
        Seeded.Check(Gen.Select(NearlyValid, Gen.Enum<DecodeMode>(), Gen.Int[0, 1000]), 6000, sample =>
        {
            (string text, DecodeMode mode, int split) = sample;
            var options = new DecodeOptions(mode);
            Outcome expected = Reference.Decode(text, options);
            foreach (Kernel kernel in KernelDispatch.Supported)
            {
                Assert.Equal(expected, Outcome.Of(text.AsSpan(), options.WithKernel(kernel), Math.Min(split, text.Length)));
                Assert.Equal(expected with { Offset = 0 }, Outcome.Of<byte>(Data.Utf8(text), options.WithKernel(kernel), Math.Min(split, text.Length)) with { Offset = 0 });
            }
        });

    [Fact]
    public void Strict_accepts_a_value_exactly_when_encoding_its_bytes_gives_it_back() => Seeded.Check(NearlyValid, 3000, text =>
        Assert.Equal(Outcome.Of(text.AsSpan(), DecodeOptions.Lenient).Bytes == text, Outcome.Of(text.AsSpan(), DecodeOptions.Strict).Kind is null));
}
