# The platforms whose precompiled images are tested. Every other one loads plain IL.
$script:PrecompiledPlatforms = 'linux-x64', 'win-x64'

function Build-Module {
    Write-Step 'Build the module'
    Invoke-MSBuild build '.build/Module.slnf'
    $null = Reset-Folder $ModuleFolder
    Get-ChildItem -LiteralPath "$Root/src/Base64Tools.Commands/Module" | Copy-Item -Destination $ModuleFolder -Recurse
    $loader = "$Out/build/bin/Base64Tools.Loader/release_netstandard2.0/Base64Tools.Loader.dll"
    Copy-Item -LiteralPath $loader -Destination $ModuleFolder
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
        Get-ChildItem -LiteralPath "$ModuleFolder/en-US" -Filter *.xml |
            Copy-Item -Destination (Reset-Folder "$folder/en-US")
    }

    if ((Get-RuntimeName) -in $PrecompiledPlatforms) {
        try { Add-PrecompiledBuild (Get-RuntimeName) }
        catch { Write-Warning "The module works, but is not precompiled, so its first call is slower: $_" }
    }
}

# A copy of the newest build with ReadyToRun code, which the loader prefers on that platform.
function Add-PrecompiledBuild([string] $Platform, [string] $Module = $ModuleFolder) {
    Write-Step "Precompile for $Platform"
    $images = "$Out/build/precompiled/$Platform"
    Invoke-MSBuild publish '.build/Precompile/Precompile.csproj' '-r', $Platform, '-o', $images
    Copy-Item -LiteralPath "$Module/net10.0" -Destination (Reset-Folder "$Module/$Platform") -Recurse
    Get-ChildItem -LiteralPath $images -Filter Base64Tools.*.dll | Copy-Item -Destination "$Module/$Platform/net10.0"
}

function Build-Package {
    $PrecompiledPlatforms -ne (Get-RuntimeName) | ForEach-Object { Add-PrecompiledBuild $_ }
    Write-Step 'Write the packages'
    $folder = Reset-Folder "$Out/packages"
    Invoke-MSBuild pack 'src/Base64Tools.Codec' '--no-build', '-o', $folder
    if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
        throw 'Packaging needs PSResourceGet 1.1 or later: Install-PSResource Microsoft.PowerShell.PSResourceGet'
    }
    Compress-PSResource -Path $ModuleFolder -DestinationPath $folder
    (Get-ChildItem -LiteralPath $folder).FullName
}
