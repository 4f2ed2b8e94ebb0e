using System.Runtime.CompilerServices;

namespace Base64Tools.Codec.Kernels;

/// <summary>An alphabet in the forms that the decoding kernels look characters up in.</summary>
internal sealed class DecodeTable
{
    /// <summary>The entry of a character that is not data. Its high bit is what the kernels test.</summary>
    public const byte Invalid = 0xFF;

    // Bytes starts with the value of each of the 256 characters. The parts below follow it.

    /// <summary>For each low nibble, a bit for each high nibble that makes a data character with it.</summary>
    public const int Members = 256;

    /// <summary>
    /// For each high nibble, what to add to a character to get its value. Entry 0 serves <see cref="Outlier"/>.
    /// </summary>
    public const int Shifts = Members + 16;

    /// <summary>
    /// The one character whose shift may differ from the others with its high nibble, such as '/' beside '+'.
    /// </summary>
    public const int Outlier = Shifts + 16;

    /// <summary>The eight rows of 16 values, each XORed with the row before; see <see cref="RowChain"/>.</summary>
    public const int Rows = Outlier + 16;

    /// <summary>A <see cref="GapTable"/> for <see cref="Gaps.LineBreaks"/>.</summary>
    public const int LineBreakGaps = Rows + 128;

    /// <summary>A <see cref="GapTable"/> for <see cref="Gaps.Whitespace"/>.</summary>
    public const int WhitespaceGaps = LineBreakGaps + GapTable.Size;

    public unsafe DecodeTable(string alphabet, string withheld)
    {
        Bytes = new byte[WhitespaceGaps + GapTable.Size];
        for (int character = 0; character < 256; character++)
        {
            Bytes[character] = Invalid;
        }

        for (int value = 0; value < alphabet.Length; value++)
        {
            char character = alphabet[value];
            if (withheld.IndexOf(character) < 0)
            {
                Bytes[character] = (byte)value;
                Bytes[Members + (character & 15)] |= (byte)(1 << (character >> 4));
            }
        }

        RowChain.Build(Bytes, 0, Rows, 128);
        SuitsVectors = !Contains(0);
        HasShifts = TryBuildShifts();
        fixed (byte* table = Bytes)
        {
            GapTable.Build(table, Gaps.LineBreaks);
            GapTable.Build(table, Gaps.Whitespace);
        }
    }

    public byte[] Bytes { get; }

    /// <summary>Whether the alphabet is regular enough for the short lookup by <see cref="Shifts"/>.</summary>
    public bool HasShifts { get; }

    /// <summary>
    /// Narrowing UTF-16 with saturation turns characters from U+8000 into 0, so an alphabet that has U+0000
    /// is left to the scalar kernel.
    /// </summary>
    public bool SuitsVectors { get; }

    public int this[int character] => Bytes[character];

    /// <summary>The value of any UTF-16 unit, or -1 if it is not data.</summary>
    [MethodImpl(Jit.Inline)]
    public int ValueOf(int character) => character < 0x80 ? (sbyte)Bytes[character] : -1;

    [MethodImpl(Jit.Inline)]
    public bool IsGap(Gaps gaps, int character) => GapTable.Names(gaps, character) && !Contains(character);

    public bool Contains(int character) => character < 0x80 && Bytes[character] != Invalid;

    private bool TryBuildShifts()
    {
        Bytes[Outlier] = Invalid;
        int rowWithShift = 0;
        for (int character = 0; character < 128; character++)
        {
            int row = character >> 4;
            byte shift = (byte)(Bytes[character] - character);
            bool sharesShiftOfRow = row > 0 && row == rowWithShift && shift == Bytes[Shifts + row];
            if (!Contains(character) || sharesShiftOfRow)
            {
                continue;
            }

            if (row > rowWithShift)
            {
                rowWithShift = row;
                Bytes[Shifts + row] = shift;
            }
            else if (Bytes[Outlier] == Invalid)
            {
                Bytes[Outlier] = (byte)character;
                Bytes[Shifts] = shift;
            }
            else
            {
                return false;
            }
        }

        return true;
    }
}
