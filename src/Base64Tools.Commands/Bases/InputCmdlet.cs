using Base64Tools.Commands.Input;
using Base64Tools.Commands.Output;
using Base64Tools.Commands.Rows;
using Base64Tools.Formats.Ground.Sources;

namespace Base64Tools.Commands;

/// <summary>
/// The parameters of every cmdlet that takes strings, bytes, files and streams. An <see cref="InputBinder"/> reads
/// them.
/// </summary>
public abstract class InputCmdlet : Base64Cmdlet
{
    private protected const string InputObjectSet = "InputObject";
    private protected const string PathSet = "Path";
    private protected const string LiteralPathSet = "LiteralPath";

    private protected InputCmdlet()
    {
    }

    // Declared as object, which binds faster than PSObject.
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = InputObjectSet)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public virtual object? InputObject { get; set; }

    // Binding by property name never happens, since InputObject takes every object first.
    // It is what allows -Path { $_ }.
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public virtual string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = LiteralPathSet)]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    /// <summary>Made in <see cref="Base64Cmdlet.Prepare"/>.</summary>
    private protected InputBinder Input { get; set; } = null!;

    private protected Destination? Destination { get; set; }

    /// <summary>Takes the input in place of the binder, where properties are to be converted.</summary>
    private protected RowConverter? Rows { get; set; }

    /// <summary>The value of a parameter that stands in for <see cref="InputObject"/>.</summary>
    private protected virtual object? NamedInput => null;

    protected sealed override void ProcessRecord()
    {
        if (Destination is not null)
        {
            Input.NoteFile ??= Destination.NoteInput;
        }

        if (Rows is not null)
        {
            Rows.Bind(InputObject);
        }
        else if ((Path ?? LiteralPath) is { } paths)
        {
            Input.BindPaths(paths, isLiteral: Path is null);
        }
        else
        {
            Input.Bind(NamedInput ?? InputObject);
        }
    }

    protected sealed override void EndProcessing()
    {
        Input.Flush();
        Finish();
        if (Destination is not null)
        {
            Attempt(null, Destination.Complete);
        }
    }

    /// <summary>Does the cmdlet's work on one item.</summary>
    private protected abstract void Process(Source source);

    /// <summary>Runs after the last item.</summary>
    private protected virtual void Finish()
    {
    }

    private protected override void ItemFailed() => Destination?.AbandonItem();

    private protected override void Release()
    {
        Input?.Dispose();
        Destination?.Dispose();
    }
}
