using System.Globalization;

namespace Base64Tools.Codec;

/// <summary>A place in the input as the user gave it: the offset from 0, the line and column from 1.</summary>
internal readonly record struct TextPosition(long Offset, long Line, long Column)
{
    public static TextPosition Start => new(0, 1, 1);

    public override string ToString() =>
        string.Format(CultureInfo.InvariantCulture, "line {0}, column {1} (offset {2})", Line, Column, Offset);
}
