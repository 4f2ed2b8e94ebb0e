using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.DataUris;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.Get, "DataUri", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(DataUri), typeof(string))]
public sealed class GetDataUriCommand : PathFirstCmdlet
{
    private DataUriForm? _form;
    private DataUriRequest _request = null!;
    private Snippet _snippet = null!;

    [Parameter(Position = 1), Alias("MimeType"), ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string? MediaType { get; set; }

    [Parameter, OneChoice]
    public DataUriForm As { get => _form ?? DataUriForm.Uri; set => _form = value; }

    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string[]? ExpectedType { get; set; }

    [Parameter]
    public SwitchParameter Join { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Width { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Height { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        if (Join)
        {
            Input.Lines = new JoinedText(Input);
        }

        MediaType? type = MediaType is null ? null : DataUriHeader.ParseType(MediaType);
        _request = new DataUriRequest(type, TextEncoding, Options.ToExpectedType(ExpectedType));
        _snippet = new Snippet(As, Width, Height);
        Destination = Destination.For(this, new OutputChoice(OutFile, null, Force, PassThru: false), Monitor.Stopping);
    }

    private protected override void Process(Source source)
    {
        if (Destination is null)
        {
            DataUriContent content = _request.Read(source, Monitor);
            WriteObject(_form is null ? new DataUri(content, source) : content.ToText(_snippet, source.FileName));
        }
        else if (Destination.BeginItem(source))
        {
            Destination.Write(sink =>
            {
                _request.Write(source, _snippet, sink, Monitor);
                return new Written(Name: "");
            });
            Destination.EndItem();
        }
    }
}
