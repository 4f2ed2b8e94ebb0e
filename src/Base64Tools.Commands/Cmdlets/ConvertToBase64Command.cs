using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands;

[Cmdlet(VerbsData.ConvertTo, "Base64", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(Base64EncodeResult), typeof(FileInfo))]
public sealed class ConvertToBase64Command : FormattingCmdlet
{
    private EncodeRequest _request = null!;

    [Parameter(Mandatory = true, ParameterSetName = "Text"), Alias("String"), AllowEmptyString]
    public string? Text { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = "ByteArray"), AllowEmptyCollection]
    public byte[]? ByteArray { get; set; }

    [Parameter(Position = 1), Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public override object? Encoding { get; set; }

    [Parameter]
    public SwitchParameter Join { get; set; }

    [Parameter, OneChoice]
    public CompressionFormat Compress { get; set; }

    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string[]? ExpectedType { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutDirectory { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override object? NamedInput => Text ?? (object?)ByteArray;

    private protected override void Prepare()
    {
        base.Prepare();
        if (Compress != default && Format == Base64Format.EncodedWord)
        {
            throw InvalidOption.Because("-Format EncodedWord holds text, so it cannot go with -Compress.");
        }

        _request = new EncodeRequest(CreateFormat())
        {
            Encoding = TextEncoding,
            Compression = Compress == default ? null : Compress,
            ExpectedType = Options.ToExpectedType(ExpectedType),
            DetectsType = Detailed,
        };
        Destination = Destination.For(this, new OutputChoice(OutFile, OutDirectory, Force, PassThru), Monitor.Stopping);
        if (Join)
        {
            Input.Lines = new JoinedText(Input);
        }

        if (Destination is null && !Detailed && !Monitor.IsVerbose)
        {
            Input.ShortCut = _request.TryWriteShort;
        }
    }

    private protected override void Process(Source source)
    {
        if (Destination is null)
        {
            Encoded encoded = _request.ToText(source, Monitor);
            WriteObject(Detailed ? new Base64EncodeResult(encoded, _request, source.Path) : encoded.Text);
        }
        else if (Destination.BeginItem(source))
        {
            Destination.Write(sink =>
            {
                Encoded encoded = _request.ToFile(source, sink, Monitor);
                return new Written(FileNames.ForEncoded(source.FileName), Detailed ? path => new Base64EncodeResult(encoded, _request, path) : null);
            });
            Destination.EndItem();
        }
    }
}
