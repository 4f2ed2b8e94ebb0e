using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>The alphabet and padding options as the user gave them, which encoding and decoding share.</summary>
internal readonly record struct AlphabetChoice(
    string? Alphabet = null, bool UrlSafe = false, bool NoPadding = false, char? PaddingCharacter = null)
{
    private const string OtherNameOfUrl = "UrlSafe";

    public EncodeOptions ToEncodeOptions(int lineLength, LineBreak newLine, int groupSize)
    {
        try
        {
            Base64Alphabet? alphabet = FindAlphabet();
            return new EncodeOptions(
                alphabet, Padding(alphabet), PaddingCharacter ?? '=', lineLength, newLine, groupSize);
        }
        catch (ArgumentException exception)
        {
            throw InvalidOption.Because(exception.Message);
        }
    }

    public DecodeOptions ToDecodeOptions(DecodeMode mode, bool spaceAsPlus)
    {
        try
        {
            Base64Alphabet? alphabet = FindAlphabet();
            return new DecodeOptions(mode, alphabet, Padding(alphabet), PaddingCharacter ?? '=', spaceAsPlus);
        }
        catch (ArgumentException exception)
        {
            throw InvalidOption.Because(exception.Message);
        }
    }

    // Naming a padding character asks for padding, but an alphabet of the user's own that holds it is simply unpadded.
    private bool? Padding(Base64Alphabet? alphabet)
    {
        if (NoPadding || UrlSafe)
        {
            return false;
        }

        return PaddingCharacter is null || alphabet?.Name == "Custom" ? null : true;
    }

    private Base64Alphabet? FindAlphabet()
    {
        if (Alphabet is not { } name)
        {
            return UrlSafe ? Base64Alphabet.Url : null;
        }

        Base64Alphabet alphabet =
            FindPreset(name) ?? (name.Length == 64 ? Base64Alphabet.Create(name) : throw Unknown(name));
        return !UrlSafe || alphabet == Base64Alphabet.Url
            ? alphabet
            : throw InvalidOption.Because(
                "-UrlSafe means -Alphabet Url -NoPadding, so it cannot go with another alphabet.");
    }

    private static Base64Alphabet? FindPreset(string name) =>
        name.Equals(OtherNameOfUrl, StringComparison.OrdinalIgnoreCase)
        ? Base64Alphabet.Url
        : Base64Alphabet.Presets.FirstOrDefault(preset => preset.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static Base64ToolsException Unknown(string name) => InvalidOption.Because(
        $"-Alphabet takes {string.Join(", ", Base64Alphabet.Presets.AsEnumerable())} or 64 distinct ASCII characters, "
        + $"and this value has {name.Length}.");
}
