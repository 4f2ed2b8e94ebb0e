using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Tests.Codec;

public class ModeTests
{
    private static readonly DecodeOptions[] Modes = [DecodeOptions.Strict, DecodeOptions.Standard, DecodeOptions.Forgiving, DecodeOptions.Lenient, DecodeOptions.Auto];

    [Theory]
    [InlineData("", ""), InlineData("f", "Zg=="), InlineData("fo", "Zm8="), InlineData("foo", "Zm9v")]
    [InlineData("foob", "Zm9vYg=="), InlineData("fooba", "Zm9vYmE="), InlineData("foobar", "Zm9vYmFy")]
    public void The_vectors_of_RFC_4648_hold_in_every_mode(string plain, string encoded)
    {
        Assert.Equal(encoded, Base64Text.Encode(Data.Utf8(plain), EncodeOptions.Standard));
        Assert.All(Modes, mode => Assert.Equal(Outcome.Of(Data.Utf8(plain)), Outcome.Of(encoded.AsSpan(), mode)));
    }

    // One letter for each of Strict, Standard, Forgiving, Lenient and Auto: a dot if it decodes, else the kind's initial.
    [Theory]
    [InlineData("Zg==", "....."), InlineData("Zg", "PP..."), InlineData("Zg=", "PPP.."), InlineData("Zg===", "PPP..")]
    [InlineData("Zh==", "N...."), InlineData("Zh", "PP..T"), InlineData("Z", "TTTTT"), InlineData("Zm9vZ===", "TTTTT")]
    [InlineData("Zm9v\nYg==", "C...."), InlineData("Zg==Zg==", "PPP.."), InlineData("Zm8=Zm8=", "PPP.P"), InlineData("Zm8=\nZm8=", "CPP..")]
    [InlineData("kew=value1", "PPP.P"), InlineData("Zm*9v", "CCC.C"), InlineData("Zm\u00A09v", "CCC.."), InlineData("Zm\v9v", "CCC.C")]
    [InlineData("-_-_", "CCC.."), InlineData("+/AA-_", "CCC.M"), InlineData("Zm9 Zm9v", "CP..A"), InlineData("Zm9v Zm9v", "C....")]
    public void Each_mode_has_its_row_of_the_table(string text, string verdicts) =>
        Assert.Equal(verdicts, string.Concat(Modes.Select(mode => Outcome.Of(text.AsSpan(), mode).Kind?.ToString().Replace("Invalid", "")[0] ?? '.')));

    [Fact]
    public void Every_short_string_is_judged_as_the_reference_does_at_every_split()
    {
        const string Symbols = "Ah= \n*";
        DecodeOptions[] all = [.. Modes, new(DecodeMode.Strict, padding: false), new(DecodeMode.Standard, padding: false)];
        List<string> texts = [""];
        for (int i = 0; texts[i].Length < 6; i++)
        {
            texts.AddRange(Symbols.Select(symbol => texts[i] + symbol));
        }

        foreach ((string text, DecodeOptions options) in texts.SelectMany(text => all.Select(options => (text, options))))
        {
            Outcome expected = Reference.Decode(text, options);
            for (int split = 0; split < Math.Max(text.Length, 1); split++)
            {
                if (Outcome.Of(text.AsSpan(), options, split) is var actual && actual != expected)
                {
                    Assert.Fail($"'{text}' in {options.Mode}, split at {split}: expected {expected}, got {actual}");
                }
            }
        }
    }

    [Theory]
    [InlineData("Zm9v*", 4, 1, 5), InlineData("Zm9v\nZm*v", 7, 2, 3), InlineData("Zm9v\r\n\r\n*", 8, 3, 1), InlineData("Zm9v\rZm9v\r*", 10, 3, 1)]
    public void A_fault_has_its_offset_line_and_column_at_every_split(string text, int offset, int line, int column)
    {
        for (int split = 0; split <= text.Length; split++)
        {
            var decoder = new Base64Decoder();
            Base64FormatException fault = Assert.Throws<Base64FormatException>(() =>
                decoder.Decode(text.AsSpan(0, split), new byte[16]) + decoder.Decode(text.AsSpan(split), new byte[16]));
            Assert.Equal((Base64ErrorKind.InvalidCharacter, offset, line, column), (fault.Kind, fault.Offset, fault.Line, fault.Column));
        }
    }

    [Fact]
    public void Spaces_are_read_as_plus_signs_on_request() =>
        Assert.Equal(new Outcome("++++Zm9+"), Outcome.Of("    Zm9 ".AsSpan(), new DecodeOptions(DecodeMode.Auto, spaceAsPlus: true)));

    [Fact]
    public void Gedcom_has_the_three_runs_of_its_standard_and_no_padding()
    {
        IEnumerable<int> runs = Enumerable.Range(0x2E, 12).Concat(Enumerable.Range(0x41, 26)).Concat(Enumerable.Range(0x61, 26));
        Assert.Equal(runs, Base64Alphabet.Gedcom.Characters.Select(character => (int)character));
        Assert.Equal("G4JgP4w", Base64Text.Encode(Data.Utf8("Hello"), new EncodeOptions(Base64Alphabet.Gedcom)));
    }

    [Fact]
    public void A_caller_can_make_a_fault_of_its_own()
    {
        var placed = new Base64FormatException(Base64ErrorKind.Truncated, "Cut.", offset: 7, line: 2, column: 3);
        Assert.Equal((Base64ErrorKind.Truncated, "Cut."), (placed.Kind, placed.Message));
        Assert.Equal((7, 2, 3), (placed.Offset, placed.Line, placed.Column));

        var plain = new Base64FormatException("Bad.", placed);
        Assert.Equal((Base64ErrorKind.InvalidCharacter, "Bad."), (plain.Kind, plain.Message));
        Assert.Equal((0, 1, 1), (plain.Offset, plain.Line, plain.Column));
        Assert.Same(placed, plain.InnerException);
        Assert.Contains("Base64", new Base64FormatException().Message);
    }

    [Fact]
    public void Options_that_could_not_be_read_back_are_refused()
    {
        Assert.ThrowsAny<ArgumentException>(() => Base64Alphabet.Create(new string('A', 64)));
        Assert.ThrowsAny<ArgumentException>(() => Base64Alphabet.Create("é" + Base64Alphabet.Standard.Characters[1..]));
        Assert.ThrowsAny<ArgumentException>(() => new EncodeOptions(padding: true, paddingCharacter: 'A'));
        Assert.ThrowsAny<ArgumentException>(() => new EncodeOptions(Base64Alphabet.Uu, groupSize: 4));
        Assert.ThrowsAny<ArgumentException>(() => new EncodeOptions(lineLength: -1));
    }
}
