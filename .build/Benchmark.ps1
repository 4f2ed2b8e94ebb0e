$script:BenchmarkGroups = [ordered]@{
    simdutf  = 'Kernels against simdutf'
    avx2     = 'The AVX2 kernel against that of simdutf'
    dotnet   = 'Kernels against .NET'
    mono     = 'The .NET Framework build, under Mono'
    memory   = 'Cmdlets on values in memory'
    pipeline = 'Short strings in a pipeline and in a loop'
    objects  = 'Properties of objects'
    readers  = 'Documents'
    finding  = 'Finding values'
    files    = 'Cmdlets on files'
    chunks   = 'Chunks of a 1 GiB file'
    scaling  = 'Growth with the input, and notes'
    startup  = 'Import and first call'
}

function Invoke-Benchmark([string[]] $Only) {
    $folder = [IO.Directory]::CreateDirectory("$Out/benchmarks").FullName
    $programs = "$Out/build/bin/Base64Tools.Benchmarks"
    $kernels = { Invoke-Program dotnet "$programs/release_net10.0/Base64Tools.Benchmarks.dll", $group, $folder }
    Invoke-MSBuild build 'tests/Base64Tools.Benchmarks'

    foreach ($group in $(if ($Only) { $Only } else { $BenchmarkGroups.Keys })) {
        if (-not $BenchmarkGroups.Contains($group)) { throw "The groups are $($BenchmarkGroups.Keys -join ', ')." }
        Write-Step $BenchmarkGroups[$group]
        Remove-Item -LiteralPath "$folder/$group.csv" -ErrorAction Ignore
        switch ($group) {
            { $_ -in 'simdutf', 'avx2' -and -not $env:SIMDUTF_LIB } { 'Skipped: SIMDUTF_LIB does not name a simdutf shared library.'; break }
            { $_ -eq 'mono' -and -not (Test-Program mono) } { 'Skipped: Mono is not installed.'; break }
            'mono' { Invoke-Program mono "$programs/release_net472/Base64Tools.Benchmarks.exe", $group, $folder }
            'avx2' { Invoke-WithEnvironment @{ DOTNET_EnableAVX512 = '0'; SIMDUTF_FORCE_IMPLEMENTATION = 'haswell' } $kernels }
            { $_ -in 'simdutf', 'dotnet' } { & $kernels }
            default { Invoke-ChildPowerShell 'tests/Base64Tools.Benchmarks/Cmdlets/Measure-Group.ps1' $group, $folder }
        }
        Format-BenchmarkTable "$folder/$group.csv"
    }

    $report = foreach ($group in $BenchmarkGroups.Keys | Where-Object { Test-Path -LiteralPath "$folder/$_.csv" }) {
        "### $($BenchmarkGroups[$group])", '', (Format-BenchmarkTable "$folder/$group.csv"), ''
    }
    Set-Content -LiteralPath "$folder/tables.md" $report
    if (Test-Path -LiteralPath "$folder/simdutf.csv") {
        Format-BenchmarkChart (Import-Csv -LiteralPath "$folder/simdutf.csv" | Where-Object Target) | Set-Content -LiteralPath "$folder/performance.svg"
    }
}

function Format-BenchmarkTable([string] $Path) {
    if (-not (Test-Path -LiteralPath $Path)) { return }
    $lines = foreach ($row in Import-Csv -LiteralPath $Path) {
        $result, $bound = switch ($row.Unit) {
            'speed' { "$($row.Value)x the speed", 'at least' }
            'time' { "$($row.Value)x the time", 'at most' }
            'MB' { "grows by $([int]$row.Value) MB", 'under' }
        }
        $isMissed = $row.Target -and $(if ($row.Unit -eq 'speed') { [double]$row.Value -lt $row.Target } else { [double]$row.Value -gt $row.Target })
        $target = if ($row.Target) { "$bound $($row.Target)$(if ($isMissed) { ', **missed**' })" }
        $peer = if ($row.Peer) { '`' + $row.Peer + '`' }
        "| $($row.Work) | $peer | $result | $target | $($row.Note) |"
    }
    @('| Work | Against | Result | Target | Medians |', '|---|---|---|---|---|') + $lines -join "`n"
}

# A bar for each ratio, with a line where the two would be level.
function Format-BenchmarkChart([object[]] $Rows) {
    $left, $top, $step = 290, 56, 30
    $scale = 380 / [Math]::Max(1.0, ($Rows | Measure-Object { [double]$_.Value } -Maximum).Maximum)
    $height = $top + $step * $Rows.Count + 30
    "<svg xmlns='http://www.w3.org/2000/svg' width='740' height='$height' font-family='sans-serif' font-size='14'>"
    "<rect width='100%' height='100%' fill='white'/>"
    "<text x='16' y='30' font-weight='bold'>Speed of the Base64Tools kernels as a multiple of simdutf (one thread)</text>"
    $level = [int]($left + $scale)
    "<line x1='$level' x2='$level' y1='$($top - 8)' y2='$($height - 28)' stroke='#555'/>"
    "<text x='$level' y='$($height - 12)' text-anchor='middle' fill='#555'>simdutf</text>"
    for ($i = 0; $i -lt $Rows.Count; $i++) {
        $y, $width = ($top + $step * $i), [int]($scale * $Rows[$i].Value)
        "<text x='$($left - 10)' y='$($y + 15)' text-anchor='end'>$($Rows[$i].Work)</text>"
        "<rect x='$left' y='$y' width='$width' height='20' fill='#2b6cb0' fill-opacity='0.85'/>"
        "<text x='$([Math]::Max($left + $width, $level) + 8)' y='$($y + 15)'>$($Rows[$i].Value)x</text>"
    }
    '</svg>'
}
