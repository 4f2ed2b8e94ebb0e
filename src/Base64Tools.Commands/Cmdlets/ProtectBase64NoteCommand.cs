using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Notes;

namespace Base64Tools.Commands;

[Cmdlet(VerbsSecurity.Protect, "Base64Note", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ProtectBase64NoteCommand : NoteCmdlet
{
    private NoteForm? _form;
    private Func<string, string>? _link;
    private Destination? _image;

    [Parameter, OneChoice]
    public NoteForm As
    {
        get => _form ?? (LinkBase is null ? NoteForm.Base64 : NoteForm.Base64Url);
        set => _form = value;
    }

    [Parameter, ValidateNotNullOrEmpty]
    public string? LinkBase { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? QrCodePath { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override Purpose Purpose => Purpose.ReadPlainText;

    protected override void EndProcessing() => Attempt(null, () => _image?.Complete());

    private protected override void Prepare()
    {
        base.Prepare();
        if (FindProblem() is { } problem)
        {
            throw InvalidOption.Because(problem);
        }

        _link = LinkBase is null ? null : NoteText.Linker(LinkBase);
        _image = Destination.For(
            this, new OutputChoice(QrCodePath, OutDirectory: null, Force, PassThru: false), Monitor.Stopping);
        if (Secret.IsWeak)
        {
            WriteWarning(
                "The passphrase is weak: whoever has the note can try guesses without limit. "
                + "Use several random words, or New-Base64Secret.");
        }

        if (Iterations < NoteText.FewestSafeIterations)
        {
            WriteWarning(
                "With fewer than 100,000 iterations, guesses at the passphrase are cheap. "
                + "The count is not stored, so opening the note needs the same -Iterations.");
        }
    }

    private protected override void Process(object item, bool isSoleArgument)
    {
        switch (TextInput.Unwrap(item))
        {
            case byte[] bytes:
                Protect(bytes);
                break;
            case System.Security.SecureString secret when !TextInput.IsDisposed(secret):
                using (var note = new Passphrase(secret))
                {
                    Protect(note.Bytes);
                }

                break;
            default:
                base.Process(item, isSoleArgument);
                break;
        }
    }

    private protected override void Process(string text) => Protect(TextEncoding.Utf8.GetBytes(text));

    private protected override void ItemFailed() => _image?.AbandonItem();

    private protected override void Release()
    {
        _image?.Dispose();
        base.Release();
    }

    private string? FindProblem()
    {
        if (Passphrase.Length == 0)
        {
            return "The passphrase is empty. New-Base64Secret -AsSecureString makes a strong one.";
        }

        if (LinkBase is not null && As != NoteForm.Base64Url)
        {
            return "A link holds the Base64Url form, so -LinkBase cannot go with another -As.";
        }

        bool namesImage = QrCodePath is null || FileTypes.ExtensionOf(QrCodePath) is "png" or "svg";
        return namesImage ? null : "-QrCodePath takes a name that ends in .png or .svg.";
    }

    private void Protect(ReadOnlySpan<byte> note)
    {
        if (_image?.BeginItem(source: null) == false)
        {
            return;
        }

        string text = NoteText.Write(NoteCipher.Seal(note, Secret, Iterations, Monitor.Stopping), As);
        text = _link?.Invoke(text) ?? text;
        if (_image is null)
        {
            WriteObject(text);
            return;
        }

        // The note is emitted with its image, so that there is both or neither.
        _image.Write(sink =>
        {
            sink.Put(QrImage.Draw(text, asSvg: FileTypes.ExtensionOf(QrCodePath) == "svg"));
            return new Written("", _ => text);
        });
    }
}
