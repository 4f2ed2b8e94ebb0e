using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Output;

/// <summary><c>-OutFile</c>: one result, which appears when the input has ended without a second one.</summary>
internal sealed class FileDestination(PSCmdlet cmdlet, string path, OutputChoice choice, CancellationToken stopping)
    : Destination(cmdlet, choice, stopping)
{
    private OutputTarget _target = null!;
    private PendingFile? _file;
    private Written _written;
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
        _target = OutputTarget.Named(path, Force);
        bool replaces = !_target.IsDevice && File.Exists(_target.Path);
        _isRefused = !Cmdlet.ShouldProcess(path, replaces ? "Replace file" : "Write file");
        return !_isRefused;
    }

    public override PendingFile? CreateScratch() => _target.IsDevice ? null : PendingFile.For(_target, Stopping);

    public override void Add(PendingFile file, Written written)
    {
        file.Close();
        _file = file;
        _written = written;
    }

    public override void AbandonItem()
    {
        _hasItem = true;
        _file?.Dispose();
        _file = null;
    }

    public override void Complete()
    {
        if (_file is not null)
        {
            FileCommit.Run([_file], [_target], Stopping);
            Announce(path, _written);
        }
        else if (!_hasItem)
        {
            Warn($"No input arrived, so nothing was written to '{path}'.");
        }
    }

    protected override PendingFile CreateResult()
    {
        if (_file is not null)
        {
            _isRefused = true;
            throw SecondResult();
        }

        return PendingFile.For(_target, Stopping);
    }

    // The advice that a command cannot follow is taken out when the error is written.
    private Base64ToolsException SecondResult() => new(
        ErrorId.MultipleResults,
        Cmdlet.MyInvocation.MyCommand.Parameters.ContainsKey("OutDirectory")
            ? "-OutFile holds one result and there is a second, so nothing was written. "
                + "Use -OutDirectory for a file each. For lines of one value, use -Join. "
                + "To read a whole file, use -Path."
            : "The file holds one result and there is a second, so nothing was written. Run the command once for each. "
                + "For lines of one value, use -Join.");
}
