function Invoke-Fuzzer([string[]] $Only, [double] $Minutes) {
    if (-not (Test-Program afl-fuzz)) {
        throw 'Fuzzing needs AFL++ on the path. On Debian and Ubuntu: apt install afl++'
    }
    $seeds = Join-Path $Root 'tests/samples/fuzz'
    $targets = if ($Only) { $Only } else { (Get-ChildItem -LiteralPath $seeds -Directory).Name }

    Write-Step 'Build and instrument the targets'
    $program = Reset-Folder "$Out/fuzz/program"
    Invoke-MSBuild publish 'tests/Base64Tools.Fuzz' '-o', $program
    $tool = Join-Path (Get-ToolFolder SharpFuzz.CommandLine) 'net*/any/SharpFuzz.CommandLine.dll' -Resolve |
        Select-Object -First 1
    foreach ($assembly in 'Base64Tools.Codec', 'Base64Tools.Formats') {
        Invoke-Program dotnet '--roll-forward', 'Major', $tool, "$program/$assembly.dll"
    }

    $settings = @{
        AFL_SKIP_BIN_CHECK                    = '1'
        AFL_SKIP_CPUFREQ                      = '1'
        AFL_NO_AFFINITY                       = '1'
        AFL_NO_UI                             = '1'
        AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES = '1'
    }
    $limits = '-t', 5000, '-m', 'none', '-V', [int](60 * $Minutes)
    $command = (Get-Command dotnet).Source, "$program/Base64Tools.Fuzz.dll"
    $finds = foreach ($target in $targets) {
        Write-Step "Fuzz $target for $Minutes minutes"
        $results = Reset-Folder "$Out/fuzz/$target"
        Invoke-WithEnvironment $settings {
            afl-fuzz -i "$seeds/$target" -o $results @limits -- @command $target > "$results.log"
        }
        if ($LASTEXITCODE -ne 0) { throw "afl-fuzz failed; see $results.log" }
        $statistics = Get-Content -LiteralPath "$results/default/fuzzer_stats"
        $statistics -match '^(execs_done|corpus_count|saved_crashes|saved_hangs) ' | Out-Host
        Get-ChildItem -LiteralPath "$results/default/crashes", "$results/default/hangs" -Filter id*
    }
    if ($finds) { throw "Fix these, and keep them under tests/samples/fuzz:`n$($finds.FullName -join "`n")" }
}
