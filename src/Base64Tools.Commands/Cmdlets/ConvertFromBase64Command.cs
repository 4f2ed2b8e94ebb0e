using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Commands.Rows;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Values;

namespace Base64Tools.Commands;

[Cmdlet(VerbsData.ConvertFrom, "Base64", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(byte[]), typeof(Base64DecodeResult), typeof(PSObject), typeof(FileInfo))]
public sealed class ConvertFromBase64Command() : DecodingCmdlet(DecodeMode.Auto), ICellConverter
{
    [Parameter(Position = 1), Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public override object? Encoding { get; set; }

    [Parameter(ParameterSetName = InputObjectSet), SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    [Parameter]
    public SwitchParameter AsByteArray { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutDirectory { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    // A document in a cell may hold several values, as a chain of certificates does.
    object ICellConverter.Convert(Source source)
    {
        object[] results = [.. Read(source).Select(payload => Decode(payload, source))];
        if (results.OfType<Base64ToolsException>().FirstOrDefault() is { } failure)
        {
            throw failure;
        }

        return results is [var only] ? only : results;
    }

    void ICellConverter.Write(Source source, string name) => WriteFiles(source, name);

    private protected override void Prepare()
    {
        Destination = Destination.For(this, new OutputChoice(OutFile, OutDirectory, Force, PassThru), Monitor.Stopping);
        base.Prepare();
        if (Destination is not null && Encoding is not null)
        {
            WriteWarning(
                "A file gets the decoded bytes as they are; -Encoding does not convert them. "
                + "To convert text, pipe it to Set-Content.");
        }

        if (Destination is null && !Detailed && !AsByteArray && !Monitor.IsVerbose)
        {
            Input.ShortCut = Request.TryReadShort;
        }

        if (Property is not null)
        {
            Rows = new RowConverter(Input, new PropertyNames(Property), this)
            {
                Destination = Destination,
                JoinsLines = Join,
            };
        }
    }

    private protected override void Process(Source source)
    {
        if (Destination is null)
        {
            Emit(source);
        }
        else if (Destination.BeginItem(source))
        {
            WriteFiles(source, cellName: null);
            Destination.EndItem();
        }
    }

    private static bool IsOneChunkOfSeveral(Payload payload) =>
        payload.Label is { } label && label.StartsWith("FILE CHUNK ", StringComparison.Ordinal)
            && !label.EndsWith("/1", StringComparison.Ordinal);

    private static string NameFile(Payload payload, Source source, ContentType type, string? cellName)
    {
        if (cellName is null)
        {
            return FileNames.ForDecoded(payload.FileName, source.FileName, type, payload.DeclaredType);
        }

        if (HasExtension(cellName))
        {
            return cellName;
        }

        string unnamed = FileNames.ForDecoded(claimedName: null, sourceName: null, type, payload.DeclaredType);
        return FileNames.Shorten($"{cellName}.{FileTypes.ExtensionOf(unnamed)}");
    }

    // The dots in "John Q. Smith" and "Report v1.2" start none, but that in "backup.001" does.
    private static bool HasExtension(string name)
    {
        string extension = FileTypes.ExtensionOf(name);
        bool isShortNumber = extension.Length < 3 && extension.All(char.IsDigit);
        return !isShortNumber && !extension.Contains(" ");
    }

    private IEnumerable<Payload> Read(Source source) =>
        !Monitor.IsVerbose && Request.TryReadWhole(source) is { } whole ? [whole] : Request.Read(source, Monitor);

    private void Emit(Source source)
    {
        foreach (Payload payload in Read(source))
        {
            object result = Decode(payload, source);
            if (result is Base64ToolsException notText)
            {
                WriteError(Items.ToRecord(notText, source.Path));
            }
            else
            {
                WriteObject(result, enumerateCollection: false);
            }
        }
    }

    /// <summary>
    /// The result, or the error for bytes that are not text. That is not thrown, so that the rest of a mail is still
    /// read.
    /// </summary>
    private object Decode(Payload payload, Source source)
    {
        byte[] bytes = payload.ReadAllBytes();
        if (AsByteArray && !Detailed)
        {
            Explain(payload, bytes.Length, encoding: null);
            return bytes;
        }

        var read =
            DecodedText.Read(bytes, payload.Narrow(Request.Encoding), payload.Charset, Monitor, keepsBytes: Detailed);
        Explain(payload, bytes.Length, read.Text is null ? null : read.Encoding);
        if (Detailed)
        {
            return Base64DecodeResult.InMemory(payload, bytes, read, source.Path);
        }

        return read.Text ?? (object)NotText.Failure(bytes, read.Encoding);
    }

    private void WriteFiles(Source source, string? cellName)
    {
        foreach (Payload payload in Request.Read(source, Monitor))
        {
            if (Destination!.HoldsOneResult && IsOneChunkOfSeveral(payload))
            {
                Monitor.Warn("This block is one chunk of a larger file. Join-Base64Chunk puts the chunks together.");
            }

            Destination.Write(sink =>
            {
                Written written = WriteFile(payload, sink, type => NameFile(payload, source, type, cellName));
                Explain(payload, sink.Written, encoding: null);
                return written;
            });
        }
    }

    private Written WriteFile(Payload payload, ByteSink sink, Func<ContentType, string> name)
    {
        if (Destination!.HoldsOneResult && !Detailed)
        {
            sink.PutAll(payload.Content);
            return default;
        }

        var sampler = new ContentSampler();
        sink.PutAll(new ObservedStream(payload.Content, sampler.Add));
        var type = ContentType.Of(sampler.Sample);
        return new Written(name(type), Detailed ? new Base64DecodeResult(payload, sampler.Length, type).At : null);
    }

    private void Explain(Payload payload, long byteCount, TextEncoding? encoding)
    {
        if (Monitor.IsVerbose)
        {
            Monitor.Explain(Choices.OfDecoding(payload, byteCount, encoding));
        }
    }
}
