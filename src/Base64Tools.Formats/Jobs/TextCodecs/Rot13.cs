namespace Base64Tools.Formats.Jobs.TextCodecs;

internal static class Rot13
{
    // The letters of English from common to rare.
    private const string ByFrequency = "etaoinshrdlcumwfgypbvkjxqz";

    public static string Apply(string text) => new([.. text.Select(Rotate)]);

    /// <summary>Whether rotating gives clearly commoner letters. All text decodes, so nothing else can tell.</summary>
    public static bool ImprovesOn(string text)
    {
        (long gain, long letters) = (0, 0);
        foreach (char letter in text.Where(character => Rotate(character) != character).Select(char.ToLowerInvariant))
        {
            gain += ByFrequency.IndexOf(letter) - ByFrequency.IndexOf(Rotate(letter));
            letters++;
        }

        return letters >= 4 && gain > 2 * letters;
    }

    private static char Rotate(char character) => character switch
    {
        (>= 'a' and <= 'm') or (>= 'A' and <= 'M') => (char)(character + 13),
        (>= 'n' and <= 'z') or (>= 'N' and <= 'Z') => (char)(character - 13),
        _ => character,
    };
}
