using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>The platform's code pages, made strict, with what they lack beside the WHATWG Encoding standard.</summary>
internal static class CodePages
{
    private const int ShiftJis = 932;
    private const int EucJp = 51932;
    private const int Iso2022Jp = 50220;
    private const int Gbk = 936;
    private const int Gb18030 = 54936;

    // The characters from 0xA0 on, in the parts of ISO 8859 that .NET does not have.
    private const string Latin6 = "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏ"
        + "ÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";

    private const string Latin8 = "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
        + "ŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

    private const string Latin10 = "\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏ"
        + "ĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

    private static EncodingProvider? Legacy =>
#if NET
        CodePagesEncodingProvider.Instance;
#else
        null;
#endif

    public static Encoding? Find(string name) => Find(() => Legacy?.GetEncoding(name) ?? Encoding.GetEncoding(name));

    public static Encoding? Find(int page) => page switch
    {
        28600 => SingleByteEncoding.OfUpperPart(page, "iso-8859-10", Latin6),
        28604 => SingleByteEncoding.OfUpperPart(page, "iso-8859-14", Latin8),
        28606 => SingleByteEncoding.OfUpperPart(page, "iso-8859-16", Latin10),
        _ => Find(() => Legacy?.GetEncoding(page) ?? Encoding.GetEncoding(page)),
    };

    /// <summary>The encoding of a label of the standard, for writing as well as reading.</summary>
    public static Encoding? FindLabelled(int page) => page == CharsetLabels.UserDefined
        ? new SingleByteEncoding(page, "x-user-defined", unit => (char)(unit < 0x80 ? unit : 0xF700 + unit))
        : Find(page);

    /// <summary>The same for reading, where the standard has a wider or newer table than .NET.</summary>
    public static Encoding? FindForReading(int page) => page switch
    {
        Gbk or Gb18030 => WithGapsFilled(Find(Gb18030), bytes => bytes is [0x80] ? '€' : null),
        EucJp => WithGapsFilled(Find(EucJp), bytes => ReadDuplicate(ToShiftJis(bytes))),
        Iso2022Jp => WithGapsFilled(Find(page), bytes => ReadDuplicate(ToShiftJis([.. bytes.Select(SetHighBit)]))),
        28597 => Amend(page, (0xA1, '‘'), (0xA2, '’'), (0xA4, '€'), (0xA5, '₯'), (0xAA, '\u037A')),
        28598 or 38598 => Amend(page, (0xAF, '¯'), (0xFD, '\u200E'), (0xFE, '\u200F')),
        10000 => Amend(page, (0xBD, '\u03A9')),
        10007 => Amend(page, (0xA2, 'Ґ'), (0xB6, 'ґ'), (0xFF, '€')),
        _ => FindLabelled(page),
    };

    public static Encoding MakeStrict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        strict.DecoderFallback = strict.CodePage == ShiftJis
            ? new GapFallback(ReadDuplicate)
            : DecoderFallback.ExceptionFallback;
        return strict;
    }

    private static Encoding? Find(Func<Encoding> lookUp)
    {
        try
        {
            return MakeStrict(lookUp());
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Encoding? WithGapsFilled(Encoding? strict, Func<byte[], char?> fill)
    {
        strict?.DecoderFallback = new GapFallback(fill);
        return strict;
    }

    private static SingleByteEncoding? Amend(int page, params (int Unit, char Character)[] changes)
    {
        if (Find(page) is not { } platform)
        {
            return null;
        }

        platform.DecoderFallback = new DecoderReplacementFallback(SingleByteEncoding.Undefined.ToString());
        char[] table = platform.GetChars([.. Enumerable.Range(0, 256).Select(unit => (byte)unit)]);
        foreach ((int unit, char character) in changes)
        {
            table[unit] = character;
        }

        return new SingleByteEncoding(page, platform.WebName, unit => table[unit]);
    }

    // Shift JIS has a second code for 398 characters, common in names, which .NET reads only when it is not strict.
    private static char? ReadDuplicate(byte[] bytes)
    {
        const string StandIn = "\u30FB";
        if (bytes is not [0x87 or 0xED or 0xEE or 0xFA, _])
        {
            return null;
        }

        string text = (Legacy?.GetEncoding(ShiftJis) ?? Encoding.GetEncoding(ShiftJis)).GetString(bytes);
        return text is [> '\u007F' and var character] and not StandIn ? character : null;
    }

    // ISO-2022-JP is EUC-JP without its high bits, so a byte that has one is no part of it.
    private static byte SetHighBit(byte unit) => (byte)(unit < 0x80 ? unit | 0x80 : 0);

    // Both number the same grid: EUC-JP in rows of 94, and Shift JIS in rows of 188.
    private static byte[] ToShiftJis(byte[] eucJp)
    {
        if (eucJp is not [>= 0xA1 and <= 0xFE and var first, >= 0xA1 and <= 0xFE and var second])
        {
            return [];
        }

        int row = Math.DivRem(((first - 0xA1) * 94) + second - 0xA1, 188, out int cell);
        return [(byte)(row + (row < 0x1F ? 0x81 : 0xC1)), (byte)(cell + (cell < 0x3F ? 0x40 : 0x41))];
    }
}
