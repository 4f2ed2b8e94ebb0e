using System.Runtime.CompilerServices;
using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>
/// Decodes a short value that is just as an encoder wrote it, since setting up a <see cref="DecoderState"/> takes
/// longer than that. It judges nothing: where it stops, <see cref="DecoderState.After"/> goes on.
/// </summary>
internal static unsafe class ShortValue
{
    // Past this the saving is lost in the work, and going on after a stop may search all that was read.
    private const int Longest = 8192;

    /// <summary>
    /// Returns true if the whole text was valid, and had nothing but data, padding and line breaks.
    /// Otherwise it has taken <paramref name="read"/> characters, which are whole groups and line breaks.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryDecode<TChar>(
        ReadOnlySpan<TChar> text, Span<byte> destination, DecodeOptions options, out int read, out int written)
        where TChar : unmanaged
    {
        if (text.Length > Longest)
        {
            read = written = 0;
            return false;
        }

        fixed (TChar* start = text)
        fixed (byte* output = destination)
        {
            Base64Alphabet alphabet = options.DefaultAlphabet;
            while (true)
            {
                DecodeTable table = alphabet.DecodeTable;
                int dataLength = FindEndOfData(start, text.Length, table, options, out int padding);
                var window = new DecodeWindow<TChar>(start, dataLength, output, destination.Length);
                do
                {
                    KernelDispatch.Decode(options.Kernel, table, options.LineBreaks, ref window);
                }
                while (SkipLineBreaks(table, options, ref window));

                bool isDone = TryFinish(table, options, padding, ref window);
                bool mayBeUrl = !isDone && options.DetectsAlphabet && alphabet != Base64Alphabet.Url;
                if (!mayBeUrl || !StopsAtUrlSign(window))
                {
                    read = isDone ? text.Length : (int)Unit.Distance(start, window.Source);
                    written = (int)(window.Destination - output);
                    return isDone;
                }

                alphabet = Base64Alphabet.Url;
            }
        }
    }

    /// <summary>Leaves out the line breaks at the end, and then up to two padding characters.</summary>
    [MethodImpl(Jit.Inline)]
    private static int FindEndOfData<TChar>(
        TChar* text, int length, DecodeTable table, DecodeOptions options, out int padding)
        where TChar : unmanaged
    {
        while (length > 0 && table.IsGap(options.LineBreaks, Unit.Read(text + length - 1)))
        {
            length--;
        }

        padding = 0;
        if (options.Padding && length >= 2 && Unit.Read(text + length - 1) == options.PaddingCharacter)
        {
            padding = Unit.Read(text + length - 2) == options.PaddingCharacter ? 2 : 1;
        }

        return length - padding;
    }

    [MethodImpl(Jit.Inline)]
    private static bool SkipLineBreaks<TChar>(DecodeTable table, DecodeOptions options, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        TChar* start = window.Source;
        while (window.Remaining > 0 && table.IsGap(options.LineBreaks, Unit.Read(window.Source)))
        {
            window.Source++;
        }

        return window.Source > start;
    }

    /// <summary>
    /// Decodes what is left, if that is nothing, or a last group with the right padding and no spare bits.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static bool TryFinish<TChar>(
        DecodeTable table, DecodeOptions options, int padding, ref DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        nint count = window.Remaining;
        if (count is not (2 or 3))
        {
            return count == 0 && padding == 0;
        }

        bool endsProperly = padding == 0 ? options.MayLackPadding : count + padding == 4;
        if (!endsProperly || window.Room < count - 1)
        {
            return false;
        }

        // A character that is not data is -1, which makes the whole group negative.
        TChar* group = window.Source;
        int third = count == 3 ? table.ValueOf(Unit.Read(group + 2)) : 0;
        int bits = (table.ValueOf(Unit.Read(group)) << 18) | (table.ValueOf(Unit.Read(group + 1)) << 12) | (third << 6);
        int spareBits = bits & (count == 3 ? 0xFF : 0xFFFF);
        if (bits < 0 || spareBits != 0)
        {
            return false;
        }

        window.Destination[0] = (byte)(bits >> 16);
        if (count == 3)
        {
            window.Destination[1] = (byte)(bits >> 8);
        }

        window.Destination += count - 1;
        return true;
    }

    private static bool StopsAtUrlSign<TChar>(in DecodeWindow<TChar> window)
        where TChar : unmanaged
    {
        for (int i = 0; i < 4 && i < window.Remaining; i++)
        {
            if (Unit.Read(window.Source + i) is '-' or '_')
            {
                return true;
            }
        }

        return false;
    }
}
