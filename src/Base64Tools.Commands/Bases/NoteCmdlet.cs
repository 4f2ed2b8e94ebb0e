using System.Security;
using Base64Tools.Commands.Input;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Notes;

namespace Base64Tools.Commands;

/// <summary>A cmdlet that holds a passphrase for as long as its pipeline runs.</summary>
public abstract class NoteCmdlet : TextCmdlet
{
    private protected NoteCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    public SecureString Passphrase { get; set; } = null!;

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true), Alias("Text", "Note")]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public override object? InputObject { get; set; }

    [Parameter, ValidateRange(1, int.MaxValue)]
    public int Iterations { get => ChosenIterations ?? NoteText.DefaultIterations; set => ChosenIterations = value; }

    private protected int? ChosenIterations { get; private set; }

    private protected Passphrase Secret { get; private set; } = null!;

    private protected override void Prepare()
    {
        NoteCipher.RequireSupport();
        Secret = TextInput.IsDisposed(Passphrase)
            ? throw InvalidOption.Because("-Passphrase has been disposed, so its text is gone.")
            : new Passphrase(Passphrase);
    }

    private protected override void Release() => Secret?.Dispose();
}
