using Base64Tools.Commands.Views;

namespace Base64Tools.Commands.Startup;

/// <summary>What an import and a removal do to the session. PowerShell finds only a public class.</summary>
public sealed class ModuleLifetime : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    public void OnImport()
    {
        ExtendedTypeDefinition[] views = ResultViews.Create();
#if NET
        Rehearsal.Start(views);
#endif
        TokenRevival.Register();
        ViewRegistration.Set(views);
    }

    public void OnRemove(PSModuleInfo psModuleInfo) => ViewRegistration.Set([]);
}
