using Base64Tools.Commands.Shell;

namespace Base64Tools.Commands;

/// <summary>What every cmdlet shares: errors, progress and stopping.</summary>
public abstract class Base64Cmdlet : PSCmdlet, IDisposable
{
    private protected Base64Cmdlet() => Items = new ItemRunner(this, ItemFailed);

    private protected ItemRunner Items { get; }

    private protected CmdletMonitor Monitor => Items.Monitor;

    /// <summary>PowerShell calls this however the pipeline ends, so it is where unfinished files go.</summary>
    public void Dispose()
    {
        Release();
        Monitor.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing()
    {
        try
        {
            Prepare();
        }
        catch (Base64ToolsException exception)
        {
            ThrowTerminatingError(Items.ToRecord(exception, path: null));
        }
    }

    protected sealed override void StopProcessing() => Monitor.Stop();

    /// <summary>Checks the options. A failure here ends the command, since no item could succeed.</summary>
    private protected virtual void Prepare()
    {
    }

    private protected virtual void Release()
    {
    }

    /// <summary>Runs when an item has failed, before its error is written, which may end the pipeline.</summary>
    private protected virtual void ItemFailed()
    {
    }

    private protected void Attempt(string? path, Action work) => Items.Attempt(path, work);
}
