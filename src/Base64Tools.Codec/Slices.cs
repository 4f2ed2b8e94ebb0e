using System.Runtime.ExceptionServices;

namespace Base64Tools.Codec;

/// <summary>Cuts the work on a large value across cores.</summary>
internal static class Slices
{
    private const int Most = 4;

    public static int Count(int byteCount, int sliceSize) =>
        Math.Min(byteCount / sliceSize, Math.Min(Environment.ProcessorCount, Most));

    // Threads of its own, because a host's pool may be busy, and the buffers are pinned only until this returns.
    public static void Run(int slices, Action<int> work)
    {
        ExceptionDispatchInfo? failure = null;
        var helpers = new List<Thread>();
        try
        {
            for (int slice = 1; slice < slices; slice++)
            {
                var helper = new Thread(index => Guard((int)index!)) { IsBackground = true };
                helper.Start(slice);
                helpers.Add(helper);
            }

            work(0);
        }
        finally
        {
            helpers.ForEach(helper => helper.Join());
        }

        failure?.Throw();

        void Guard(int slice)
        {
            try
            {
                work(slice);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
