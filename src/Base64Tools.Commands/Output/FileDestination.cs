using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Output;

/// <summary><c>-OutFile</c>: one result, which appears when the input has ended without a second one.</summary>
internal sealed class FileDestination(PSCmdlet cmdlet, string path, OutputChoice choice, CancellationToken stopping) : Destination(cmdlet, choice, stopping)
{
    private OutputTarget _target;
    private (PendingFile File, Written Written)? _result;
    private bool _hasItem;
    private bool _isRefused;

    public override bool HoldsOneResult => true;

    public override bool BeginItem(Source? source)
    {
        if (_isRefused)
        {
            return false;
        }

        // An item that failed counts too: writing the next would give a file with a part missing.
        // After any refusal the remaining items are passed over, so that there is one error and not one for each.
        _isRefused = true;
        if (_hasItem)
        {
            throw SecondResult();
        }

        _hasItem = true;
        _target = OutputTarget.Check(path, Force, followLinks: true);
        _isRefused = !Cmdlet.ShouldProcess(path, _target.Replaces ? "Replace file" : "Write file");
        return !_isRefused;
    }

    public override PendingFile? CreateScratch() => _target.IsDevice ? null : PendingFile.For(_target, Stopping);

    public override void Add(PendingFile file, Written written)
    {
        file.Close();
        _result = (file, written);
    }

    public override void AbandonItem()
    {
        _hasItem = true;
        _result?.File.Dispose();
        _result = null;
    }

    public override void Complete()
    {
        if (_result is var (file, written))
        {
            file.Commit(_target);
            Announce(path, written);
        }
    }

    protected override PendingFile CreateResult()
    {
        if (_result is not null)
        {
            _isRefused = true;
            throw SecondResult();
        }

        return PendingFile.For(_target, Stopping);
    }

    private Base64ToolsException SecondResult() => new(
        ErrorId.MultipleResults,
        Cmdlet.MyInvocation.MyCommand.Parameters.ContainsKey("OutDirectory")
            ? "-OutFile holds one result and there is a second, so nothing was written. Use -OutDirectory for a file each. "
                + "For lines of one value, use -Join to decode them, or Out-String or -Path to encode them."
            : "The file holds one result and there is a second, so nothing was written. Run the command once for each.");
}
