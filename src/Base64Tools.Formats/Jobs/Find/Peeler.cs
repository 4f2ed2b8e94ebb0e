using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Find;

/// <summary>
/// Takes the layers off the values of one input, and finds the values in their text, within the limits.
/// </summary>
internal sealed class Peeler(FindRequest request, IWorkMonitor monitor)
{
    // How much raw deflate must give before a cut stream of it is believed, and before a layer too deep is reported.
    private const int Glance = 32;

    // A small bomb can hold millions of tiny values, so their number is tied to the size limit too.
    private const int BytesForEachInner = 1024;
    private const int FewestInner = 1000;

    private readonly LimitWarnings _warnings = new(monitor);

    // What the value at hand, with all that is inside it, may still inflate to.
    private long _allowance;
    private long _innerLeft;

    private long MostInner => Math.Max(FewestInner, request.MaxSize / BytesForEachInner);

    /// <summary>The value with its layers peeled, and then the values inside it.</summary>
    public IEnumerable<Found> Open(Found value)
    {
        _allowance = request.MaxSize;
        _innerLeft = MostInner;
        value = Describe(value with { IsTooLarge = value.Content.Length > request.MaxSize });
        return Peel(value);
    }

    private static Found Describe(Found value)
    {
        ContentSample sample = value.Content.Sample;
        TextEncoding encoding = TextDetection.Choose(sample.Head, charset: value.Charset);
        int halfCharacter = sample.IsWhole ? TextDetection.CutLength(sample.Head, encoding) : 0;
        ContentSample whole = halfCharacter > 0 ? ContentSample.Of(sample.Head[..^halfCharacter]) : sample;
        var type = ContentType.Of(whole, encoding);
        bool isCut = ContentEnd.IsMissing(type, sample) || (halfCharacter > 0 && IsText(type));
        return value with
        {
            Type = type,
            Verdict = value.Verdict.Given(type),
            IsTruncated = value.IsTruncated || (isCut && value.Packed is null),
        };
    }

    private static bool IsText(ContentType type) =>
        type.Name.StartsWith("text/", StringComparison.Ordinal) || type.Name.EndsWith("xml", StringComparison.Ordinal);

    private static bool FillsAll(Found inner, HeldBytes outer)
    {
        const int MostBlanks = 256;
        ContentSample sample = outer.Sample;
        long after = sample.Length - inner.Position.Offset - inner.EncodedLength;
        return inner.Envelope == Envelope.None
            && inner.Position.Offset <= MostBlanks
            && after is >= 0 and <= MostBlanks
            && IsBlank(sample.Head[..(int)inner.Position.Offset])
            && IsBlank(sample.Tail[^(int)after..]);
    }

    // In any Unicode form, and with its mark.
    private static bool IsBlank(ReadOnlySpan<byte> bytes)
    {
        foreach (byte unit in bytes[(UnicodeForm.FromMark(bytes)?.Mark.Length ?? 0)..])
        {
            if (unit != 0 && !AsciiText.IsWhitespace(unit))
            {
                return false;
            }
        }

        return true;
    }

    private static CompressionFormat? GuessCompression(Found value)
    {
        const byte UsualZLib = 0x78;
        ReadOnlySpan<byte> head = value.Content.Sample.Head;
        CompressionFormat format = DeflateFrame.Detect(head);
        bool isPlausible = format switch
        {
            CompressionFormat.GZip => head is [_, _, 8, ..],
            CompressionFormat.ZLib => head.Length >= 8 && (head[0] == UsualZLib || DeflateStart.IsPlausible(head[2..])),
            _ => value.Type == ContentType.Unknown && DeflateStart.IsPlausible(head),
        };
        return isPlausible ? format : null;
    }

    private static Layer LayerOf(CompressionFormat format) => format switch
    {
        CompressionFormat.GZip => Layer.GZip,
        CompressionFormat.ZLib => Layer.ZLib,
        _ => Layer.Deflate,
    };

    // Random bytes do start like zlib now and then, and a few of them inflate as raw deflate.
    private static bool IsBelieved(Found inflated, CompressionFormat format)
    {
        HeldBytes content = inflated.Content;
        bool makesSense = inflated.Type != ContentType.Unknown;
        return format switch
        {
            CompressionFormat.GZip => content.Fault is null || content.Length > 0,
            CompressionFormat.ZLib => content.Fault is null || (makesSense && content.Length >= Glance / 4),
            _ when content.Fault is null => makesSense ? content.Length >= 4 : content.Length > 4 * Glance,
            _ => content.Fault == ErrorId.Truncated && makesSense && content.Length >= Glance,
        };
    }

    private IEnumerable<Found> Peel(Found value)
    {
        monitor.Stopping.ThrowIfCancellationRequested();
        if (value.IsTooLarge)
        {
            _warnings.TooLarge(value, request.MaxSize);
            return [value];
        }

        if (IsText(value.Type) && Locator.MayHoldValue(value.Content, request))
        {
            return Search(value);
        }

        return Inflate(value) is { } inflated ? PeelAndRelease(inflated) : [value];
    }

    private IEnumerable<Found> PeelAndRelease(Found value)
    {
        using HeldBytes content = value.Content;
        foreach (Found found in Peel(value))
        {
            yield return found;
        }
    }

    private IEnumerable<Found> Search(Found value)
    {
        using IEnumerator<Found> inside = Locator.Locate(value.Content, request, monitor).GetEnumerator();
        bool hasInner = inside.MoveNext();
        bool isLayer = hasInner && FillsAll(inside.Current, value.Content);

        // A password or a token of letters and digits is the text that was meant, though it would decode too.
        hasInner &= !isLayer || inside.Current is { MayBePassword: false, Verdict.Confidence: > Confidence.Low };
        if (hasInner && value.Layers.Length == request.Depth)
        {
            if (inside.Current.Verdict.Confidence > Confidence.Low)
            {
                _warnings.TooDeep(value, request.Depth);
            }

            hasInner = false;
        }

        if (!hasInner || !isLayer)
        {
            yield return value;
        }

        for (; hasInner; hasInner = inside.MoveNext())
        {
            if (!isLayer && _innerLeft-- <= 0)
            {
                _warnings.TooMany(value, MostInner);
                yield break;
            }

            Found inner = inside.Current;
            bool keepsVerdict = isLayer && value.Verdict.Confidence >= inner.Verdict.Confidence;
            inner = (isLayer ? value with { Content = inner.Content, Charset = null } : inner) with
            {
                Position = value.Position,
                EncodedLength = value.EncodedLength,
                Name = inner.Name ?? value.Name,
                Layers = [.. value.Layers, Layer.Base64],
                Verdict = keepsVerdict ? value.Verdict : inner.Verdict,
                IsTruncated = inner.IsTruncated || (isLayer && value.IsTruncated),
            };
            foreach (Found found in Peel(Describe(inner)))
            {
                yield return found;
            }
        }
    }

    private Found? Inflate(Found value)
    {
        if (GuessCompression(value) is not { } format)
        {
            return null;
        }

        bool isTooDeep = value.Layers.Length == request.Depth;
        long most = isTooDeep ? Glance : _allowance;
        using var inflater = new Inflater(value.Content.Open(), monitor.Stopping);
        var content = new HeldBytes(inflater, mostKept: most, mostRead: most);
        _allowance = Math.Max(0, _allowance - content.Length);
        Found inflated = Describe(value with
        {
            Content = content,
            Layers = [.. value.Layers, LayerOf(format)],
            Verdict = value.Verdict.Given(format),
            IsTruncated = content.Fault is not null,
            IsTooLarge = content.Length > most,
            Packed = content.Length > most ? value.Content : null,
        });

        bool isBelieved = IsBelieved(inflated, format);
        if (isBelieved && !isTooDeep)
        {
            return inflated;
        }

        if (isBelieved)
        {
            _warnings.TooDeep(value, request.Depth);
        }

        content.Dispose();
        return null;
    }
}
