using System.Text;
using System.Text.RegularExpressions;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>The one road from content to a data URI: type check, type and charset, then a string or a file.</summary>
/// <param name="given">The user's type, which overrides detection.</param>
/// <param name="encoding">The encoding to write text in, or that of a file's text.</param>
/// <param name="expected">The types that the content must have.</param>
internal sealed class DataUriRequest(MediaType? given, TextEncoding? encoding, ExpectedType? expected)
{
    private const string Svg = "image/svg+xml";

    public DataUriContent Read(Source source, IWorkMonitor monitor)
    {
        byte[] bytes = EncodeRequest.ReadAll(ToBytes(source), EncodeOptions.Standard.GetLength, monitor);
        return new DataUriContent(
            bytes, Describe(source, ContentSample.Of(bytes), () => new MemoryStream(bytes), monitor));
    }

    /// <summary>
    /// Writes content of any size. It waits on disk, since its type comes first and a snippet may hold it twice.
    /// </summary>
    public void Write(Source source, Snippet snippet, ByteSink sink, IWorkMonitor monitor)
    {
        using var held = new Spool();
        var sampler = new ContentSampler();
        using (GuardedStream input = ToBytes(source).OpenBytes(monitor))
        {
            new ObservedStream(input, sampler.Add).CopyTo(held, Streams.BufferSize);
        }

        Stream Open() => new GuardedStream(held.ReadFrom(0), ownsInner: false, monitor);
        string[] parts = snippet.Parts(Describe(source, sampler.Sample, Open, monitor), source.FileName);
        var data = new Base64Writer(sink, EncodeOptions.Standard);
        sink.Put(Encoding.UTF8.GetBytes(parts[0]));
        foreach (string part in parts.Skip(1))
        {
            Open().Drain(data.Write);
            data.Finish();
            sink.Put(Encoding.UTF8.GetBytes(part));
        }
    }

    // A string has outlived the encoding that it declares. The charset of the URI overrides that (RFC 7303).
    private static bool DeclaresOtherEncoding(Source source) =>
        source is TextSource { Text: var text }
        && text.TrimStart('\uFEFF').StartsWith("<?xml", StringComparison.Ordinal)
        && Regex.IsMatch(
            text[..Math.Min(text.Length, 256)],
            """^[^>]*encoding\s*=\s*["'](?!(?i:utf-8))""",
            RegexOptions.CultureInvariant);

    private static string? DetectCharset(ContentSample sample, Stream content, IWorkMonitor monitor)
    {
        TextEncoding found = TextDetection.Choose(sample.Head);
        try
        {
            using var reader = new StreamReader(content, found.Strict, detectEncodingFromByteOrderMarks: false);
            for (char[] characters = new char[4096]; reader.Read(characters, 0, characters.Length) > 0;)
            {
                monitor.Stopping.ThrowIfCancellationRequested();
            }

            return found.Charset;
        }
        catch (DecoderFallbackException)
        {
            monitor.Warn(
                "The text is not Unicode, so its charset is not known. Name it with -Encoding, "
                + "as in -Encoding windows-1252.");
            return null;
        }
    }

    // For a file, an encoding only names its charset.
    private Source ToBytes(Source source) => source switch
    {
        TextSource => EncodeRequest.ToBytes(source, ChooseEncodingOfText()),
        _ when encoding?.IsHex == true => EncodeRequest.ToBytes(source, encoding),
        _ => source,
    };

    private TextEncoding ChooseEncodingOfText()
    {
        if (given?["charset"] is not { } charset || encoding?.IsHex == true)
        {
            return encoding ?? TextEncoding.Utf8;
        }

        var declared = TextEncoding.FromName(charset);
        if (declared is not null && encoding is not null && declared.Charset != encoding.Charset)
        {
            throw InvalidOption.Because(
                "The charset in -MediaType is not that of -Encoding, so the text would be misread. "
                + "Give only one of them.");
        }

        return encoding ?? declared ?? throw InvalidOption.Because(
            "The charset in -MediaType is not known, so text cannot be written in it. "
            + "Name the encoding with -Encoding.");
    }

    private DataUriHeader Describe(Source source, ContentSample sample, Func<Stream> open, IWorkMonitor monitor)
    {
        expected?.Check(sample);
        if (given is not null && EncodedAlready.Is(sample, given.Essence))
        {
            monitor.Advise(EncodedAlready.Advice);
        }

        TextEncoding? known = source is TextSource ? ChooseEncodingOfText().AsCharset : encoding;
        string type = given?.Essence ?? DetectType(source, sample, known, monitor);
        bool needsCharset = type.StartsWith("text/", StringComparison.Ordinal)
            || (known is not null && known.Charset != "utf-8")
            || DeclaresOtherEncoding(source);
        if (!needsCharset || given?["charset"] is not null)
        {
            return DataUriHeader.Of(type, given, foundCharset: null);
        }

        string? named = known?.Charset ?? MediaType.Parse(source.DeclaredType)?["charset"];
        return DataUriHeader.Of(type, given, named ?? DetectCharset(sample, open(), monitor));
    }

    // A stylesheet or a script has no signature, so only its sender can say what it is.
    private static bool Narrows(string declared, ContentType content)
    {
        bool mayBeFragment = declared == TextSignatures.Xml.Name || declared == TextSignatures.Html.Name;
        bool lacksItsSignature = !mayBeFragment && FileTypes.Known.Any(type => type.Name == declared);
        bool saysNothing = declared == ContentType.Unknown.Name || declared.Contains("*");
        bool isFalseText = declared == ContentType.PlainText.Name && content == ContentType.Unknown;
        return content.IsGeneric && !(lacksItsSignature || saysNothing || isFalseText);
    }

    private static string DetectType(Source source, ContentSample sample, TextEncoding? known, IWorkMonitor monitor)
    {
        // Hex digits have no encoding, and stand for bytes like any others.
        if (source is TextSource { Text: var text } && known is not null)
        {
            bool isMarkup = text.AsSpan().TrimEnd() is [.., '>'];
            return isMarkup && ContentType.Of(sample, known).Name == Svg ? Svg : ContentType.PlainText.Name;
        }

        var content = ContentType.Of(sample, known);
        if (MediaType.Parse(source.DeclaredType)?.Essence is { } declared && Narrows(declared, content))
        {
            return declared;
        }

        string type = FileTypes.Resolve(content, source.FileName, out bool contradicted);
        if (contradicted)
        {
            monitor.Warn(
                $"The content is {type}, which its extension contradicts. The content decides; -MediaType overrides.");
        }

        return type;
    }
}
