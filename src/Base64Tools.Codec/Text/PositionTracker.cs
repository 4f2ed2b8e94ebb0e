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

        bool isAscii = true;
        ReadOnlySpan<byte> utf8 = MemoryMarshal.AsBytes(text);
        int breaks = sizeof(TChar) == 1 ? CountBreaksInUtf8(utf8, out isAscii) : CountBreaks(text, 0);
        int lineStart = breaks == 0 ? 0 : text.LastIndexOfAny(Unit.Of<TChar>('\r'), Unit.Of<TChar>('\n')) + 1;

        // Only UTF-8 beyond ASCII has units that are not characters.
        long columns = isAscii ? text.Length - lineStart : CountCharacters(utf8[lineStart..], astralSize: 2);
        long Characters(ReadOnlySpan<byte> bytes, int units, int astralSize) =>
            isAscii ? units : CountCharacters(bytes, astralSize);
        long length = unit switch
        {
            OffsetUnit.Utf16Units => Characters(utf8, text.Length, astralSize: 2),
            OffsetUnit.Utf16Bytes => 2 * Characters(utf8, text.Length, astralSize: 2),
            OffsetUnit.Utf32Bytes => 4 * Characters(utf8, text.Length, astralSize: 1),
            _ => text.Length,
        };

        bool endsLastBreak = _afterCarriageReturn && Unit.At(text, 0) == '\n';
        long line = Position.Line + breaks - (endsLastBreak ? 1 : 0);
        long column = (breaks == 0 ? Position.Column : 1) + columns;
        Position = new TextPosition(Position.Offset + length, line, column);
        _afterCarriageReturn = Unit.At(text, text.Length - 1) == '\r';
    }

    private static long CountCharacters(ReadOnlySpan<byte> utf8, int astralSize)
    {
        long count = 0;
        foreach (byte unit in utf8)
        {
            count += unit switch
            {
                >= 0xF0 => astralSize,
                >= 0x80 and < 0xC0 => 0,
                _ => 1,
            };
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
            if (character > '\r')
            {
                continue;
            }

            bool isBeforeLineFeed = i + 1 < text.Length && Unit.At(text, i + 1) == '\n';
            breaks += character == '\n' || (character == '\r' && !isBeforeLineFeed) ? 1 : 0;
        }

        return breaks;
    }

    private static int CountBreaksInUtf8(ReadOnlySpan<byte> text, out bool isAscii)
    {
        int done = 0;
        int breaks = 0;
        isAscii = true;

        // Vector code must be compiled first, so this waits for as long as the kernels do.
        if (text.Length > 256 && KernelChoice.For(Kernel.Automatic, text.Length / 4) != Kernel.Plain)
        {
            breaks = CountBreaksByVector(text, out done, out isAscii);
        }

        int seen = 0;
        foreach (byte unit in text[done..])
        {
            seen |= unit;
        }

        isAscii &= seen < 0x80;
        KernelChoice.CountPlainWork(text.Length / 4);
        return breaks + CountBreaks(text, done);
    }

    // Every byte of a streamed file passes through here.
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static unsafe int CountBreaksByVector(ReadOnlySpan<byte> text, out int done, out bool isAscii)
    {
        (done, isAscii) = (0, true);
        if (!Vector.IsHardwareAccelerated)
        {
            return 0;
        }

        int width = Vector<byte>.Count;
        var lineFeed = new Vector<byte>((byte)'\n');
        var carriageReturn = new Vector<byte>((byte)'\r');
        Vector<byte> seen = Vector<byte>.Zero;
        int breaks = 0;
        fixed (byte* start = text)
        {
            byte* next = start;
            for (int left = (text.Length - 1) / width; left > 0; left -= byte.MaxValue)
            {
                // A lane counts to 255 before it must be added up.
                Vector<byte> counts = Vector<byte>.Zero;
                for (byte* end = next + (Math.Min(left, byte.MaxValue) * width); next < end; next += width)
                {
                    Vector<byte> block = Unsafe.ReadUnaligned<Vector<byte>>(next);
                    Vector<byte> beforeLineFeed = Vector.Equals(Unsafe.ReadUnaligned<Vector<byte>>(next + 1), lineFeed);
                    Vector<byte> loneReturns = Vector.AndNot(Vector.Equals(block, carriageReturn), beforeLineFeed);
                    counts -= Vector.Equals(block, lineFeed) | loneReturns;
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
