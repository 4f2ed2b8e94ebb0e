using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>One reading of a text. <paramref name="Text"/> is null if the bytes are not text.</summary>
internal sealed record Reading(string Name, Confidence Confidence, string? Text, byte[] Bytes);

/// <summary>Finds the encodings that a text may be in.</summary>
internal static class EncodingResolver
{
    // Among equally sure readings the narrower alphabet wins, since fitting it is less likely to be chance.
    private static readonly string[] Preference =
    [
        "UnicodeEscape", "Url", "Html", "Binary", "Hex", "Octal", "AsciiCodes", "Utf8Bytes", "Base32", "Base64",
        "Base64Url", "Rot13", "ImapUtf7", "Utf7",
    ];

    /// <summary>All readings, the best first.</summary>
    public static List<Reading> Resolve(string text, CancellationToken stopping)
    {
        var readings = new List<Reading>();
        foreach (TextCodec codec in Preference.Select(KnownCodecs.Find))
        {
            stopping.ThrowIfCancellationRequested();
            if (codec.Decode(text).Bytes is not { Length: > 0 } bytes)
            {
                continue;
            }

            string? decoded = ReadText(bytes);
            if (codec.Judge(new Evidence(text.Trim(), bytes, decoded)) is { } confidence)
            {
                readings.Add(new Reading(codec.Name, confidence, decoded, bytes));
            }
        }

        // Two sure readings that differ cannot both be sure.
        List<Reading> best = [.. readings.OrderByDescending(reading => reading.Confidence)];
        bool isDisputed = best.Any(
            reading => reading.Confidence == Confidence.High && !reading.Bytes.AsSpan().SequenceEqual(best[0].Bytes));
        return isDisputed ? best.ConvertAll(AtMostMedium) : best;
    }

    /// <summary>Reverses one encoding exactly: a mark or a control character is part of the text.</summary>
    public static Reading Reverse(string text, TextCodec codec)
    {
        Reversal reversal = codec.Decode(text);
        if (reversal.Bytes is not { } bytes)
        {
            TextPosition at = PositionTracker.Locate(text.AsSpan(), reversal.FaultOffset);
            string fault = reversal.Fault == ErrorId.Truncated ? "is cut off" : $"stops being {codec.Name}";
            string advice = $"{codec.Name} is {codec.Shape}; leave out -As to find another encoding.";
            throw new Base64ToolsException(reversal.Fault, $"The text {fault} at {at}. {advice}", at);
        }

        try
        {
            return new Reading(codec.Name, Confidence.High, UnicodeForm.Utf8.Strict.GetString(bytes), bytes);
        }
        catch (DecoderFallbackException)
        {
            return new Reading(codec.Name, Confidence.High, null, bytes);
        }
    }

    private static string? ReadText(byte[] bytes) =>
        TextDetection.TryRead(bytes, TextDetection.Choose(bytes), out string? text)
            && !TextDetection.HasBinaryControls(text.AsSpan())
            ? text
            : null;

    private static Reading AtMostMedium(Reading reading) =>
        reading.Confidence == Confidence.High ? reading with { Confidence = Confidence.Medium } : reading;
}
