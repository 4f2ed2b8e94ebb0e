# Picks the build for this PowerShell. Windows PowerShell 5.1 reads this file too.
# PowerShell compiles each kind of operation on first use, so comparing numbers here would slow the import by a fifth.
$framework = "$PSEdition $([Environment]::Version)" -replace '^Core \d\d.*', 'net10.0' -replace '^Core [89].*', 'net8.0' -replace '^Desktop.*', 'net472' -replace '^Core.*'
if ($framework) { Import-Module -Name "$PSScriptRoot/$framework/Base64Tools.Commands.dll" }
else { throw 'Base64Tools needs PowerShell 7.4 or later, or Windows PowerShell 5.1.' }
