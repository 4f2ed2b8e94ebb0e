using System.Collections.ObjectModel;

namespace Base64Tools.Commands.Results;

/// <summary>
/// Shows the claims of a token as the properties of their dictionary. Notes on the object would not do:
/// <c>Export-Csv</c> writes those as well as the keys.
/// </summary>
internal sealed class ClaimAdapter : PSPropertyAdapter
{
    public override Collection<PSAdaptedProperty> GetProperties(object baseObject) =>
        [.. NamesOf(baseObject).Select(name => new PSAdaptedProperty(name, tag: null))];

    public override PSAdaptedProperty? GetProperty(object baseObject, string propertyName)
    {
        // With an adapter, PowerShell no longer looks for a key itself, so every exact name is answered here.
        if (((ClaimDictionary)baseObject).ContainsKey(propertyName))
        {
            return new PSAdaptedProperty(propertyName, tag: null);
        }

        // A claim named "keys" does not take the place of Keys.
        if (typeof(ClaimDictionary).GetProperty(propertyName) is not null)
        {
            return null;
        }

        string? claim =
            Array.Find(NamesOf(baseObject), name => name.Equals(propertyName, StringComparison.OrdinalIgnoreCase));
        return claim is null ? null : new PSAdaptedProperty(claim, tag: null);
    }

    public override object? GetPropertyValue(PSAdaptedProperty adaptedProperty) =>
        ClaimsOf(adaptedProperty).TryGetValue(adaptedProperty.Name, out object? value) ? value : null;

    public override void SetPropertyValue(PSAdaptedProperty adaptedProperty, object? value) =>
        ClaimsOf(adaptedProperty)[adaptedProperty.Name] = value;

    public override string GetPropertyTypeName(PSAdaptedProperty adaptedProperty) =>
        (GetPropertyValue(adaptedProperty)?.GetType() ?? typeof(object)).FullName!;

    public override bool IsGettable(PSAdaptedProperty adaptedProperty) => true;

    public override bool IsSettable(PSAdaptedProperty adaptedProperty) => true;

    private static string[] NamesOf(object claims) => ((ClaimDictionary)claims).PropertyNames();

    private static ClaimDictionary ClaimsOf(PSAdaptedProperty property) => (ClaimDictionary)property.BaseObject;
}
