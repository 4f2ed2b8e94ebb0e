using System.Collections;
using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands;

/// <summary>Binds strings, bytes, files and streams in the same way for every cmdlet that takes them.</summary>
public abstract class InputCmdlet : Base64Cmdlet
{
    private protected const string InputObjectSet = "InputObject";
    private protected const string PathSet = "Path";
    private protected const string LiteralPathSet = "LiteralPath";

    private readonly ByteGatherer _bytes;
    private bool _isPiped;
    private long _plainStrings;

    private protected InputCmdlet() => _bytes = new ByteGatherer(Handle);

    // Declared as object, which binds faster than PSObject.
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = InputObjectSet)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public virtual object? InputObject { get; set; }

    // Binding by property name never happens, since InputObject takes every object first. It is what allows -Path { $_ }.
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = LiteralPathSet)]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    private protected Destination? Destination { get; set; }

    /// <summary>The value of a parameter that stands in for <see cref="InputObject"/>.</summary>
    private protected virtual object? NamedInput => null;

    protected sealed override void ProcessRecord()
    {
        _isPiped = MyInvocation.ExpectingInput;
        if (Path is null && LiteralPath is null)
        {
            Bind(NamedInput ?? InputObject, origin: null, depth: 0);
            return;
        }

        foreach (string path in Path ?? LiteralPath!)
        {
            string[] files = [];
            Attempt(path, () => files = Path is null ? [PathResolver.ResolveLiteral(this, path)] : PathResolver.Resolve(this, path));
            Array.ForEach(files, file => Take(new FileSource(file)));
        }
    }

    protected sealed override void EndProcessing()
    {
        FlushBytes();
        FlushText();
        Finish();
        Attempt(null, () => Destination?.Complete());
    }

    private protected abstract void Process(Source source);

    /// <summary>Takes a string. A cmdlet that joins lines holds it back until <see cref="FlushText"/>.</summary>
    private protected virtual void TakeText(string text, LineOrigin? origin) => Handle(new TextSource(text));

    /// <summary>The whole result for a string that stands alone, where there is a short cut to it.</summary>
    private protected virtual string? TryConvertShort(string text) => null;

    /// <summary>Whether it can change a result, and not just a piece of advice, to know which file this string came from.</summary>
    private protected virtual bool NeedsOrigin(string text) => true;

    private protected virtual void FlushText()
    {
    }

    /// <summary>Takes an object that has a meaning for this cmdlet only.</summary>
    private protected virtual bool TryTake(object input, bool isSoleArgument) => false;

    private protected virtual Base64ToolsException Unsupported(object value) => TextInput.Unsupported(value);

    private protected virtual void Finish()
    {
    }

    private protected override void ItemFailed() => Destination?.AbandonItem();

    private protected override void Release()
    {
        _bytes.Dispose();
        Destination?.Dispose();
    }

    private protected void Take(Source source)
    {
        FlushBytes();
        FlushText();
        Handle(source);
    }

    private protected void Handle(Source source) => Attempt(source.Path, () => Process(source));

    private protected void Fail(Base64ToolsException failure) => Attempt(null, () => throw failure);

    private void FlushBytes() => _bytes.Flush();

    private bool Bind(object? input, LineOrigin? origin, int depth)
    {
        object? value = TextInput.Unwrap(input);
        origin ??= value is string line ? FindOrigin(input, line) : value is byte or IEnumerable ? LineOrigin.Of(input) : null;
        switch (value)
        {
            case null when depth == 0 && !_isPiped:
                Fail(TextInput.NullArgument());
                return false;
            case null:
                return true;
            case string text:
                FlushBytes();
                if (origin is null && Destination is null && TryConvertShort(text) is { } converted)
                {
                    FlushText();
                    WriteObject(converted);
                }
                else
                {
                    TakeText(text, origin);
                }

                return true;
            case byte[] bytes when origin is null:
                Take(new BytesSource(bytes));
                return true;
            case byte or IEnumerable<byte>:
                FlushText();
                _bytes.Add(value as IEnumerable<byte> ?? [(byte)value], origin);
                return true;
            default:
                return BindObject(input!, value, origin, depth);
        }
    }

    // Asking costs more than converting a short string, so a long run of strings from no file is only sampled.
    private LineOrigin? FindOrigin(object? input, string text)
    {
        LineOrigin? origin = _plainStrings < 256 || _plainStrings % 32 == 0 || NeedsOrigin(text) ? LineOrigin.Of(input) : null;
        _plainStrings = origin is null ? _plainStrings + 1 : 0;
        return origin;
    }

    private bool BindObject(object input, object value, LineOrigin? origin, int depth)
    {
        bool isSoleArgument = depth == 0 && !_isPiped;
        if (TryTake(input, isSoleArgument))
        {
            return true;
        }

        if (TextInput.TryRead(input, isSoleArgument) is { } text)
        {
            return Bind(text, origin: null, depth);
        }

        if (ToSource(input, value) is { } source)
        {
            Take(source);
            return true;
        }

        if (value is IDictionary || LanguagePrimitives.GetEnumerable(value) is not { } collection || depth == Limits.Nesting)
        {
            FlushBytes();
            FlushText();
            Fail(Unsupported(value));
            return false;
        }

        // Get-Content -ReadCount marks the batch, with the count of its last line. One error is enough for an array of numbers.
        long count = origin is null ? 0 : origin.ReadCount - ((value as ICollection)?.Count ?? 0);
        foreach (object? element in collection)
        {
            if (!Bind(element, origin is null ? null : origin with { ReadCount = ++count }, depth + 1) && TextInput.IsNumber(TextInput.Unwrap(element)))
            {
                break;
            }
        }

        return true;
    }

    private static Source? ToSource(object input, object value) => value switch
    {
        Stream stream => new StreamSource(stream),
        FileSystemInfo file => new FileSource(file.FullName),
        PathInfo path => path.Provider.Name == "FileSystem" ? new FileSource(path.ProviderPath) : null,
        _ => input is PSObject item && value is not IEnumerable && PathResolver.FileSystemPath(item) is { } path ? new FileSource(path) : null,
    };
}
