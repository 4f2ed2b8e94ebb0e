BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    function Get-Line([int] $Width, [int] $Bytes) { (ConvertTo-Base64 ('p' * $Bytes) -LineLength $Width) -split "`n" }
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Input that is probably not what was meant' {
    BeforeEach { Enter-EmptyFolder }

    It 'draws one warning for piped lines of <_> columns' -ForEach 60, 64, 72, 76 {
        $perLine = $_ / 4 * 3
        foreach ($bytes in ($perLine + 3), (2 * $perLine - 1), (5 * $perLine + 1)) {
            $lines = Get-Line $_ $bytes
            $results = $lines + '' + $lines |
                ConvertFrom-Base64 -WarningVariable warnings -WarningAction SilentlyContinue
            -join $results | Should -BeExactly ('p' * 2 * $bytes)
            $warnings | Should -HaveCount 1
            "$warnings" | Should -BeLike '*-Join.'
            Get-Warning { $lines -replace '^', '  ' | Test-Base64 } | Should -BeLike '*-Join*'
            Get-Warning { $lines | ConvertFrom-Base64 -Join } | Should -BeNullOrEmpty
        }
    }

    It 'names -Join for a folded LDIF value, and for a mail' {
        $ldif = 'cn:: a2V0', ' dGxl'
        Get-Warning { $ldif | ConvertFrom-Base64 } | Should -BeLike '*LDIF*-Join.'
        $ldif | ConvertFrom-Base64 -Join | Should -BeExactly kettle
        $mail = 'Content-Transfer-Encoding: base64', '', 'YWJj'
        Get-Warning { $mail | ConvertFrom-Base64 -ErrorAction Ignore } | Should -BeLike '*a mail*-Join.'
        foreach ($break in "`n", "`r", '\n') {
            Get-Warning { $mail -join $break | ConvertFrom-Base64 } | Should -BeNullOrEmpty
        }
    }

    It 'draws none for <Name>' -ForEach @(
        @{ Name = 'keys of one length'; Sizes = 48, 48, 48 }
        @{ Name = 'padded values'; Sizes = 47, 47, 3 }
        @{ Name = 'another width'; Sizes = 51, 51, 3 }
        @{ Name = 'values that grow'; Sizes = 1..100 }
        @{ Name = 'values that shrink'; Sizes = 100..1 }
    ) {
        Get-Warning { $Sizes | ForEach-Object { ConvertTo-Base64 ('p' * $_) } | ConvertFrom-Base64 } |
            Should -BeNullOrEmpty
    }

    It 'draws one warning for U+FFFD in <_>' -ForEach 'ConvertTo-Base64', 'Get-DataUri', 'Split-Base64Chunk' {
        $warnings = @(Get-Warning { @("a$([char]0xFFFD)") * 500 | & $_ })
        $warnings | Should -HaveCount 1
        $warnings[0] | Should -BeLike '*U+FFFD*-Path*-AsByteStream*'
    }

    It 'warns when <Text> by position names a file' -ForEach @(
        @{ Text = 'a.txt' }, @{ Text = 'sub/name' }, @{ Text = './plain' }, @{ Text = 'sub\name' },
            @{ Text = 'b[1] c.txt' }
    ) {
        $null = New-Item sub -ItemType Directory
        'a.txt', 'sub/name', 'plain', 'b[1] c.txt' | ForEach-Object { Set-File $_ x }
        $encoded = ConvertTo-Base64 $Text -WarningVariable warnings -WarningAction SilentlyContinue
        $encoded | Should -BeExactly ([Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($Text)))
        "$warnings" | Should -BeLike '*use -Path.'
        @(Get-Warning { Test-Base64 $Text, $Text }) | Should -HaveCount 1
        Get-Warning { ConvertTo-Base64 -InputObject $Text; ConvertTo-Base64 -Text $Text; $Text | ConvertTo-Base64 } |
            Should -BeNullOrEmpty
    }

    It 'knows a file by its full path and through a drive' {
        Set-File a.txt x
        Get-Warning { ConvertTo-Base64 (Resolve-Here a.txt) } | Should -BeLike '*-Path*'
        Get-Warning { ConvertTo-Base64 "TestDrive:/$(Split-Path -Leaf $PWD)/a.txt" } | Should -BeLike '*-Path*'
        Set-Location "TestDrive:/$(Split-Path -Leaf $PWD)"
        Get-Warning { ConvertTo-Base64 a.txt } | Should -BeLike '*-Path*'
        Set-Location Env:
        Get-Warning { ConvertTo-Base64 a.txt } | Should -BeLike '*-Path*'
    }

    It 'is quiet for a plain word, a folder, a missing file and odd names' {
        Set-File plain x
        $null = New-Item sub.d -ItemType Directory
        $texts = 'plain', 'sub.d', 'b.txt', 'user:pass.word', 'a<b>|.c', "a`0.b", ('x/' * 400)
        Get-Warning { $texts | ForEach-Object { ConvertTo-Base64 $_ } } | Should -BeNullOrEmpty
    }

    It 'does not look at a path in the form of a network one' {
        Skip-Unless $IsUnix 'only on Unix does a path with two slashes name a local file'
        Set-File a.txt x
        "/$(Resolve-Here a.txt)" | Should -Exist
        Get-Warning { ConvertTo-Base64 "/$(Resolve-Here a.txt)" } | Should -BeNullOrEmpty
    }

    It 'warns that a property of a file means the file' {
        Set-File a.txt x
        Get-Warning { Get-ItemProperty a.txt -Name Length | ConvertTo-Base64 } |
            Should -BeLike '*Get-ItemPropertyValue*'
        Get-Warning { Get-ItemProperty a.txt | ConvertTo-Base64; Get-Item a.txt | Select-Object * | ConvertTo-Base64 } |
            Should -BeNullOrEmpty
    }

    It 'warns of a stream at its end, unless it is empty' {
        $stream = [IO.MemoryStream]::new()
        Get-Warning { $stream | ConvertTo-Base64 } | Should -BeNullOrEmpty
        $stream.WriteByte(65)
        @(Get-Warning { $stream, $stream | ConvertTo-Base64 }) -match 'Position' | Should -HaveCount 1
        Get-Warning { $stream | ConvertFrom-Base64 } | Should -BeLike '*Position*'
    }
}

Describe 'Piped lines' {
    It 'stay together in <Name>' -ForEach @(
        @{
            Name = 'an RFC 4716 key'
            Lines = '---- BEGIN SSH2 PUBLIC KEY ----', 'Comment: "k"', 'a2V0', 'dGxl', '---- END SSH2 PUBLIC KEY ----'
        }
        @{ Name = 'a uuencoded file'; Lines = 'begin 644 k.txt', '&:V5T=&QE', '`', 'end' }
        @{ Name = 'a begin-base64 file'; Lines = 'begin-base64 644 k.txt', 'a2V0', 'dGxl', '====' }
        @{ Name = 'a fence'; Lines = '```text', 'a2V0d', 'Gxl', '```' }
        @{ Name = 'a fence round PEM'; Lines = '```', '-----BEGIN A-----', 'a2V0dGxl', '-----END A-----', '```' }
    ) {
        @('YQ==') + $Lines + $Lines + 'Yg==' | ConvertFrom-Base64 3>&1 | Should -BeExactly 'a', 'kettle', 'kettle', 'b'
    }

    It 'stay apart after a fence on one line, and in a mode that opens no fence' {
        '```YQ==```', 'Yg==', 'Yw==' | Test-Base64 -Mode Auto | Select-Object -Skip 1 | Should -Be $true, $true
        '```', 'YQ==', '```' | Test-Base64 | Should -Be $false, $true, $false
        '```!', '!!!!' | ConvertFrom-Base64 -Alphabet BinHex -AsByteArray | Measure-Object | ForEach-Object Count |
            Should -Be 2
    }

    It 'go on after a uuencoded file that lost its end' {
        'begin-base64 644 a', 'YQ==', 'begin-base64 644 b', 'Yg==', '====' | Test-Base64 -Mode Auto |
            Should -Be $false, $true
    }
}

Describe 'Advice' {
    BeforeEach { Enter-EmptyFolder }

    It 'does not name <Not> in: <Command>' -ForEach @(
        @{
            Command = { ConvertFrom-Base64 /w== -Encoding utf8 }
            Id = 'NotText'
            Not = '-Encoding'
            Still = '-AsByteArray'
        }
        @{
            Command = { ConvertFrom-Base64 'ab*d' -Alphabet Url }
            Id = 'InvalidCharacter'
            Not = '-Alphabet'
            Still = 'copied'
        }
        @{
            Command = { Set-File f 'a.txt'; ConvertFrom-Base64 -LiteralPath f }
            Id = 'InvalidCharacter'
            Not = '-Path'
            Still = '-Alphabet'
        }
        @{ Command = { 'YWJj', 'Y' | ConvertFrom-Base64 -Join }; Id = 'Truncated'; Not = '-Join'; Still = 'again' }
        @{ Command = { 'YW*j' | Join-Base64Chunk }; Id = 'InvalidCharacter'; Not = '-Alphabet|-Mode'; Still = 'column' }
    ) {
        $message = (Get-Failure $Id $Command).Exception.Message
        $message | Should -Not -MatchExactly $Not
        $message | Should -Match $Still
        $message | Should -Match '[^,;]\.$'
    }

    It 'in a diagnosis fits the command too' {
        (Test-Base64 'ab*d' -Alphabet Url -Detailed).Message | Should -Not -Match '-Alphabet'
    }

    It 'names -Join for the lines of a file only where the command has it' {
        Set-File text "a`nb`n"
        Get-Warning { Get-Content text | ConvertTo-Base64 } | Should -BeLike '*-Path*Get-Content -Raw*-Join*'
        Get-Warning { Get-Content text | Split-Base64Chunk } |
            Should -BeLike '*-Path, or use Get-Content -Raw for its text.'
    }

    It 'is given once, but damage is reported for each value' {
        $block = (ConvertTo-Base64 a -Format OpenPgp) -replace '(?m)^=.*', '=AAAA'
        @(Get-Warning { $block, $block, $block | ConvertFrom-Base64 }) | Should -HaveCount 3
        'a', 'b' | ForEach-Object { Set-File $_ "x`ny`n" }
        @(Get-Warning { Get-Content a, b | ConvertTo-Base64 }) | Should -HaveCount 1
        @([char]0xFFFD, [char]0xFFFD | ForEach-Object { "$_" } | ConvertTo-Base64 -Verbose 3>&1 4>&1) -match 'FFFD' |
            Should -HaveCount 2
    }

    It 'lets no control character from a key reach the terminal' {
        (Get-Failure InvalidCharacter { @{ "a$([char]27)[2J" = '*' } | ConvertFrom-Base64 -Property * }).Exception.Message | Should -Not -Match '\p{Cc}'
    }
}
