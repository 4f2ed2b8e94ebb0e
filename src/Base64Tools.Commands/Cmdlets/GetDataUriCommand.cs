using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.DataUris;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.Get, "DataUri", DefaultParameterSetName = InputObjectSet)]
[OutputType(typeof(DataUri), typeof(string))]
public sealed class GetDataUriCommand : PathFirstCmdlet
{
    private DataUriForm? _form;
    private MediaType? _type;
    private ExpectedType? _expected;

    [Parameter(Position = 1), Alias("MimeType"), ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string? MediaType { get; set; }

    [Parameter, OneChoice]
    public DataUriForm As { get => _form ?? DataUriForm.Uri; set => _form = value; }

    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string[]? ExpectedType { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        _type = MediaType is null ? null : DataUriContent.ParseType(MediaType);
        _expected = Options.ToExpectedType(ExpectedType);
    }

    private protected override void Process(Source source)
    {
        var content = DataUriContent.Read(source, _type, TextEncoding, _expected, Monitor);
        WriteObject(_form is { } form ? Snippets.Write(form, content, source.FileName) : new DataUri(content, source));
    }
}
