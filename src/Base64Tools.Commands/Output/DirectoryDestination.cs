namespace Base64Tools.Commands;

/// <summary><c>-OutDirectory</c>: a file for each result. The files of one item appear together or not at all.</summary>
internal sealed class DirectoryDestination(PSCmdlet cmdlet, string folder, OutputChoice choice, CancellationToken stopping) : Destination(cmdlet, choice, stopping)
{
    private readonly List<(PendingFile File, Written Written)> _results = [];

    // The last number given to each name. Case is ignored, since the file system may ignore it.
    private readonly Dictionary<string, int> _names = new(StringComparer.OrdinalIgnoreCase);
    private string? _sourcePath;
    private bool _createdFolder;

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
            _createdFolder = false;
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
            if (_createdFolder)
            {
                _createdFolder = false;
                Directory.Delete(folder, recursive: false);
            }
        }
        catch (Exception exception) when (StreamSink.IsWriteFailure(exception))
        {
            // Something else has put a file there meanwhile.
        }
    }

    protected override PendingFile CreateResult()
    {
        try
        {
            _createdFolder |= !Directory.Exists(folder) && Directory.CreateDirectory(folder).Exists;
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
