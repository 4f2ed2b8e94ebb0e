namespace Base64Tools.Formats.Ground.IO;

internal static class Tasks
{
    /// <summary>Waits for a result, or until a stop. A failure is thrown as itself.</summary>
    public static T Await<T>(this Task<T> task, CancellationToken stopping)
    {
        Task.WaitAny([task], stopping);
        return task.GetAwaiter().GetResult();
    }
}
