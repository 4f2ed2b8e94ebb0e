using System.Text;

namespace Base64Tools.Benchmarks;

/// <summary>
/// Random bytes, their text in one layout, and room for either result. Both sides of a contest use the same buffers.
/// </summary>
internal sealed class Workload
{
    public const int UsualSize = 96 * 1024;

    public Workload(int size, EncodeOptions? options = null, Func<string, string>? rearrange = null)
    {
        Options = options ?? EncodeOptions.Standard;
        Bytes = new byte[size];
        new Random(1).NextBytes(Bytes);
        char[] text = new char[Base64Codec.GetEncodedLength(size, Options)];
        Base64Codec.Encode(Bytes, text, Options);
        Text = rearrange?.Invoke(new string(text)) ?? new string(text);
        Utf8 = Encoding.ASCII.GetBytes(Text);
        (Output, WideOutput) = (new byte[Text.Length + 64], text);
    }

    public EncodeOptions Options { get; }

    public byte[] Bytes { get; }

    public string Text { get; }

    public byte[] Utf8 { get; }

    public byte[] Output { get; }

    public char[] WideOutput { get; }

    /// <summary>Text whose lines have lengths drawn at random.</summary>
    public static Workload WithUnevenLines(int size, int shortest, int longest, string lineBreak) =>
        new(size, rearrange: text =>
        {
            var random = new Random(2);
            var lines = new StringBuilder();
            for (int start = 0, length; start < text.Length; start += length)
            {
                length = Math.Min(random.Next(shortest, longest + 1), text.Length - start);
                lines.Append(text, start, length).Append(lineBreak);
            }

            return lines.ToString();
        });
}
