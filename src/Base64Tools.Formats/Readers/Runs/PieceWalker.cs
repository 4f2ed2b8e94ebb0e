using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Formats.Readers.Runs;

/// <summary>Takes the characters of one bare value out of its escapes, lines and strings, as far as it goes.</summary>
/// <param name="wrapping">Says which pieces belong to it.</param>
/// <param name="most">The most characters that it has.</param>
internal struct PieceWalker(Wrapping wrapping, long most)
{
    /// <summary>How much text a decision at a joint may look at.</summary>
    public const int LookAhead = 16 * 1024;

    private Wrapping _wrapping = wrapping;
    private long _lineLength;
    private int _last;
    private bool _isStandard;
    private bool _isUrl;
    private bool _hasSoftBreaks;

    public long Count { get; private set; }

    public bool HasEnded { get; private set; }

    public int Padding { get; private set; }

    public bool IsInPieces { get; private set; }

    public Envelope Envelope { get; private set; }

    /// <summary>Whether it ends as an encoder ends a value.</summary>
    public readonly bool EndsWell => Letters.CanEnd(Count, _last);

    /// <summary>Copies characters, all of one alphabet, up to the end of the value, the output or a limit.</summary>
    public int Read(ReadOnlySpan<byte> text, ref int index, int limit, Span<byte> output)
    {
        int written = 0;
        while (!HasEnded && written < output.Length && index <= limit)
        {
            int room = (int)Math.Min(Math.Min(output.Length - written, most - Count), text.Length - index);
            ReadOnlySpan<byte> run = text.Slice(index, Letters.RunLength(text.Slice(index, room)));
            if (run.IsEmpty)
            {
                int jointStart = index;
                written += Cross(text, ref index, output[written..]);
                if (_lineLength == 0 && _isStandard && !HasEnded && index > jointStart)
                {
                    written += TakeLikeLines(text, ref index, index - jointStart, limit, output[written..]);
                }

                continue;
            }

            int taken = Take(run, output[written..]);
            (index, written) = (index + taken, written + taken);
        }

        return written;
    }

    // Most of a long value is full lines with the same bytes between them, and those need no new decision.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private int TakeLikeLines(ReadOnlySpan<byte> text, ref int index, int jointLength, int limit, Span<byte> output)
    {
        ReadOnlySpan<byte> joint = text.Slice(index - jointLength, jointLength);
        int width = Letters.StandardLength(text[index..Math.Min(text.Length, index + output.Length)]);
        int stride = width + jointLength;
        int written = 0;
        if (most == long.MaxValue && _wrapping.TakesLinesOf(width))
        {
            // A line is taken here only if the one after it is as full, and ends in the same way.
            int last = Math.Min(limit, text.Length - LookAhead);
            for (int line = index; line + stride <= last && written + (2 * width) <= output.Length; line += stride)
            {
                bool isFull = Letters.StandardLength(text[line..]) == width;
                if (!isFull || !text.Slice(line + width, jointLength).SequenceEqual(joint))
                {
                    break;
                }

                if (line > index)
                {
                    text.Slice(index, width).CopyTo(output[written..]);
                    (index, written) = (line, written + width);
                }
            }
        }

        Count += written;
        return written;
    }

    // A character of the other alphabet ends the value, and so do the dashes of an END line.
    private int Take(ReadOnlySpan<byte> run, Span<byte> output)
    {
        int length = run.Length;
        int url = run.IndexOfAny((byte)'-', (byte)'_');
        if (url >= 0 || !_isStandard)
        {
            int standard = run.IndexOfAny((byte)'+', (byte)'/');
            _isStandard |= !_isUrl && (uint)standard < (uint)url;
            _isUrl |= !_isStandard && url >= 0;
            length = (int)Math.Min((uint)length, (uint)(_isUrl ? standard : url));
            length = (int)Math.Min((uint)length, (uint)run.IndexOf("-----"u8));
        }

        run[..length].CopyTo(output);
        HasEnded = length < run.Length;
        _last = length > 0 ? run[length - 1] : _last;
        _lineLength += length;
        Count += length;
        return length;
    }

    // Deals with what stopped a run: an escape, padding, a joint, or the end.
    private int Cross(ReadOnlySpan<byte> text, ref int index, Span<byte> output)
    {
        Escape escape = Escape.At(text, index);
        if (Count < most && Letters.IsData(escape.Unit))
        {
            int taken = Take([(byte)escape.Unit], output);
            Pass(text, ref index, taken * escape.Length);
            return taken;
        }

        bool isColourInside = escape.Unit == Escape.Nothing && IsBeforeData(text, index + escape.Length);
        if (isColourInside && Count < most)
        {
            Pass(text, ref index, escape.Length);
            return 0;
        }

        text = Near(text, index);
        if (text.At(index) == '=' && Count < most && PassSoftBreak(text, ref index))
        {
            return 0;
        }

        TakePadding(text, ref index);
        bool isComplete = Padding > 0 && ((Count + Padding) & 3) == 0;
        Joint joint = isComplete || Count == most ? default : _wrapping.JointAt(text, index);
        bool mayGoOn = !_hasSoftBreaks && (Padding == 0 || text.At(joint.End) == '=');
        int last = Padding > 0 ? 'A' : _last;
        HasEnded = !mayGoOn || !_wrapping.Takes(text, index, joint, Count + Padding, _lineLength, last);
        if (!HasEnded)
        {
            (index, _lineLength, IsInPieces) = (joint.End, 0, true);
            Envelope = joint.Envelope == Envelope.None ? Envelope : joint.Envelope;
        }

        return 0;
    }

    // A highlight inside a value is a few colour codes in a row.
    private static bool IsBeforeData(ReadOnlySpan<byte> text, int index)
    {
        Escape next = Escape.OrPlain(text, index);
        for (int codes = 0; codes < 4 && next is { Unit: Escape.Nothing, Length: > 1 }; codes++)
        {
            index += next.Length;
            next = Escape.OrPlain(text, index);
        }

        return Letters.IsData(next.Unit) || next.Unit == '=';
    }

    private static ReadOnlySpan<byte> Near(ReadOnlySpan<byte> text, int index) =>
        text[..Math.Min(text.Length, index + LookAhead)];

    private bool PassSoftBreak(ReadOnlySpan<byte> text, ref int index)
    {
        _hasSoftBreaks |= !IsInPieces && SoftBreak.StartsAt(text, index, Count, _last);
        int length = _hasSoftBreaks ? SoftBreak.LengthAt(text, index) : 0;
        index += length;
        return length > 0;
    }

    private void TakePadding(ReadOnlySpan<byte> text, ref int index)
    {
        while (((Count + Padding) & 3) >= 2 && Escape.OrPlain(text, index) is { Unit: '=' } sign)
        {
            if (!_hasSoftBreaks)
            {
                Padding++;
                Pass(text, ref index, sign.Length);
            }
            else if (!PassSoftBreak(text, ref index))
            {
                Padding++;
                index += text[index..].StartsWith(SoftBreak.Padding) ? SoftBreak.Padding.Length : sign.Length;
            }
        }
    }

    private void Pass(ReadOnlySpan<byte> text, ref int index, int length)
    {
        Envelope = length > 1 ? Escape.EnvelopeOf(text[index]) : Envelope;
        index += length;
    }
}
