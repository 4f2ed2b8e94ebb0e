BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Pieces from other tools' {
    BeforeEach {
        Enter-EmptyFolder
        $bytes = Get-Noise 1000
        $hash = Get-Hash $bytes
        $text = [Convert]::ToBase64String($bytes)
        $pieces = [regex]::Matches($text, '.{1,103}').Value
        1..13 | ForEach-Object { Set-File "part$_" "$($pieces[$_ - 1])`r`n" }
        $files = 1..13 | ForEach-Object { Get-Item "part$_" }
        $quiet = @{ WarningAction = 'SilentlyContinue'; WarningVariable = 'warnings' }
    }

    It 'join with -Concatenate from <Name>' -ForEach @(
        @{ Name = 'piped strings'; Join = { $pieces | Join-Base64Chunk @quiet -Concatenate } }
        @{ Name = 'an array'; Join = { Join-Base64Chunk $pieces @quiet -Concatenate } }
        @{ Name = 'a wildcard'; Join = { Join-Base64Chunk -Path part* @quiet -Concatenate } }
        @{ Name = 'piped files'; Join = { $files | Join-Base64Chunk @quiet -Concatenate } }
        @{ Name = 'their lines'; Join = { $files | Get-Content | Join-Base64Chunk @quiet -Concatenate } }
        @{ Name = 'their texts'; Join = { $files | Get-Content -Raw | Join-Base64Chunk @quiet -Concatenate } }
        @{
            Name = 'rows'
            Join = { $pieces | ForEach-Object { @{ Data = $_ } } | Join-Base64Chunk @quiet -Concatenate }
        }
        @{
            Name = 'a mix'
            Join = {
                $pieces[0], $files[1], @{ Data = $pieces[2] }, $pieces[3..12] | Join-Base64Chunk @quiet -Concatenate
            }
        }
    ) {
        Get-Hash (. $Join) | Should -Be $hash
        $warnings | Should -HaveCount 1
    }

    It 'write nothing without it, and name it' {
        $failure = Get-Failure Truncated { Join-Base64Chunk -Path part* -OutDirectory out }
        $failure.Exception.Message | Should -Match 'part\d+: .*cut short.*-Concatenate'
        Test-Path out | Should -BeFalse
    }

    It 'draw a warning that names both files when <Name> out of order' -ForEach @(
        @{ Name = 'named'; Join = { Join-Base64Chunk -Path p10, p9 @quiet } }
        @{ Name = 'piped'; Join = { Get-Item p10, p9 | Join-Base64Chunk @quiet } }
        @{ Name = 'read'; Join = { Get-Content p10, p9 | Join-Base64Chunk @quiet } }
    ) {
        Set-File p9 QUJD
        Set-File p10 R0hJ
        [Text.Encoding]::ASCII.GetString((. $Join)) | Should -BeExactly GHIABC
        "$warnings" | Should -Match "'p10' came before 'p9'"
    }

    It 'name a missing file, even when the join then fails' {
        Remove-Item part12
        Set-File part13 'QQQQ'
        Join-Base64Chunk -Path part* @quiet -Concatenate -OutFile out -ErrorAction SilentlyContinue -ErrorVariable failures
        "$($failures.Count) $(Test-Path out) $warnings" | Should -Match "^1 False .*'part12' is missing"
    }

    It 'draw no word about their order when they have indices' {
        Split-Base64Chunk -InputObject $bytes -Count 3 -OutDirectory own
        $own = Get-ChildItem own | Sort-Object Name -Descending
        Get-Hash ($own, $null, '' | Join-Base64Chunk @quiet) | Should -Be $hash
        $warnings | Should -BeNullOrEmpty
    }

    It 'name a variable that was not set, piped or in an array' {
        $expected = 'piece 2 is \$null, piece 3 is an empty string'
        @(Get-Warning { 'QUJD', $null, '', 'R0hJ' | Join-Base64Chunk })[0] | Should -Match $expected
        @(Get-Warning { Join-Base64Chunk ('QUJD', $null, '', 'R0hJ') })[0] | Should -Match $expected
    }

    It 'may have blank lines in a file' {
        Set-File lines "QUJD`n`nR0hJ`n"
        Get-Warning { Get-Content lines | Join-Base64Chunk } | Should -Match unverified
    }

    It 'lead to .Data when chunks were saved as strings' {
        Split-Base64Chunk -InputObject $bytes -Count 3 | Set-Content saved
        (Get-Failure InvalidCharacter { Join-Base64Chunk -Path saved }).Exception.Message | Should -Match '\.Data'
    }

    It 'are not chunks with indices' {
        $chunks = Split-Base64Chunk -InputObject $bytes -Count 3
        Get-Failure InvalidOption { $chunks | Join-Base64Chunk -Concatenate -OutFile out }
        Get-Failure InvalidOption { $chunks | ConvertTo-Json | Join-Base64Chunk -Concatenate -OutFile out }
        Get-Name | Should -Not -Match 'out|tmp'
    }
}

Describe 'An older split in the folder' {
    BeforeEach {
        Enter-EmptyFolder
        Set-File a (Get-Noise 40)
        Set-File b (Get-Noise 40)
        Split-Base64Chunk a, b -Count 4 -OutDirectory parts
    }

    It 'draws a warning when it was longer' {
        Get-Warning { Split-Base64Chunk a -Count 2 -OutDirectory parts -Force } |
            Should -Match "'a\.003\.json' and 1 more"
    }

    It 'draws one when its numbers were wider' {
        Set-File parts/a.0001.json '{}'
        Get-Warning { Split-Base64Chunk a -Count 4 -OutDirectory parts -Force } | Should -Match "'a\.0001\.json'\."
    }

    It 'draws none when all of it is replaced, some is sent again, or nothing is written' {
        Get-Warning {
            Split-Base64Chunk a -Count 4 -Index 2 -OutDirectory parts -Force
            Split-Base64Chunk a -Count 5 -OutDirectory parts -Force
            Split-Base64Chunk a -Count 2 -OutDirectory parts -ErrorAction Ignore
        } | Should -BeNullOrEmpty
    }
}

Describe 'A piece that is lost or dressed up' {
    BeforeEach { Enter-EmptyFolder }

    It 'is named when its file is empty, with -Concatenate:<_>' -ForEach $true, $false {
        Set-File p1 'YWJj'; Set-File p2 ''; Set-File p3 'ZGVm'
        Get-Warning { Join-Base64Chunk -Path p* -Concatenate:$_ } | Select-Object -First 1 |
            Should -Match "'p2' is empty"
        "$(Get-Warning { Join-Base64Chunk -Path p2 })" | Should -Not -Match 'is empty'
    }

    It 'is named when it is the last, and the names give the total' {
        'a 1 of 3', 'a 2 of 3', 'b0of2', 'b1of2' | ForEach-Object { Set-File $_ 'YWJj' }
        "$(Get-Warning { Join-Base64Chunk -Path a* })" | Should -Match "'a 3 of 3' is missing"
        "$(Get-Warning { Join-Base64Chunk -Path b* })" | Should -Not -Match 'missing'
    }

    It 'joins from a Mime document that was escaped for HTML or XML' {
        $mime = Split-Base64Chunk -InputObject 'kettle on' -Count 2 -Format Mime
        foreach ($escaped in [Net.WebUtility]::HtmlEncode($mime), $mime.Replace("`r", '&#xD;')) {
            [Text.Encoding]::ASCII.GetString(($escaped | Join-Base64Chunk -WarningAction Stop)) |
                Should -BeExactly 'kettle on'
        }
    }

    It 'gets advice that leads to the bytes' {
        $pem = [regex]::Matches((ConvertTo-Base64 ('kettle on ' * 9) -Format Pem), '(?s).{1,50}').Value
        Get-Failure InvalidEnvelope { $pem | Join-Base64Chunk -ErrorAction Stop } | Should -Match '-Concatenate'
        ($pem | Join-Base64Chunk -Concatenate -WarningAction Ignore).Length | Should -Be 90
        Get-Failure ChunkConflict { @{ Index = 0; Data = 'YWJj' } | Join-Base64Chunk -ErrorAction Stop } |
            Should -Match 'only their Data'
    }
}
