using System.Numerics;
using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>
/// The body of a Base64 part. It ends at a boundary, at the next message of a mailbox, or where prose follows a blank
/// line.
/// </summary>
internal sealed class PartText(TextCursor cursor, Boundaries boundaries, ReadContext context) : ValueText(cursor)
{
    private const int View = 1024;

    private bool _atLineStart = true;
    private bool _afterBlankLine;
    private bool _hasData;

    protected override int FindRun()
    {
        if (Cursor.AtEnd)
        {
            boundaries.RequireClosed();
            return 0;
        }

        if (_atLineStart)
        {
            int indent = Cursor.CountBlanks();
            if (Cursor.PeekByte(indent) is '\r' or '\n' or -1)
            {
                _afterBlankLine = true;
                ReadOnlySpan<byte> rest = Cursor.PeekUpTo(indent + 2)[indent..];
                return indent + (rest.StartsWith("\r\n"u8) ? 2 : Math.Min(1, rest.Length));
            }

            if (EndsAtThisLine(indent))
            {
                return 0;
            }

            (_afterBlankLine, _hasData) = (false, true);
        }

        ReadOnlySpan<byte> window = Cursor.Peek(2);
        int run = MeasureOrdinaryLines(window, boundaries.IsMailbox ? (byte)'F' : (byte)'-');
        bool mayBeHalfABreak = run == window.Length && run > 1 && window[run - 1] == '\r';
        run -= mayBeHalfABreak ? 1 : 0;
        _atLineStart = !mayBeHalfABreak && window[run - 1] is (byte)'\r' or (byte)'\n';
        return run;
    }

    // The length of the text before the next line that is empty or starts with a dash or another mark, after any
    // indent.
    private static int MeasureOrdinaryLines(ReadOnlySpan<byte> text, byte mark)
    {
        for (int at = SkipOrdinaryBlocks(text, 0, mark), checkedUpTo = at + 64; at + 1 < text.Length; at++)
        {
            if (text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n'))
            {
                int first = at + 1;
                while (first < text.Length && text[first] is (byte)' ' or (byte)'\t')
                {
                    first++;
                }

                if (first == text.Length || text[first] is (byte)'\r' or (byte)'\n' or (byte)'-' || text[first] == mark)
                {
                    return at + 1;
                }
            }

            if (at >= checkedUpTo)
            {
                at = SkipOrdinaryBlocks(text, at + 1, mark) - 1;
                checkedUpTo = at + 64;
            }
        }

        return text.Length;
    }

    // Every byte of a large attachment passes through here.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static unsafe int SkipOrdinaryBlocks(ReadOnlySpan<byte> text, int at, byte mark)
    {
        var lineFeed = new Vector<byte>((byte)'\n');
        var carriageReturn = new Vector<byte>((byte)'\r');
        var space = new Vector<byte>((byte)' ');
        var dash = new Vector<byte>((byte)'-');
        var other = new Vector<byte>(mark);
        fixed (byte* start = text)
        {
            for (; Vector.IsHardwareAccelerated && at + Vector<byte>.Count < text.Length; at += Vector<byte>.Count)
            {
                Vector<byte> block = Unsafe.ReadUnaligned<Vector<byte>>(start + at);
                Vector<byte> next = Unsafe.ReadUnaligned<Vector<byte>>(start + at + 1);
                Vector<byte> endsLine = Vector.Equals(block, lineFeed)
                    | Vector.AndNot(Vector.Equals(block, carriageReturn), Vector.Equals(next, lineFeed));
                Vector<byte> isOdd = Vector.Equals(Vector.Min(next, space), next) | Vector.Equals(next, dash)
                    | Vector.Equals(next, other);
                if ((endsLine & isOdd) != Vector<byte>.Zero)
                {
                    break;
                }
            }
        }

        return at;
    }

    private bool EndsAtThisLine(int indent)
    {
        if (boundaries.TryPass(Cursor, indent))
        {
            return true;
        }

        ReadOnlySpan<byte> view = Cursor.PeekUpTo(indent + View)[indent..];
        if (MailLines.OpensMessage(view))
        {
            return true;
        }

        // A part that was copied without its message still ends at a boundary, though none was declared.
        bool isUndeclared = boundaries.Depth == 0 && view.StartsWith("--"u8) && !context.IsData('-');
        if (isUndeclared && !Prose.IsRule(TextShapes.FirstLine(view)))
        {
            return true;
        }

        if (context.KeepsAllText)
        {
            return isUndeclared;
        }

        bool isProse = isUndeclared || (_afterBlankLine && _hasData && Prose.StartsParagraph(view));
        bool isNextMessage = boundaries.Depth == 0 && (MailLines.IsMessage(view) || MailLines.OpensBase64Part(view));
        if (isProse && !isNextMessage)
        {
            context.Note(new Remark(RemarkKind.ProseAfterBody, Cursor.PositionAhead(indent)));
        }

        return isProse;
    }
}
