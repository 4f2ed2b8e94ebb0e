namespace Base64Tools.Codec;

/// <summary>Turns offsets into positions. Offsets must be asked for in rising order.</summary>
internal interface ILocator
{
    TextPosition Locate(long offset);
}

/// <summary>
/// Remembers the line and column of the few places that a streaming decoder may still blame,
/// because the text is gone by the time that it does.
/// </summary>
internal sealed class PinnedMarks
{
    private const int Capacity = DecoderState.MaxMarks + 1;

    private readonly long[] _offsets = new long[Capacity];
    private readonly TextPosition[] _positions = new TextPosition[Capacity];
    private int _count;

    public TextPosition this[long offset] => _positions[IndexOf(offset)];

    /// <summary>Call after each piece of text, while the locator still has it.</summary>
    public void Update<TLocator>(in DecoderState state, DecodeStatus status, ref TLocator locator)
        where TLocator : ILocator
    {
        Span<long> marks = stackalloc long[Capacity];
        Span<TextPosition> positions = stackalloc TextPosition[Capacity];
        int count = state.CopyMarks(marks);
        if (status == DecodeStatus.Failed)
        {
            marks[count++] = state.Fault.Offset;
        }

        for (int i = 0; i < count; i++)
        {
            // The locator needs them in rising order, and there are too few for a better sort.
            for (int later = i + 1; later < count; later++)
            {
                if (marks[later] < marks[i])
                {
                    (marks[i], marks[later]) = (marks[later], marks[i]);
                }
            }

            int known = IndexOf(marks[i]);
            positions[i] = known >= 0 ? _positions[known] : locator.Locate(marks[i]);
        }

        marks[..count].CopyTo(_offsets);
        positions[..count].CopyTo(_positions);
        _count = count;
    }

    private int IndexOf(long offset) => _offsets.AsSpan(0, _count).IndexOf(offset);
}
