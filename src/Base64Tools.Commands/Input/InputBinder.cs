using System.Collections;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands.Input;

/// <summary>
/// Turns what arrives at a cmdlet into its items. <see cref="Meanings"/> says what an object stands for,
/// <see cref="Lines"/> says which strings belong together, and each item then goes to the cmdlet as a source.
/// </summary>
internal sealed class InputBinder : IDisposable
{
    // Asking a string for its file costs more than converting it, so a long run of strings from none is only sampled.
    private const int AlwaysAsked = 256;
    private const int OftenAsked = 4096;

    private readonly Purpose _purpose;
    private readonly Action<Source> _process;
    private readonly bool _isPiped;
    private ByteGatherer? _bytes;
    private long _plainStrings;
    private int _arguments;

    public InputBinder(ItemRunner items, Purpose purpose, Action<Source> process)
    {
        Items = items;
        _purpose = purpose;
        _process = process;
        _isPiped = items.Cmdlet.MyInvocation.ExpectingInput;
        Lines = new SeparateLines(this);
    }

    public ItemRunner Items { get; }

    /// <summary>Which strings make one item. By default each is its own.</summary>
    public LineGrouper Lines { get; set; }

    /// <summary>Gives the whole result for a string that is an item, or null to send it down the full road.</summary>
    public Func<string, string?>? ShortCut { get; set; }

    /// <summary>
    /// Sees each object that is not a string or bytes before the table does. Returns whether it took it.
    /// </summary>
    public Func<object, bool>? TakeOwn { get; set; }

    /// <summary>Makes the error for an object that has no meaning, in place of the general advice.</summary>
    public Func<object, Base64ToolsException>? Refuse { get; set; }

    /// <summary>Orders the files that one wildcard matched.</summary>
    public Func<string[], string[]>? OrderMatches { get; set; }

    /// <summary>Hears of each input file as early as it is known.</summary>
    public Action<string>? NoteFile { get; set; }

    /// <summary>The Base64 that the cmdlet reads, for objects that have to be written as that first.</summary>
    public AlphabetChoice Spelling { get; set; }

    public InputContext Context => new(_purpose, Items.Monitor, Spelling);

    /// <summary>Takes the value of <c>-InputObject</c>.</summary>
    public void Bind(object? input) => Bind(input, origin: null, depth: 0);

    public void BindPaths(string[] paths, bool isLiteral)
    {
        // All are resolved first: a result must neither replace a later input, nor be matched as one.
        var found = new List<string>[paths.Length];
        var failures = new Base64ToolsException?[paths.Length];
        for (int i = 0; i < paths.Length; i++)
        {
            found[i] = [];
            failures[i] = TryResolve(paths[i], isLiteral, found[i]);
            found[i].ForEach(Note);
        }

        for (int i = 0; i < paths.Length; i++)
        {
            if (failures[i] is { } failure)
            {
                Items.Fail(failure, paths[i]);
            }

            found[i].ForEach(file => Take(new FileSource(file)));
        }
    }

    /// <summary>Passes on an item, after whatever was being gathered.</summary>
    public void Take(Source source)
    {
        Flush();
        Handle(source);
    }

    /// <summary>Passes on an item at once.</summary>
    public void Handle(Source source) => Items.Attempt(source.Path, () =>
    {
        Check(source);
        _process(source);
    });

    /// <summary>What is done for every source before it is read.</summary>
    public void Check(Source source)
    {
        Note(source.Path);
        Slips.Check(source, Context);
    }

    public void Handle(string text)
    {
        if (ShortCut?.Invoke(text) is { } result)
        {
            Items.Cmdlet.WriteObject(result);
        }
        else
        {
            Handle(new TextSource(text));
        }
    }

    /// <summary>Ends the item that loose bytes or lines are being gathered for.</summary>
    public void Flush()
    {
        _bytes?.Flush();
        Lines.Flush();
    }

    public void Dispose()
    {
        _bytes?.Dispose();
        Lines.Dispose();
    }

    private Base64ToolsException? TryResolve(string path, bool isLiteral, List<string> files)
    {
        // The commands that take a path first are given SVG by position too.
        bool isMarkup = _purpose == Purpose.Encode && path.AsSpan().Trim() is ['<', .., '>'] && path.Contains("/");
        if (isMarkup && !isLiteral)
        {
            return new Base64ToolsException(
                ErrorId.PathNotFound, "This is markup and not a path. Pipe text in, or give it to -InputObject.");
        }

        try
        {
            string[] matches = isLiteral
                ? [PathResolver.ResolveLiteral(Items.Cmdlet, path)]
                : PathResolver.Resolve(Items.Cmdlet, path);
            files.AddRange(OrderMatches?.Invoke(matches) ?? matches);
            return null;
        }
        catch (Base64ToolsException exception)
        {
            return exception;
        }
    }

    private void Note(string? file)
    {
        if (file is not null)
        {
            NoteFile?.Invoke(file);
        }
    }

    /// <summary>Returns false if the input was refused.</summary>
    private bool Bind(object? input, LineOrigin? origin, int depth)
    {
        if (TextInput.Unwrap(input) is not string text)
        {
            return BindOther(input, origin, depth);
        }

        if (!_isPiped && _arguments++ < Slips.ArgumentsToCheck && MayNameFile(text))
        {
            Slips.CheckArgument(text, Items);
        }

        AddLine(text, origin ?? FindOrigin(input, text));
        return true;
    }

    // Much Base64 has a slash, and no path decodes to plain text.
    private bool MayNameFile(string text) =>
        LocalFiles.LooksLikeName(text) && (_purpose != Purpose.Decode || ShortCut?.Invoke(text) is null);

    private void AddLine(string text, LineOrigin? origin)
    {
        Note(origin?.Path);
        _bytes?.Flush();
        Lines.Add(text, origin);
    }

    private LineOrigin? FindOrigin(object? input, string text)
    {
        int unasked = _plainStrings switch { < AlwaysAsked => 0, < OftenAsked => 31, _ => 255 };
        bool asks = (_plainStrings & unasked) == 0 || NoteFile is not null || Lines.NeedsOrigin(text);
        LineOrigin? origin = asks && input is PSObject ? LineOrigin.Of(input) : null;
        _plainStrings = origin is null ? _plainStrings + 1 : 0;
        return origin;
    }

    private bool BindOther(object? input, LineOrigin? origin, int depth)
    {
        object? value = TextInput.Unwrap(input);
        origin ??= value is byte or IEnumerable ? LineOrigin.Of(input) : null;
        switch (value)
        {
            case null when depth == 0 && !_isPiped:
                Items.Fail(Refusals.NullArgument());
                return false;
            case null:
                Lines.AddNull();
                return true;
            case byte[] bytes when origin is null:
                Take(new BytesSource(bytes));
                return true;
            case byte or IEnumerable<byte>:
                Note(origin?.Path);
                Lines.Flush();
                _bytes ??= new ByteGatherer(Handle);
                _bytes.Add(value as IEnumerable<byte> ?? [(byte)value], origin);
                return true;
            default:
                return TakeOwn?.Invoke(input!) == true || BindObject(input!, origin, depth);
        }
    }

    private bool BindObject(object input, LineOrigin? origin, int depth)
    {
        object? meaning = null;
        Base64ToolsException? refusal = null;
        try
        {
            meaning = Meanings.Of(input, Context, isSoleArgument: depth == 0 && !_isPiped);
        }
        catch (Base64ToolsException exception)
        {
            refusal = exception;
        }

        switch (meaning)
        {
            case string text:
                AddLine(text, origin: null);
                return true;
            case Source source:
                Note((TextInput.Unwrap(input) as FileStream)?.Name);
                Take(source);
                return true;
            case null when refusal is null && depth < Limits.Nesting && TextInput.AsList(input) is { } list:
                BindElements(list, origin, depth + 1);
                return true;
            default:
                Flush();
                Items.Fail(refusal ?? Refuse?.Invoke(input) ?? Refusals.For(input, _purpose));
                return false;
        }
    }

    private void BindElements(IEnumerable list, LineOrigin? origin, int depth)
    {
        if (NoteFile is not null && list is ICollection)
        {
            foreach (object? element in list)
            {
                Note(Meanings.FileOf(element));
            }
        }

        // Get-Content -ReadCount marks the batch, with the count of its last line.
        long count = origin is null ? 0 : origin.ReadCount - ((list as ICollection)?.Count ?? 0);
        foreach (object? element in list)
        {
            bool isTaken = Bind(element, origin is null ? null : origin with { ReadCount = ++count }, depth);

            // One error is enough for an array of numbers.
            if (!isTaken && TextInput.IsNumber(TextInput.Unwrap(element)))
            {
                return;
            }
        }
    }
}
