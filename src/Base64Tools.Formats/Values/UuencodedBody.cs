using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Readers;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Decodes uuencoded lines. Each starts with its count of bytes, so a lost character shows. A zero is a space or a
/// backtick, and mail strips spaces from the end of a line, so only a file with backticks can be sure that a short line
/// is damage.
/// </summary>
internal sealed class UuencodedBody(ValueText text, IWorkMonitor monitor) : PiecewiseStream
{
    private readonly byte[] _bytes = new byte[66];
    private TextPosition? _shortLine;
    private bool _hasBackticks;
    private bool _hasSpaces;

    protected override bool TryMakePiece(out ReadOnlyMemory<byte> piece)
    {
        ReadOnlySpan<byte> run = text.NextRun();
        if (run.IsEmpty)
        {
            piece = default;
            JudgeShortLine();
            return false;
        }

        ReadOnlySpan<byte> line = TextShapes.FirstLine(run);
        piece = line.IsEmpty ? default : _bytes.AsMemory(0, DecodeLine(line));
        text.Cursor.Advance(run.Length);
        return true;
    }

    private int DecodeLine(ReadOnlySpan<byte> line)
    {
        int count = ValueAt(line, 0);
        int groups = (count + 2) / 3;
        for (int group = 0; group < groups; group++)
        {
            int at = 1 + (4 * group);
            int bits = (ValueAt(line, at) << 18) | (ValueAt(line, at + 1) << 12) | (ValueAt(line, at + 2) << 6)
                | ValueAt(line, at + 3);
            (_bytes[3 * group], _bytes[(3 * group) + 1], _bytes[(3 * group) + 2]) =
                ((byte)(bits >> 16), (byte)(bits >> 8), (byte)bits);
        }

        int expected = 1 + (4 * groups);
        _shortLine ??= line.Length < expected ? text.Cursor.PositionAhead(line.Length) : null;
        if (TextShapes.TrimBlanks(line).Length > expected)
        {
            monitor.Advise(
                $"The uuencoded line at {text.Cursor.Position} is longer than its count says. The rest was left out: "
                + "it is a checksum, or damage.");
        }

        return count;
    }

    private int ValueAt(ReadOnlySpan<byte> line, int index)
    {
        int unit = index < line.Length ? line[index] : 0x20;
        if (unit is < ' ' or > '`')
        {
            TextPosition at = text.Cursor.PositionAhead(index);
            throw new Base64ToolsException(
                ErrorId.InvalidCharacter,
                $"The character at {at} is not in the alphabet of uuencode. Copy the whole file again.",
                at);
        }

        _hasBackticks |= unit == '`';
        _hasSpaces |= unit == ' ' && index < line.Length;
        return (unit - ' ') & 63;
    }

    private void JudgeShortLine()
    {
        if (_shortLine is not { } at)
        {
            return;
        }

        if (_hasBackticks && !_hasSpaces)
        {
            throw new Base64ToolsException(
                ErrorId.Truncated,
                $"The uuencoded line that ends at {at} is shorter than its count says, so characters were lost. "
                + "Copy the whole file again.",
                at);
        }

        monitor.Warn(
            $"The uuencoded line that ends at {at} is shorter than its count says. "
            + "It was filled with spaces, which is right if only those were stripped.");
    }
}
