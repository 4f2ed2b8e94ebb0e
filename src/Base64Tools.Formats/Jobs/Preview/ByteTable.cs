using System.Text;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Preview;

/// <summary>Bytes as a table of offsets, hex digits and ASCII.</summary>
internal static class ByteTable
{
    private const int RowSize = 16;

    public static string Of(ReadOnlySpan<byte> bytes)
    {
        var table = new StringBuilder("<div class=\"bytes\"><table><tr><th>Offset<th>Hex<th>ASCII\n");
        for (int offset = 0; offset < bytes.Length; offset += RowSize)
        {
            byte[] row = bytes.Slice(offset, Math.Min(RowSize, bytes.Length - offset)).ToArray();
            string place = HexDigits.Write([(byte)(offset >> 8), (byte)offset]);
            string digits = string.Join(" ", row.Select(unit => HexDigits.Write([unit])));
            string letters = new([.. row.Select(unit => unit is >= 0x20 and < 0x7F ? (char)unit : '.')]);
            table.Append("<tr><td>").Append(place).Append("<td>").Append(digits);
            table.Append("<td>").Append(Html.Line(letters));
        }

        return table.Append("</table></div>\n").ToString();
    }
}
