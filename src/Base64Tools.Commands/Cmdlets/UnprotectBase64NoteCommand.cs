using System.Security;
using Base64Tools.Commands.Input;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Notes;

namespace Base64Tools.Commands;

[Cmdlet(VerbsSecurity.Unprotect, "Base64Note")]
[OutputType(typeof(string), typeof(SecureString), typeof(byte[]))]
public sealed class UnprotectBase64NoteCommand : NoteCmdlet
{
    [Parameter]
    public SwitchParameter AsSecureString { get; set; }

    [Parameter]
    public SwitchParameter AsByteArray { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        if (AsSecureString && AsByteArray)
        {
            throw InvalidOption.Because("Use -AsSecureString or -AsByteArray, not both.");
        }
    }

    private protected override void Process(string text)
    {
        // The blank lines of a file of notes are not notes.
        if (string.IsNullOrWhiteSpace(text) && LineOrigin.Of(InputObject) is not null)
        {
            return;
        }

        List<(string Number, string Text)> batch = NoteText.SplitBatch(text);
        if (batch.Count < 2)
        {
            Open(text);
            return;
        }

        // Each note of a batch stands or falls alone.
        foreach ((string number, string note) in batch)
        {
            Monitor.Subject = $"Note {number}";
            Attempt(null, () => Open(note));
            Monitor.Subject = null;
        }
    }

    private void Open(string text)
    {
        int[] counts = ChosenIterations is { } chosen
            ? [chosen]
            : [NoteText.DefaultIterations, NoteText.FewestSafeIterations];
        byte[] note = NoteCipher.Open(NoteText.Read(text), Secret, counts, Monitor.Stopping);
        try
        {
            WriteObject(AsByteArray ? note.Clone() : Secrets.ToText(note, AsSecureString), enumerateCollection: false);
        }
        finally
        {
            note.AsSpan().Clear();
        }
    }
}
