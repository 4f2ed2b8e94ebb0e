using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;

namespace Base64Tools.Commands.Output;

/// <summary>The place that a result will go to.</summary>
internal sealed class OutputTarget(string path)
{
    public static bool IsUnix => !Platform.IsWindows;

    /// <summary>The file to create or replace, once links are followed.</summary>
    public string Path => path;

    public string Folder => System.IO.Path.GetDirectoryName(path)!;

    /// <summary>Whether it is a device or pipe, which is written to and never replaced.</summary>
    public bool IsDevice { get; init; }

    /// <summary>The open file of this process that the path stands for, as <c>/dev/stdout</c> does.</summary>
    public int? Descriptor { get; init; }

    /// <summary>Whether to replace a file that is there when the result is ready.</summary>
    public bool MayReplace { get; private set; }

    /// <summary>A path that the user gave, whose links are followed.</summary>
    public static OutputTarget Named(string path, bool force)
    {
        try
        {
            OutputTarget target = Directory.Exists(path) ? throw IsFolder(path) : FileSystem.Current.Resolve(path);
            return target.IsDevice ? target : target.Check(path, force);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, path);
        }
    }

    /// <summary>
    /// A name that may come from the data, so a link is replaced and never followed out of the folder.
    /// </summary>
    public static OutputTarget InFolder(string path, bool force)
    {
        if (Directory.Exists(path))
        {
            throw new Base64ToolsException(
                ErrorId.PathIsDirectory, $"'{path}' is a folder, and a result has that name. Write to another folder.");
        }

        return FileSystem.Current.IsDeviceEntry(path)
            ? throw IsSpecial(path)
            : new OutputTarget(path).Check(path, force);
    }

    public static Base64ToolsException Exists(string path) =>
        new(ErrorId.FileExists, $"The file '{path}' exists. Use -Force to replace it.");

    public static Base64ToolsException IsFolder(string path) =>
        new(ErrorId.PathIsDirectory, $"'{path}' is a folder. Give -OutFile the name of a file, or use -OutDirectory.");

    public static Base64ToolsException IsSpecial(string path) =>
        new(ErrorId.FileExists, $"'{path}' is a device or pipe, which is never replaced. Use -OutFile to write to it.");

    // This only saves the work. It is the rename that decides, since a file can appear meanwhile.
    private OutputTarget Check(string given, bool force)
    {
        if (!force && File.Exists(path))
        {
            throw Exists(given);
        }

        if (!Directory.Exists(Folder))
        {
            throw new Base64ToolsException(
                ErrorId.PathNotFound, $"The folder of '{given}' does not exist. Create it first.");
        }

        MayReplace = force;
        return this;
    }
}
