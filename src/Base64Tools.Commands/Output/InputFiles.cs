namespace Base64Tools.Commands.Output;

/// <summary>The files that a command reads, known by what they are and not by their paths.</summary>
internal sealed class InputFiles
{
    // Most results meet no file, so an input is looked at only when one does.
    private readonly HashSet<string> _unidentified = [];
    private readonly HashSet<string> _identities = [];

    public void Add(string path) => _unidentified.Add(path);

    public bool Contains(string identity)
    {
        foreach (string path in _unidentified)
        {
            if (FileSystem.Current.Identify(path) is { } input)
            {
                _identities.Add(input);
            }
        }

        _unidentified.Clear();
        return _identities.Contains(identity);
    }
}
