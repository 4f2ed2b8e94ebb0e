using System.Security;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Jobs.Notes;

namespace Base64Tools.Commands;

[Cmdlet(VerbsSecurity.Unprotect, "Base64Note")]
[OutputType(typeof(string), typeof(SecureString), typeof(byte[]))]
public sealed class UnprotectBase64NoteCommand : NoteCmdlet
{
    private bool _hasSeenNumber;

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
        bool isBlankLineOfList = _hasSeenNumber && string.IsNullOrWhiteSpace(text);
        if (isBlankLineOfList || IsBlankLineOfFile(text))
        {
            return;
        }

        (string before, List<(string Number, string Text)> notes) = NoteList.SplitByNumber(text);
        _hasSeenNumber |= notes.Count > 0;
        bool hasTextBefore = !string.IsNullOrWhiteSpace(before);
        if (notes.Count == 0 || (notes.Count == 1 && !hasTextBefore))
        {
            OpenAll(text);
            return;
        }

        if (hasTextBefore)
        {
            OpenNeighbour(before);
        }

        // Each note of a batch stands or falls alone.
        foreach ((string number, string note) in notes)
        {
            Monitor.Subject = $"Note {number}";
            Attempt(null, () => OpenAll(note));
            Monitor.Subject = null;
        }
    }

    /// <summary>Opens one note, which may be wrapped; or else a first note, and whatever follows it.</summary>
    private void OpenAll(string text)
    {
        if (TryOpen(text) is not { } failure)
        {
            return;
        }

        foreach (string[] parts in NoteList.SplitByLayout(text))
        {
            if (TryOpen(parts[0]) is null)
            {
                parts.Skip(1).ToList().ForEach(OpenNeighbour);
                return;
            }
        }

        throw failure;
    }

    // A greeting or a signature, unless it is a note too.
    private void OpenNeighbour(string text)
    {
        if (NoteText.MayBeNote(text))
        {
            Attempt(null, () => OpenAll(text));
        }
        else
        {
            Monitor.Advise("Some text beside the notes is not a whole note, and was left out.");
        }
    }

    private Base64ToolsException? TryOpen(string text)
    {
        int[] counts = ChosenIterations is { } chosen
            ? [chosen]
            : [NoteText.DefaultIterations, NoteText.FewestSafeIterations];
        byte[] note;
        try
        {
            note = NoteCipher.Open(NoteText.Read(text), Secret, counts, Monitor.Stopping);
        }
        catch (Base64ToolsException exception) when (exception.Id == ErrorId.DecryptionFailed)
        {
            return exception;
        }

        Emit(note);
        return null;
    }

    private void Emit(byte[] note)
    {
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
