using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;

namespace Base64Tools.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Base64", DefaultParameterSetName = InputObjectSet)]
[OutputType(typeof(bool), typeof(Base64TestResult))]
public sealed class TestBase64Command() : DecodingCmdlet(DecodeMode.Standard)
{
    private protected override void Process(Source source) =>
        WriteObject(Detailed ? new Base64TestResult(Diagnosis.Of(source, Request, Monitor), source.Path) : Request.Accepts(source, Monitor));
}
