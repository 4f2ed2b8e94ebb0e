using System.Management.Automation.Runspaces;

namespace Base64Tools.Commands.Views;

/// <summary>Gives a session the views. A format file would be refused by the Restricted execution policy.</summary>
public sealed class ViewRegistration : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    private const string UpdateCommand =
        "Microsoft.PowerShell.Commands.UpdateFormatDataCommand, Microsoft.PowerShell.Commands.Utility";

    // The runspaces of a pool share one list of formats, which an update empties and fills again.
    private static readonly object Gate = new();

    public void OnImport() => SetViews(ResultViews.Create());

    public void OnRemove(PSModuleInfo psModuleInfo) => SetViews([]);

    private static void SetViews(ExtendedTypeDefinition[] views)
    {
        if (Runspace.DefaultRunspace?.InitialSessionState is not { DisableFormatUpdates: false } session)
        {
            return;
        }

        lock (Gate)
        {
            for (int i = session.Formats.Count - 1; i >= 0; i--)
            {
                if (session.Formats[i].FormatData?.TypeName.StartsWith(View.TypePrefix, StringComparison.Ordinal) == true)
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

    // By its type, the cmdlet runs without the import of its whole module, which takes longer than ours.
    private static void UpdateFormats()
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        try
        {
            Type? command = Type.GetType(UpdateCommand, throwOnError: false);
            _ = command is null
                ? shell.AddCommand("Update-FormatData")
                : shell.AddCommand(new CmdletInfo("Update-FormatData", command));
            shell.Invoke();
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            // A host may share or lock its formats. The commands work without their views.
        }
    }
}
