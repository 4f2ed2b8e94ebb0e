using System.Text.RegularExpressions;
using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Find;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.Find, "Base64", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(Base64Match), typeof(FileInfo))]
public sealed class FindBase64Command : InputCmdlet
{
    private FindRequest _request = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = InputObjectSet)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public override object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(Position = 1), ValidateNotNullOrEmpty]
    public string? Pattern { get; set; }

    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    [Parameter, SupportsWildcards, ArgumentCompleter(typeof(MediaTypeCompleter)), ValidateNotNullOrEmpty]
    public string[]? MediaType { get; set; }

    [Parameter, OneChoice]
    public Confidence MinimumConfidence { get; set; } = Confidence.Medium;

    [Parameter, ValidateRange(1, FindRequest.MostDepth)]
    public int Depth { get; set; } = FindRequest.DefaultDepth;

    [Parameter, ValidateRange(0, long.MaxValue)]
    public long MaxSize { get; set; } = FindRequest.DefaultMaxSize;

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutDirectory { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Prepare()
    {
        // Select-String takes its pattern first, so this is what its users type.
        if (MyInvocation.ExpectingInput && Path is not null)
        {
            throw InvalidOption.Because(
                "The first argument is -Path, but input is piped in too. To search that input, write -Pattern before "
                + "the pattern.");
        }

        Destination = Destination.For(this, new OutputChoice(null, OutDirectory, Force, PassThru), Monitor.Stopping);
        _request = new FindRequest
        {
            MinimumConfidence = MinimumConfidence,
            Depth = Depth,
            MaxSize = Destination is null ? Math.Min(MaxSize, Limits.ArrayLength) : MaxSize,
            KeepsLarge = Destination is not null,
            Pattern = Pattern is null ? null : ParsePattern(Pattern),
            MediaType = MediaType is null ? null : ParseMediaType(MediaType),
        };

        Input = new InputBinder(Items, Purpose.Search, Process);
        if (Destination is null)
        {
            Input.Lines = new SearchedLines(Input, _request);
            return;
        }

        // The files of one text appear together, so there is nothing to gain by starting before its end.
        Input.Lines = new GatheredLines(Input, startsAnewForEachFile: true);
        Input.NoteFile = Destination.NoteInput;
    }

    private protected override void Process(Source source)
    {
        if (Destination?.BeginItem(source) == false)
        {
            return;
        }

        foreach (Found value in _request.Search(source, Monitor))
        {
            Emit(value, source);
        }

        Destination?.EndItem();
    }

    private static ExpectedType? ParseMediaType(string[] patterns)
    {
        try
        {
            return Options.ToExpectedType(patterns);
        }
        catch (Base64ToolsException exception)
        {
            throw exception.WithMessage(exception.Message.Replace("-ExpectedType", "-MediaType"));
        }
    }

    private Regex ParsePattern(string pattern)
    {
        try
        {
            return new Regex(pattern, RegexOptions.CultureInvariant | (CaseSensitive ? 0 : RegexOptions.IgnoreCase));
        }
        catch (ArgumentException)
        {
            throw InvalidOption.Because(
                "-Pattern is not a valid regular expression. To look for the text as it is, pass it through "
                + "[regex]::Escape(). To search several files, put commas between them.");
        }
    }

    private void Emit(Found value, Source source)
    {
        if (Destination is null)
        {
            WriteObject(new Base64Match(value, source.Path));
            return;
        }

        Destination.Write(sink =>
        {
            // What inflates past the limit is saved whole as it was packed, and never in part.
            using Stream content = (value.Packed ?? value.Content).Open();
            sink.PutAll(content);
            return new Written(value.ChooseFileName(source.FileName));
        });
    }
}
