using System.Text;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Fuzz;

/// <summary>No input is an error to a search. Its results lie in the input, in order, within the limits, however it is read.</summary>
internal static class FindTarget
{
    private const int MaxSize = 4096;
    private const int Depth = 4;

    public static void Run(byte[] input)
    {
        foreach (Confidence least in new[] { Confidence.Medium, Confidence.Low })
        {
            var request = new FindRequest { MinimumConfidence = least, MaxSize = MaxSize, Depth = Depth };
            using var trickle = new Trickle(input);
            string whole = Describe(request, new BytesSource(input), input.Length);
            Require(whole == Describe(request, new StreamSource(trickle), input.Length), "The size of reads changed the results.");
        }
    }

    private static string Describe(FindRequest request, Source source, int length)
    {
        var results = new StringBuilder();
        long last = 0;
        foreach (Found value in request.Search(source, new WarningList()))
        {
            Require(value.Position.Offset >= last, "The results are out of order.");
            Require(value.EncodedLength >= 0 && value.Position.Offset + value.EncodedLength <= length + 4, "A result is not in the input.");
            Require(value.Layers.Length <= Depth, "A result is too deep.");
            Require(value.IsTooLarge || value.Content.Length <= MaxSize, "A result is too large.");
            string name = value.ChooseFileName(null);
            Require(name[0] != '.' && name.IndexOfAny(['/', '\\']) < 0, "A file name is hidden or leaves its folder.");
            byte[] bytes = value.IsTooLarge ? [] : value.Content.ToArray();
            results.Append((value.Position, value.EncodedLength, value.Verdict, name, Convert.ToBase64String(bytes)));
            results.Append(Found.TextOf(bytes, value.Charset));
            last = value.Position.Offset;
        }

        return results.ToString();
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new InvalidOperationException(message);
        }
    }

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 7));
    }
}
