using System.Collections.ObjectModel;
using System.Reflection;
using Base64Tools.Formats.Jobs.Encode;

namespace Base64Tools.Commands.Rows;

/// <summary>
/// A short cut for copying a custom object that has only notes, as the rows of a CSV file do.
/// <see cref="PSObject.Copy"/> and <see cref="PSObject.TypeNames"/> enter each object in weak tables, which costs
/// several times the whole conversion. The two getters that avoid this are not public, so where a PowerShell lacks them
/// there is no short cut.
/// </summary>
internal static class PlainRecords
{
    private static readonly Func<PSObject, PSMemberInfoCollection<PSMemberInfo>>? OwnMembers =
        FindGetter<PSMemberInfoCollection<PSMemberInfo>>("InstanceMembers");
    private static readonly Func<PSObject, Collection<string>>? TypeNames =
        FindGetter<Collection<string>>("InternalTypeNames");

    // Public since PowerShell 6, and so missing from the reference assembly.
    private static readonly ConstructorInfo? WithCapacity =
        typeof(PSObject).GetConstructors()
            .FirstOrDefault(method => method.GetParameters() is [{ ParameterType.Name: nameof(Int32) }]);

    /// <summary>The object's own note of this name, or null if it has to be looked for in the usual way.</summary>
    public static PSNoteProperty? FindNote(PSObject item, string name) =>
        item.ImmediateBaseObject is PSCustomObject ? OwnMembers?.Invoke(item)[name] as PSNoteProperty : null;

    /// <summary>The copy, or null if the object has more to it than notes.</summary>
    public static PSObject? TryCopy(PSObject item, List<Cell> changed)
    {
        if (OwnMembers is null
            || TypeNames?.Invoke(item) is not ["System.Management.Automation.PSCustomObject", "System.Object"])
        {
            return null;
        }

        List<PSMemberInfo> members = [.. OwnMembers(item)];
        PSObject copy = (PSObject?)WithCapacity?.Invoke([members.Count]) ?? new PSObject();

        // The names are those of an existing object, so PowerShell has checked and recorded them already.
        PSMemberInfoCollection<PSMemberInfo> notes = OwnMembers(copy);
        int changes = 0;
        foreach (PSMemberInfo member in members)
        {
            if (member.GetType() == typeof(PSNoteProperty))
            {
                Cell? cell = Find(changed, member.Name);
                changes += cell is null ? 0 : 1;
                notes.Add(
                    new PSNoteProperty(member.Name, cell is null ? member.Value : cell.Value), preValidated: true);
            }
            else if (member.Name is not ("psobject" or "psbase" or "psadapted" or "psextended" or "pstypenames"))
            {
                return null;
            }
        }

        return changes == changed.Count ? copy : null;
    }

    private static Cell? Find(List<Cell> cells, string name)
    {
        foreach (Cell cell in cells)
        {
            if (name.Equals(cell.Key))
            {
                return cell;
            }
        }

        return null;
    }

    private static Func<PSObject, T>? FindGetter<T>(string name)
    {
        MethodInfo? getter =
            typeof(PSObject).GetProperty(name, BindingFlags.Instance | BindingFlags.NonPublic)?.GetMethod;
        return getter is null
            ? null
            : (Func<PSObject, T>?)Delegate.CreateDelegate(typeof(Func<PSObject, T>), getter, throwOnBindFailure: false);
    }
}
