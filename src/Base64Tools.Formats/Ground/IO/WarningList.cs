namespace Base64Tools.Formats.Ground.IO;

/// <summary>Keeps the first warnings instead of showing them, and passes progress and stops through.</summary>
internal sealed class WarningList(IWorkMonitor? outer = null) : IWorkMonitor
{
    private const int MostKept = 100;

    public List<string> Warnings { get; } = [];

    public CancellationToken Stopping => outer?.Stopping ?? default;

    public void Report(long done, long? total) => outer?.Report(done, total);

    public void Warn(string message)
    {
        if (Warnings.Count < MostKept)
        {
            Warnings.Add(message);
        }
    }
}
