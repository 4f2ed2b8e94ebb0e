# The new copy is made beside the installed one, and the two change places by renaming, so that one is always whole.
function Install-BuiltModule([string] $Destination) {
    if (-not $Destination) { $Destination = Get-UserModuleFolder }
    $modules = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
    $folder = Join-Path $modules 'Base64Tools' (Get-ModuleVersion)
    Assert-NotInUse $folder

    $suffix = [IO.Path]::GetRandomFileName()
    $new, $old = "$folder.new-$suffix", "$folder.old-$suffix"
    $replaces = Test-Path -LiteralPath $folder
    try {
        Get-ChildItem -LiteralPath $ModuleFolder | Copy-Item -Destination (Reset-Folder $new) -Recurse
        if ($replaces) { [IO.Directory]::Move($folder, $old) }
        [IO.Directory]::Move($new, $folder)
    }
    catch {
        throw "Nothing was changed in '$folder'. If a PowerShell has the module loaded, close it and install again. $_"
    }
    finally {
        $isHalfDone = (Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $folder)
        if ($isHalfDone) { [IO.Directory]::Move($old, $folder) }
        Remove-Folder $new
    }

    try { Remove-Folder $old }
    catch { Write-Warning "The older copy is still in '$old', and can be deleted once nothing uses it." }
    "Installed to $folder"
}

function Get-UserModuleFolder {
    if ($IsWindows) { return Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
    if ($env:XDG_DATA_HOME) { return Join-Path $env:XDG_DATA_HOME 'powershell/Modules' }
    Join-Path $HOME '.local/share/powershell/Modules'
}

# Windows does not let go of an assembly until its process ends. On Unix, that process keeps the old file.
function Assert-NotInUse([string] $Folder) {
    if (-not $IsWindows -or -not (Test-Path -LiteralPath $Folder)) { return }
    foreach ($file in Get-ChildItem -LiteralPath $Folder -Recurse -File | Where-Object { -not $_.IsReadOnly }) {
        try { $file.Open('Open', 'ReadWrite', 'None').Dispose() }
        catch [IO.IOException] {
            throw "The installed copy is in use ('$($file.FullName)'), and was left as it is. Close every PowerShell " +
            'that has Base64Tools loaded, this one and those in editors too, and install again from a new one.'
        }
    }
}
