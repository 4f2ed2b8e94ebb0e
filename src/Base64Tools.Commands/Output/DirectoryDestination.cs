using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Output;

/// <summary><c>-OutDirectory</c>: a file for each result. The files of one item appear together or not at all.</summary>
internal sealed class DirectoryDestination(PSCmdlet cmdlet, string folder, OutputChoice choice, CancellationToken stopping) : Destination(cmdlet, choice, stopping)
{
    private readonly List<(PendingFile File, Written Written)> _results = [];

    // The last number given to each name. Case is ignored, since the file system may ignore it.
    private readonly Dictionary<string, int> _names = new(StringComparer.OrdinalIgnoreCase);

    // Innermost first. They go again if nothing is written.
    private readonly List<string> _createdFolders = [];
    private string? _sourcePath;

    public override bool HoldsOneResult => false;

    public override bool BeginItem(Source? source)
    {
        _sourcePath = source?.Path;
        return Cmdlet.ShouldProcess(folder, source?.FileName is { } name ? $"Write the results of '{name}' to the folder" : "Write files to the folder");
    }

    public override PendingFile CreateScratch() => CreateResult();

    public override void Add(PendingFile file, Written written)
    {
        file.Close();
        _results.Add((file, written));
    }

    public override void EndItem()
    {
        string[] paths = [.. _results.Select(result => Claim(result.Written))];
        OutputTarget[] targets = [.. paths.Select(Check)];
        for (int i = 0; i < targets.Length; i++)
        {
            _results[i].File.Commit(targets[i]);
            _createdFolders.Clear();
        }

        Written[] written = [.. _results.Select(result => result.Written)];
        _results.Clear();
        for (int i = 0; i < paths.Length; i++)
        {
            Announce(paths[i], written[i]);
        }
    }

    public override void AbandonItem()
    {
        _results.ForEach(result => result.File.Dispose());
        _results.Clear();
        try
        {
            foreach (string created in _createdFolders.Where(Directory.Exists))
            {
                Directory.Delete(created, recursive: false);
            }
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            // Something else has put a file there meanwhile.
        }

        _createdFolders.Clear();
    }

    protected override PendingFile CreateResult()
    {
        try
        {
            for (string? missing = folder; missing is not null && !Directory.Exists(missing); missing = Path.GetDirectoryName(missing))
            {
                _createdFolders.Add(missing);
            }

            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception);
        }

        return PendingFile.In(folder, isPrivate: false, Stopping);
    }

    // Names may come from the data, so a link in the folder is replaced and never followed out of it.
    private OutputTarget Check(string path) => OutputTarget.IsUnix && File.Exists(path) && UnixFiles.IsSpecial(path)
        ? throw new Base64ToolsException(ErrorId.FileExists, $"'{path}' is a device or pipe, which -OutDirectory does not replace. Use -OutFile to write to it.")
        : OutputTarget.Check(path, Force, followLinks: false);

    private string Claim(Written written)
    {
        string name = written.Name;
        _names.TryGetValue(name, out int number);
        while (_names.ContainsKey(name) || Path.Combine(folder, name).Equals(_sourcePath, StringComparison.OrdinalIgnoreCase))
        {
            number = Math.Max(number, 1) + 1;
            name = FileNames.Numbered(written.Name, number);
        }

        _names[written.Name] = number;
        _names[name] = name == written.Name ? number : 0;
        return Path.Combine(folder, name);
    }
}
