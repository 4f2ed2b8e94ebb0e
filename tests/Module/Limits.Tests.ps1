BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

BeforeDiscovery { . "$PSScriptRoot/ParserLoads.ps1" }

Describe 'Limits' {
    BeforeEach { Enter-EmptyFolder }

    It 'are refused by name with 200 MB of heap' {
        Skip-Without truncate
        Invoke-Shell 'truncate -s 3G sparse'
        Set-File zeros ([byte[]]::new(64MB))
        ConvertTo-Base64 -Path zeros -Compress GZip | ConvertFrom-Base64 -OutFile member
        Invoke-Shell 'for i in $(seq 17); do cat member; done > bomb; head -c 300000000 /dev/zero | tr "\0" x > long'
        Invoke-Shell '(printf -- "-----BEGIN A-----\nName: "; cat long) > header; (printf "{\"fileName\":\""; cat long) > name.json; rm long zeros'
        $refusals = Invoke-Child -Environment @{ DOTNET_GCHeapHardLimit = '0xC800000' } {
            function Show([scriptblock] $Command) {
                try { & $Command } catch { "$($_.FullyQualifiedErrorId.Split(',')[0]): $_" }
            }
            Show { ConvertTo-Base64 -Path sparse }
            Show { Get-DataUri sparse }
            Show { Split-Base64Chunk sparse -Count 2 }
            Show { Split-Base64Chunk sparse -Format Json }
            Show { ConvertTo-Base64 -Path bomb | ConvertFrom-Base64 -Decompress -OutFile /dev/null }
            Show { ConvertFrom-Base64 -Path header }
            Show { Join-Base64Chunk -Path name.json }
            Show { Join-Base64Chunk ('[' * 1000000) }
            Show {
                ConvertFrom-Base64 (-join (1..99 | ForEach-Object { "Content-Type: message/rfc822`n`n" }) + "Content-Transfer-Encoding: base64`n`n")
            }
            Show { ConvertFrom-Jwt "eyJhbGciOiJub25lIn0.$(ConvertTo-Base64 -UrlSafe ('{"a":' + '9' * 5000000 + '}'))." }
            Show {
                @{ Index = 1; TotalChunks = 2000000000; Offset = 8PB; Data = 'YQ==' } | Join-Base64Chunk -OutFile joined
            }
            Show { New-Base64Secret 1GB }
            Show { New-Base64Secret 50000 -AsSecureString }
        }
        $expected = @('TooLarge: *1,073,741,791*-OutFile*') * 4 +
            'TooLarge: *1 GiB*', 'InvalidEnvelope: *64 KiB*', 'InvalidEnvelope: *64 KiB*', 'InvalidEnvelope: *32*',
        'InvalidEnvelope: *32*', 'InvalidToken: *4,096*', 'MissingChunk: *2..2000000000*', 'TooLarge: *1,073,741,791*',
        'TooLarge: *65,536*'
        $refusals | Should -HaveCount $expected.Count
        0..($expected.Count - 1) | ForEach-Object { $refusals[$_] | Should -BeLike $expected[$_] }
    }

    # Allocation stands in for time, which the benchmark measures on the same inputs.
    It 'let <Name> cost no more than in proportion' -ForEach (Get-ParserLoad) {
        Skip-OnWindowsPowerShell
        $null, $once, $tenfold = foreach ($size in $Size, $Size, (10 * $Size)) {
            $text = & $Make $size
            $before = [GC]::GetAllocatedBytesForCurrentThread()
            @(& $Read $text).Count | Should -BeGreaterThan 0
            [GC]::GetAllocatedBytesForCurrentThread() - $before
        }
        $tenfold | Should -BeLessThan (15 * $once)
    }
}

Describe 'Large files' -Tag Slow {
    BeforeAll {
        Enter-EmptyFolder
        $block = Get-Noise 1MB
        $file = [IO.File]::Create((Resolve-Here data))
        foreach ($number in 1..5120) {
            [BitConverter]::GetBytes($number).CopyTo($block, 0)
            $file.Write($block, 0, $block.Length)
        }
        $file.Dispose()
        $hash = Get-Hash data
    }

    AfterEach { Remove-Item encoded, decoded -ErrorAction Ignore }

    It 'takes 5 GiB to Base64 and back while growing by under 64 MB' {
        $growth = Invoke-Child {
            $before = [Diagnostics.Process]::GetCurrentProcess().WorkingSet64
            ConvertTo-Base64 -Path data -LineLength 76 -OutFile encoded
            ConvertFrom-Base64 -Path encoded -OutFile decoded
            [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 - $before
        }
        Get-Hash decoded | Should -Be $hash
        [long]$growth | Should -BeLessThan 64e6
    }

    It 'locates faults past 4 GiB and 2 GiB, in lines of <_>' -ForEach 76, 0 {
        ConvertTo-Base64 -Path data -LineLength $_ -OutFile encoded
        foreach ($offset in 4400000003, 2200000003) {
            $file = [IO.File]::OpenWrite((Resolve-Here encoded))
            $file.Position = $offset
            $file.WriteByte(42)
            $file.Dispose()
            $fault = (Get-Failure InvalidCharacter { ConvertFrom-Base64 -Path encoded -OutFile decoded }).Exception
            $line, $column = if ($_) { ([Math]::Floor($offset / 77) + 1), ($offset % 77 + 1) } else { 1, ($offset + 1) }
            $fault.Offset, $fault.Line, $fault.Column | Should -Be $offset, $line, $column
        }
    }

    It 'splits and joins 5 GiB in chunks of <_> bytes' -ForEach 48KB, 3GB {
        Split-Base64Chunk data -ChunkSize $_ -Format Pem -OutFile encoded
        Join-Base64Chunk -Path encoded -OutFile decoded
        Get-Hash decoded | Should -Be $hash
    }
}
