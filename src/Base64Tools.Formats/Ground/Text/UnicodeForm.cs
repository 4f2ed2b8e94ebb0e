using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>One of the five ways in which Unicode text is stored as bytes.</summary>
internal sealed class UnicodeForm(int unitSize, bool isBigEndian, byte[] mark)
{
    public static readonly UnicodeForm Utf8 = new(1, false, [0xEF, 0xBB, 0xBF]);
    public static readonly UnicodeForm Utf16 = new(2, false, [0xFF, 0xFE]);
    public static readonly UnicodeForm Utf16BigEndian = new(2, true, [0xFE, 0xFF]);
    public static readonly UnicodeForm Utf32 = new(4, false, [0xFF, 0xFE, 0, 0]);
    public static readonly UnicodeForm Utf32BigEndian = new(4, true, [0, 0, 0xFE, 0xFF]);

    public int UnitSize => unitSize;

    public bool IsBigEndian => isBigEndian;

    public ReadOnlySpan<byte> Mark => mark;

    public Encoding Replacing => Create(throws: false);

    public Encoding Strict => field ??= Create(throws: true);

    public static UnicodeForm? FromMark(ReadOnlySpan<byte> bytes) =>
        bytes.IsEmpty || bytes[0] is > 0 and < 0xEF ? null
        : bytes.StartsWith(Utf8.Mark) ? Utf8
        : bytes.StartsWith(Utf32.Mark) ? Utf32
        : bytes.StartsWith(Utf16.Mark) ? Utf16
        : bytes.StartsWith(Utf16BigEndian.Mark) ? Utf16BigEndian
        : bytes.StartsWith(Utf32BigEndian.Mark) ? Utf32BigEndian
        : null;

    /// <summary>Tells the form of mostly ASCII text from where its zero bytes fall.</summary>
    public static UnicodeForm FromZeros(ReadOnlySpan<byte> bytes)
    {
        Span<int> zeros = [0, 0, 0, 0];
        for (int i = 0; i < bytes.Length; i++)
        {
            zeros[i & 3] += bytes[i] == 0 ? 1 : 0;
        }

        int quads = bytes.Length / 4;
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        return quads > 0 && zeros[3] >= quads && 2 * zeros[2] > quads && zeros[0] < quads ? Utf32
            : quads > 0 && zeros[0] >= quads && 2 * zeros[1] > quads && zeros[3] < quads ? Utf32BigEndian
            : 4 * (odd - even) > bytes.Length ? Utf16
            : 4 * (even - odd) > bytes.Length ? Utf16BigEndian
            : Utf8;
    }

    private Encoding Create(bool throws) => unitSize switch
    {
        1 => new UTF8Encoding(false, throws),
        2 => new UnicodeEncoding(isBigEndian, false, throws),
        _ => new UTF32Encoding(isBigEndian, false, throws),
    };
}
