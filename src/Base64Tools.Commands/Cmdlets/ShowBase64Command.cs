using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Parameters;
using Base64Tools.Commands.Preview;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Jobs.Preview;
using Base64Tools.Formats.Values;

namespace Base64Tools.Commands;

[Cmdlet(VerbsCommon.Show, "Base64", DefaultParameterSetName = InputObjectSet, SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ShowBase64Command() : DecodingCmdlet(DecodeMode.Auto)
{
    private PreviewPage? _page;
    private int _inputCount;
    private bool _isWriting;

    [Parameter(Position = 1), Alias("Enc"), ArgumentCompleter(typeof(EncodingCompleter)), ValidateNotNullOrEmpty]
    public override object? Encoding { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private PreviewPage Page => _page ??= new PreviewPage(Monitor);

    private protected override void Prepare()
    {
        base.Prepare();

        // Made after the binder, to which one file would mean one value.
        Destination = Destination.For(
            this, new OutputChoice(OutFile, OutDirectory: null, Force, PassThru), Monitor.Stopping);
        Input.TakeOwn = TakeResult;
    }

    private protected override void Process(Source source) => Show(AsEncoded(source), known: null);

    private protected override void Finish()
    {
        _isWriting = true;
        if (Page.Count > 0)
        {
            Attempt(null, Destination is null ? Open : Save);
        }
        else if (Page.FailureCount > 0)
        {
            Destination?.AbandonItem();
        }
        else if (Destination is null)
        {
            Monitor.Warn("No value arrived, so there is nothing to show.");
        }
    }

    // A bad value costs only its own card.
    private protected override void ItemFailed()
    {
        Page.FailureCount++;
        if (_isWriting)
        {
            base.ItemFailed();
        }
    }

    private protected override void Release()
    {
        _page?.Dispose();
        base.Release();
    }

    private static ValueOrigin OriginOf(Payload payload, Source source) => new()
    {
        Path = source.Path,
        Wrapping = ValueOrigin.NameOf(payload.Envelope),
        Label = payload.Label,
        FileName = payload.FileName,
        DeclaredType = payload.DeclaredType,
        Charset = payload.Charset,
    };

    // Bytes with the signature of an image, a PDF or the like hold no Base64: they are a result of -AsByteArray.
    private Source AsEncoded(Source source)
    {
        if (source is not BytesSource { Bytes: var bytes })
        {
            return source;
        }

        var type = ContentType.Of(ContentSample.Of(bytes));
        bool isBinary = !type.IsGeneric && !TextSignatures.All.Contains(type);
        return isBinary || type == TextSignatures.Pdf ? OwnResults.ToBase64(bytes, Input.Context) : source;
    }

    private void Show(Source source, ValueOrigin? known)
    {
        _inputCount++;
        foreach (Payload payload in Request.Read(source, Monitor))
        {
            ValueOrigin origin = known ?? OriginOf(payload, source);
            origin = origin with { Place = origin.Place ?? (origin.Path is null ? $"input {_inputCount}" : null) };
            TextEncoding? chosen = payload.Narrow(Request.Encoding);
            Page.Add(ShownValue.Read(payload.Content, origin, chosen, hashes: Detailed, Monitor));
        }
    }

    // A result is decoded like any other input, so that every option holds for it, but it keeps its origin.
    private bool TakeResult(object input)
    {
        var item = PSObject.AsPSObject(input);
        if (ResultOrigins.Of(item) is not { } origin)
        {
            return false;
        }

        Input.Flush();
        Attempt(origin.Path, () => ShowResult(item, origin));
        return true;
    }

    private void ShowResult(PSObject item, ValueOrigin origin)
    {
        bool hasContent = item.Get("Bytes") is not null || item.BaseObject is Base64DecodeResult;
        if (!hasContent && item.Get("MediaType") is string type && item.Get("ByteCount") is long length)
        {
            _inputCount++;
            Page.Add(new ShownValue(origin, type, length));
            return;
        }

        Show(Meanings.Of(item, Input.Context) as Source ?? throw Refusals.For(item, Purpose.Decode), origin);
    }

    private void Save()
    {
        if (Destination!.BeginItem(source: null))
        {
            Destination.Write(sink =>
            {
                Page.WriteTo(sink);
                return new Written("preview.html");
            });
            Destination.EndItem();
        }
    }

    private void Open()
    {
        string path = TemporaryPage.ChoosePath();
        if (!ShouldProcess(path, "Write and open page"))
        {
            return;
        }

        TemporaryPage.Write(Page, path, Monitor.Stopping);

        // In a remote session or a job, any desktop is not the one that the user is looking at.
        bool isOpen = Host.Name != "ServerRemoteHost" && Desktop.TryOpen(path);
        if (PassThru)
        {
            WriteObject(InvokeProvider.Item.Get([path], force: true, literalPath: true)[0]);
        }
        else if (!isOpen)
        {
            WriteObject(path);
        }
    }
}
