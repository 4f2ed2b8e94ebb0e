using Base64Tools.Formats.Jobs.Tokens;

namespace Base64Tools.Commands;

[Cmdlet(VerbsData.ConvertFrom, "Jwt")]
[OutputType(typeof(JwtToken))]
public sealed class ConvertFromJwtCommand : TextCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true), Alias("Text", "Token")]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public override object? InputObject { get; set; }

    private protected override void Process(string text)
    {
        if (IsBlankLineOfFile(text))
        {
            return;
        }

        foreach (string token in Jwt.SplitList(text))
        {
            Attempt(null, () => Read(token));
        }
    }

    private void Read(string text)
    {
        var token = Jwt.Parse(text, Monitor);
        token.CheckTimes(Monitor);
        WriteObject(new JwtToken(token));
    }
}
