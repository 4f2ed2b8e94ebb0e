namespace Base64Tools.Commands;

/// <summary>An encoding cmdlet that is mostly given files, so that position 0 is the path.</summary>
public abstract class PathFirstCmdlet : EncodingCmdlet
{
    private protected PathFirstCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = InputObjectSet)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public override object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true, ParameterSetName = PathSet)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }
}
