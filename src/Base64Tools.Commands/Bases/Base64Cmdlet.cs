using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands;

/// <summary>What every cmdlet shares: errors, progress and stopping.</summary>
public abstract class Base64Cmdlet : PSCmdlet, IDisposable
{
    private protected Base64Cmdlet() => Monitor = new CmdletMonitor(this);

    private protected CmdletMonitor Monitor { get; }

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
            ThrowTerminatingError(ErrorRecords.Create(exception, path: null));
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

    /// <summary>Does the work for one item. A failure is written as an error, and the next item goes on.</summary>
    private protected void Attempt(string? path, Action work)
    {
        Base64ToolsException failure;
        try
        {
            Monitor.StartItem(path);
            work();
            return;
        }
        catch (Base64ToolsException exception)
        {
            failure = exception;
        }
        catch (OutOfMemoryException)
        {
            failure = Limits.TooLargeForMemory("the memory that is free");
        }
        catch (Exception exception) when (Monitor.Stopping.IsCancellationRequested && exception is not PipelineStoppedException)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            Monitor.EndItem();
        }

        ItemFailed();
        WriteError(ErrorRecords.Create(failure, path));
    }
}
