using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Envelopes;

namespace Base64Tools.Commands;

[Cmdlet(VerbsData.ConvertFrom, "Base64", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(byte[]), typeof(Base64DecodeResult), typeof(FileInfo))]
public sealed class ConvertFromBase64Command() : DecodingCmdlet(DecodeMode.Auto)
{
    [Parameter(Position = 1), Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public override object? Encoding { get; set; }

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

    private protected override void Prepare()
    {
        Destination = Destination.For(this, new OutputChoice(OutFile, OutDirectory, Force, PassThru), Monitor.Stopping);
        base.Prepare();
        if (Destination is not null && Encoding is not null)
        {
            WriteWarning("A file gets the decoded bytes as they are; -Encoding does not convert them. To convert text, pipe it to Set-Content.");
        }

        if (Destination is null && !Detailed && !AsByteArray && !Monitor.IsVerbose)
        {
            Input.ShortCut = Request.TryReadShort;
        }
    }

    private protected override void Process(Source source)
    {
        if (Destination is not null)
        {
            WriteFiles(source, Destination);
        }
        else if (Request.TryReadWhole(source) is { } whole)
        {
            Emit(whole, whole.Bytes!, source);
        }
        else
        {
            foreach (Payload payload in Request.Read(source, Monitor))
            {
                Emit(payload, payload.ReadAllBytes(), source);
            }
        }
    }

    private void Emit(Payload payload, byte[] bytes, Source source)
    {
        if (AsByteArray && !Detailed)
        {
            WriteObject(bytes, enumerateCollection: false);
            return;
        }

        TextEncoding encoding = payload.ChooseEncoding(bytes, Request.Encoding);
        if (Detailed)
        {
            WriteObject(Base64DecodeResult.InMemory(payload, bytes, encoding, source.Path));
        }
        else if (TextDetection.TryRead(bytes, encoding, out string? text))
        {
            WriteObject(text);
        }
        else
        {
            // Not thrown, so that the text parts of a mail are still read after an attachment.
            WriteError(Items.ToRecord(NotText.Failure(bytes, encoding), source.Path));
        }
    }

    private void WriteFiles(Source source, Destination destination)
    {
        if (!destination.BeginItem(source))
        {
            return;
        }

        foreach (Payload payload in Request.Read(source, Monitor))
        {
            if (destination.HoldsOneResult && payload.Label is { } label && label.StartsWith("FILE CHUNK ", StringComparison.Ordinal) && !label.EndsWith("/1", StringComparison.Ordinal))
            {
                Monitor.Warn("This block is one chunk of a larger file. Join-Base64Chunk puts the chunks together.");
            }

            destination.Write(sink =>
            {
                if (destination.HoldsOneResult && !Detailed)
                {
                    sink.PutAll(payload.Content);
                    return default;
                }

                var sampler = new ContentSampler();
                sink.PutAll(new ObservedStream(payload.Content, sampler.Add));
                var type = ContentType.Of(sampler.Sample);
                Base64DecodeResult? result = Detailed ? new Base64DecodeResult(payload, sampler.Length, type) : null;
                return new Written(FileNames.ForDecoded(payload.FileName, source.FileName, type, payload.DeclaredType), result is null ? null : result.At);
            });
        }

        destination.EndItem();
    }
}
