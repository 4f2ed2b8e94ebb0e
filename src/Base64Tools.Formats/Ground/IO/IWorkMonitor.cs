namespace Base64Tools.Formats.Ground.IO;

/// <summary>How long work reaches whoever started it. Called only on the thread that started the work.</summary>
internal interface IWorkMonitor
{
    CancellationToken Stopping { get; }

    /// <summary>Tells how far the input has been read.</summary>
    void Report(long done, long? total);

    void Warn(string message);
}
