using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Armor;

/// <summary>The lines round a block: those of PEM and OpenPGP, or those of an SSH key file (RFC 4716).</summary>
internal sealed class ArmorLines
{
    public static readonly ArmorLines Pem = new([.. "-----BEGIN "u8], [.. "-----END "u8], [.. "-----"u8]);
    public static readonly ArmorLines Ssh = new([.. "---- BEGIN "u8], [.. "---- END "u8], [.. " ----"u8]);

    private ArmorLines(byte[] begin, byte[] end, byte[] closing) => (Begin, End, Closing) = (begin, end, closing);

    public byte[] Begin { get; }

    public byte[] End { get; }

    public byte[] Closing { get; }

    public static ArmorLines Of(ReadOnlySpan<byte> line) => line is [_, _, _, _, (byte)' ', ..] ? Ssh : Pem;

    public static Base64ToolsException NoEnd(TextPosition start) => new(
        ErrorId.Truncated,
        $"The block that begins at {start} has no END line, so it is cut off. Copy the whole block again.",
        start);

    /// <summary>
    /// The length of the BEGIN or END line that starts the text, up to its closing dashes, or -1 if it lacks them.
    /// </summary>
    public int Measure(ReadOnlySpan<byte> text, int prefixLength)
    {
        ReadOnlySpan<byte> rest = text[prefixLength..];
        int label = rest.IndexOf(Closing);
        bool lineEndsFirst = rest[..Math.Max(label, 0)].IndexOfAny((byte)'\r', (byte)'\n') >= 0;
        return label < 0 || lineEndsFirst ? -1 : prefixLength + label + Closing.Length;
    }

    /// <summary>
    /// Reads a BEGIN or END line up to its closing dashes. The rest of the line may be data, as in a key on one line.
    /// </summary>
    public string ReadLabel(TextCursor text, int prefixLength)
    {
        int length = Measure(text.PeekUpTo(256), prefixLength);
        length = length < 0 ? Measure(text.PeekHeader(), prefixLength) : length;
        if (length < 0)
        {
            TextPosition at = text.Position;
            bool isCutOff = text.PeekByte(text.PeekHeader().Length) < 0;
            throw new Base64ToolsException(
                isCutOff ? ErrorId.Truncated : ErrorId.InvalidEnvelope,
                $"The armor line at {at} lacks its closing dashes. Copy the whole block again.",
                at);
        }

        string label = text.Peek()[prefixLength..(length - Closing.Length)].AsString().Trim();
        text.Advance(length);
        return label;
    }
}
