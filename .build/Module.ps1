function Build-Module {
    Write-Step 'Build the module'
    Invoke-MSBuild build 'src/Base64Tools.Commands'
    $null = Reset-Folder $ModuleFolder
    Get-ChildItem -LiteralPath "$Root/src/Base64Tools.Commands/Module" | Copy-Item -Destination $ModuleFolder -Recurse
    (Get-Content -LiteralPath "$Root/Base64Tools.psd1") -replace 'out/Base64Tools/' -notmatch '^\s*# In a checkout' |
        Set-Content -LiteralPath "$ModuleFolder/Base64Tools.psd1"

    foreach ($framework in 'net10.0', 'net8.0', 'net472') {
        # QRCoder brings System.Drawing.Common, which the renderers that we use never load.
        $shipped = if ($framework -eq 'net472') { '.' } else { '^(Base64Tools|QRCoder)\.' }
        $folder = Reset-Folder "$ModuleFolder/$framework"
        Get-ChildItem -LiteralPath "$Out/build/bin/Base64Tools.Commands/release_$framework" -Filter *.dll |
            Where-Object Name -Match $shipped |
            Copy-Item -Destination $folder

        # In a checkout the manifest is elsewhere, and Get-Help then looks only beside the assembly.
        Copy-Item -Path "$([WildcardPattern]::Escape($ModuleFolder))/en-US/*.xml" -Destination (Reset-Folder "$folder/en-US")
    }
}

function Build-Package {
    Write-Step 'Write the packages'
    $folder = Reset-Folder "$Out/packages"
    Invoke-MSBuild pack 'src/Base64Tools.Codec' '--no-build', '-o', $folder
    if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
        throw 'Packaging needs PSResourceGet 1.1 or later: Install-PSResource Microsoft.PowerShell.PSResourceGet'
    }
    Compress-PSResource -Path $ModuleFolder -DestinationPath $folder
    (Get-ChildItem -LiteralPath $folder).FullName
}

function Install-BuiltModule([string] $Destination) {
    if (-not $Destination) {
        $Destination = if ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
        elseif ($env:XDG_DATA_HOME) { Join-Path $env:XDG_DATA_HOME 'powershell/Modules' }
        else { Join-Path $HOME '.local/share/powershell/Modules' }
    }
    $modules = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
    $folder = Reset-Folder (Join-Path $modules 'Base64Tools' (Get-ModuleVersion))
    Get-ChildItem -LiteralPath $ModuleFolder | Copy-Item -Destination $folder -Recurse
    "Installed to $folder"
}
