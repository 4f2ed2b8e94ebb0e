using System.Management.Automation;

namespace Base64Tools.Loader;

/// <summary>
/// Imports the build that suits this PowerShell 7. The manifest cannot read the version of .NET, and a script that
/// did would be refused by the Restricted execution policy.
/// </summary>
public sealed class BuildLoader : IModuleAssemblyInitializer
{
    private const string Cmdlets = "Base64Tools.Commands.dll";

    /// <summary>Runs in the scope of the manifest's module, which therefore gets the cmdlets to export.</summary>
    public void OnImport()
    {
        string root = Path.GetDirectoryName(typeof(BuildLoader).Assembly.Location);
        string build = FindBuild(root, Environment.Version.Major, AppContext.GetData("RUNTIME_IDENTIFIER") as string);

        // A script block is no file, so no policy applies, and it starts sooner than a second pipeline.
        List<PSVariable> variables = [new("build", build), new("ErrorActionPreference", ActionPreference.Stop)];
        ScriptBlock.Create(@"Microsoft.PowerShell.Core\Import-Module $build").InvokeWithContext(null, variables);
    }

    private static string FindBuild(string root, int runtimeVersion, string? platform)
    {
        if (runtimeVersion < 8)
        {
            throw new NotSupportedException("Base64Tools needs PowerShell 7.4 or later, or Windows PowerShell 5.1.");
        }

        // A precompiled image starts sooner, and loads only on the platform that it was made for.
        string framework = runtimeVersion < 10 ? "net8.0" : "net10.0";
        string precompiled = Path.Combine(root, platform ?? "", framework, Cmdlets);
        return File.Exists(precompiled) ? precompiled : Path.Combine(root, framework, Cmdlets);
    }
}
