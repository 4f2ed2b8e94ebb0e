using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Preview;

namespace Base64Tools.Commands.Preview;

/// <summary>
/// The file that a browser is given. It outlives the command, since nothing tells when the browser has read it.
/// </summary>
internal static class TemporaryPage
{
    public static string ChoosePath() =>
        Path.Combine(Path.GetTempPath(), $"Base64Tools-preview-{Guid.NewGuid():N}.html");

    public static void Write(PreviewPage page, string path, CancellationToken stopping)
    {
        bool isPartial = false;
        try
        {
            using FileStream file = PrivateFile.Create(path, bufferSize: 1);
            isPartial = true;
            using var sink = new StreamSink(file, stopping);
            page.WriteTo(sink);
            sink.Flush();
            isPartial = false;
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception);
        }
        finally
        {
            if (isPartial)
            {
                File.Delete(path);
            }
        }
    }
}
