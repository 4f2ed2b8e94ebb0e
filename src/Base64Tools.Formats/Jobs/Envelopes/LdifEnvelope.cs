using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>The <c>name:: value</c> lines of LDIF (RFC 2849), one result for each, labelled with the name.</summary>
internal sealed class LdifEnvelope : IEnvelope
{
    private const int LongestName = 1024;

    public bool OpensInLenient => false;

    public Match Recognize(ReadOnlySpan<byte> head, DecodeOptions options)
    {
        bool hasEntry = false;
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref head).SkipSpace();
            hasEntry |= line.StartsWithWord("dn:"u8);

            // Outside an entry the space is needed, or "std::vector" would be a value.
            if (ValueNameLength(line) is > 0 and var name && (hasEntry || line[(name + 2)..] is [] or [(byte)' ', ..]))
            {
                return Match.Yes;
            }
        }

        return hasEntry ? Match.Perhaps : Match.No;
    }

    public IEnumerable<Payload> Open(TextCursor text, EnvelopeContext context)
    {
        TextPosition start = text.Position;
        DecodeOptions options = context.Options.ForDocumentBody();
        bool found = false;
        text.TrySkip(UnicodeForm.Utf8.Mark);

        // The whole document may be indented. A fold is then a line that is indented further than the one it continues.
        for (int parentIndent = int.MaxValue; !text.AtEnd;)
        {
            int indent = text.SkipBlanks();
            bool isBlank = text.LineBreakLength() > 0;
            bool isFold = indent == parentIndent + 1L;
            int name = isFold ? 0 : ValueNameLength(text.PeekUpTo(LongestName));
            parentIndent = isBlank ? int.MaxValue : isFold ? parentIndent : indent;
            if (name == 0)
            {
                text.SkipLine();
                continue;
            }

            string label = text.Peek()[..name].AsString();
            text.Advance(name + 2);
            found = true;
            yield return new Payload(Envelope.Ldif, new Body(text, options, context.Monitor, indent)) { Label = label };
        }

        if (!found)
        {
            throw new Base64ToolsException(ErrorId.InvalidEnvelope, "This LDIF has no Base64 value: those follow a name and two colons.", start);
        }
    }

    private static int ValueNameLength(ReadOnlySpan<byte> line) =>
        AsciiText.HeaderNameLength(line) is > 0 and var name && line[name..].StartsWith("::"u8) ? name : 0;

    private sealed class Body(TextCursor text, DecodeOptions options, IWorkMonitor monitor, int indent) : Base64Body(text, options, monitor)
    {
        protected override int NextRun()
        {
            int lineBreak = Text.LineBreakLength();
            if (lineBreak == 0)
            {
                ReadOnlySpan<byte> window = Text.Peek();
                return window.IndexOfAny((byte)'\r', (byte)'\n').OrIfMissing(window.Length);
            }

            if (Text.CountBlanks(lineBreak) > indent)
            {
                return lineBreak;
            }

            Text.Advance(lineBreak);
            RefuseLostFold();
            return 0;
        }

        // Mail and editors strip the space that marks a fold, and stopping here would give only the start of the value.
        private void RefuseLostFold()
        {
            ReadOnlySpan<byte> rest = Text.PeekUpTo(LongestName);
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref rest).SkipSpace();
            bool hasWords = line.IndexOf((byte)' ') is >= 0 and var space && !line[space..].SkipSpace().IsEmpty;
            if (!line.IsEmpty && !hasWords && line.IndexOfAny(":#-"u8) < 0)
            {
                TextPosition at = Text.Position;
                throw new Base64ToolsException(
                    ErrorId.InvalidEnvelope, $"The line at {at} is neither an attribute nor a fold. If it continues the value, start it with a space.", at);
            }
        }
    }
}
