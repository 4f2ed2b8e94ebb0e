# Picks the build for this PowerShell. Windows PowerShell 5.1 reads this file too.
$framework = 'net472'
if ($PSVersionTable.PSEdition -eq 'Core') {
    $runtime = [Environment]::Version.Major
    if ($runtime -lt 8) { throw 'Base64Tools needs PowerShell 7.4 or later, or Windows PowerShell 5.1.' }
    $framework = if ($runtime -ge 10) { 'net10.0' } else { 'net8.0' }
}
Import-Module -Name "$PSScriptRoot/$framework/Base64Tools.Commands.dll"
