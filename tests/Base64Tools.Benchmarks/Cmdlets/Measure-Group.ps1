# Runs one group of the cmdlet benchmarks in this process, and writes its rows as CSV.
param(
    [Parameter(Mandatory)] [string] $Group,
    [Parameter(Mandatory)] [string] $Folder
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
. "$PSScriptRoot/../../../.build/Common.ps1"
. "$PSScriptRoot/Turns.ps1"
Import-Module $ModuleFolder

$fastestDisk = if (Test-Path /dev/shm) { '/dev/shm' } else { [IO.Path]::GetTempPath() }
$scratch = Reset-Folder (Join-Path $fastestDisk "base64tools-$PID")
try {
    Set-Location $scratch
    [Environment]::CurrentDirectory = $scratch
    & "$PSScriptRoot/$Group.ps1" | Export-Csv -LiteralPath "$Folder/$Group.csv"
}
finally {
    Set-Location $Folder
    [Environment]::CurrentDirectory = $Folder
    Remove-Folder $scratch
}
