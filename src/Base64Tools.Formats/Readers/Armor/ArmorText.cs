using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Armor;

/// <summary>
/// The data of a block, up to the END line that matches its BEGIN line. An OpenPGP block may end in a checksum.
/// </summary>
internal sealed class ArmorText(TextCursor cursor, ArmorLines lines, string label, TextPosition start)
    : ValueText(cursor)
{
    private const int ChecksumView = 256;

    private readonly byte _otherStop = IsOpenPgp(label) ? (byte)'=' : (byte)'-';

    public static bool IsOpenPgp(string label) => label.StartsWith("PGP ", StringComparison.Ordinal);

    protected override int FindRun()
    {
        if (_otherStop == '=' && Cursor.PeekByte() == '=')
        {
            TakeChecksum();
        }

        ReadOnlySpan<byte> window = Cursor.Peek();
        int run = (_otherStop == '-' ? window.IndexOf(_otherStop) : window.IndexOfAny((byte)'-', _otherStop))
            .OrIfMissing(window.Length);
        if (run > 0)
        {
            return run;
        }

        window = Cursor.PeekUpTo(lines.Begin.Length);
        if (window.StartsWith(lines.End))
        {
            TextPosition at = Cursor.Position;
            return lines.ReadLabel(Cursor, lines.End.Length) == label ? 0 : throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The END line at {at} has another label than the BEGIN line at {start}, so parts of two blocks are "
                + "joined.",
                at);
        }

        // A dash that starts no armor line is for the judge.
        bool endsInEndLine =
            window.Length < lines.Begin.Length && lines.End.AsSpan().StartsWith(TextShapes.FirstLine(window));
        return endsInEndLine || window.StartsWith(lines.Begin) ? throw ArmorLines.NoEnd(start) : 1;
    }

    // Padding is followed by padding, whitespace or the END line, never by data.
    private void TakeChecksum()
    {
        ReadOnlySpan<byte> rest = Cursor.PeekUpTo(ChecksumView)[1..];
        int length = rest.IndexOfAny("=- \t\r\n"u8).OrIfMissing(rest.Length);
        if (length is > 0 and <= 8 && rest[length..].SkipSpace().StartsWith(lines.End))
        {
            Checksum = ("=" + rest[..length].AsString(), Cursor.Position);
            Cursor.Advance(1 + length);
        }
    }
}
