using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>What an offset counts, where tracked UTF-8 text was transcoded from something else.</summary>
internal enum OffsetUnit
{
    /// <summary>The units of the tracked text itself.</summary>
    Native,
    Utf16Units,
    Utf16Bytes,
    Utf32Bytes,
}

/// <summary>Follows the line and column through text that passes by in pieces.</summary>
internal struct PositionTracker(TextPosition start, OffsetUnit unit = OffsetUnit.Native)
{
    private bool _afterCarriageReturn;

    public TextPosition Position { get; private set; } = start;

    public static TextPosition Locate<TChar>(ReadOnlySpan<TChar> text, long offset)
        where TChar : unmanaged, IEquatable<TChar>
    {
        var tracker = new PositionTracker(TextPosition.Start);
        tracker.Advance(text[..(int)offset]);
        return tracker.Position;
    }

    public unsafe void Advance<TChar>(ReadOnlySpan<TChar> text)
        where TChar : unmanaged, IEquatable<TChar>
    {
        if (text.IsEmpty)
        {
            return;
        }

        bool unitsAreCharacters = true;
        ReadOnlySpan<byte> utf8 = MemoryMarshal.AsBytes(text);
        int breaks = sizeof(TChar) == 1 ? CountBreaks(utf8, out unitsAreCharacters) : CountBreaks(text, 0);
        int lineStart = breaks == 0 ? 0 : text.LastIndexOfAny(Unit.Of<TChar>('\r'), Unit.Of<TChar>('\n')) + 1;
        long columns = unitsAreCharacters ? text.Length - lineStart : CountCharacters(utf8[lineStart..], astralSize: 2);
        long length = unit switch
        {
            OffsetUnit.Native => text.Length,
            OffsetUnit.Utf32Bytes => 4 * (unitsAreCharacters ? text.Length : CountCharacters(utf8, astralSize: 1)),
            _ => (unit == OffsetUnit.Utf16Bytes ? 2 : 1) * (unitsAreCharacters ? text.Length : CountCharacters(utf8, astralSize: 2)),
        };

        int countedBefore = _afterCarriageReturn && Unit.At(text, 0) == '\n' ? 1 : 0;
        Position = new TextPosition(Position.Offset + length, Position.Line + breaks - countedBefore, (breaks == 0 ? Position.Column : 1) + columns);
        _afterCarriageReturn = Unit.At(text, text.Length - 1) == '\r';
    }

    private static long CountCharacters(ReadOnlySpan<byte> utf8, int astralSize)
    {
        long count = 0;
        foreach (byte unit in utf8)
        {
            count += unit >= 0xF0 ? astralSize : (unit & 0xC0) == 0x80 ? 0 : 1;
        }

        return count;
    }

    // A line ends at each LF, and at each CR that no LF follows.
    private static int CountBreaks<TChar>(ReadOnlySpan<TChar> text, int start)
        where TChar : unmanaged
    {
        int breaks = 0;
        for (int i = start; i < text.Length; i++)
        {
            int character = Unit.At(text, i);
            breaks += character == '\n' || (character == '\r' && (i + 1 == text.Length || Unit.At(text, i + 1) != '\n')) ? 1 : 0;
        }

        return breaks;
    }

    private static int CountBreaks(ReadOnlySpan<byte> text, out bool isAscii)
    {
        int done = 0;
        isAscii = true;
        int breaks = text.Length > 256 && Vector.IsHardwareAccelerated ? CountBreaksByVector(text, out done, out isAscii) : 0;
        foreach (byte unit in text[done..])
        {
            isAscii &= unit < 0x80;
        }

        return breaks + CountBreaks(text, done);
    }

    // Every byte of a streamed file passes through here.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static unsafe int CountBreaksByVector(ReadOnlySpan<byte> text, out int done, out bool isAscii)
    {
        var lineFeed = new Vector<byte>((byte)'\n');
        var carriageReturn = new Vector<byte>((byte)'\r');
        Vector<byte> seen = Vector<byte>.Zero;
        int breaks = 0;
        fixed (byte* start = text)
        {
            byte* next = start;
            for (int left = (text.Length - 1) / Vector<byte>.Count; left > 0; left -= byte.MaxValue)
            {
                // A lane counts to 255 before it must be added up.
                Vector<byte> counts = Vector<byte>.Zero;
                for (byte* end = next + (Math.Min(left, byte.MaxValue) * Vector<byte>.Count); next < end; next += Vector<byte>.Count)
                {
                    Vector<byte> block = Unsafe.ReadUnaligned<Vector<byte>>(next);
                    Vector<byte> beforeLineFeed = Vector.Equals(Unsafe.ReadUnaligned<Vector<byte>>(next + 1), lineFeed);
                    counts -= Vector.Equals(block, lineFeed) | Vector.AndNot(Vector.Equals(block, carriageReturn), beforeLineFeed);
                    seen |= block;
                }

                Vector.Widen(counts, out Vector<ushort> low, out Vector<ushort> high);
                breaks += Vector.Dot(low + high, Vector<ushort>.One);
            }

            done = (int)(next - start);
        }

        isAscii = (seen & new Vector<byte>(0x80)) == Vector<byte>.Zero;
        return breaks;
    }
}
