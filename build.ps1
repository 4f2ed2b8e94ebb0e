#Requires -Version 7.4
<#
.SYNOPSIS
Builds, tests and packages Base64Tools. It needs only the .NET 10 SDK.

.PARAMETER Task
Build      the module, into out/Base64Tools
Test       build, lint, and test the libraries and the module on this PowerShell
Lint       formatting, analyzers and script checks
Docs       refresh docs/commands and the help file, with PlatyPS
Package    the module and the codec, as .nupkg files in out/packages
Install    the module, for the current user
Benchmark  speed and memory against peers, into out/benchmarks
Fuzz       the parsers, with AFL++
Clean      remove out/

.PARAMETER Quick
Test: without the lint.

.PARAMETER Matrix
Test: only what the plain run leaves out: every kernel, the other editions, Windows under Wine, and installation.

.PARAMETER Slow
Test: only the tests past 2 GiB and 4 GiB, which need 20 GB of temporary disk space.

.PARAMETER Only
Benchmark, Fuzz: the groups or targets to run, if not all. Test: words from the names of the stages to run.

.PARAMETER Minutes
Fuzz: how long to run each target.

.PARAMETER Destination
Install: a folder of modules to use instead of the current user's.

.EXAMPLE
dotnet dnx -y PowerShell@7.6.10 -- ./build.ps1 Test
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Docs', 'Package', 'Install', 'Benchmark', 'Fuzz', 'Clean')]
    [string] $Task = 'Build',
    [switch] $Quick,
    [switch] $Matrix,
    [switch] $Slow,
    [string[]] $Only = @(),
    [ValidateRange(0.1, 10000)]
    [double] $Minutes = 10,
    [string] $Destination
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
Get-ChildItem -LiteralPath "$PSScriptRoot/.build" -Filter *.ps1 | ForEach-Object { . $_.FullName }

# Started from another shell, a list arrives as one string.
$Only = @($Only -split ',' -ne '')

if ($Task -notin 'Clean', 'Lint', 'Fuzz') { Build-Module }
switch ($Task) {
    'Test' { exit (Invoke-TestRun -Quick:$Quick -Matrix:$Matrix -Slow:$Slow -Only $Only) }
    'Lint' { Invoke-SolutionLint; $null = Invoke-ScriptLint }
    'Docs' { Build-Help }
    'Package' { Build-Package }
    'Install' { Install-BuiltModule -Destination $Destination }
    'Benchmark' { Invoke-Benchmark -Only $Only }
    'Fuzz' { Invoke-Fuzzer -Only $Only -Minutes $Minutes }
    'Clean' { Remove-Folder $Out }
}
