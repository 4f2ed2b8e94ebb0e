using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>How to write Base64. Immutable and safe to share between threads.</summary>
public sealed class EncodeOptions
{
    /// <summary>Checks and holds a set of options.</summary>
    /// <param name="alphabet">The alphabet; the standard one if null.</param>
    /// <param name="padding">
    /// Whether to pad; if null, as the alphabet does, unless it holds the padding character.
    /// </param>
    /// <param name="paddingCharacter">A visible ASCII character.</param>
    /// <param name="lineLength">
    /// Base64 characters on a line, not counting spaces between groups; 0 for one line.
    /// </param>
    /// <param name="newLine">What stands between lines. Nothing follows the last line.</param>
    /// <param name="groupSize">Characters between spaces, counted from the start of each line; 0 for no spaces.</param>
    /// <exception cref="ArgumentException">
    /// A separator or the padding character is in the alphabet, or a size is negative.
    /// </exception>
    public EncodeOptions(
        Base64Alphabet? alphabet = null,
        bool? padding = null,
        char paddingCharacter = '=',
        int lineLength = 0,
        LineBreak newLine = LineBreak.LF,
        int groupSize = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(lineLength);
        ArgumentOutOfRangeException.ThrowIfNegative(groupSize);
        Alphabet = alphabet ?? Base64Alphabet.Standard;
        Padding = Alphabet.ResolvePadding(padding, paddingCharacter);
        PaddingCharacter = paddingCharacter;
        LineLength = lineLength;
        NewLine = newLine;
        GroupSize = groupSize;
        NewLineText = newLine switch
        {
            LineBreak.LF => "\n",
            LineBreak.CRLF => "\r\n",
            _ => throw new ArgumentOutOfRangeException(nameof(newLine)),
        };

        if (lineLength > 0 && (Alphabet.Contains('\n') || Alphabet.Contains(NewLineText[0])))
        {
            throw new ArgumentException("Lines cannot be wrapped, because the line break is in the alphabet.");
        }

        if (groupSize > 0 && Alphabet.Contains(' '))
        {
            throw new ArgumentException("Characters cannot be grouped, because the space is in the alphabet.");
        }
    }

    /// <summary>The standard alphabet, padded, on one line.</summary>
    public static EncodeOptions Standard { get; } = new();

    /// <summary>The URL alphabet without padding, as in a JWT.</summary>
    public static EncodeOptions Url { get; } = new(Base64Alphabet.Url, padding: false);

    /// <summary>RFC 2045: 76 columns and CRLF.</summary>
    public static EncodeOptions Mime { get; } = new(lineLength: 76, newLine: LineBreak.CRLF);

    /// <summary>The alphabet.</summary>
    public Base64Alphabet Alphabet { get; }

    /// <summary>Whether the last group is filled to four characters.</summary>
    public bool Padding { get; }

    /// <summary>What fills the last group.</summary>
    public char PaddingCharacter { get; }

    /// <summary>Base64 characters on a line, or 0.</summary>
    public int LineLength { get; }

    /// <summary>What stands between lines.</summary>
    public LineBreak NewLine { get; }

    /// <summary>Characters between spaces, or 0.</summary>
    public int GroupSize { get; }

    internal string NewLineText { get; }

    internal bool IsUnbroken => (LineLength | GroupSize) == 0;

    internal Kernel Kernel { get; private set; }

    internal EncodeOptions WithKernel(Kernel kernel)
    {
        var copy = (EncodeOptions)MemberwiseClone();
        copy.Kernel = kernel;
        return copy;
    }

    /// <summary>The length of the text, separators included, for this many bytes.</summary>
    internal long GetLength(long byteCount)
    {
        long characters = CountCharacters(byteCount);
        if (characters == 0 || IsUnbroken)
        {
            return characters;
        }

        long breaks = CountLines(byteCount) - 1;
        long lastLine = characters - (breaks * LineLength);
        long spaces = GroupSize == 0 ? 0 : (breaks * ((LineLength - 1) / GroupSize)) + ((lastLine - 1) / GroupSize);
        return checked(characters + (breaks * NewLineText.Length) + spaces);
    }

    internal long CountLines(long byteCount)
    {
        if (byteCount == 0)
        {
            return 0;
        }

        return LineLength == 0 ? 1 : ((CountCharacters(byteCount) - 1) / LineLength) + 1;
    }

    /// <summary>The characters for the bytes that fill no whole group, of which there are 0, 1 or 2.</summary>
    [MethodImpl(Jit.Inline)]
    internal int LastGroupLength(int byteCount)
    {
        if (byteCount == 0)
        {
            return 0;
        }

        return Padding ? 4 : byteCount + 1;
    }

    private long CountCharacters(long byteCount) =>
        checked((byteCount / 3 * 4) + LastGroupLength((int)(byteCount % 3)));
}
