# Runs the Pester tests against a built module, in this process. The tests keep to the syntax of Windows PowerShell 5.1.
param(
    [Parameter(Mandatory)] [string] $Pester,
    [Parameter(Mandatory)] [string] $Module,
    [Parameter(Mandatory)] [string] $Report,
    [string] $Tag,
    [string] $Name = '*',

    # To share the files among several processes: which of how many this is.
    [int] $Part = 1,
    [int] $Parts = 1
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module $Pester
Import-Module $Module

$configuration = New-PesterConfiguration
$files = @((Get-ChildItem -LiteralPath $PSScriptRoot -Filter "$Name.Tests.ps1").FullName | Sort-Object)
$configuration.Run.Path = @(for ($i = $Part - 1; $i -lt $files.Count; $i += $Parts) { $files[$i] })
$configuration.Run.PassThru = $true
if ($Tag) { $configuration.Filter.Tag = $Tag } else { $configuration.Filter.ExcludeTag = 'Slow', 'Install' }
$result = Invoke-Pester -Configuration $configuration

foreach ($skip in $result.Skipped | Group-Object { "$($_.Path[0]): $($_.ErrorRecord.Exception.Message)" }) {
    "Skipped $($skip.Count) in $($skip.Name)"
}
$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
@{ Passed = $result.PassedCount; Failed = $failed; Skipped = $result.SkippedCount } | ConvertTo-Json |
    Set-Content -LiteralPath $Report
exit [int]($failed -gt 0)
