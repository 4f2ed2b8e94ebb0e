using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;

namespace Base64Tools.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Base64", DefaultParameterSetName = InputObjectSet)]
[OutputType(typeof(bool), typeof(Base64TestResult))]
public sealed class TestBase64Command() : DecodingCmdlet(DecodeMode.Standard)
{
    private protected override void Process(Source source)
    {
        if (!Detailed && !Monitor.IsVerbose)
        {
            WriteObject(Request.Accepts(source, Monitor));
            return;
        }

        var diagnosis = Diagnosis.Of(source, Request, Monitor);
        Base64TestResult result =
            new Base64TestResult(diagnosis, source.Path).Reworded(message => AdviceFilter.Fit(message, this));
        if (Monitor.IsVerbose && (diagnosis.Failure is not null || diagnosis.First is not null))
        {
            Monitor.Explain(
                result.Message ?? Choices.OfDecoding(diagnosis.First!, diagnosis.ByteCount, encoding: null));
        }

        WriteObject(Detailed ? result : result.IsValid);
    }
}
