function Invoke-TestRun([switch] $Quick, [switch] $Matrix, [switch] $Slow, [string[]] $Only) {
    $script:Tally = @{ Passed = 0; Failed = 0; Skipped = 0 }
    $script:Results = Reset-Folder "$Out/test-results"
    $script:PesterModule = Join-Path (Get-ToolFolder Pester) 'Pester.psd1'
    $script:WantedStages = $Only

    if ($Slow) {
        Invoke-Stage 'Files past 2 GiB and 4 GiB' { Invoke-ModuleTest (Get-PowerShellCommand) -Tag Slow }
    }
    elseif ($Matrix) {
        Invoke-Stage 'Lint of the whole solution' { Invoke-SolutionLint; $Tally.Passed++ }
        Test-EveryKernel
        Test-EveryEdition
    }
    else {
        Test-ThisPowerShell -WithoutLint:$Quick
    }

    "$($Tally.Passed) passed, $($Tally.Failed) failed, $($Tally.Skipped) skipped" | Out-Host
    [int]($Tally.Failed -gt 0 -or $Tally.Passed -eq 0)
}

# The Pester suite takes longest, so it runs in halves, with the rest beside it.
function Test-ThisPowerShell([switch] $WithoutLint) {
    $moduleStage = "Module on PowerShell $($PSVersionTable.PSVersion)"
    $runs = if (Test-StageWanted $moduleStage) {
        1, 2 | ForEach-Object { Start-ModuleTest (Get-PowerShellCommand) -Options '-Part', $_, '-Parts', 2 }
    }
    Invoke-Stage 'Libraries on .NET 10' { Invoke-LibraryTest (Build-LibraryTest net10.0) }
    if (-not $WithoutLint) {
        Invoke-Stage 'Lint of the layout' { Invoke-LayoutLint; $Tally.Passed++ }
        Invoke-Stage 'Lint of the scripts' { if (Invoke-ScriptLint) { $Tally.Passed++ } else { $Tally.Skipped++ } }
    }
    foreach ($run in $runs) {
        Invoke-Stage $moduleStage { Wait-ModuleTest $run }
    }
}

function Test-StageWanted([string] $Name) {
    -not $WantedStages -or [bool]$WantedStages.Where{ $Name -like "*$_*" }
}

# A stage that cannot run counts as one skip, and one that breaks as one failure.
function Invoke-Stage([string] $Name, [scriptblock] $Work, [string] $Needs, [bool] $Has = $true) {
    if (-not (Test-StageWanted $Name)) { return }
    Write-Step "$Name$(if (-not $Has) { ": skipped, because it needs $Needs" })"
    if (-not $Has) { $Tally.Skipped++; return }
    try { & $Work | Out-Host }
    catch {
        $Tally.Failed++
        Write-Warning "$Name failed: $_"
    }
}

# Returns the command that runs the tests. With a runtime they are self-contained, so that none need be installed.
function Build-LibraryTest([string] $Framework, [string] $Runtime) {
    $runtimeOptions = @(if ($Runtime) { '-r', $Runtime, '--self-contained' })
    Invoke-MSBuild build 'tests/Base64Tools.Tests' (@('-f', $Framework) + $runtimeOptions)
    $program = "$Out/build/bin/Base64Tools.Tests/release_$Framework$(if ($Runtime) { "_$Runtime" })/Base64Tools.Tests"
    if ($Runtime) { $program } elseif ($Framework -eq 'net472') { "$program.exe" } else { 'dotnet', "$program.dll" }
}

function Invoke-LibraryTest([string[]] $Command, [switch] $CodecOnly, [switch] $WithoutRunner) {
    $report = Join-Path $Results "$([guid]::NewGuid()).xml"
    $options = if ($WithoutRunner) { '-codec-without-runner' } else { '-noLogo', '-noColor', '-result-xml' }
    $filter = @(if ($CodecOnly) { '-namespace', 'Base64Tools.Tests.Codec' })
    $program, $arguments = $Command + $options + $report + $filter
    & $program @arguments
    $counts = ([xml](Get-Content -LiteralPath $report -Raw)).assemblies.assembly
    Add-Count $counts.passed $counts.failed $counts.skipped $LASTEXITCODE
}

function Invoke-ModuleTest([string[]] $Shell, [string] $Module = $ModuleFolder, [string] $Tag, [string] $Drive) {
    Wait-ModuleTest (Start-ModuleTest $Shell $Module @(if ($Tag) { '-Tag', $Tag }) $Drive)
}

# Drive is what stands before a path of this machine, for a shell that sees it by another name.
function Start-ModuleTest {
    param([string[]] $Shell, [string] $Module = $ModuleFolder, [string[]] $Options = @(), [string] $Drive)

    $report = Join-Path $Results "$([guid]::NewGuid()).json"
    $program, [string[]] $arguments = $Shell + @(
        "$Drive$Root/tests/Module/Invoke-Tests.ps1"
        '-Pester', "$Drive$PesterModule"
        '-Module', "$Drive$Module"
        '-Report', "$Drive$report"
    ) + $Options
    $start = [Diagnostics.ProcessStartInfo]::new($program)
    $arguments | ForEach-Object { $start.ArgumentList.Add($_) }
    $start.RedirectStandardOutput = $true
    $process = [Diagnostics.Process]::Start($start)
    @{ Process = $process; Output = $process.StandardOutput.ReadToEndAsync(); Report = $report }
}

function Wait-ModuleTest([hashtable] $Run) {
    # Short waits leave room for Ctrl+C.
    while (-not $Run.Process.WaitForExit(200)) { continue }
    $Run.Output.Result.TrimEnd()
    if (-not (Test-Path -LiteralPath $Run.Report)) {
        throw "No test ran, and the exit code was $($Run.Process.ExitCode)."
    }
    $counts = Get-Content -LiteralPath $Run.Report -Raw | ConvertFrom-Json
    Add-Count $counts.Passed $counts.Failed $counts.Skipped $Run.Process.ExitCode
}

function Add-Count([int] $Passed, [int] $Failed, [int] $Skipped, [int] $ExitCode) {
    if ($Failed -eq 0 -and ($Passed -eq 0 -or $ExitCode -ne 0)) {
        throw "The run had $Passed passes and exit code $ExitCode."
    }
    $Tally.Passed += $Passed
    $Tally.Failed += $Failed
    $Tally.Skipped += $Skipped
}
