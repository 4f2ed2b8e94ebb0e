using System.Security;
using Base64Tools.Formats.Jobs.Notes;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.New, "Base64Secret")]
[OutputType(typeof(string), typeof(SecureString))]
public sealed class NewBase64SecretCommand : Base64Cmdlet
{
    [Parameter(Position = 0), ValidateRange(1, int.MaxValue)]
    public int ByteCount { get; set; } = 32;

    [Parameter]
    public SwitchParameter UrlSafe { get; set; }

    [Parameter]
    public SwitchParameter AsSecureString { get; set; }

    protected override void ProcessRecord()
    {
        EncodeOptions options = UrlSafe ? EncodeOptions.Url : EncodeOptions.Standard;
        Attempt(null, () => WriteObject(Secrets.Generate(ByteCount, options, AsSecureString)));
    }
}
