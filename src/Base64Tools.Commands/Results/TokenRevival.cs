using System.Collections;
using System.Management.Automation.Runspaces;
using System.Reflection;
using Base64Tools.Commands.Results;
using Base64Tools.Formats.Jobs.Tokens;

namespace Base64Tools.Commands;

/// <summary>
/// Makes a token of the copy that a job, a session or <c>Import-Clixml</c> gives. PowerShell sends a
/// <see cref="DateTimeOffset"/> as text, which would compare with a date as text.
/// </summary>
public sealed class TokenRevival : PSTypeConverter
{
    private const string OrderName = "ClaimOrder";
    private const string TokenType = "Base64Tools.JwtToken";

    /// <summary>
    /// The getter of a hidden property that travels with a token, since its claims arrive as tables with no order.
    /// </summary>
    public static string[] GetClaimOrder(PSObject token) =>
        token.BaseObject is JwtToken live
            ? [.. ClaimDictionary.NamesIn(live.Header), .. ClaimDictionary.NamesIn(live.Payload)]
            : [];

    // Update-TypeData would do the same, but it takes a tenth of the whole import, and obeys $WhatIfPreference.
    internal static void Register()
    {
        MethodInfo? getTable =
            typeof(PSObject).GetMethod("GetTypeTable", BindingFlags.Instance | BindingFlags.NonPublic);
        if (getTable?.Invoke(new PSObject(), null) is not TypeTable table)
        {
            return;
        }

        var order = new CodePropertyData(OrderName, typeof(TokenRevival).GetMethod(nameof(GetClaimOrder)))
        {
            IsHidden = true,
        };
        Add(table, new TypeData(TokenType) { TypeConverter = typeof(TokenRevival), Members = { [OrderName] = order } });
        Add(table, new TypeData("Deserialized." + TokenType) { TargetTypeForDeserialization = typeof(JwtToken) });
        Add(table, new TypeData(typeof(ClaimDictionary)) { TypeAdapter = typeof(ClaimAdapter) });
    }

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        destinationType == typeof(JwtToken) && ToToken(sourceValue) is not null;

    public override object ConvertFrom(
        PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ToToken(sourceValue) ?? throw new InvalidCastException();

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(
        object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    private static void Add(TypeTable table, TypeData type)
    {
        type.IsOverride = true;
        table.AddType(type);

        // PowerShell fills the table again from this list whenever a module with types is removed.
        if (Runspace.DefaultRunspace?.InitialSessionState?.Types is not { } entries)
        {
            return;
        }

        foreach (SessionStateTypeEntry entry in entries)
        {
            if (entry.TypeData?.TypeName == type.TypeName)
            {
                return;
            }
        }

        entries.Add(new SessionStateTypeEntry(type, isRemove: false));
    }

    private static JwtToken? ToToken(PSObject copy)
    {
        if (Read("Header") is not IDictionary header || Read("Payload") is not IDictionary payload)
        {
            return null;
        }

        if (Read("Algorithm") is not string algorithm || Read("Signature") is not byte[] signature)
        {
            return null;
        }

        var order = new Queue<string>((Read(OrderName) as IList)?.OfType<string>() ?? []);
        var token = new JwtToken(
            new Jwt(ClaimDictionary.Of(header, order), ClaimDictionary.Of(payload, order), algorithm, signature));

        // Notes that the remote script added.
        foreach (PSNoteProperty note in copy.Properties.OfType<PSNoteProperty>().Where(note => note.Name != OrderName))
        {
            PSObject.AsPSObject(token).Properties.Add(note);
        }

        return token;

        object? Read(string name) => ClaimDictionary.Unwrap(copy.Properties[name]?.Value);
    }
}
