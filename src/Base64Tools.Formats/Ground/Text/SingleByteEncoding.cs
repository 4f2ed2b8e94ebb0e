using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>A strict encoding with one byte to a character, for the tables that .NET does not have.</summary>
internal sealed class SingleByteEncoding(int codePage, string name, Func<int, char> characterOf) : Encoding(codePage)
{
    /// <summary>Stands in the table for a byte that is no character.</summary>
    public const char Undefined = '\uFFFD';

    private readonly char[] _characters = [.. Enumerable.Range(0, 256).Select(characterOf)];

    public override string WebName => name;

    private Dictionary<char, byte> Units => field ??= Enumerable.Range(0, 256)
        .Where(unit => _characters[unit] != Undefined)
        .ToDictionary(unit => _characters[unit], unit => (byte)unit);

    /// <summary>A part of ISO 8859, from its characters for 0xA0 and above.</summary>
    public static SingleByteEncoding OfUpperPart(int codePage, string name, string upper) =>
        new(codePage, name, unit => unit < 0xA0 ? (char)unit : upper[unit - 0xA0]);

    public override int GetMaxByteCount(int charCount) => charCount;

    public override int GetMaxCharCount(int byteCount) => byteCount;

    public override int GetByteCount(char[] chars, int index, int count) => count;

    public override int GetCharCount(byte[] bytes, int index, int count) => count;

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex)
    {
        for (int i = 0; i < charCount; i++)
        {
            if (!Units.TryGetValue(chars[charIndex + i], out bytes[byteIndex + i]))
            {
                // Only the platform's fallback can throw the exception with its index.
                EncoderFallback.ExceptionFallback.CreateFallbackBuffer().Fallback(chars[charIndex + i], i);
            }
        }

        return charCount;
    }

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex)
    {
        for (int i = 0; i < byteCount; i++)
        {
            char character = _characters[bytes[byteIndex + i]];
            chars[charIndex + i] = character != Undefined ? character : throw new DecoderFallbackException();
        }

        return byteCount;
    }
}
