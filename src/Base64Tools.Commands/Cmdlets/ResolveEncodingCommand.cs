using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.TextCodecs;

namespace Base64Tools.Commands;

[Cmdlet(VerbsDiagnostic.Resolve, "Encoding")]
[OutputType(typeof(EncodingMatch))]
public sealed class ResolveEncodingCommand : TextCmdlet
{
    private TextCodec? _codec;

    [Parameter, ArgumentCompleter(typeof(TextCodecCompleter)), ValidateNotNullOrEmpty]
    public string? As { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Prepare()
    {
        if (As is not null && All)
        {
            throw InvalidOption.Because("Use -As for one encoding or -All for every one, not both.");
        }

        _codec = As is null ? null : KnownCodecs.Find(As);
    }

    private protected override void Process(string text)
    {
        List<Reading> readings = _codec is null
            ? EncodingResolver.Resolve(text, Monitor.Stopping)
            : [EncodingResolver.Reverse(text, _codec)];
        foreach (Reading reading in readings.Take(All ? readings.Count : 1))
        {
            WriteObject(new EncodingMatch(reading));
        }
    }
}
