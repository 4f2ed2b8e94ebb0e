function Build-Help {
    if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
        throw 'The help needs PlatyPS, which is not installed: Install-PSResource Microsoft.PowerShell.PlatyPS'
    }
    Write-Step 'Refresh the command pages and generate the help'
    $helpFolder = "$Root/src/Base64Tools.Commands/Module/en-US"
    Invoke-ChildPowerShell '.build/PlatyPS/Update-Page.ps1' $ModuleFolder, "$Root/docs/commands", $helpFolder
    Build-Module
}
