using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Plain;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Turns what readers locate into bytes, and decides what damage means and what to advise, in every envelope.
/// <see cref="Trial"/> has the rules for a value, <see cref="Fixes"/> the advice, and this class those for remarks.
/// </summary>
internal sealed class Judge(DecodeOptions options, IWorkMonitor monitor)
{
    public DecodeOptions Options => options;

    public IWorkMonitor Monitor => monitor;

    /// <summary>Overrides the charsets of header words.</summary>
    public TextEncoding? Charset { get; init; }

    /// <summary>Whether the user expects a file for each attachment, and so must hear of one that gets none.</summary>
    public bool SavesAttachments { get; init; }

    /// <summary>
    /// Whether errors name a fix. Finding one may read on past the fault, so a search turns this off.
    /// </summary>
    public bool GivesAdvice { get; init; } = true;

    /// <summary>What readers need of the options, with their remarks coming here.</summary>
    public ReadContext CreateContext()
    {
        bool isDefault = options.Alphabet is null && options.PaddingCharacter == '=';
        string characters = options.Alphabet?.Characters ?? (ByteSet.LettersAndDigits + "+/");
        return new ReadContext(Consider)
        {
            DataCharacters = isDefault ? null : characters + options.PaddingCharacter,
            KeepsAllText = options.Mode != DecodeMode.Auto,
        };
    }

    /// <summary>The bytes of a value, which are decoded and judged as they are read.</summary>
    public Payload Open(LocatedValue value)
    {
        Payload payload = value.Coding switch
        {
            Coding.Base64 => new Payload(value.Envelope, new Base64Body(value, this)),
            Coding.Uuencode => new Payload(value.Envelope, new UuencodedBody(value.Text, monitor)),
            Coding.HeaderWords => new Payload(value.Envelope, new HeaderText(value.Parts, this)),
            _ => new Payload(value.Envelope, new RawBody(value.Text)),
        };
        return payload with
        {
            ExpectedLength = value.Text is BareText ? PredictLength(value.Text.Cursor) : 0,
            Label = value.Label,
            FileName = value is { Envelope: Envelope.Mime, FileName: { } name }
                ? HeaderText.DecodeOrKeep(name)
                : value.FileName,
            DeclaredType = value.DeclaredType,
            Charset = value.Charset,
        };
    }

    public void Consider(Remark remark)
    {
        TextPosition at = remark.At;
        switch (remark.Kind)
        {
            case RemarkKind.StrayEnd:
                throw new Base64ToolsException(
                    ErrorId.InvalidEnvelope,
                    $"The END line at {at} has no BEGIN line before it. Copy the whole block again.",
                    at);
            case RemarkKind.PassedOver:
                monitor.Advise(
                    $"The text also holds {remark.Detail}, at {at}, which was not decoded. "
                    + "Find-Base64 lists all values, of any kind.");
                break;
            case RemarkKind.ProseAfterBody:
                monitor.Advise($"The text at {at} follows the Base64 of a mail as a footer does, and was left out.");
                break;
            case RemarkKind.AttachmentNotBase64 when SavesAttachments:
                monitor.Warn(
                    $"The attachment at {at} is not Base64, so no file was written for it. "
                    + "Save it from a mail program.");
                break;
            case RemarkKind.MailReadAsWords:
                monitor.Advise(
                    "This mail has no Base64 part. The result is all of its text with the header words decoded, and "
                    + "not its body or an attachment.");
                break;
            case RemarkKind.DoubtfulHeader:
                monitor.Advise(
                    $"The line at {at} stands before the blank line that ends the headers, so it was left out as part "
                    + "of one.");
                break;
            case RemarkKind.MisplacedBase64:
                monitor.Advise(
                    $"The data URI at {at} has 'base64' where browsers ignore it, so its data was not decoded. "
                    + "Put ';base64' last, right before the comma.");
                break;
            case RemarkKind.DoubtfulUri:
                monitor.Advise(
                    $"The text at {at} starts with 'data:' but names no type, so the result is only what follows its "
                    + "first comma. For other text, use Find-Base64.");
                break;
            case RemarkKind.SplitUri:
                monitor.Warn(
                    $"The data URI at {at} seems to go on in the next string, which was left out. "
                    + "Find-Base64 joins such pieces.");
                break;
            case RemarkKind.FragmentWithMarkup:
                monitor.Advise(
                    $"The '#' at {at} ends the data URI, as it does in a browser, and the rest was left out. "
                    + "If it is data, write it as %23.");
                break;
        }
    }

    // Scales what the start of the text gives to the whole. A little over costs one copy, and a little under would cost
    // two.
    private long PredictLength(TextCursor text)
    {
        ReadOnlySpan<byte> head = text.PeekUpTo(Limits.EnvelopeWindow);
        long predicted = LengthPrediction.Of(head, options).ByteCount;
        return head.Length < Limits.EnvelopeWindow || text.Feed.ExpectedLength is not { } length
            ? predicted
            : (long)((double)length / head.Length * (predicted + 3));
    }
}
