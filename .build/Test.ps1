function Invoke-TestRun([switch] $Quick, [switch] $Slow) {
    $script:Tally = @{ Passed = 0; Failed = 0; Skipped = 0 }
    $script:Results = Reset-Folder "$Out/test-results"
    $pester = Join-Path (Get-ToolFolder Pester) 'Pester.psd1'
    $shell = Get-PowerShellCommand

    if ($Slow) {
        Invoke-Stage 'Files past 2 GiB and 4 GiB' { Invoke-ModuleTest $shell $pester $ModuleFolder -Tag Slow }
    }
    elseif ($Quick) {
        Invoke-Stage 'Libraries' { Invoke-LibraryTest (Build-LibraryTest net10.0) }
        Invoke-Stage 'Module' { Invoke-ModuleTest $shell $pester $ModuleFolder }
    }
    else {
        Invoke-Stage 'Lint' { if (Invoke-Lint) { $Tally.Passed += 2 } else { $Tally.Passed++; $Tally.Skipped++ } }
        Test-EveryKernel
        Test-EveryEdition $shell $pester
    }

    "$($Tally.Passed) passed, $($Tally.Failed) failed, $($Tally.Skipped) skipped" | Out-Host
    [int]($Tally.Failed -gt 0)
}

function Test-EveryKernel {
    $isX64 = [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture -eq 'X64'
    Invoke-Stage 'Libraries on .NET 10' { Invoke-LibraryTest (Build-LibraryTest net10.0) }

    # One process compares all kernels that it can run. These runs check the choice of kernel, and the code compiled for an older processor.
    $switches = [ordered]@{ DOTNET_EnableAVX512 = 'Avx2'; DOTNET_EnableAVX2 = 'Ssse3'; DOTNET_EnableHWIntrinsic = 'Scalar' }
    foreach ($variable in $switches.Keys) {
        Invoke-Stage "Codec on $($switches[$variable])" -SkipBecause $(if (-not $isX64) { 'this is not an x64 processor' }) {
            Invoke-WithEnvironment @{ $variable = '0'; BASE64TOOLS_EXPECTED_KERNEL = $switches[$variable] } { Invoke-LibraryTest (Build-LibraryTest net10.0) -CodecOnly }
        }
    }

    $armLibraries = '/usr/aarch64-linux-gnu'
    $lacksQemu = -not ((Test-Program qemu-aarch64) -and (Test-Path "$armLibraries/lib/libstdc++.so.6"))
    Invoke-Stage 'Codec on Neon, under qemu' -SkipBecause $(if ($lacksQemu) { 'it needs qemu-user, libc6-arm64-cross and libstdc++6-arm64-cross' }) {
        $program = Build-LibraryTest net10.0 -Runtime linux-arm64
        $settings = @{ DOTNET_EnableWriteXorExecute = '0'; DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'; BASE64TOOLS_EXPECTED_KERNEL = 'Neon' }
        Invoke-WithEnvironment $settings { Invoke-LibraryTest 'qemu-aarch64', '-L', $armLibraries, $program -WithoutRunner }
    }

    Invoke-Stage 'Libraries on .NET 8' { Invoke-LibraryTest (Build-LibraryTest net8.0 -Runtime (Get-RuntimeName)) }
    Invoke-Stage 'Libraries built for .NET Framework' -SkipBecause $(if (-not $IsWindows -and -not (Test-Program mono)) { 'it needs Windows or Mono' }) {
        Invoke-LibraryTest (@(if (-not $IsWindows) { 'mono' }) + (Build-LibraryTest net472))
    }
}

function Test-EveryEdition([string[]] $Shell, [string] $Pester) {
    Invoke-Stage "Module on PowerShell $($PSVersionTable.PSVersion)" { Invoke-ModuleTest $Shell $Pester $ModuleFolder }
    Invoke-Stage 'Packages and installation' { Invoke-ModuleTest $Shell $Pester $ModuleFolder -Tag Install }

    Invoke-Stage 'Module on PowerShell 7.4' {
        $folder = "$Out/powershell-7.4"
        Invoke-MSBuild publish 'tests/PowerShell74Host' '-r', (Get-RuntimeName), '--self-contained', '-o', $folder
        Copy-Item -Path "$([WildcardPattern]::Escape($folder))/runtimes/$(if ($IsWindows) { 'win' } else { 'unix' })/lib/*/Modules" -Destination $folder -Recurse -Force
        Invoke-ModuleTest "$folder/pwsh", '-NoProfile', '-NonInteractive', '-File' $Pester $ModuleFolder
    }

    Invoke-Stage 'The .NET Framework build, loaded into this PowerShell' {
        $copy = Join-Path (Reset-Folder "$Out/net472-only") 'Base64Tools'
        Copy-Item -LiteralPath $ModuleFolder -Destination $copy -Recurse
        foreach ($framework in 'net10.0', 'net8.0') {
            Remove-Folder "$copy/$framework"
            Copy-Item -LiteralPath "$copy/net472" -Destination "$copy/$framework" -Recurse
        }
        Invoke-ModuleTest $Shell $Pester $copy
    }

    Invoke-Stage 'Module on Windows PowerShell 5.1' -SkipBecause $(if (-not $IsWindows) { 'this is not Windows' }) {
        Invoke-ModuleTest 'powershell.exe', '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass', '-File' $Pester $ModuleFolder
    }
}

# A stage that cannot run counts as one skip, and one that breaks as one failure.
function Invoke-Stage([string] $Name, [scriptblock] $Work, [string] $SkipBecause) {
    Write-Step "$Name$(if ($SkipBecause) { ": skipped, because $SkipBecause" })"
    if ($SkipBecause) { $Tally.Skipped++; return }
    try { & $Work | Out-Host }
    catch {
        $Tally.Failed++
        Write-Warning "$Name failed: $_"
    }
}

function Get-RuntimeName {
    "$(if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' })-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
}

# Returns the command that runs the tests. With a runtime they are self-contained, so that none need be installed.
function Build-LibraryTest([string] $Framework, [string] $Runtime) {
    Invoke-MSBuild build 'tests/Base64Tools.Tests' (@('-f', $Framework) + @(if ($Runtime) { '-r', $Runtime, '--self-contained' }))
    $program = "$Out/build/bin/Base64Tools.Tests/release_$Framework$(if ($Runtime) { "_$Runtime" })/Base64Tools.Tests"
    if ($Runtime) { $program } elseif ($Framework -eq 'net472') { "$program.exe" } else { 'dotnet', "$program.dll" }
}

function Invoke-LibraryTest([string[]] $Command, [switch] $CodecOnly, [switch] $WithoutRunner) {
    $report = Join-Path $Results "$([guid]::NewGuid()).xml"
    $options = if ($WithoutRunner) { '-codec-without-runner' } else { '-noLogo', '-noColor', '-result-xml' }
    $program, $arguments = $Command + $options + $report + @(if ($CodecOnly) { '-namespace', 'Base64Tools.Tests.Codec' })
    & $program @arguments
    $counts = ([xml](Get-Content -LiteralPath $report -Raw)).assemblies.assembly
    Add-Count $counts.passed $counts.failed $counts.skipped
}

function Invoke-ModuleTest([string[]] $Shell, [string] $Pester, [string] $Module, [string] $Tag) {
    $report = Join-Path $Results "$([guid]::NewGuid()).json"
    $program, $arguments = $Shell + @("$Root/tests/Module/Invoke-Tests.ps1", '-Pester', $Pester, '-Module', $Module, '-Report', $report) + @(if ($Tag) { '-Tag', $Tag })
    & $program @arguments
    $counts = Get-Content -LiteralPath $report -Raw | ConvertFrom-Json
    Add-Count $counts.Passed $counts.Failed $counts.Skipped
}

function Add-Count([int] $Passed, [int] $Failed, [int] $Skipped) {
    if ($Failed -eq 0 -and ($Passed -eq 0 -or $LASTEXITCODE -ne 0)) { throw "The run had $Passed passes and exit code $LASTEXITCODE." }
    $Tally.Passed += $Passed
    $Tally.Failed += $Failed
    $Tally.Skipped += $Skipped
}
