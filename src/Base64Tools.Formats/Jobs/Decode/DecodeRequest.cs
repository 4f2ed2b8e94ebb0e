using System.Globalization;
using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Documents;
using Base64Tools.Formats.Readers.Plain;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Decode;

/// <summary>The one road from text to bytes: reader, judge and decoder, inflater, size limit, type check.</summary>
internal sealed record DecodeRequest(DecodeOptions Options)
{
    public bool Decompress { get; init; }

    public long? MaxSize { get; init; }

    public ExpectedType? ExpectedType { get; init; }

    /// <summary>The encoding of the decoded text, if the user named it.</summary>
    public TextEncoding? Encoding { get; init; }

    /// <summary>
    /// Whether each value goes to a file of its own, so that an attachment which gets none must be named.
    /// </summary>
    public bool SavesAttachments { get; init; }

    /// <summary>The values in a source. What the caller leaves unread of one is checked before the next.</summary>
    public IEnumerable<Payload> Read(Source source, IWorkMonitor monitor)
    {
        using var text = new TextCursor(source.OpenText(monitor));
        long total = 0;
        var judge = new Judge(Options, monitor) { Charset = Encoding?.AsCharset, SavesAttachments = SavesAttachments };
        foreach (LocatedValue value in Locate(text, judge.CreateContext()))
        {
            Payload payload = judge.Open(value);
            using Inflater? inflater = Decompress ? new Inflater(payload.Content, monitor.Stopping) : null;
            Stream content = inflater ?? payload.Content;
            if ((MaxSize ?? (Decompress ? Limits.InflatedBytes : (long?)null)) is { } limit)
            {
                // The limit is on the item, or a document could repeat a block that stays just under it.
                content = new ObservedStream(
                    content, bytes =>
                        total = total + bytes.Length <= limit ? total + bytes.Length : throw TooLarge(limit));
            }

            content = ExpectedType?.Watch(content) ?? content;
            long expectedLength = Decompress ? 0 : Math.Min(payload.ExpectedLength, MaxSize ?? long.MaxValue);
            yield return payload with { Content = content, ExpectedLength = expectedLength, Inflater = inflater };
            content.Drain();
        }
    }

    /// <summary>
    /// Takes a plain string straight to its bytes. For anything else, errors included, use <see cref="Read"/>.
    /// </summary>
    public Payload? TryReadWhole(Source source)
    {
        if (source is not TextSource { Text: var text } || Decompress || Options.SpaceAsPlus
            || !BulkCodec.TryDecode(text, Options, MaxSize ?? long.MaxValue, out byte[]? bytes)
            || !PlainValue.IsQuiet(text, Options, bytes.Length))
        {
            return null;
        }

        ExpectedType?.Check(ContentSample.Of(bytes));
        return new Payload(Envelope.None, Stream.Null) { Bytes = bytes };
    }

    /// <summary>The text of a short, plain value. For anything else, errors included, use <see cref="Read"/>.</summary>
    public string? TryReadShort(string text)
    {
        bool needsRoad = Decompress || Options.SpaceAsPlus || MaxSize is not null || ExpectedType is not null
            || Encoding is not null;
        string? decoded = needsRoad ? null : ShortText.TryDecode(text, Options);
        return decoded is not null && PlainValue.IsQuiet(text, Options) ? decoded : null;
    }

    /// <summary>Whether every value in the source can be read. Faults of the machine are still thrown.</summary>
    public bool Accepts(Source source, IWorkMonitor monitor)
    {
        if (source is TextSource { Text: var text } && !Decompress && MaxSize is null && ExpectedType is null)
        {
            var state = new DecoderState(Options);
            bool isValid = Base64Codec.Validate(text.AsSpan(), ref state, out int byteCount);
            bool isPlain =
                isValid && state.IsBare && !Options.SpaceAsPlus && PlainValue.IsQuiet(text, Options, byteCount);
            if (Options.Mode < DecodeMode.Lenient || isPlain)
            {
                return isValid;
            }
        }

        return CanRead(source, new WarningList(monitor));
    }

    /// <summary>As <see cref="Accepts"/>, by the full road, and with its warnings.</summary>
    public bool CanRead(Source source, IWorkMonitor monitor)
    {
        try
        {
            return Read(source, monitor).LastOrDefault() is not null;
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            return false;
        }
    }

    private IEnumerable<LocatedValue> Locate(TextCursor text, ReadContext context) => Options.Mode < DecodeMode.Lenient
        ? [new LocatedValue(Envelope.None, new BareText(text, context, watchesForArmor: false))]
        : new Document(text, context).Read();

    private Base64ToolsException TooLarge(long limit) => new(
        ErrorId.TooLarge,
        MaxSize is null
            ? "The data inflates to more than the default limit of 1 GiB. "
                + "If you trust it, raise the limit with -MaxSize and use -OutFile."
            : $"The result is larger than the -MaxSize of {limit.ToString("N0", CultureInfo.InvariantCulture)} bytes.");
}
