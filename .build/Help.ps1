function Build-Help {
    if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
        throw 'The help is generated with PlatyPS, which is not installed: Install-PSResource Microsoft.PowerShell.PlatyPS'
    }
    Write-Step 'Refresh the command pages and generate the help'
    Invoke-ChildPowerShell '.build/PlatyPS/Update-Page.ps1' $ModuleFolder, "$Root/docs/commands", "$Root/src/Base64Tools.Commands/Module/en-US"
    Build-Module
}
