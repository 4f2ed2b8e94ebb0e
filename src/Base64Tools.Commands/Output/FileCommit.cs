using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Output;

/// <summary>
/// The one place where files appear: all those of an item, or none, with the old ones back in their places.
/// </summary>
internal static class FileCommit
{
    public static void Run(PendingFile[] files, OutputTarget[] targets, CancellationToken stopping)
    {
        stopping.ThrowIfCancellationRequested();
        string?[] olds = new string?[files.Length];
        int placed = 0;
        try
        {
            for (; placed < files.Length; placed++)
            {
                bool mayBeUndone = placed < files.Length - 1;
                olds[placed] = files[placed].MoveTo(targets[placed], keepsOld: mayBeUndone);
            }
        }
        catch (Exception failure)
        {
            Undo(targets, olds, placed, failure);
            throw;
        }

        foreach (string? old in olds)
        {
            if (old is not null)
            {
                Discard(old);
            }
        }
    }

    /// <summary>Deletes a file that nobody needs. If that fails, the outcome is the same to the user.</summary>
    public static void Discard(string path)
    {
        try
        {
            FileSystem.Current.Delete(path);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
        }
    }

    private static void Undo(OutputTarget[] targets, string?[] olds, int placed, Exception failure)
    {
        List<string> left = [];
        for (int i = placed - 1; i >= 0; i--)
        {
            string path = targets[i].Path;
            try
            {
                if (olds[i] is { } old)
                {
                    FileSystem.Current.Restore(old, path);
                }
                else
                {
                    FileSystem.Current.Delete(path);
                }
            }
            catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
            {
                left.Add(olds[i] is null ? $"'{path}' is new" : $"the old '{path}' is now '{olds[i]}'");
            }
        }

        if (left.Count > 0)
        {
            string message = $"{failure.Message} Not all could be undone: {string.Join(", and ", left)}.";
            throw new Base64ToolsException(ErrorId.WriteFailed, message, cause: failure);
        }
    }
}
