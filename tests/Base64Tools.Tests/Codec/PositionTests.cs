using System.Text;

namespace Base64Tools.Tests.Codec;

public class PositionTests
{
    [Theory, InlineData("ab\r\n\r\n"), InlineData("a\r\né€😀")]
    public void Long_pieces_are_counted_by_vectors_as_short_ones_are_without(string symbols)
    {
        KernelChoice.Expect(long.MaxValue);
        string[] choices = [.. symbols.Where(unit => !char.IsSurrogate(unit)).Select(unit => $"{unit}"), symbols[^2..]];
        var random = new Random(3);
        string text = string.Concat(Enumerable.Range(0, 20_000).Select(_ => choices[random.Next(choices.Length)]));
        string[] lines = text.Replace("\r\n", "\n").Split('\r', '\n');
        byte[] utf8 = Data.Utf8(text);
        (OffsetUnit Unit, long Offset)[] units =
        [
            (OffsetUnit.Native, utf8.Length),
            (OffsetUnit.Utf16Units, text.Length),
            (OffsetUnit.Utf16Bytes, Encoding.Unicode.GetByteCount(text)),
            (OffsetUnit.Utf32Bytes, Encoding.UTF32.GetByteCount(text)),
        ];
        foreach ((OffsetUnit unit, long offset) in units)
        {
            foreach (int step in new[] { 1, 200, 1000, utf8.Length })
            {
                var tracker = new PositionTracker(TextPosition.Start, unit);
                for (int at = 0; at < utf8.Length; at += step)
                {
                    tracker.Advance<byte>(utf8.AsSpan(at, Math.Min(step, utf8.Length - at)));
                }

                Assert.Equal(new TextPosition(offset, lines.Length, lines[^1].Length + 1), tracker.Position);
            }
        }
    }
}
