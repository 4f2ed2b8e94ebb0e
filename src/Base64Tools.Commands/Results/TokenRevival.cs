using System.Collections;
using System.Management.Automation.Runspaces;
using Base64Tools.Formats.Jobs.Tokens;

namespace Base64Tools.Commands;

/// <summary>
/// Makes a token of the copy that a job, a session or <c>Import-Clixml</c> gives. PowerShell sends a
/// <see cref="DateTimeOffset"/> as text, which would compare with a date as text.
/// </summary>
public sealed class TokenRevival : PSTypeConverter, IModuleAssemblyInitializer
{
    private const string UpdateCommand = "Microsoft.PowerShell.Commands.UpdateTypeDataCommand, Microsoft.PowerShell.Commands.Utility";

    public void OnImport()
    {
        TypeData[] types =
        [
            new("Deserialized.Base64Tools.JwtToken") { TargetTypeForDeserialization = typeof(JwtToken) },
            new("Base64Tools.JwtToken") { TypeConverter = typeof(TokenRevival) },
        ];
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        try
        {
            // By its type, the cmdlet runs without the import of its whole module.
            Type? command = Type.GetType(UpdateCommand, throwOnError: false);
            _ = command is null ? shell.AddCommand("Update-TypeData") : shell.AddCommand(new CmdletInfo("Update-TypeData", command));
            shell.AddParameter("TypeData", types).AddParameter("Force").Invoke();
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            // A host may share or lock its types. Only tokens from elsewhere need these.
        }
    }

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        destinationType == typeof(JwtToken) && ToToken(sourceValue) is not null;

    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ToToken(sourceValue) ?? throw new InvalidCastException();

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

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

        var token = new JwtToken(new Jwt(ClaimDictionary.Of(header), ClaimDictionary.Of(payload), algorithm, signature));

        // Notes that the remote script added.
        foreach (PSPropertyInfo note in copy.Properties.Where(property => property is PSNoteProperty))
        {
            PSObject.AsPSObject(token).Properties.Add(note);
        }

        return token;

        object? Read(string name) => copy.Properties[name]?.Value is var value && value is PSObject wrapped ? wrapped.BaseObject : value;
    }
}
