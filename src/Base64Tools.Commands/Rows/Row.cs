using System.Collections;
using Base64Tools.Commands.Input;

namespace Base64Tools.Commands.Rows;

/// <summary>An object or a dictionary, seen as named cells. It is only read; changes go to a copy.</summary>
internal abstract class Row
{
    /// <summary>The keys that a wildcard may match, in their order.</summary>
    public abstract IEnumerable<object> Keys { get; }

    public static Row Of(object input) => TextInput.Unwrap(input) switch
    {
        IDictionary table => new TableRow(table),
        string => throw Refusals.Because(
            "Text has no properties to convert. "
            + "Leave out -Property, or make objects of it with ConvertFrom-Csv or ConvertFrom-Json."),
        _ => new ObjectRow(PSObject.AsPSObject(input)),
    };

    /// <summary>The cell with this name, in any case, or null.</summary>
    public abstract Cell? Find(string name);

    public abstract Cell Get(object key);

    /// <summary>A copy in which these cells have their new values, and the rest are as they were.</summary>
    public abstract object CopyWith(List<Cell> cells);
}

/// <param name="Key">The name of a property, or the key of a dictionary.</param>
/// <param name="Value">What it holds.</param>
internal sealed record Cell(object Key, object? Value)
{
    public string Name => Key.ToString() ?? "";

    public bool IsNull => TextInput.Unwrap(Value) is null or DBNull;
}
