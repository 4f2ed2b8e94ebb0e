using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>The whitespace that a kernel may skip, as a bit for each character up to the space.</summary>
[Flags]
internal enum Gaps : long
{
    None = 0,
    LineBreaks = (1L << '\n') | (1L << '\r'),
    Whitespace = LineBreaks | (1L << '\t') | (1L << '\f') | (1L << ' '),
}

/// <summary>
/// The part of a <see cref="DecodeTable"/> by which a block tells one set of gaps from data and from faults.
/// </summary>
internal static unsafe class GapTable
{
    // It starts with 16 characters. Whitespace differs in its low nibble, so a gap equals the entry for its nibble.

    /// <summary>
    /// <see cref="DecodeTable.Members"/>, with the gaps that lie below <see cref="LowestData"/> as members too.
    /// </summary>
    public const int Members = 16;

    /// <summary>The lowest data character.</summary>
    public const int LowestData = Members + 16;

    public const int Size = LowestData + 16;

    public static byte* Of(byte* table, Gaps gaps) =>
        table + (gaps == Gaps.LineBreaks ? DecodeTable.LineBreakGaps : DecodeTable.WhitespaceGaps);

    [MethodImpl(Jit.Inline)]
    public static bool Names(Gaps gaps, int character) => character <= ' ' && (((long)gaps >> character) & 1) != 0;

    /// <summary>Whitespace is no gap in an alphabet that holds it.</summary>
    public static bool IsGap(byte* table, Gaps gaps, int character) =>
        Names(gaps, character) && table[character] == DecodeTable.Invalid;

    public static void Build(byte* table, Gaps gaps)
    {
        byte* gapTable = Of(table, gaps);
        int lowestData = 0;
        while (table[lowestData] == DecodeTable.Invalid)
        {
            lowestData++;
        }

        gapTable[LowestData] = (byte)lowestData;
        for (int nibble = 0; nibble < 16; nibble++)
        {
            // No character with this nibble equals an entry with another.
            gapTable[nibble] = (byte)(nibble ^ 1);
            gapTable[Members + nibble] = table[DecodeTable.Members + nibble];
        }

        for (int character = 0; character <= ' '; character++)
        {
            if (!IsGap(table, gaps, character))
            {
                continue;
            }

            gapTable[character & 15] = (byte)character;
            if (character < lowestData)
            {
                gapTable[Members + (character & 15)] |= (byte)(1 << (character >> 4));
            }
        }
    }
}
