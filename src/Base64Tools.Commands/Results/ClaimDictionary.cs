using System.Collections;
using Base64Tools.Commands.Rows;

namespace Base64Tools;

/// <summary>The members of a JSON object in a token: a dictionary that PowerShell also sees as an object with properties.</summary>
public sealed class ClaimDictionary : Dictionary<string, object?>, IEnumerable
{
    // PowerShell keeps each name of a property for the life of the process.
    private const int MostProperties = 1000;

    private static readonly HashSet<string> TakenNames = new(
        typeof(ClaimDictionary).GetMethods().Select(method => method.Name).Concat(["", "psobject", "psbase", "psadapted", "psextended", "pstypenames", "PSStandardMembers"]),
        StringComparer.OrdinalIgnoreCase);

    private ClaimDictionary()
        : base(StringComparer.Ordinal)
    {
    }

    /// <summary>Removes the claim and its property, which <c>ConvertTo-Json</c> would otherwise still write.</summary>
    public new bool Remove(string key)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(this).Properties;
        if (key.Length > 0 && ContainsKey(key) && properties[key] is ClaimProperty)
        {
            properties.Remove(key);
        }

        return base.Remove(key);
    }

    public new void Clear() => Keys.ToList().ForEach(key => Remove(key));

    /// <summary>Takes the tree that was parsed, or what a job has made of one.</summary>
    internal static ClaimDictionary Of(IDictionary members)
    {
        var claims = new ClaimDictionary();

        // A copy from a job is a table with no order, but it still has the properties, and they have one.
        IEnumerable<PSPropertyInfo> ordered = members is Hashtable ? PSObject.AsPSObject(members).Properties : [];
        foreach (PSPropertyInfo note in ordered.Where(property => property is PSNoteProperty && members.Contains(property.Name)))
        {
            claims[note.Name] = null;
        }

        foreach (DictionaryEntry member in members)
        {
            claims[member.Key.ToString()!] = ToValue(member.Value);
        }

        var view = PSObject.AsPSObject(claims);
        foreach (string name in claims.PropertyNames())
        {
            view.Properties.Add(new ClaimProperty(claims, name));
        }

        return claims;
    }

    /// <summary>
    /// The Format commands list a dictionary's entries through this interface, and so get one object with a property for
    /// each claim. Scripts, serializers and LINQ use the dictionary's other enumerators, which give the pairs.
    /// </summary>
    IEnumerator IEnumerable.GetEnumerator()
    {
        string[] names = PropertyNames();
        if (names.Length == 0 || names.Length < Count)
        {
            return GetEnumerator();
        }

        var shown = new PSObject();
        Array.ForEach(names, name => shown.Properties.Add(new PSNoteProperty(name, this[name])));
        return new[] { shown }.GetEnumerator();
    }

    private static object? ToValue(object? value) => (value is PSObject wrapped ? wrapped.BaseObject : value) switch
    {
        IDictionary members => Of(members),
        IList elements => elements.Cast<object?>().Select(ToValue).ToArray(),
        _ => value,
    };

    // Properties ignore case, so of two claims that differ only in that, neither can be one.
    private string[] PropertyNames() =>
    [
        .. Keys.GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Where(same => same.Count() == 1 && !TakenNames.Contains(same.Key))
            .Select(same => same.Key)
            .Take(MostProperties),
    ];

    /// <summary>Reads and writes the entry itself, so that the two can never differ.</summary>
    private sealed class ClaimProperty(ClaimDictionary claims, string name) : PSNoteProperty(name, null)
    {
        public override object? Value
        {
            get => claims.TryGetValue(Name, out object? value) ? value : null;
            set => claims[Name] = value;
        }

        public override PSMemberInfo Copy() => new ClaimProperty(claims, Name);
    }
}
