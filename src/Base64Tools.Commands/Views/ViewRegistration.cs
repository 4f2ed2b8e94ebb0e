using System.Management.Automation.Runspaces;

namespace Base64Tools.Commands.Views;

/// <summary>Gives a session the views. A format file would be refused by the Restricted execution policy.</summary>
internal static class ViewRegistration
{
    private const string UpdateCommand =
        "Microsoft.PowerShell.Commands.UpdateFormatDataCommand, Microsoft.PowerShell.Commands.Utility";

    // The runspaces of a pool share one list of formats, which an update empties and fills again.
    private static readonly object Gate = new();

    public static void Set(ExtendedTypeDefinition[] views)
    {
        if (Runspace.DefaultRunspace?.InitialSessionState is not { DisableFormatUpdates: false } session)
        {
            return;
        }

        lock (Gate)
        {
            for (int i = session.Formats.Count - 1; i >= 0; i--)
            {
                string? type = session.Formats[i].FormatData?.TypeName;
                if (type?.StartsWith(View.TypePrefix, StringComparison.Ordinal) == true)
                {
                    session.Formats.RemoveItem(i);
                }
            }

            foreach (ExtendedTypeDefinition view in views)
            {
                session.Formats.Add(new SessionStateFormatEntry(view));
            }

            UpdateFormats();
        }
    }

    // By its type, the cmdlet runs without the import of its whole module, and from a script block, without a second
    // pipeline. Either would take about as long as our own import.
    private static void UpdateFormats()
    {
        const string Name = "Update-FormatData";
        object command = Type.GetType(UpdateCommand) is { } type ? new CmdletInfo(Name, type) : Name;
        List<PSVariable> variables = [new("command", command), new("ErrorActionPreference", ActionPreference.Stop)];
        try
        {
            ScriptBlock.Create("& $command").InvokeWithContext(null, variables);
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            // A host may share or lock its formats. The commands work without their views.
        }
    }
}
