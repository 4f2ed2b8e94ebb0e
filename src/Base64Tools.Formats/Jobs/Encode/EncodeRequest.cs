using Base64Tools.Formats.Content.Compression;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Encode;

/// <param name="Text">The text, unless it went to a sink.</param>
/// <param name="ByteCount">The source bytes, before any compression.</param>
/// <param name="Length">The length of the text, without a file's final line break.</param>
/// <param name="Type">The source's type, if it was asked for.</param>
internal readonly record struct Encoded(string? Text, long ByteCount, long Length, ContentType? Type);

/// <summary>The one road from bytes to text: type check, compression, encoder, armor.</summary>
internal sealed class EncodeRequest(OutputFormat format)
{
    public OutputFormat Format => format;

    /// <summary>The encoding of text input, if the user named it.</summary>
    public TextEncoding? Encoding { get; init; }

    public CompressionFormat? Compression { get; init; }

    public ExpectedType? ExpectedType { get; init; }

    public bool DetectsType { get; init; }

    /// <summary>Text becomes bytes by the chosen encoding. Bytes have no encoding to choose.</summary>
    public static Source ToBytes(Source source, TextEncoding? encoding)
    {
        if (source is TextSource { Text: var text })
        {
            return new BytesSource((encoding ?? TextEncoding.Utf8).GetBytes(text));
        }

        if (encoding is null)
        {
            return source;
        }

        string fix = source.Path is null
            ? "This input stands for bytes: leave out -Encoding, or pass its text, as Get-Content -Raw gives it."
            : "To convert a file's text, pipe it from Get-Content -Raw.";
        throw InvalidOption.Because(
            $"-Encoding applies to text, and files, streams and bytes are encoded as they are. {fix}");
    }

    /// <summary>
    /// Reads bytes for a string of the given length, and refuses before reading where that would be too long.
    /// </summary>
    public static byte[] ReadAll(Source source, Func<long, long> textLength, IWorkMonitor monitor)
    {
        if (source is BytesSource held)
        {
            return held.Bytes;
        }

        using GuardedStream stream = source.OpenBytes(monitor);
        Limits.RequireString(textLength(stream.KnownLength ?? 0));
        long total = 0;
        var limited = new ObservedStream(stream, bytes => Limits.RequireString(textLength(total += bytes.Length)));
        return limited.ReadToArray(stream.KnownLength ?? 0);
    }

    /// <summary>The Base64 of short, plain text. For anything else, use <see cref="ToText"/>.</summary>
    public string? TryWriteShort(string text)
    {
        bool isPlain = format.Format == Base64Format.Plain && Compression is null;
        return isPlain && ExpectedType is null && Encoding is null ? ShortText.TryEncode(text, format.Options) : null;
    }

    public Encoded ToText(Source source, IWorkMonitor monitor)
    {
        if (Compression is not null || format.Format == Base64Format.EncodedWord)
        {
            using var sink = new MemorySink();
            return Write(source, sink, monitor) with { Text = sink.ToText() };
        }

        byte[] bytes = ReadAll(ToBytes(source, Encoding), format.Options.GetLength, monitor);
        ExpectedType?.Check(ContentSample.Of(bytes));
        Crc24? checksum = format.HasChecksum ? new Crc24() : null;
        checksum?.Add(bytes);
        string? label = LooksForLabel(source) ? ChooseLabel(bytes, bytes.Length, monitor) : source.Label;
        string text = Base64Text.Encode(
            bytes, format.Options, format.Header(label), format.Footer(label, bytes.Length, checksum));
        return new Encoded(
            text, bytes.Length, text.Length, DetectsType ? ContentType.Of(ContentSample.Of(bytes), Encoding) : null);
    }

    public Encoded ToFile(Source source, ByteSink sink, IWorkMonitor monitor)
    {
        Encoded encoded = Write(source, sink, monitor);
        sink.Put(format.EndsWithLineBreak(encoded.Length) ? format.Options.NewLineText : "");
        return encoded;
    }

    private Encoded Write(Source source, ByteSink sink, IWorkMonitor monitor)
    {
        if (format.Format == Base64Format.EncodedWord && Encoding?.IsHex == true)
        {
            throw InvalidOption.Because(
                "-Format EncodedWord holds text in a charset, so it cannot go with -Encoding hex.");
        }

        using GuardedStream input = ToBytes(source, Encoding).OpenBytes(monitor);
        ContentSampler? sampler = DetectsType ? new ContentSampler() : null;
        long byteCount = 0;
        Stream content = new ObservedStream(ExpectedType?.Watch(input) ?? input, bytes =>
        {
            byteCount += bytes.Length;
            sampler?.Add(bytes);
        });

        if (format.Format == Base64Format.EncodedWord)
        {
            EncodedWordWriter.Write(content, Encoding ?? TextEncoding.Utf8, format.Options, sink);
        }
        else
        {
            string? label = source.Label;
            if (LooksForLabel(source))
            {
                byte[] head = new byte[PemContent.HeadSize];
                int length = content.ReadFully(head, 0, head.Length);
                label = ChooseLabel(head.AsSpan(0, length), input.KnownLength, monitor);
                content = new PrefixedStream(head.AsMemory(0, length), content);
            }

            using Deflater? deflater = Compression is { } compression ? new Deflater(content, compression) : null;
            WriteArmored(deflater ?? content, label, sink);
        }

        return new Encoded(
            null, byteCount, sink.Written, sampler is null ? null : ContentType.Of(sampler.Sample, Encoding));
    }

    private bool LooksForLabel(Source source) => format.LabelsByContent && source.Label is null && Compression is null;

    private static string? ChooseLabel(ReadOnlySpan<byte> head, long? length, IWorkMonitor monitor)
    {
        (string? label, string? advice) = PemContent.Of(head, length);
        if (advice is not null)
        {
            monitor.Advise(advice);
        }

        return label;
    }

    private void WriteArmored(Stream content, string? label, ByteSink sink)
    {
        Crc24? checksum = format.HasChecksum ? new Crc24() : null;
        var writer = new Base64Writer(sink, format.Options);
        sink.Put(format.Header(label));
        long count = content.Drain(bytes =>
        {
            checksum?.Add(bytes);
            writer.Write(bytes);
        });
        writer.Finish();
        sink.Put(format.Footer(label, count, checksum));
    }
}
