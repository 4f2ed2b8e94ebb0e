using System.Collections;

namespace Base64Tools;

/// <summary>
/// The members of a JSON object in a token: a dictionary, whose entries an adapter also shows as properties.
/// </summary>
public sealed class ClaimDictionary : Dictionary<string, object?>, IEnumerable
{
    // PowerShell keeps each name of a property for the life of the process.
    private const int MostProperties = 1000;

    private static readonly HashSet<string> TakenNames = new(
        typeof(ClaimDictionary).GetMethods().Select(method => method.Name)
            .Concat(["", "psobject", "psbase", "psadapted", "psextended", "pstypenames", "PSStandardMembers"]),
        StringComparer.OrdinalIgnoreCase);

    private ClaimDictionary()
        : base(StringComparer.Ordinal)
    {
    }

    /// <param name="members">The tree that was parsed, or what a job has made of one.</param>
    /// <param name="order">
    /// For the latter, whose tables have no order: all names, as <see cref="NamesIn"/> gave them.
    /// </param>
    internal static ClaimDictionary Of(IDictionary members, Queue<string>? order = null)
    {
        var claims = new ClaimDictionary();
        while (claims.Count < members.Count && order is { Count: > 0 } && members.Contains(order.Peek()))
        {
            string name = order.Dequeue();
            claims[name] = ToValue(members[name], order);
        }

        foreach (object key in members.Keys.Cast<object>().Where(key => !claims.ContainsKey(key.ToString()!)))
        {
            claims[key.ToString()!] = ToValue(members[key], order: null);
        }

        return claims;
    }

    /// <summary>
    /// The Format commands list a dictionary's entries through this interface, and so get one object with a property
    /// for each claim. Scripts, serializers and LINQ use the dictionary's other enumerators, which give the pairs.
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

    /// <summary>The names of the members at every depth, in the order of the document.</summary>
    internal static IEnumerable<string> NamesIn(object? value) => value switch
    {
        ClaimDictionary claims => claims.SelectMany(claim => NamesIn(claim.Value).Prepend(claim.Key)),
        object?[] elements => elements.SelectMany(NamesIn),
        _ => [],
    };

    internal static object? Unwrap(object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    private static object? ToValue(object? value, Queue<string>? order) => Unwrap(value) switch
    {
        IDictionary members => Of(members, order),
        IList elements when elements is not byte[] =>
            elements.Cast<object?>().Select(element => ToValue(element, order)).ToArray(),
        _ => value,
    };

    // Properties ignore case, so of two claims that differ only in that, neither can be one.
    internal string[] PropertyNames() =>
    [
        .. Keys.GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Where(same => same.Count() == 1 && !TakenNames.Contains(same.Key))
            .Select(same => same.Key)
            .Take(MostProperties),
    ];
}
