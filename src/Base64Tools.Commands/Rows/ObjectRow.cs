using Base64Tools.Commands.Shell;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Rows;

/// <summary>
/// An object with properties. Its copy is a custom object, since another type might not hold the new values.
/// </summary>
internal sealed class ObjectRow(PSObject item) : Row
{
    // What providers and remoting add to an object is not its data.
    private static readonly string[] AddedByShell =
    [
        "PSPath", "PSParentPath", "PSChildName", "PSDrive", "PSProvider", "PSIsContainer",
        "PSComputerName", "PSShowComputerName", "PSSourceJobInstanceId", "RunspaceId",
    ];

    public override IEnumerable<object> Keys => Properties.Select(property => property.Name).Except(AddedByShell);

    // The columns of a DataRow and the children of an XML element come with the workings of their class.
    private IEnumerable<PSPropertyInfo> Properties =>
        item.BaseObject.GetType().Name is "DataRow" or "DataRowView" or "XmlElement"
            ? PropertiesIn("psextended").Union(PropertiesIn("psadapted"))
            : item.Properties;

    public override Cell? Find(string name)
    {
        try
        {
            PSPropertyInfo? property = PlainRecords.FindNote(item, name) ?? item.Properties[name];
            return property is null ? null : new Cell(property.Name, property.Value);
        }
        catch (GetValueException exception)
        {
            throw new Base64ToolsException(
                ErrorId.ReadFailed, $"The property '{ErrorRecords.Shorten(name)}' cannot be read.", cause: exception);
        }
    }

    public override Cell Get(object key) => Find((string)key)!;

    public override object CopyWith(List<Cell> cells) => item.ImmediateBaseObject is PSCustomObject
        ? PlainRecords.TryCopy(item, cells) ?? CopyCustom(cells)
        : CopyValues(cells);

    // It keeps its type names, and its computed properties go on computing.
    private PSObject CopyCustom(List<Cell> cells)
    {
        // Copy throws on the properties of a .NET object that came from a job.
        if (item.Properties.Any(property => property is PSProperty))
        {
            return CopyValues(cells);
        }

        PSObject copy = item.Copy();
        foreach (Cell cell in cells)
        {
            // A computed property would run its own code with the new value, and a note of the type is shared.
            PSPropertyInfo property = copy.Properties[(string)cell.Key];
            if (property?.GetType() != typeof(PSNoteProperty) || !property.IsInstance)
            {
                return CopyValues(cells);
            }

            property.Value = cell.Value;
        }

        return copy;
    }

    private static object? ValueOrNull(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            // A script sees null there too.
            return null;
        }
    }

    private PSMemberInfoCollection<PSPropertyInfo> PropertiesIn(string set) =>
        ((PSMemberSet)item.Members[set]).Properties;

    private PSObject CopyValues(List<Cell> changed)
    {
        var copy = new PSObject();
        foreach (PSPropertyInfo property in Properties)
        {
            copy.Properties.Add(new PSNoteProperty(property.Name, ValueOrNull(property)));
        }

        changed.ForEach(cell => Set(copy, cell));
        return copy;
    }

    private static void Set(PSObject copy, Cell cell)
    {
        if (copy.Properties[cell.Name] is { } property)
        {
            property.Value = cell.Value;
        }
        else
        {
            copy.Properties.Add(new PSNoteProperty(cell.Name, cell.Value));
        }
    }
}
