using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>
/// The one encoder behind every way to encode: it carries bytes between buffers and lays out lines and groups.
/// A separator is written only when a character follows it. Callers check that the destination is large enough.
/// </summary>
internal unsafe struct EncoderState(EncodeOptions options)
{
    private const int StagedGroups = 256;

    private int _carry;
    private int _carryCount;

    // Base64 characters since the last line break, and since the last separator of either kind.
    private int _column;
    private int _groupColumn;

    /// <summary>
    /// The most that <see cref="Encode"/> and then <see cref="Finish"/> can write for this many bytes, in any state.
    /// </summary>
    public static long GetMaxLength(EncodeOptions options, long byteCount) => options.GetLength(byteCount + 4) + 4;

    public int Encode<TChar>(ReadOnlySpan<byte> source, Span<TChar> destination)
        where TChar : unmanaged
    {
        fixed (byte* start = source)
        fixed (TChar* output = destination)
        {
            byte* next = start;
            byte* end = start + source.Length;
            TChar* written = output;
            while (_carryCount > 0 && next < end)
            {
                written = Carry(*next++, written);
            }

            int groups = (int)(end - next) / 3;
            written = EncodeGroups(next, groups, written);
            for (next += groups * 3; next < end; next++)
            {
                written = Carry(*next, written);
            }

            return (int)(written - output);
        }
    }

    /// <summary>Writes the last group, and makes the encoder ready for a new value.</summary>
    public int Finish<TChar>(Span<TChar> destination)
        where TChar : unmanaged
    {
        int written = 0;
        if (_carryCount > 0)
        {
            TChar* group = stackalloc TChar[4];
            UnbrokenText.WriteLastGroup(_carry, _carryCount, group, options);
            fixed (TChar* output = destination)
            {
                written = (int)(Lay(group, options.LastGroupLength(_carryCount), output) - output);
            }
        }

        _carry = _carryCount = 0;
        _column = _groupColumn = 0;
        return written;
    }

    private TChar* Carry<TChar>(byte value, TChar* destination)
        where TChar : unmanaged
    {
        _carry |= value << (16 - (8 * _carryCount++));
        if (_carryCount < 3)
        {
            return destination;
        }

        byte* group = stackalloc byte[] { (byte)(_carry >> 16), (byte)(_carry >> 8), (byte)_carry };
        _carry = _carryCount = 0;
        return EncodeGroups(group, 1, destination);
    }

    private TChar* EncodeGroups<TChar>(byte* source, int groups, TChar* destination)
        where TChar : unmanaged
    {
        if (options.IsUnbroken)
        {
            KernelDispatch.Encode(options.Kernel, options.Alphabet.EncodeTable, source, groups, destination);
            return destination + ((nint)groups * 4);
        }

        Kernel kernel = KernelChoice.For(options.Kernel, groups);
        int lineLength = options.LineLength;
        int lineGroups = lineLength / 4;
        int openGroups = (lineLength - _column) / 4;
        bool linesHoldWholeGroups = options.GroupSize == 0 && lineLength % 4 == 0;
        if (kernel == Kernel.Plain || !linesHoldWholeGroups || groups - openGroups < lineGroups)
        {
            return StageAndLay(source, groups, destination);
        }

        // Once the open line is full, the kernel writes whole lines in place.
        destination = StageAndLay(source, openGroups, destination);
        source += openGroups * 3;
        groups -= openGroups;

        var layout = new LineLayout(groups / lineGroups, lineGroups, options.NewLine);
        KernelDispatch.EncodeLines(kernel, options.Alphabet.EncodeTable, source, layout, destination);
        source += layout.Lines * lineGroups * 3;
        destination += (nint)layout.Lines * (lineLength + options.NewLineText.Length);
        return StageAndLay(source, groups % lineGroups, destination);
    }

    private TChar* StageAndLay<TChar>(byte* source, int groups, TChar* destination)
        where TChar : unmanaged
    {
        TChar* staged = stackalloc TChar[StagedGroups * 4];
        for (; groups > 0; groups -= StagedGroups, source += StagedGroups * 3)
        {
            int batch = Math.Min(groups, StagedGroups);
            KernelDispatch.Encode(options.Kernel, options.Alphabet.EncodeTable, source, batch, staged);
            destination = Lay(staged, batch * 4, destination);
        }

        return destination;
    }

    private TChar* Lay<TChar>(TChar* text, int length, TChar* destination)
        where TChar : unmanaged
    {
        int lineLength = options.LineLength;
        int groupSize = options.GroupSize;
        while (length > 0)
        {
            if (lineLength > 0 && _column == lineLength)
            {
                destination = Unit.WriteLineBreak(destination, options.NewLine);
                _column = _groupColumn = 0;
            }
            else if (groupSize > 0 && _groupColumn == groupSize)
            {
                *destination++ = Unit.Of<TChar>(' ');
                _groupColumn = 0;
            }

            int run = lineLength > 0 ? Math.Min(length, lineLength - _column) : length;
            run = groupSize > 0 ? Math.Min(run, groupSize - _groupColumn) : run;
            new ReadOnlySpan<TChar>(text, run).CopyTo(new Span<TChar>(destination, run));
            text += run;
            destination += run;
            length -= run;
            _column += lineLength > 0 ? run : 0;
            _groupColumn += groupSize > 0 ? run : 0;
        }

        return destination;
    }
}
