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
    public bool MakesSense { get; } =
        Text?.All(IsWritten) == true || (Bytes.Length >= 16 && !ContentType.Of(ContentSample.Of(Bytes)).IsGeneric);

    private static bool IsWritten(char character) => !char.IsControl(character) || character is '\t' or '\r' or '\n';
}

/// <summary>The rules for how sure each reading is. docs/commands/Resolve-Encoding.md states them for users.</summary>
internal static class Likelihood
{
    // Three random bytes are readable text about one time in twenty, and six about one in four hundred.
    private const int ShortestSure = 4;

    public static Confidence? OfBase64(Evidence evidence)
    {
        bool hasWholeGroups = evidence.Input.Count(character => !char.IsWhiteSpace(character)) % 4 == 0;
        return OfLetters(evidence, EncodeOptions.Standard, isExpectedForm: hasWholeGroups);
    }

    public static Confidence? OfBase64Url(Evidence evidence) =>
        OfLetters(evidence, EncodeOptions.Url, isExpectedForm: true);

    public static Confidence? OfBase32(Evidence evidence)
    {
        if (IsProse(evidence))
        {
            return null;
        }

        string input = evidence.Input;
        string canonical = Base32.Encode(evidence.Bytes).TrimEnd('=');
        bool isCanonical = canonical.Equals(input.TrimEnd('='), StringComparison.OrdinalIgnoreCase);
        bool isOneCase = !input.Any(char.IsLower) || !input.Any(char.IsUpper);
        if (!isOneCase || !isCanonical || IsHex(input))
        {
            return Confidence.Low;
        }

        bool mayBeWord = input.All(char.IsLetter);
        bool looksLikeKey = input.Length >= 16 && !mayBeWord && !input.Any(char.IsLower);
        return evidence.MakesSense ? Sure(evidence, unless: mayBeWord) : MediumIf(looksLikeKey);
    }

    public static Confidence? OfHex(Evidence evidence)
    {
        bool hasDigit = evidence.Input.Any(char.IsDigit);
        bool looksLikeDigest = evidence.Bytes.Length >= 6 && hasDigit && evidence.Input.Any(char.IsLetter);
        return evidence.MakesSense ? Sure(evidence, unless: !hasDigit) : MediumIf(looksLikeDigest);
    }

    public static Confidence? OfNumbers(Evidence evidence) => evidence.MakesSense ? Sure(evidence) : Confidence.Low;

    public static Confidence? OfOctal(Evidence evidence) =>
        evidence.Input.Count(char.IsDigit) == 3 * evidence.Bytes.Length ? OfNumbers(evidence) : Confidence.Low;

    // Nearly every number is some character, so only ASCII says much.
    public static Confidence? OfCodePoints(Evidence evidence) =>
        !evidence.MakesSense || evidence.Input.All(char.IsDigit)
            ? Confidence.Low
            : Sure(evidence, unless: evidence.Bytes.Any(unit => unit > 127));

    public static Confidence? OfEscapes(Evidence evidence)
    {
        if (evidence.Text?.Trim() == evidence.Input)
        {
            return null;
        }

        return evidence.MakesSense ? Confidence.High : Confidence.Low;
    }

    public static Confidence? OfRot13(Evidence evidence) =>
        Rot13.ImprovesOn(evidence.Input) && !evidence.Input.Contains("\\u") ? Confidence.Low : null;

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

    private static Confidence Sure(Evidence evidence, bool unless = false) =>
        unless || evidence.Bytes.Length < ShortestSure ? Confidence.Medium : Confidence.High;

    private static Confidence MediumIf(bool isLikely) => isLikely ? Confidence.Medium : Confidence.Low;

    private static bool IsProse(Evidence evidence) => evidence.Input.Contains(" ") && !evidence.MakesSense;

    private static bool IsHex(string text) =>
        text.All(character => AsciiText.HexValue(character) >= 0 || char.IsWhiteSpace(character));

    private static Confidence? OfLetters(Evidence evidence, EncodeOptions options, bool isExpectedForm)
    {
        if (IsProse(evidence))
        {
            return null;
        }

        string input = evidence.Input;
        string data = string.Concat(input.Where(character => character != '=' && !char.IsWhiteSpace(character)));
        if (IsHex(input) || Base64Text.Encode(evidence.Bytes, options).TrimEnd('=') != data)
        {
            return Confidence.Low;
        }

        if (evidence.MakesSense)
        {
            bool mayBeWords = input.All(character => char.IsLetter(character) || character == ' ');
            return Sure(evidence, unless: !isExpectedForm || mayBeWords);
        }

        bool hasBothCases = data.Any(char.IsUpper) && data.Any(char.IsLower);
        bool looksRandom = data.Length >= 16 && hasBothCases && !input.All(char.IsLetter);
        return MediumIf(isExpectedForm && looksRandom);
    }
}
