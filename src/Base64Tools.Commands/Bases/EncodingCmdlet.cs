using System.Security.Cryptography.X509Certificates;
using Base64Tools.Commands.Input;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Commands;

/// <summary>A cmdlet whose input is content to encode.</summary>
public abstract class EncodingCmdlet : InputCmdlet
{
    private LineOrigin? _lastLine;
    private bool _hasWarned;

    private protected EncodingCmdlet()
    {
    }

    [Parameter, Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public virtual object? Encoding { get; set; }

    private protected TextEncoding? TextEncoding { get; private set; }

    private protected override void Prepare() => TextEncoding = Options.ToEncoding(Encoding);

    private protected override void TakeText(string text, LineOrigin? origin)
    {
        if (origin is not null && !_hasWarned && LineOrigin.Continues(_lastLine, origin))
        {
            _hasWarned = true;
            WriteWarning("Each line of the file is encoded on its own, without its line break. To encode the file, use -Path, or Get-Content -Raw for its text.");
        }

        _lastLine = origin;
        base.TakeText(text, origin);
    }

    private protected override bool NeedsOrigin(string text) => false;

    private protected override bool TryTake(object input, bool isSoleArgument)
    {
        Source? source = TextInput.Unwrap(input) switch
        {
            PSCredential { Password: { } secret } when TextInput.IsDisposed(secret) => null,
            PSCredential credential => new TextSource($"{credential.UserName}:{(credential.Password is { } password ? TextInput.Reveal(password) : "")}"),
            Guid guid => new BytesSource(guid.ToByteArray()),
            X509Certificate certificate when certificate.Handle != IntPtr.Zero => new BytesSource(certificate.GetRawCertData()) { Label = "CERTIFICATE" },
            _ => null,
        };
        if (source is not null)
        {
            Take(source);
        }

        return source is not null;
    }
}

/// <summary>An encoding cmdlet that is mostly given files, so that position 0 is the path.</summary>
public abstract class PathFirstCmdlet : EncodingCmdlet
{
    private protected PathFirstCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = InputObjectSet)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public override object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }
}
