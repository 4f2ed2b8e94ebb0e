using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>What follows a BEGIN line: optional headers, Base64, and the matching END line (RFC 7468, RFC 1421).</summary>
internal class PemBody : Base64Body
{
    private const int LongestHeaderName = 128;

    private readonly string _label;
    private readonly TextPosition _start;

    public PemBody(TextCursor text, EnvelopeContext context, string label, TextPosition start)
        : base(text, context.Options.ForDocumentBody(), context.Monitor)
    {
        (_label, _start) = (label, start);
        SkipHeaders();
    }

    public static ReadOnlySpan<byte> Dashes => "-----"u8;

    public static Base64ToolsException NoEnd(TextPosition start) =>
        new(ErrorId.Truncated, $"The block that begins at {start} has no END line, so it is cut off. Copy the whole block again.", start);

    /// <summary>Reads a BEGIN or END line up to its closing dashes. The rest of the line may be data, as in a key on one line.</summary>
    public static string ReadLabel(TextCursor text, int prefixLength)
    {
        for (int view = 128; ; view *= 4)
        {
            ReadOnlySpan<byte> window = text.PeekUpTo(Math.Min(view, Limits.HeaderLine));
            ReadOnlySpan<byte> rest = window[prefixLength..];
            int length = rest.IndexOf(Dashes);
            bool lineEnds = rest[..length.OrIfMissing(rest.Length)].IndexOfAny((byte)'\r', (byte)'\n') >= 0;
            if (length >= 0 && !lineEnds)
            {
                text.Advance(prefixLength + length + Dashes.Length);
                return rest[..length].AsString().Trim();
            }

            if (lineEnds || window.Length < view)
            {
                TextPosition at = text.Position;
                throw window.Length == Limits.HeaderLine && !lineEnds
                    ? Limits.HeaderTooLong(at)
                    : new Base64ToolsException(
                        lineEnds ? ErrorId.InvalidEnvelope : ErrorId.Truncated, $"The armor line at {at} lacks its five closing dashes. Copy the whole block again.", at);
            }
        }
    }

    protected override int NextRun()
    {
        ReadOnlySpan<byte> window = Text.Peek();
        int run = FindStop(window).OrIfMissing(window.Length);
        if (run > 0)
        {
            return run;
        }

        window = Text.Peek(ArmorEnvelope.Begin.Length);
        if (window.StartsWith(ArmorEnvelope.End))
        {
            TextPosition at = Text.Position;
            return ReadLabel(Text, ArmorEnvelope.End.Length) == _label ? 0 : throw new Base64ToolsException(
                ErrorId.InvalidEnvelope, $"The END line at {at} has another label than the BEGIN line at {_start}, so parts of two blocks are joined.", at);
        }

        // A dash that starts no armor line is for the decoder to judge.
        bool endsInEndLine = window.Length < ArmorEnvelope.Begin.Length && ArmorEnvelope.End.StartsWith(window[..window.IndexOfAny((byte)'\r', (byte)'\n').OrIfMissing(window.Length)]);
        return endsInEndLine || window.StartsWith(ArmorEnvelope.Begin) ? throw NoEnd(_start) : 1;
    }

    /// <summary>The first byte that may start something other than Base64.</summary>
    protected virtual int FindStop(ReadOnlySpan<byte> window) => window.IndexOf((byte)'-');

    protected override string Advise(DecodeFault fault) =>
        fault.Kind == Base64ErrorKind.InvalidCharacter ? "The block is damaged there. Copy it again, or use -Mode Lenient to skip such characters." : base.Advise(fault);

    // A name needs a blank after its colon, so that a damaged first line of data is refused and not dropped as a header.
    private bool AtHeader()
    {
        ReadOnlySpan<byte> line = Text.PeekUpTo(LongestHeaderName);
        int name = AsciiText.HeaderNameLength(line);
        return name > 0 && name + 1 < line.Length && AsciiText.IsWhitespace(line[name + 1]) && (name <= 24 || line[..name].IndexOf((byte)'-') > 0);
    }

    private void SkipHeaders()
    {
        int indent;
        do
        {
            indent = Text.SkipBlanks();
        }
        while (Text.TrySkipLineBreak());

        TextPosition? firstFold = null;
        for (int depth = indent; AtHeader() || (depth > indent && Text.LineBreakLength() == 0 && !Text.AtEnd); depth = Text.SkipBlanks())
        {
            firstFold = AtHeader() ? null : firstFold ?? Text.Position;
            Text.Advance(Text.PeekHeader().Length);
            Text.TrySkipLineBreak();
        }

        // Lines indented under a header are its folds only if a blank line and data follow. Otherwise they were the data.
        bool blankLineFollows = Text.LineBreakLength() > 0;
        Text.SkipSpace();
        if (firstFold is { } at && (!blankLineFollows || Text.PeekByte() == '-'))
        {
            throw new Base64ToolsException(ErrorId.InvalidEnvelope, $"The indented line at {at} may be data or part of a header. Put a blank line after the headers.", at);
        }
    }
}
