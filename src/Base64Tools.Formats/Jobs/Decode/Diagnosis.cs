using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Decode;

/// <summary>What one pass of the real decoder finds out about a source, while keeping none of its output.</summary>
internal sealed class Diagnosis
{
    // Shorter text is valid Base64 too often by chance.
    private const int ShortestSuspect = 8;

    private readonly WarningList _warnings;

    private Diagnosis(IWorkMonitor monitor) => _warnings = new WarningList(monitor);

    public Base64ToolsException? Failure { get; private set; }

    /// <summary>The first value. The others add only to the count and the warnings.</summary>
    public Payload? First { get; private set; }

    public long ByteCount { get; private set; }

    public ContentType? Type { get; private set; }

    public bool IsText { get; private set; }

    public IReadOnlyList<string> Warnings => _warnings.Warnings;

    public static Diagnosis Of(Source source, DecodeRequest request, IWorkMonitor monitor)
    {
        var diagnosis = new Diagnosis(monitor);
        try
        {
            foreach (Payload payload in request.Read(source, diagnosis._warnings))
            {
                diagnosis.Examine(payload, request);
            }
        }
        catch (Base64ToolsException exception) when (exception.IsAboutData)
        {
            diagnosis.Failure = AutoReadsIt(source, request, monitor)
                ? exception.WithMessage(
                    $"{exception.Message} -Mode Auto, the default of ConvertFrom-Base64, reads this value.")
                : exception;
        }

        return diagnosis;
    }

    // A value that Auto would warn of may well be wrong there, so that is no advice to give.
    private static bool AutoReadsIt(Source source, DecodeRequest request, IWorkMonitor monitor)
    {
        DecodeOptions options = request.Options;
        if (options.Mode == DecodeMode.Auto || !source.CanReopen)
        {
            return false;
        }

        var warnings = new WarningList(monitor);
        var auto =
            new DecodeOptions(DecodeMode.Auto, options.Alphabet, null, options.PaddingCharacter, options.SpaceAsPlus);
        return (request with { Options = auto }).CanRead(source, warnings) && warnings.Warnings.Count == 0;
    }

    // Any word of four or eight letters is valid Base64, so what it decodes to must make sense, or it must be padded.
    private static bool LooksEncoded(ContentSample content)
    {
        var state = new DecoderState(DecodeOptions.Auto);
        byte[] bytes = new byte[content.Head.Length];
        if (content.Length < ShortestSuspect
            || state.Decode(content.Head, bytes, 0, out _, out int count) != DecodeStatus.Done || state.SawBlank)
        {
            return false;
        }

        return !content.IsWhole
            || (state.Finish() == DecodeStatus.Done
                && ((state.SawPadding && count >= 10)
                    || ContentType.Of(ContentSample.Of(bytes.AsSpan(0, count))) != ContentType.Unknown));
    }

    private void Examine(Payload payload, DecodeRequest request)
    {
        First ??= payload;

        // The first piece is large enough to choose the text encoding by.
        byte[] head = new byte[4096];
        int headLength = payload.Content.ReadFully(head, 0, head.Length);
        TextEncoding? chosen = request.Encoding?.AsCharset;
        TextEncoding encoding = payload.ChooseEncoding(head.AsSpan(0, headLength), chosen);
        var validator = new TextValidator(encoding);
        var sampler = new ContentSampler();
        ByteCount += new PrefixedStream(head.AsMemory(0, headLength), payload.Content).Drain(bytes =>
        {
            sampler.Add(bytes);
            validator.Add(bytes);
        });
        validator.Add([]);
        validator.Warn(chosen, payload.Charset, _warnings);

        var type = ContentType.Of(sampler.Sample, encoding);
        if (Type is null)
        {
            (Type, IsText) = (type, validator.IsText);
        }

        if (ContentEnd.IsMissing(type, sampler.Sample))
        {
            _warnings.Warn($"The content starts as {type.Name} but lacks that format's end, so it looks cut short.");
        }

        if (validator.IsText && LooksEncoded(sampler.Sample))
        {
            _warnings.Warn(
                "The content is itself Base64, so the value looks encoded twice. "
                + "Pipe it through ConvertFrom-Base64 two times.");
        }
    }
}
