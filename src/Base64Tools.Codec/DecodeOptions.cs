using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>How to read Base64. Immutable and safe to share between threads.</summary>
public sealed class DecodeOptions
{
    private static DecodeTable? s_lettersAndDigits;

    /// <summary>Checks and holds a set of options.</summary>
    /// <param name="mode">What to accept.</param>
    /// <param name="alphabet">
    /// The alphabet. If null, the standard one, or in <see cref="DecodeMode.Auto"/> the standard or the URL one.
    /// </param>
    /// <param name="padding">
    /// Whether values are padded; if null, as the alphabet says. False forbids padding in
    /// <see cref="DecodeMode.Strict"/> and makes it optional in <see cref="DecodeMode.Standard"/>.
    /// </param>
    /// <param name="paddingCharacter">A visible ASCII character.</param>
    /// <param name="spaceAsPlus">Whether to read each space as a plus sign that a URL lost.</param>
    /// <exception cref="ArgumentException">The options contradict the alphabet.</exception>
    public DecodeOptions(
        DecodeMode mode = DecodeMode.Standard,
        Base64Alphabet? alphabet = null,
        bool? padding = null,
        char paddingCharacter = '=',
        bool spaceAsPlus = false)
    {
        if (mode is < DecodeMode.Strict or > DecodeMode.Auto)
        {
            throw new ArgumentOutOfRangeException(nameof(mode));
        }

        Base64Alphabet effective = alphabet ?? Base64Alphabet.Standard;
        bool plusCanBeLost = effective.Contains('+') && !effective.Contains(' ');
        if (spaceAsPlus && !plusCanBeLost)
        {
            throw new ArgumentException("A space can stand for '+' only in an alphabet that has '+' and no space.");
        }

        Mode = mode;
        Alphabet = alphabet;
        DefaultAlphabet = effective;
        Padding = effective.ResolvePadding(padding, paddingCharacter);
        PaddingCharacter = paddingCharacter;
        SpaceAsPlus = spaceAsPlus;
        DetectsAlphabet = mode == DecodeMode.Auto && alphabet is null && paddingCharacter is not ('-' or '_');
        DoubtsSpaces = mode == DecodeMode.Auto && plusCanBeLost && !spaceAsPlus;
    }

    /// <summary>The defaults of <see cref="DecodeMode.Strict"/>.</summary>
    public static DecodeOptions Strict { get; } = new(DecodeMode.Strict);

    /// <summary>The defaults of <see cref="DecodeMode.Standard"/>.</summary>
    public static DecodeOptions Standard { get; } = new(DecodeMode.Standard);

    /// <summary>The defaults of <see cref="DecodeMode.Forgiving"/>.</summary>
    public static DecodeOptions Forgiving { get; } = new(DecodeMode.Forgiving);

    /// <summary>The defaults of <see cref="DecodeMode.Lenient"/>.</summary>
    public static DecodeOptions Lenient { get; } = new(DecodeMode.Lenient);

    /// <summary>The defaults of <see cref="DecodeMode.Auto"/>.</summary>
    public static DecodeOptions Auto { get; } = new(DecodeMode.Auto);

    /// <summary>What is accepted.</summary>
    public DecodeMode Mode { get; }

    /// <summary>The alphabet that was asked for, if any.</summary>
    public Base64Alphabet? Alphabet { get; }

    /// <summary>Whether values are expected to be padded.</summary>
    public bool Padding { get; }

    /// <summary>What fills the last group.</summary>
    public char PaddingCharacter { get; }

    /// <summary>Whether a space is read as a plus sign.</summary>
    public bool SpaceAsPlus { get; }

    /// <summary>The alphabet, unless the value proves another.</summary>
    internal Base64Alphabet DefaultAlphabet { get; }

    /// <summary>Whether a last group of two or three characters needs no padding.</summary>
    internal bool MayLackPadding => !Padding || Mode is not (DecodeMode.Strict or DecodeMode.Standard);

    /// <summary>The line breaks that a kernel may skip.</summary>
    internal Gaps LineBreaks => Mode == DecodeMode.Strict ? Gaps.None : Gaps.LineBreaks;

    internal bool DetectsAlphabet { get; private set; }

    /// <summary>Whether a space may be a lost plus sign until the value shows otherwise.</summary>
    internal bool DoubtsSpaces { get; private set; }

    internal Kernel Kernel { get; private set; }

    /// <summary>
    /// The table to start with. It withholds the characters that settle an open question, so that the kernel stops at
    /// the first of them and no pass over the value is needed to find it.
    /// </summary>
    internal DecodeTable FirstTable
    {
        get
        {
            if (DetectsAlphabet)
            {
                return s_lettersAndDigits ??= new DecodeTable(Base64Alphabet.Standard.Characters, withheld: "+/");
            }

            return DoubtsSpaces ? DefaultAlphabet.TableWithoutPlus : DefaultAlphabet.DecodeTable;
        }
    }

    internal DecodeOptions WithKernel(Kernel kernel)
    {
        var copy = (DecodeOptions)MemberwiseClone();
        copy.Kernel = kernel;
        return copy;
    }

    /// <summary>For the body of a PEM block or a mail, where the alphabet is known and a space is layout.</summary>
    internal DecodeOptions ForDocumentBody()
    {
        var copy = (DecodeOptions)MemberwiseClone();
        copy.DetectsAlphabet = false;
        copy.DoubtsSpaces = false;
        return copy;
    }
}
