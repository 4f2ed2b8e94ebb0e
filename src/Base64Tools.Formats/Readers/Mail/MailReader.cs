using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Uuencode;

namespace Base64Tools.Formats.Readers.Mail;

/// <summary>
/// A mailbox, a message, or a part with its headers. It walks them in one pass, without recursion, and gives each
/// Base64 part.
/// </summary>
internal sealed class MailReader : IDocumentReader, IEmbeddedReader
{
    private readonly Boundaries _boundaries = new();
    private readonly UuencodeReader _uuencode = new();

    // A message that is an attachment, for as long as nothing in it has been given or remarked on.
    private (TextPosition Start, int Depth)? _attachedMessage;

    public bool HasHeaders => true;

    public string Description => "a Base64 part of a mail";

    public IReadOnlyList<string> Markers => ["content-type", "content-transfer-encoding", "content-disposition"];

    public bool CarriesContent => true;

    public Claim Recognize(Head head, ReadContext context)
    {
        Claim claim = Claim.None;
        bool hasArmor = head.Text.IndexOf("-----BEGIN "u8) >= 0;
        bool hasParts = false;
        for (ReadOnlySpan<byte> rest = head.Text; !rest.IsEmpty; AsciiText.TakeLine(ref rest))
        {
            rest = rest.SkipSpace();
            if (claim == Claim.None && rest.StartsWith("-----BEGIN "u8))
            {
                break;
            }

            if (MailLines.DeclaresBase64(rest))
            {
                return Claim.Sure;
            }

            hasParts |= MailLines.DeclaresMultipart(rest);
            claim = rest.StartsWithWord("content-"u8) || rest.StartsWithWord("mime-version"u8) ? Claim.Hint : claim;
        }

        // In a long mail a Base64 part may yet come, and header words are not what is wanted of it.
        bool isLong = !head.IsWhole || (head.Text.Length > Limits.EnvelopeWindow / 2 && !hasArmor);
        bool isLongMailbox = !head.IsWhole && !hasArmor && MailLines.OpensMessage(head.Text);
        return (hasParts && isLong) || isLongMailbox ? Claim.Sure : claim;
    }

    public IEnumerable<LocatedValue> Read(TextCursor text, ReadContext context)
    {
        TextPosition start = text.Position;
        bool found = false;
        foreach (LocatedValue part in ReadParts(text, context))
        {
            found = true;
            yield return part;
            part.Text.Skip();
        }

        _boundaries.RequireClosed();
        if (!found)
        {
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                "This message has no part with the header 'Content-Transfer-Encoding: "
                + "base64', so there is nothing to decode.",
                start);
        }
    }

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead) =>
        TextShapes.EndsAtLineStart(before) && MailLines.FieldLength(ahead) > 0 && MailLines.OpensBase64Part(ahead)
            ? Sighting.Plain
            : Sighting.None;

    public LocatedValue? ReadAt(TextCursor text, ReadContext context)
    {
        var headers = PartHeaders.Read(text, context.HeaderPrefix, TextShapes.Indent(text.Behind));
        return headers.IsBase64 ? Locate(text, headers, context) : null;
    }

    private IEnumerable<LocatedValue> ReadParts(TextCursor text, ReadContext context)
    {
        text.TrySkip(UnicodeForm.Utf8.Mark);
        _boundaries.IsMailbox = MailLines.OpensMessage(text.PeekUpTo(Limits.LookAhead).SkipSpace());
        for (int messages = 0; FindHeaders(text, context) is { } headers;)
        {
            if (messages == 0 && _boundaries.Depth <= _attachedMessage?.Depth)
            {
                LeaveAttachedMessage(context);
            }

            bool holdsMessage = HoldsMessage(headers, isInDigest: messages == 0 && _boundaries.InDigest);
            messages = holdsMessage ? messages + 1 : 0;
            _boundaries.AtPart = holdsMessage;
            HeaderValue type = headers.ContentType;
            bool opensParts = type.StartsWith("multipart")
                && _boundaries.TryOpen(type["boundary"], text.Position, type.StartsWith("multipart/digest"));
            if (_boundaries.Depth + messages > Limits.Nesting)
            {
                throw Limits.NestedTooDeep(text.Position);
            }

            if (holdsMessage && headers.IsAttachment)
            {
                _attachedMessage ??= (text.Position, _boundaries.Depth);
            }

            if (opensParts || holdsMessage)
            {
                continue;
            }

            _attachedMessage = headers.IsBase64 || headers.IsAttachment ? null : _attachedMessage;

            if (headers.IsBase64)
            {
                yield return Locate(text, headers, context);
            }
            else if (headers.IsAttachment)
            {
                context.Note(new Remark(RemarkKind.AttachmentNotBase64, text.Position));
            }
        }

        LeaveAttachedMessage(context);
    }

    private void LeaveAttachedMessage(ReadContext context)
    {
        if (_attachedMessage is { Start: var start })
        {
            context.Note(new Remark(RemarkKind.AttachmentNotBase64, start));
        }

        _attachedMessage = null;
    }

    private static bool HoldsMessage(PartHeaders headers, bool isInDigest)
    {
        bool isMessage = headers.ContentType.Type?.Essence is "message/rfc822" or "message/global" or "message/news";
        return (headers.HasType ? isMessage : isInDigest) && !headers.IsBase64;
    }

    private LocatedValue Locate(TextCursor text, PartHeaders headers, ReadContext context) =>
        new(Envelope.Mime, new PartText(text, _boundaries, context))
        {
            DeclaredType = headers.ContentType.Type,
            Charset = headers.ContentType["charset"],
            FileName = headers.FileName,
            Headers = headers.Values,
            IsFlattened = context.IsFlattened,
        };

    // Outside any multipart, titles and other text may stand before the headers. In one, only a new message has them
    // unannounced.
    private PartHeaders? FindHeaders(TextCursor text, ReadContext context)
    {
        while (!text.AtEnd)
        {
            bool opensMessage = _boundaries.IsMailbox && MailLines.OpensMessage(text.PeekUpTo(1024));
            if (_boundaries.AtPart || _boundaries.Depth == 0 || opensMessage)
            {
                long before = text.Offset;
                var headers = PartHeaders.Read(text, context.HeaderPrefix);
                if (_boundaries.AtPart || headers.DescribesContent)
                {
                    return headers;
                }

                if (text.Offset > before)
                {
                    continue;
                }
            }

            PassLine(text, context);
        }

        return null;
    }

    private void PassLine(TextCursor text, ReadContext context)
    {
        text.SkipBlanks();
        if (text.TrySkip(UnicodeForm.Utf8.Mark) || _boundaries.TryPass(text, indent: 0))
        {
            return;
        }

        // Such as a message quoted in a bounce, or the parts of a body whose boundary is lost.
        if (text.PeekByte() is 'C' or 'c' && text.PeekUpTo(Limits.LookAhead) is var view
            && MailLines.DeclaresBase64(view) && MailLines.OpensBase64Part(view))
        {
            context.Note(new Remark(RemarkKind.PassedOver, text.Position, Description));
        }

        // Older programs attach a file by writing it into the text.
        if (text.PeekByte() == 'b' && _uuencode.Sight([], text.PeekUpTo(Limits.LookAhead)) == Sighting.Plain)
        {
            context.Note(new Remark(RemarkKind.PassedOver, text.Position, _uuencode.Description));
        }

        text.SkipLine();
    }
}
