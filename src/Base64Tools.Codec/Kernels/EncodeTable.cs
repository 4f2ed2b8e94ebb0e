namespace Base64Tools.Codec.Kernels;

/// <summary>An alphabet in the forms that the encoding kernels look values up in.</summary>
internal sealed class EncodeTable
{
    // Bytes starts with the 64 characters. The parts below follow them.

    /// <summary>
    /// What to add to a value to get its character: one entry for 0–25, one for 26–51, and one each for 52–63.
    /// </summary>
    public const int Shifts = 64;

    /// <summary>The four rows of 16 characters, each XORed with the row before; see <see cref="RowChain"/>.</summary>
    public const int Rows = Shifts + 16;

    public EncodeTable(string alphabet)
    {
        Bytes = new byte[Rows + 64];
        HasShifts = true;
        for (int value = 0; value < 64; value++)
        {
            Bytes[value] = (byte)alphabet[value];
            int run = value < 52 ? value / 26 : value - 50;
            Bytes[Shifts + run] = (byte)(alphabet[value] - value);
            HasShifts &= value is 0 or 26 or >= 52 || alphabet[value] == alphabet[value - 1] + 1;
        }

        RowChain.Build(Bytes, 0, Rows, 64);
    }

    public byte[] Bytes { get; }

    /// <summary>Whether the alphabet is regular enough for the short lookup by <see cref="Shifts"/>.</summary>
    public bool HasShifts { get; }
}
