# Picks the build for this PowerShell. Windows PowerShell 5.1 reads this file too.
$runtime = [Environment]::Version.Major
if ($runtime -ge 10) { $framework = 'net10.0' }
elseif ($runtime -ge 8) { $framework = 'net8.0' }
elseif ($PSEdition -ne 'Core') { $framework = 'net472' }
else { throw 'Base64Tools needs PowerShell 7.4 or later, or Windows PowerShell 5.1.' }
Import-Module -Name "$PSScriptRoot/$framework/Base64Tools.Commands.dll"
