using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Shell;

/// <summary>
/// Runs the work for each item of a cmdlet. A failure is written as an error, and the next item goes on.
/// </summary>
/// <param name="cmdlet">The cmdlet that writes the errors.</param>
/// <param name="itemFailed">Runs before an item's error is written, which may end the pipeline.</param>
internal sealed class ItemRunner(PSCmdlet cmdlet, Action itemFailed)
{
    public PSCmdlet Cmdlet => cmdlet;

    public CmdletMonitor Monitor { get; } = new(cmdlet);

    /// <summary>Returns whether the work succeeded.</summary>
    public bool Attempt(string? path, Action work)
    {
        Base64ToolsException failure;
        try
        {
            Monitor.StartItem(path);
            work();
            return true;
        }
        catch (Base64ToolsException exception)
        {
            failure = exception;
        }
        catch (OutOfMemoryException)
        {
            failure = Limits.TooLargeForMemory("the memory that is free");
        }
        catch (Exception exception)
            when (Monitor.Stopping.IsCancellationRequested && exception is not PipelineStoppedException)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            Monitor.EndItem();
        }

        Fail(failure, path);
        return false;
    }

    public void Fail(Base64ToolsException failure, string? path = null)
    {
        itemFailed();
        cmdlet.WriteError(ToRecord(failure, path));
    }

    public ErrorRecord ToRecord(Base64ToolsException failure, string? path)
    {
        // An error about the options has to name those that were given.
        string message = AdviceFilter.Fit(failure.Message, cmdlet, keepsGiven: failure.Id == ErrorId.InvalidOption);
        return ErrorRecords.Create(failure.WithMessage(Monitor.WithSubject(message)), path);
    }
}
