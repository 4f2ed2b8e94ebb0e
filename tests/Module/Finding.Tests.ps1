BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $tea = 'dGVhIGZvciB0d28sIHBsZWFzZQ=='
    $logo = ConvertTo-Base64 -Path "$Samples/dot.png"
    $filler = '09:14:02 INFO OrderHTTPClientFactory opened /var/lib/app/6f1c0b0e-52d4-4b7e-9a55-3d0c8e7b64a1'
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Find-Base64' {
    BeforeEach { Enter-EmptyFolder }

    It 'fills each property of a match' {
        Set-File a.env "PORT=1`nGREETING=$tea`n"
        $match = Find-Base64 a.env
        $match | Should -BeOfType Base64Tools.Base64Match
        $match.Path | Should -BeExactly (Resolve-Here a.env)
        $properties = 'Line Column Offset EncodedLength Name Envelope Layers Confidence IsTruncated MediaType ByteCount Text'
        "$(-split $properties | ForEach-Object { $match.$_ })" |
            Should -BeExactly '2 10 16 28 GREETING None Base64 Medium False text/plain 19 tea for two, please'
        [Convert]::ToBase64String($match.Bytes) | Should -BeExactly $tea
        $match.Reason | Should -Match 'readable'
    }

    It 'takes files, bytes, streams and lines alike' {
        Set-File a.txt "one`n$tea"
        $bytes = [IO.File]::ReadAllBytes((Resolve-Here a.txt))
        $found = @(
            Find-Base64 *.txt
            Get-Item a.txt | Find-Base64
            Get-Content a.txt | Find-Base64
            'one', $tea | Find-Base64
            Find-Base64 -InputObject $bytes
            [IO.MemoryStream]::new($bytes) | Find-Base64
        )
        $found | ForEach-Object { "$($_.Line):$($_.Offset)" } | Should -Be (, '2:4' * 6)
    }

    It 'starts anew for each file that Get-Content reads' {
        Set-File a.txt "one`n$tea"
        Set-File b.txt $tea
        Get-Content a.txt, b.txt | Find-Base64 | ForEach-Object { "$(Split-Path $_.Path -Leaf):$($_.Line)" } |
            Should -Be 'a.txt:2', 'b.txt:1'
    }

    It 'gives the same results for many piped lines as for their file' {
        $wrapped = (ConvertTo-Base64 (Get-Noise 90001) -LineLength 76) -split '\r?\n'
        $lines = @($filler) * 500 + $wrapped + @($filler, "a=$tea") * 700
        Set-File a.log ($lines -join "`n")
        $describe = { "$($_.Line) $($_.Offset) $($_.ByteCount)" }
        $piped = $lines | Find-Base64 | ForEach-Object $describe
        $piped.Count | Should -Be 701
        "$piped" | Should -BeExactly "$(Find-Base64 a.log | ForEach-Object $describe)"
        "$piped" | Should -BeExactly "$($lines -join "`n" | Find-Base64 | ForEach-Object $describe)"
    }

    It 'gives results while lines still arrive' {
        $state = @{ Sent = 0 }
        $first = & { $tea; while (++$state.Sent -lt 100000) { $filler } } | Find-Base64 | Select-Object -First 1
        $first.Text | Should -BeExactly 'tea for two, please'
        $state.Sent | Should -BeLessThan 2000
    }

    It 'filters by pattern, type and confidence' {
        Set-File a.txt "a=$tea`nb=$logo`nc=q83vEjRWeJA=`nd=data:application/json;base64,e30="
        (Find-Base64 a.txt 'TEA\b').Name | Should -Be a
        Find-Base64 a.txt 'TEA\b' -CaseSensitive | Should -BeNullOrEmpty
        (Find-Base64 a.txt -MediaType image/*).Name | Should -Be b
        (Find-Base64 a.txt -MediaType application/json).Name | Should -Be d
        (Find-Base64 a.txt -MinimumConfidence High).Name | Should -Be b, d
        (Find-Base64 a.txt -MinimumConfidence Low).Name | Should -Be a, b, c, d
    }

    It 'refuses a bad pattern or type before it reads' {
        "$(Get-Failure InvalidOption { Find-Base64 missing.txt '[' })" | Should -Match '-Pattern'
        "$(Get-Failure InvalidOption { Find-Base64 missing.txt -MediaType nosuchtype })" | Should -Match '-MediaType'
    }

    It 'goes on after a file that cannot be read' {
        Set-File b.txt $tea
        $found = Find-Base64 missing.txt, ., b.txt -ErrorAction SilentlyContinue -ErrorVariable failures
        $found.Text | Should -BeExactly 'tea for two, please'
        $failures.FullyQualifiedErrorId -replace ',.*' | Should -Be PathNotFound, PathIsDirectory
    }

    It 'saves results under safe names, and replaces none without -Force' {
        Set-File a.json "{`"../logo`": `"$logo`", `"tls.crt`": `"$tea`", `".profile`": `"$tea`", `"x`": [0, `"$tea`"], `"logo`": `"$logo`"}"
        Find-Base64 a.json -OutDirectory out | Should -BeNullOrEmpty
        (Get-Name out) -split '(?<=\.\w{3}) ' | Sort-Object |
            Should -Be ('a.txt', 'logo (2).png', 'logo.png', 'profile.txt', 'tls.crt' | Sort-Object)
        Get-Hash out/logo.png | Should -Be (Get-Hash "$Samples/dot.png")
        $null = Get-Failure FileExists { Find-Base64 a.json -OutDirectory out }
        Find-Base64 a.json -OutDirectory out -Force -PassThru | Should -HaveCount 5
        Find-Base64 a.json -OutDirectory other -WhatIf
        'other' | Should -Not -Exist
    }

    It 'reports a value past -MaxSize without its content, and saves it whole' {
        $bytes = Get-Noise 5000
        $bomb = ConvertTo-Base64 ('0' * 100000) -Compress GZip
        Set-File a.txt "big=$(ConvertTo-Base64 $bytes)`nbomb=$bomb"
        $found = Find-Base64 a.txt -MaxSize 1000 -WarningAction SilentlyContinue -WarningVariable warnings
        $found | ForEach-Object { $null -eq $_.Bytes -and $null -eq $_.Text } | Should -Be $true, $true
        $found[0].ByteCount | Should -Be 5000
        @($warnings) -match '-MaxSize' | Should -HaveCount 1
        Find-Base64 a.txt -MaxSize 1000 -OutDirectory out -WarningAction SilentlyContinue
        Get-Name out | Should -BeExactly 'big.bin bomb.gz'
        Get-Hash out/big.bin | Should -Be (Get-Hash $bytes)
        ConvertTo-Base64 -Path out/bomb.gz | Should -BeExactly $bomb
    }

    It 'shows one harmless line for each result at 80 columns' {
        $escape = [char]27
        $nasty = ConvertTo-Base64 "first line`n$escape[2J$escape]0;title$([char]7) $('and more ' * 40)"
        Set-File a-rather-long-file-name.json "{`"a$escape[1m`": `"$nasty`", `"logo`": `"$logo`"}"
        $lines = @((Find-Base64 *.json | Format-Table -HideTableHeaders | Out-String -Width 80) -split '\r?\n' -match '\S')
        $lines | Should -HaveCount 2
        $lines -match '\p{Cc}' | Should -BeNullOrEmpty
        $lines[0] | Should -Match 'name\.json:1 .* Medium first line'
        $lines[1] | Should -Match 'logo +High +\(image/png, \d+ bytes\)'
        (Find-Base64 *.json | Format-List | Out-String) -match "$escape[\[\]](2J|0;)" | Should -BeFalse
    }

    It 'stops a bomb at the default limit, under a cap on memory' {
        Skip-OnWindowsPowerShell
        $packed = [IO.File]::Create((Resolve-Here bomb.gz))
        $packer = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Fastest)
        $zeros = [byte[]]::new(1MB)
        1..400 | ForEach-Object { $packer.Write($zeros, 0, $zeros.Length) }
        $packer.Dispose()
        ConvertTo-Base64 -Path bomb.gz -Compress GZip -OutFile bomb.txt
        $script = "`$match = Find-Base64 '$(Resolve-Here bomb.txt)' -WarningVariable said 3>`$null; " +
            '"$($match.Layers) $($null -eq $match.Bytes) $(@($said).Count)"'
        Invoke-Child $script @{ DOTNET_GCHeapHardLimit = '0x4000000' } | Should -BeExactly 'Base64 GZip GZip True 1'
    }

    It 'shows progress in an input that never ends, and stops when asked' {
        Skip-Unless $IsUnix 'it needs /dev/zero'
        $shell = Start-Aside "`$ProgressPreference = 'Continue'; Find-Base64 /dev/zero"
        Wait-Until { $shell.Streams.Progress.Count -gt 0 }
        Stop-Aside $shell
    }

    It 'names -Pattern when a bare argument follows piped input' {
        { "a=$tea" | Find-Base64 tea } | Should -Throw '*write -Pattern before*'
        Set-Content piped.txt "a=$tea"
        (Get-Item piped.txt | Find-Base64 -Path { $_.Name } -Pattern tea).Name | Should -BeExactly a
    }

    It 'hands its results to the other commands' {
        "a=$tea" | Find-Base64 | ConvertTo-Base64 | Should -BeExactly $tea
    }
}
