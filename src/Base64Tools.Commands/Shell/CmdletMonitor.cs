using System.Diagnostics;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Shell;

/// <summary>Connects long work to a cmdlet's progress, warnings and Ctrl+C.</summary>
internal sealed class CmdletMonitor(PSCmdlet cmdlet) : IWorkMonitor, IAdvisor, IDisposable
{
    private const int ActivityId = 6464;

    // Quick work shows no bar, and a bar is redrawn at most this often.
    private static readonly long Interval = Stopwatch.Frequency / 2;

    private readonly CancellationTokenSource _stop = new();
    private string? _path;
    private long _nextReport;
    private bool _isShown;
    private HashSet<string>? _adviceGiven;
    private string? _lastWarning;
    private bool? _isVerbose;

    public CancellationToken Stopping => _stop.Token;

    /// <summary>The part of the input that is being worked on, such as a property. Messages start with it.</summary>
    public string? Subject { get; set; }

    /// <summary>Whether anyone reads verbose messages, so that they are worth making.</summary>
    public bool IsVerbose => _isVerbose ??= ReadVerbosePreference();

    public void StartItem(string? path)
    {
        _path = path;
        _nextReport = 0;
        _lastWarning = null;
    }

    public void Report(long done, long? total)
    {
        long now = Stopwatch.GetTimestamp();
        if (_nextReport != 0 && now >= _nextReport)
        {
            _isShown = true;
            string amount = total is null ? $"{done >> 20:N0} MiB" : $"{done >> 20:N0} of {total >> 20:N0} MiB";
            string status = ErrorRecords.Printable($"{Path.GetFileName(_path)} {amount}".TrimStart());
            cmdlet.WriteProgress(new ProgressRecord(ActivityId, cmdlet.MyInvocation.MyCommand.Name, status)
            {
                PercentComplete = total is null ? -1 : (int)Math.Min(100, 100.0 * done / total.Value),
            });
        }

        _nextReport = now >= _nextReport ? now + Interval : _nextReport;
    }

    public void EndItem()
    {
        StartItem(path: null);
        if (_isShown && !cmdlet.Stopping)
        {
            _isShown = false;
            cmdlet.WriteProgress(new ProgressRecord(ActivityId, cmdlet.MyInvocation.MyCommand.Name, "Done")
            {
                RecordType = ProgressRecordType.Completed,
            });
        }
    }

    public void Warn(string message)
    {
        string warning = WithPlace(message);
        if (warning != _lastWarning)
        {
            _lastWarning = warning;
            cmdlet.WriteWarning(WithPlace(AdviceFilter.Fit(message, cmdlet)));
        }
    }

    public void Advise(string message)
    {
        _adviceGiven ??= [];
        if (_adviceGiven.Add(WithoutNumbers(message)))
        {
            cmdlet.WriteWarning(WithPlace(AdviceFilter.Fit(message, cmdlet)));
        }
        else if (IsVerbose)
        {
            Explain(AdviceFilter.Fit(message, cmdlet));
        }
    }

    /// <summary>Writes a verbose message about the current item.</summary>
    public void Explain(string message) => cmdlet.WriteVerbose(WithPlace(message));

    public string WithSubject(string message) => Subject is null ? message : $"{Subject}: {message}";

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

    // Commas go too, since they group the digits of a long number.
    private static string WithoutNumbers(string message) =>
        string.Concat(message.Where(letter => letter is not (',' or (>= '0' and <= '9'))));

    private string WithPlace(string message) => ErrorRecords.WithPath(WithSubject(message), _path);

    private bool ReadVerbosePreference()
    {
        if (cmdlet.MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given))
        {
            return given is not SwitchParameter { IsPresent: false };
        }

        return cmdlet.GetVariableValue("VerbosePreference") is not (null or ActionPreference.SilentlyContinue);
    }
}
