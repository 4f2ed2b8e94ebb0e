using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>Bytes or code points written as numbers.</summary>
/// <param name="Radix">Their base.</param>
/// <param name="Width">The digits that each is padded to, by which a run without separators is cut; 0 for none.</param>
/// <param name="Separator">
/// What is written between them. Reading takes spaces, commas, colons, dashes and the prefixes of source code.
/// </param>
internal sealed record NumberList(int Radix, int Width, string Separator = " ")
{
    private const int LastCodePoint = 0x10FFFF;

    public string FromBytes(byte[] bytes) => Write(bytes.Select(unit => (int)unit));

    public string FromCodePoints(string text)
    {
        IEnumerable<int> starts = Enumerable.Range(0, text.Length).Where(i => !char.IsLowSurrogate(text[i]));
        return Write(starts.Select(i => char.ConvertToUtf32(text, i)));
    }

    public Reversal ToBytes(string text) => Read(text, byte.MaxValue, (bytes, value) => bytes.Add((byte)value));

    public Reversal ToText(string text) => Read(
        text, LastCodePoint, (bytes, value) => bytes.AddRange(Encoding.UTF8.GetBytes(char.ConvertFromUtf32(value))));

    // Measured first, because the text is many times the size of the input and a builder would hold it twice.
    private string Write(IEnumerable<int> values)
    {
        string?[] known = new string?[byte.MaxValue + 1];
        IEnumerable<string> numbers =
            values.Select(value => value < known.Length ? known[value] ??= Format(value) : Format(value));
        long length = Math.Max(0, numbers.Sum(number => (long)number.Length + Separator.Length) - Separator.Length);
        return string.Create(Limits.RequireString(length), (numbers, Separator), static (text, job) =>
        {
            int written = 0;
            foreach (string number in job.numbers)
            {
                string before = written == 0 ? "" : job.Separator;
                before.AsSpan().CopyTo(text[written..]);
                number.AsSpan().CopyTo(text[(written + before.Length)..]);
                written += before.Length + number.Length;
            }
        });
    }

    private string Format(int value) => Convert.ToString(value, Radix).PadLeft(Width, '0');

    private Reversal Read(string text, int largest, Action<List<byte>, int> add)
    {
        var bytes = new List<byte>();
        for (int start = SkipSeparators(text, 0), end; start < text.Length; start = SkipSeparators(text, end))
        {
            end = start;
            while (end < text.Length && IsDigit(text[end]))
            {
                end++;
            }

            // A lone hex digit is half a byte, but bits and octal are often written without leading zeros.
            int length = end - start;
            int width = Width == 0 || (length < Width && Radix != 16) ? length : Width;
            if (length == 0 || length % width != 0)
            {
                bool isCutOff = length > 0 && SkipSeparators(text, end) == text.Length;
                return isCutOff
                    ? Reversal.FailsAt(end - 1, ErrorId.Truncated)
                    : Reversal.FailsAt(Math.Min(end, text.Length - 1));
            }

            for (; start < end; start += width)
            {
                int value = Parse(text.AsSpan(start, width));
                if (value > largest || value is >= 0xD800 and <= 0xDFFF)
                {
                    return Reversal.FailsAt(start);
                }

                add(bytes, value);
            }
        }

        return new Reversal([.. bytes]);
    }

    private bool IsDigit(char character) => (uint)AsciiText.HexValue(character) < Radix;

    private bool IsSeparator(char character) =>
        char.IsWhiteSpace(character) || character == ',' || (Radix == 16 && character is ':' or '-');

    private int Parse(ReadOnlySpan<char> digits)
    {
        int value = 0;
        foreach (char digit in digits)
        {
            value = Math.Min((value * Radix) + AsciiText.HexValue(digit), LastCodePoint + 1);
        }

        return value;
    }

    private int SkipSeparators(string text, int index)
    {
        while (index < text.Length && IsSeparator(text[index]))
        {
            index++;
        }

        return index + text.AsSpan(index) switch
        {
            ['0' or '\\', 'x' or 'X', _, ..] when Radix == 16 => 2,
            ['0', 'b', _, ..] when Radix == 2 => 2,
            ['\\', _, ..] when Radix == 8 => 1,
            _ => 0,
        };
    }
}
