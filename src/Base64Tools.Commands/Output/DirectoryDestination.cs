using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands.Output;

/// <summary>
/// <c>-OutDirectory</c>: a file for each result. The files of one item appear together or not at all.
/// </summary>
internal sealed class DirectoryDestination(
    PSCmdlet cmdlet, string folder, OutputChoice choice, CancellationToken stopping)
    : Destination(cmdlet, choice, stopping)
{
    private readonly List<(PendingFile File, Written Written)> _results = [];

    // The last number given to each name. Case is ignored, since the file system may ignore it.
    private readonly Dictionary<string, int> _names = new(StringComparer.OrdinalIgnoreCase);

    // Innermost first. They go again if nothing is written.
    private readonly List<string> _createdFolders = [];
    private readonly InputFiles _inputs = new();
    private Source? _source;

    public override bool HoldsOneResult => false;

    public override void NoteInput(string path) => _inputs.Add(path);

    public override bool BeginItem(Source? source)
    {
        _source = source;
        if (source?.Path is { } path)
        {
            NoteInput(path);
        }

        string what = source?.FileName is { } name ? $"the results of '{ErrorRecords.Printable(name)}'" : "files";
        return Cmdlet.ShouldProcess(folder, $"Write {what} to the folder");
    }

    public override PendingFile CreateScratch() => CreateResult();

    public override void Add(PendingFile file, Written written)
    {
        file.Close();
        _results.Add((file, written));
    }

    public override void EndItem()
    {
        (PendingFile File, Written Written)[] results = [.. _results];
        OutputTarget[] targets =
            Array.ConvertAll(results, result => OutputTarget.InFolder(Claim(result.Written.Name), Force));
        FileCommit.Run(Array.ConvertAll(results, result => result.File), targets, Stopping);
        _results.Clear();
        _createdFolders.Clear();
        for (int i = 0; i < results.Length; i++)
        {
            Announce(targets[i].Path, results[i].Written);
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
            string? missing = folder;
            while (missing is not null && !Directory.Exists(missing))
            {
                _createdFolders.Add(missing);
                missing = Path.GetDirectoryName(missing);
            }

            Directory.CreateDirectory(folder);
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            throw StreamSink.Failure(exception, folder);
        }

        return PendingFile.In(folder, name: folder, Stopping);
    }

    // Numbers a name that an earlier result has, or an input.
    private string Claim(string wanted)
    {
        string name = wanted;
        string? spared = null;
        _names.TryGetValue(name, out int number);
        while (_names.ContainsKey(name) || IsInput(Path.Combine(folder, name), ref spared))
        {
            number = Math.Max(number, 1) + 1;
            name = FileNames.Numbered(wanted, number);
        }

        if (spared is not null)
        {
            Warn($"'{spared}' is an input of this command and was left as it is. The result is named '{name}'.");
        }

        _names[wanted] = number;
        _names[name] = name == wanted ? number : 0;
        return Path.Combine(folder, name);
    }

    // That a result gives way to its own input is no surprise. Without a source, all input makes the one result.
    private bool IsInput(string path, ref string? anothers)
    {
        if (path.Equals(_source?.Path, StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        if (FileSystem.Current.Identify(path) is not { } identity || !_inputs.Contains(identity))
        {
            return false;
        }

        bool isOwn = _source is null || (_source.Path is { } own && FileSystem.Current.Identify(own) == identity);
        anothers ??= isOwn ? null : path;
        return true;
    }
}
