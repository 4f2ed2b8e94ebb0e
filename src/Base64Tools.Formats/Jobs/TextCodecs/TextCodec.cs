using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Formats.Jobs.TextCodecs;

/// <summary>The bytes that a text stands for, or the place where it stops being in an encoding.</summary>
internal readonly record struct Reversal(byte[]? Bytes, int FaultOffset = 0, ErrorId Fault = ErrorId.InvalidCharacter)
{
    public static Reversal FailsAt(int offset, ErrorId fault = ErrorId.InvalidCharacter) => new(null, offset, fault);
}

/// <summary>One way of writing text.</summary>
/// <param name="Name">Its public name.</param>
/// <param name="Shape">What it looks like, for a message.</param>
/// <param name="Encode">Takes the text and its UTF-8.</param>
/// <param name="Decode">Takes any text.</param>
/// <param name="Judge">How likely it is that a text which decodes was meant so; null if nothing suggests it.</param>
internal sealed record TextCodec(
    string Name,
    string Shape,
    Func<string, byte[], string> Encode,
    Func<string, Reversal> Decode,
    Func<Evidence, Confidence?> Judge);
