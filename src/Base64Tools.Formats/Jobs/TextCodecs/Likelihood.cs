using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>A text, and what one encoding made of it.</summary>
/// <param name="Input">The text, trimmed.</param>
/// <param name="Bytes">What it decodes to.</param>
/// <param name="Text">Those bytes as text, if they are any.</param>
internal sealed record Evidence(string Input, byte[] Bytes, string? Text)
{
    /// <summary>Whether the result is something that people write, or a known kind of file.</summary>
    public bool MakesSense { get; } = Text?.All(character => !char.IsControl(character) || character is '\t' or '\r' or '\n') == true
        || (Bytes.Length >= 16 && !ContentType.Of(ContentSample.Of(Bytes)).IsGeneric);
}

/// <summary>The rules for how sure each reading is. docs/commands/Resolve-Encoding.md states them for users.</summary>
internal static class Likelihood
{
    // Three random bytes are readable text about one time in twenty, and six about one in four hundred.
    private const int ShortestSure = 4;

    public static Confidence? OfBase64(Evidence evidence) =>
        OfLetters(evidence, EncodeOptions.Standard, isExpectedForm: evidence.Input.Count(character => !char.IsWhiteSpace(character)) % 4 == 0);

    public static Confidence? OfBase64Url(Evidence evidence) => OfLetters(evidence, EncodeOptions.Url, isExpectedForm: true);

    public static Confidence? OfBase32(Evidence evidence)
    {
        string input = evidence.Input;
        bool isCanonical = Base32.Encode(evidence.Bytes).TrimEnd('=').Equals(input.TrimEnd('='), StringComparison.OrdinalIgnoreCase);
        bool isOneCase = !input.Any(char.IsLower) || !input.Any(char.IsUpper);
        return input.Contains(" ") && !evidence.MakesSense ? null
            : !isOneCase || !isCanonical || IsHex(input) ? Confidence.Low
            : evidence.MakesSense ? Sure(evidence, unless: input.All(char.IsLetter))
            : input.Length >= 16 && !input.All(char.IsLetter) && !input.Any(char.IsLower) ? Confidence.Medium
            : Confidence.Low;
    }

    public static Confidence? OfHex(Evidence evidence) =>
        evidence.MakesSense ? Sure(evidence, unless: !evidence.Input.Any(char.IsDigit))
        : evidence.Bytes.Length >= 6 && evidence.Input.Any(char.IsDigit) && evidence.Input.Any(char.IsLetter) ? Confidence.Medium
        : Confidence.Low;

    public static Confidence? OfNumbers(Evidence evidence) => evidence.MakesSense ? Sure(evidence) : Confidence.Low;

    public static Confidence? OfOctal(Evidence evidence) => evidence.Input.Count(char.IsDigit) == 3 * evidence.Bytes.Length ? OfNumbers(evidence) : Confidence.Low;

    // Nearly every number is some character, so only ASCII says much.
    public static Confidence? OfCodePoints(Evidence evidence) =>
        !evidence.MakesSense || evidence.Input.All(char.IsDigit) ? Confidence.Low : Sure(evidence, unless: evidence.Bytes.Any(unit => unit > 127));

    public static Confidence? OfEscapes(Evidence evidence) => evidence.Text?.Trim() == evidence.Input ? null : evidence.MakesSense ? Confidence.High : Confidence.Low;

    public static Confidence? OfRot13(Evidence evidence) => Rot13.ImprovesOn(evidence.Input) && !evidence.Input.Contains("\\u") ? Confidence.Low : null;

    // A plus or an ampersand before some letters is common, and a few of those happen to be whole characters.
    public static Confidence? OfUtf7(Evidence evidence, Utf7 form)
    {
        (string Digits, bool HasDash)[] runs = [.. form.Runs(evidence.Input)];
        bool hasWordsOnly = runs.All(run => run.Digits.All(char.IsLower) || run.Digits.All(char.IsDigit));
        bool mayBeBase64 = evidence.Input.All(character =>
            AsciiText.IsLetterOrDigit(character) || character is '+' or '/' or '=' or '\r' or '\n');
        if (hasWordsOnly || mayBeBase64 || !evidence.MakesSense)
        {
            return null;
        }

        // Three digits are one character, and nearly any such value is a Chinese or Korean one.
        bool isUnlikelyByChance = runs.Any(run => run.Digits.Length > 3 || run.Digits[0] is 'A' or 'B' or 'I');
        return isUnlikelyByChance && runs.Any(run => run.HasDash) ? Confidence.High : Confidence.Medium;
    }

    private static Confidence Sure(Evidence evidence, bool unless = false) => unless || evidence.Bytes.Length < ShortestSure ? Confidence.Medium : Confidence.High;

    private static bool IsHex(string text) => text.All(character => AsciiText.HexValue(character) >= 0 || char.IsWhiteSpace(character));

    private static Confidence? OfLetters(Evidence evidence, EncodeOptions options, bool isExpectedForm)
    {
        string input = evidence.Input;
        string data = string.Concat(input.Where(character => character != '=' && !char.IsWhiteSpace(character)));
        bool looksRandom = data.Length >= 16 && data.Any(char.IsUpper) && data.Any(char.IsLower) && !input.All(char.IsLetter);
        return input.Contains(" ") && !evidence.MakesSense ? null
            : IsHex(input) || Base64Text.Encode(evidence.Bytes, options).TrimEnd('=') != data ? Confidence.Low
            : evidence.MakesSense ? Sure(evidence, unless: !isExpectedForm || input.All(character => char.IsLetter(character) || character == ' '))
            : isExpectedForm && looksRandom ? Confidence.Medium
            : Confidence.Low;
    }
}
