using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Output;

/// <summary>The place that a result will go to, once links are followed.</summary>
/// <param name="Path">The file to create or replace.</param>
/// <param name="IsDevice">Whether it is a device or pipe, which is written to and never replaced.</param>
/// <param name="Replaces">Whether a file is there, and may be replaced.</param>
internal readonly record struct OutputTarget(string Path, bool IsDevice, bool Replaces)
{
    public static bool IsUnix => System.IO.Path.DirectorySeparatorChar == '/';

    public static OutputTarget Check(string path, bool force, bool followLinks)
    {
        if (Directory.Exists(path))
        {
            throw new Base64ToolsException(ErrorId.PathIsDirectory, $"'{path}' is a folder. Give -OutFile the name of a file, or use -OutDirectory.");
        }

        bool exists = File.Exists(path);
        if (followLinks && (IsUnix ? exists && UnixFiles.IsSpecial(path) : path.StartsWith(@"\\.\", StringComparison.Ordinal)))
        {
            return new OutputTarget(path, IsDevice: true, Replaces: false);
        }

        string target = exists && followLinks ? FollowLinks(path) : path;
        exists = exists && File.Exists(target);
        return exists && !force ? throw Exists(path)
            : Directory.Exists(System.IO.Path.GetDirectoryName(target)) ? new OutputTarget(target, IsDevice: false, exists)
            : throw new Base64ToolsException(ErrorId.PathNotFound, $"The folder of '{path}' does not exist. Create it first.");
    }

    public static Base64ToolsException Exists(string path) => new(ErrorId.FileExists, $"The file '{path}' exists. Use -Force to replace it.");

    private static string FollowLinks(string path)
    {
        try
        {
            return IsUnix ? UnixFiles.FollowLinks(path) : (File.GetAttributes(path) & FileAttributes.ReparsePoint) != 0 ? WindowsFiles.FollowLinks(path) : path;
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception);
        }
    }
}
