using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>Walks the parts of a message (RFC 2046) in one pass, without recursion.</summary>
internal sealed class MimeReader(TextCursor text, EnvelopeContext context)
{
    // RFC 2046 allows 70 characters; mailers overstep that a little.
    private const int BoundaryView = 1024;

    private readonly List<(byte[] Line, TextPosition Start, bool IsDigest)> _boundaries = [];

    // Whether the last boundary opened a part, whose headers come next.
    private bool _atPart;

    public IEnumerable<Payload> ReadParts()
    {
        DecodeOptions options = context.Options.ForDocumentBody();
        for (int messages = 0; FindHeaders() is { } headers;)
        {
            MediaType? type = headers.ContentType;
            bool isInDigest = messages == 0 && _boundaries is [.., { IsDigest: true }];
            bool holdsMessage = (type is null ? isInDigest : type.Essence is "message/rfc822" or "message/global") && !headers.IsBase64;
            messages = holdsMessage ? messages + 1 : 0;
            _atPart = holdsMessage;
            if (type?.Essence.StartsWith("multipart/", StringComparison.Ordinal) == true && headers.Boundary is { Length: > 0 and < BoundaryView - 8 } boundary)
            {
                _boundaries.Add((Encoding.UTF8.GetBytes("--" + boundary), text.Position, type.Essence == "multipart/digest"));
            }
            else if (headers.IsBase64)
            {
                yield return new Payload(Envelope.Mime, new Body(this, text, options, context.Monitor))
                {
                    DeclaredType = type,
                    Charset = type?["charset"],
                    FileName = headers.FileName,
                    Headers = headers,
                };
            }

            if (_boundaries.Count + messages > Limits.Nesting)
            {
                throw Limits.NestedTooDeep(text.Position);
            }
        }

        RequireClosed();
    }

    // Outside any multipart, titles and mailbox lines may stand before the headers.
    private MimeHeaders? FindHeaders()
    {
        while (!text.AtEnd)
        {
            if (_atPart || _boundaries.Count == 0)
            {
                long before = text.Offset;
                var headers = MimeHeaders.Read(text);
                if (_atPart || headers.DescribesContent)
                {
                    return headers;
                }

                if (text.Offset > before)
                {
                    continue;
                }
            }

            text.SkipBlanks();
            if (!text.TrySkip(UnicodeForm.Utf8.Mark) && !TryPassBoundary())
            {
                text.SkipLine();
            }
        }

        return null;
    }

    // A part that was copied without its message still ends at a boundary, though none was declared.
    private bool TryPassBoundary()
    {
        if (!text.StartsWith("--"u8))
        {
            return false;
        }

        ReadOnlySpan<byte> view = text.PeekUpTo(BoundaryView);
        ReadOnlySpan<byte> line = AsciiText.TakeLine(ref view);
        for (int depth = _boundaries.Count - 1; depth >= 0; depth--)
        {
            ReadOnlySpan<byte> rest = line.StartsWith(_boundaries[depth].Line) ? line[_boundaries[depth].Line.Length..] : "?"u8;
            bool closes = rest.StartsWith("--"u8);
            if (rest[(closes ? 2 : 0)..].SkipSpace().IsEmpty)
            {
                int kept = closes ? depth : depth + 1;
                _boundaries.RemoveRange(kept, _boundaries.Count - kept);
                _atPart = !closes;
                text.SkipLine();
                return true;
            }
        }

        if (_boundaries.Count == 0)
        {
            text.SkipLine();
        }

        return _boundaries.Count == 0;
    }

    private void RequireClosed()
    {
        if (_boundaries.Count > 0)
        {
            TextPosition start = _boundaries[^1].Start;
            throw new Base64ToolsException(
                ErrorId.Truncated, $"The multipart body that begins at {start} has no closing boundary, so the message is cut off. Save or copy it again.", start);
        }
    }

    private sealed class Body(MimeReader reader, TextCursor text, DecodeOptions options, IWorkMonitor monitor) : Base64Body(text, options, monitor)
    {
        private bool _atLineStart = true;

        protected override int NextRun()
        {
            ReadOnlySpan<byte> window = Text.Peek();
            if (window.IsEmpty)
            {
                reader.RequireClosed();
                return 0;
            }

            int run = window.IndexOf((byte)'-').OrIfMissing(window.Length);
            if (run == 0)
            {
                // A dash that starts no boundary is for the decoder to judge.
                bool isBoundary = _atLineStart && (reader._boundaries.Count > 0 || !Alphabet.Contains('-')) && reader.TryPassBoundary();
                _atLineStart = false;
                return isBoundary ? 0 : 1;
            }

            int last = run - 1;
            while (last >= 0 && window[last] is (byte)' ' or (byte)'\t')
            {
                last--;
            }

            _atLineStart = last < 0 ? _atLineStart : window[last] is (byte)'\r' or (byte)'\n';
            return run;
        }

        protected override string Advise(DecodeFault fault) =>
            fault.Kind == Base64ErrorKind.InvalidCharacter ? "The part is damaged there, or text was added to it. -Mode Lenient skips such characters." : base.Advise(fault);
    }
}
