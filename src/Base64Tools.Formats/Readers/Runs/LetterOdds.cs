using System.Numerics;
using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// How much likelier some characters are as Base64 than as a name, in bits: 10 is a thousand to one, and below 0
/// a name is likelier. A name is any mix of words, hex, digits, ids in one case and rules such as dashes. Each kind
/// prices each character, changing kind has a price too, and the cheapest reading stands for them all.
/// </summary>
internal struct LetterOdds()
{
    private const float FirstKind = 3;
    private const float ChangeOfKind = 7;
    private const float Impossible = 99;
    private const float RandomCharacter = 6;
    private const float HexDigit = 4.1f;
    private const float OneCaseCharacter = 5.25f;
    private const float Separator = 6;
    private const float Plus = 3.4f;
    private const float Rule = 1.5f;

    private const int Upper = 0, Lower = 1, Digit = 2, Sign = 3, Capitals = 4;

    // The letters from a to z in English, evened out a little for code.
    private static readonly float[] LetterPrices =
    [
        3.8f, 5.8f, 4.5f, 4.6f, 3.1f, 5.4f, 5.6f, 5.3f, 3.9f, 8.0f, 6.8f, 4.5f, 5.0f,
        3.9f, 3.9f, 4.9f, 8.0f, 3.9f, 3.9f, 3.5f, 5.0f, 6.3f, 6.3f, 6.8f, 6.0f, 8.0f,
    ];

    // In names, the price of a capital, a small letter, a digit and a sign after each of those, and after two capitals.
    private static readonly float[] KindPrices =
    [
        2.2f, 0.55f, 4.3f, 4.5f,
        3.1f, 0.35f, 4.8f, 4.0f,
        2.7f, 3.0f, 0.9f, 2.5f,
        1.7f, 1.1f, 2.4f, 5.0f,
        0.6f, 2.6f, 4.1f, 3.0f,
    ];

    // Tables of numbers are mostly zero bytes, which give stretches of A.
    // These are the prices of any other character and of A, first after another and then after A.
    private static readonly float[] SparsePrices = [6.2f, 3, 7.2f, 0.8f];

    // For each character, its price as small hex, capital hex, a small id and a capital id.
    private static readonly Vector4[] CodePrices = PriceCodes();

    // For each character after each kind, its price in a word.
    private static readonly float[] WordPrices = PriceWords();

    private Vector4 _codes = new(FirstKind);
    private float _words;
    private float _random;
    private float _sparse = FirstKind;
    private int _before = Sign;
    private int _previous;

    public readonly float Bits => Name - Math.Min(_random, _sparse);

    private readonly float Name => Min(Min(_words, Min(_codes.X, _codes.Y)), Min(_codes.Z, _codes.W));

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static float Of(ReadOnlySpan<byte> characters)
    {
        var odds = new LetterOdds();
        foreach (byte unit in characters)
        {
            odds.Add(unit);
        }

        return odds.Bits;
    }

    /// <summary>How rare a byte is in text, in bits.</summary>
    public static float Rarity(int unit) => unit switch
    {
        >= 'a' and <= 'z' => LetterPrices[unit - 'a'],
        ' ' => 3,
        _ => 6.5f,
    };

    [MethodImpl(Jit.Inline)]
    public void Add(int unit)
    {
        int value = Letters.ValueOf(unit);
        int kind = KindOf(value);
        float change = Name + ChangeOfKind;
        float inWord = WordPrices[(64 * _before) + value] + (unit == '+' ? Plus : 0);
        _words = Min(_words, change) + (kind == Sign && unit == _previous ? Rule : inWord);
        _codes = Vector4.Min(_codes, new Vector4(change)) + CodePrices[value];
        _random += RandomCharacter;
        _sparse += SparsePrices[(_previous == 'A' ? 2 : 0) + (unit == 'A' ? 1 : 0)];
        _before = kind == Upper && _before is Upper or Capitals ? Capitals : kind;
        _previous = unit;
    }

    [MethodImpl(Jit.Inline)]
    private static float Min(float first, float second) => first < second ? first : second;

    [MethodImpl(Jit.Inline)]
    private static int KindOf(int value) => (value >= 26 ? 1 : 0) + (value >= 52 ? 1 : 0) + (value >= 62 ? 1 : 0);

    private static Vector4[] PriceCodes()
    {
        var prices = new Vector4[64];
        for (int value = 0; value < prices.Length; value++)
        {
            float hex = value % 26 < 6 ? HexDigit : Impossible;
            prices[value] = KindOf(value) switch
            {
                Upper => new Vector4(Impossible, hex, Impossible, OneCaseCharacter),
                Lower => new Vector4(hex, Impossible, OneCaseCharacter, Impossible),
                Digit => new Vector4(HexDigit, HexDigit, OneCaseCharacter, OneCaseCharacter),
                _ => new Vector4(Separator),
            };
        }

        return prices;
    }

    private static float[] PriceWords()
    {
        float[] prices = new float[64 * (Capitals + 1)];
        for (int i = 0; i < prices.Length; i++)
        {
            (int before, int value) = (i / 64, i % 64);
            int kind = KindOf(value);
            float inKind = kind switch { Digit => 3.3f, Sign => 1.6f, _ => LetterPrices[value % 26] };
            prices[i] = KindPrices[(4 * before) + kind] + inKind;
        }

        return prices;
    }
}
