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
    Invoke-MSBuild build 'tests/Base64Tools.Benchmarks'

    foreach ($group in $(if ($Only) { $Only } else { $BenchmarkGroups.Keys })) {
        if (-not $BenchmarkGroups.Contains($group)) { throw "The groups are $($BenchmarkGroups.Keys -join ', ')." }
        Write-Step $BenchmarkGroups[$group]
        Remove-Item -LiteralPath "$folder/$group.csv" -ErrorAction Ignore
        Invoke-BenchmarkGroup $group $folder
        Format-BenchmarkTable "$folder/$group.csv"
    }

    $report = foreach ($group in $BenchmarkGroups.Keys | Where-Object { Test-Path -LiteralPath "$folder/$_.csv" }) {
        "### $($BenchmarkGroups[$group])", '', (Format-BenchmarkTable "$folder/$group.csv"), ''
    }
    Set-Content -LiteralPath "$folder/tables.md" $report
    if (Test-Path -LiteralPath "$folder/avx2.csv") {
        $rows = Import-Csv -LiteralPath "$folder/avx2.csv" | Where-Object Target
        Format-BenchmarkChart $rows | Set-Content -LiteralPath "$folder/performance.svg"
    }
}

function Invoke-BenchmarkGroup([string] $Group, [string] $Folder) {
    if ($Group -in 'simdutf', 'avx2' -and -not $env:SIMDUTF_LIB) {
        return 'Skipped: SIMDUTF_LIB does not name a simdutf shared library.'
    }
    if ($Group -eq 'mono' -and -not (Test-Program mono)) { return 'Skipped: Mono is not installed.' }

    $programs = "$Out/build/bin/Base64Tools.Benchmarks"
    $kernels = { Invoke-Program dotnet "$programs/release_net10.0/Base64Tools.Benchmarks.dll", $Group, $Folder }
    $onlyAvx2 = @{ DOTNET_EnableAVX512 = '0'; SIMDUTF_FORCE_IMPLEMENTATION = 'haswell' }
    switch ($Group) {
        'mono' { Invoke-Program mono "$programs/release_net472/Base64Tools.Benchmarks.exe", $Group, $Folder }
        'avx2' { Invoke-WithEnvironment $onlyAvx2 $kernels }
        { $_ -in 'simdutf', 'dotnet' } { & $kernels }
        default { Invoke-ChildPowerShell 'tests/Base64Tools.Benchmarks/Cmdlets/Measure-Group.ps1' $Group, $Folder }
    }
}
