using System.Diagnostics;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Shell;

/// <summary>Connects long work to a cmdlet's progress, warnings and Ctrl+C.</summary>
internal sealed class CmdletMonitor(PSCmdlet cmdlet) : IWorkMonitor, IDisposable
{
    private const int ActivityId = 6464;

    // Quick work shows no bar, and a bar is redrawn at most this often.
    private static readonly long Interval = Stopwatch.Frequency / 2;

    private readonly CancellationTokenSource _stop = new();
    private string? _path;
    private long _nextReport;
    private bool _isShown;

    public CancellationToken Stopping => _stop.Token;

    public void StartItem(string? path) => (_path, _nextReport) = (path, 0);

    public void Report(long done, long? total)
    {
        long now = Stopwatch.GetTimestamp();
        if (_nextReport != 0 && now >= _nextReport)
        {
            _isShown = true;
            string amount = total is null ? $"{done >> 20:N0} MiB" : $"{done >> 20:N0} of {total >> 20:N0} MiB";
            cmdlet.WriteProgress(new ProgressRecord(ActivityId, cmdlet.MyInvocation.MyCommand.Name, $"{Path.GetFileName(_path)} {amount}".TrimStart())
            {
                PercentComplete = total is null ? -1 : (int)Math.Min(100, 100.0 * done / total.Value),
            });
        }

        _nextReport = now >= _nextReport ? now + Interval : _nextReport;
    }

    public void EndItem()
    {
        if (_isShown && !cmdlet.Stopping)
        {
            _isShown = false;
            cmdlet.WriteProgress(new ProgressRecord(ActivityId, cmdlet.MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed });
        }
    }

    public void Warn(string message) => cmdlet.WriteWarning(ErrorRecords.WithPath(message, _path));

    public void Stop()
    {
        try
        {
            _stop.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The stop comes from another thread, and the command has just ended by itself.
        }
    }

    public void Dispose() => _stop.Dispose();
}
