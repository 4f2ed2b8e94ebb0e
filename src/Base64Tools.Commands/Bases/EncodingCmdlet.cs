using Base64Tools.Commands.Input;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Commands;

/// <summary>A cmdlet whose input is content to encode.</summary>
public abstract class EncodingCmdlet : InputCmdlet
{
    private protected EncodingCmdlet()
    {
    }

    [Parameter, Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public virtual object? Encoding { get; set; }

    private protected TextEncoding? TextEncoding { get; private set; }

    private protected override void Prepare()
    {
        TextEncoding = Options.ToEncoding(Encoding);
        Input = new InputBinder(Items, Purpose.Encode, Process);
    }
}
