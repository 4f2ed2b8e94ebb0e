using Base64Tools.Codec.Kernels;

namespace Base64Tools.Codec;

/// <summary>The shape of text whose lines all have the length of the first.</summary>
/// <param name="Start">Whitespace before the first line.</param>
/// <param name="End">The end of the data, before padding and whitespace.</param>
/// <param name="LineLength">Data on each line, or 0 for unbroken text.</param>
/// <param name="Gap">Whitespace between two lines.</param>
internal readonly record struct LengthPrediction(int Start, int End, int LineLength, int Gap)
{
    // Longer lines are rare, and looking further would be a pass over unbroken text.
    private const int LongestLine = 4096;

    /// <summary>The decoded length, which is right for unbroken and for evenly wrapped text.</summary>
    public int ByteCount
    {
        get
        {
            long length = End - Start;
            long gaps = LineLength == 0 ? 0 : length / (LineLength + Gap) * Gap;
            return (int)((length - gaps) * 3 / 4);
        }
    }

    public static LengthPrediction Of<TChar>(ReadOnlySpan<TChar> text, DecodeOptions options)
        where TChar : unmanaged, IEquatable<TChar>
    {
        bool spaceIsData = options.SpaceAsPlus || options.Alphabet?.Contains(' ') == true;
        int padding = options.Alphabet?.Contains(options.PaddingCharacter) == true ? -1 : options.PaddingCharacter;
        int start = 0;
        int end = text.Length;
        while (end > 0 && (IsGap(Unit.At(text, end - 1)) || Unit.At(text, end - 1) == padding))
        {
            end--;
        }

        while (start < end && IsGap(Unit.At(text, start)))
        {
            start++;
        }

        ReadOnlySpan<TChar> head = text.Slice(start, Math.Min(end - start, LongestLine));
        int line = head.IndexOfAny(Unit.Of<TChar>('\r'), Unit.Of<TChar>('\n'));
        int gap = 0;
        while (line > 0 && start + line + gap < end && IsGap(Unit.At(text, start + line + gap)))
        {
            gap++;
        }

        return new LengthPrediction(start, end, Math.Max(line, 0), gap);

        bool IsGap(int character) => character is '\r' or '\n' or '\t' || (character == ' ' && !spaceIsData);
    }
}
