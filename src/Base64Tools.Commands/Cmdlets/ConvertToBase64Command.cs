using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Commands.Rows;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands;

[Cmdlet(VerbsData.ConvertTo, "Base64", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(Base64EncodeResult), typeof(PSObject), typeof(FileInfo))]
public sealed class ConvertToBase64Command : FormattingCmdlet, ICellConverter
{
    private EncodeRequest _request = null!;

    [Parameter(Mandatory = true, ParameterSetName = "Text"), Alias("String"), AllowEmptyString]
    public string? Text { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = "ByteArray"), AllowEmptyCollection]
    public byte[]? ByteArray { get; set; }

    [Parameter(Position = 1), Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public override object? Encoding { get; set; }

    [Parameter(ParameterSetName = InputObjectSet), SupportsWildcards, ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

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

    object ICellConverter.Convert(Source source) => Encode(source);

    void ICellConverter.Write(Source source, string name) => WriteFile(source, name);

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
            WriteObject(Encode(source));
        }
        else if (Destination.BeginItem(source))
        {
            WriteFile(source, source.FileName);
            Destination.EndItem();
        }
    }

    private object Encode(Source source)
    {
        Encoded encoded = _request.ToText(source, Monitor);
        Explain(source, encoded);
        return Detailed ? new Base64EncodeResult(encoded, _request, source.Path) : encoded.Text!;
    }

    private void WriteFile(Source source, string? name) => Destination!.Write(sink =>
    {
        Encoded encoded = _request.ToFile(source, sink, Monitor);
        Explain(source, encoded);
        return new Written(
            FileNames.ForEncoded(name), Detailed ? path => new Base64EncodeResult(encoded, _request, path) : null);
    });

    private void Explain(Source source, Encoded encoded)
    {
        if (Monitor.IsVerbose)
        {
            Monitor.Explain(Choices.OfEncoding(_request, source, encoded));
        }
    }
}
