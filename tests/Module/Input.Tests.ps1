BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Input' {
    BeforeEach { Enter-EmptyFolder }

    It 'takes <Name>' -ForEach @(
        @{
            Name = 'each string as an item'
            Command = { 'a', '', $null, 'b' | ConvertTo-Base64 }
            Expected = 'YQ==||Yg=='
        }
        @{
            Name = 'a byte array as one item'
            Command = { , [byte[]](1, 2), [byte[]]@() | ConvertTo-Base64 }
            Expected = 'AQI=|'
        }
        @{ Name = 'loose bytes as one item'; Command = { [byte[]](1, 2, 3) | ConvertTo-Base64 }; Expected = 'AQID' }
        @{
            Name = 'bytes and strings in their order'
            Command = { [byte]1, 'a', [byte]2 | ConvertTo-Base64 }
            Expected = 'AQ==|YQ==|Ag=='
        }
        @{
            Name = 'short values round the lines of a block'
            Command = { 'YQ==', '-----BEGIN A-----', 'YWJj', 'ZA==', '-----END A-----', 'Yg==' | ConvertFrom-Base64 }
            Expected = 'a|abcd|b'
        }
        @{
            Name = 'a list of bytes'
            Command = { ConvertTo-Base64 ([Collections.Generic.List[byte]](1, 2, 3)) }
            Expected = 'AQID'
        }
        @{
            Name = 'a number as typed'
            Command = { ConvertTo-Base64 0x10; ConvertTo-Base64 1.50 }
            Expected = 'MHgxMA==|MS41MA=='
        }
        @{
            Name = 'a GUID in ImmutableID order'
            Command = { [guid]'00010203-0405-0607-0809-0a0b0c0d0e0f' | ConvertTo-Base64 }
            Expected = 'AwIBAAUEBwYICQoLDA0ODw=='
        }
        @{
            Name = 'a credential'
            Command = {
                [pscredential]::new('a', [Net.NetworkCredential]::new('', 'b').SecurePassword) | ConvertTo-Base64
            }
            Expected = 'YTpi'
        }
        @{
            Name = 'a secure string'
            Command = { [Net.NetworkCredential]::new('', 'YQ==').SecurePassword | ConvertFrom-Base64 }
            Expected = 'a'
        }
        @{
            Name = 'the line of a match'
            Command = { 'x', 'YQ==' | Select-String = | ConvertFrom-Base64 }
            Expected = 'a'
        }
        @{
            Name = 'the parameters of other modules'
            Command = { ConvertTo-Base64 -Text a; ConvertTo-Base64 -String a; ConvertTo-Base64 -ByteArray 97 }
            Expected = 'YQ==|YQ==|YQ=='
        }
        @{
            Name = 'their parameters to decode'
            Command = { ConvertFrom-Base64 -EncodedText YQ==; Test-Base64 -Base64String YQ== }
            Expected = 'a|True'
        }
        @{
            Name = 'an encoding by position, name, page or object'
            Command = {
                ConvertTo-Base64 a unicode
                1200, 'utf-16', [Text.Encoding]::Unicode | ForEach-Object { ConvertTo-Base64 a -Enc $_ }
            }
            Expected = 'YQA=|YQA=|YQA=|YQA='
        }
        @{
            Name = 'a mark only for utf8BOM'
            Command = { ConvertTo-Base64 a utf8BOM; ConvertTo-Base64 a ([Text.Encoding]::UTF8) }
            Expected = '77u/YQ==|YQ=='
        }
    ) {
        (& $Command) -join '|' | Should -BeExactly $Expected
    }

    It 'refuses <Name> and names the fix' -ForEach @(
        @{ Name = 'piped numbers'; Command = { 1, 2 | ConvertTo-Base64 }; Id = 'UnsupportedInput'; Fix = '[byte[]]' }
        @{
            Name = 'a hashtable'
            Command = { @{ a = 1 } | ConvertTo-Base64 }
            Id = 'UnsupportedInput'
            Fix = 'ConvertTo-Json'
        }
        @{
            Name = 'an object with a Path'
            Command = { [pscustomobject]@{ Path = 'a' } | ConvertTo-Base64 }
            Id = 'UnsupportedInput'
            Fix = '-Path'
        }
        @{
            Name = 'an encoding for bytes'
            Command = { ConvertTo-Base64 ([byte[]]1) unicode }
            Id = 'InvalidOption'
            Fix = 'Get-Content -Raw'
        }
        @{
            Name = 'a character that the encoding lacks'
            Command = { ConvertTo-Base64 ([string][char]0xE9) ascii }
            Id = 'Unencodable'
            Fix = 'utf8'
        }
        @{ Name = 'a folder'; Command = { Get-Item . | ConvertTo-Base64 }; Id = 'PathIsDirectory'; Fix = '-File' }
        @{
            Name = 'a pattern that matches nothing'
            Command = { ConvertTo-Base64 -Path 'a[1]' }
            Id = 'PathNotFound'
            Fix = '-LiteralPath'
        }
    ) {
        (Get-Failure $Id $Command).Exception.Message | Should -Match ([regex]::Escape($Fix))
    }

    It 'finds files through the session, and never takes a string for a path' {
        Set-File a.txt 'a'
        Set-File 'b[1].txt' 'b'
        ConvertTo-Base64 -Path *.txt | Should -BeExactly 'YQ==', 'Yg=='
        Get-ChildItem | ConvertTo-Base64 | Should -BeExactly 'YQ==', 'Yg=='
        ConvertTo-Base64 -LiteralPath 'b[1].txt' | Should -BeExactly 'Yg=='
        "TestDrive:/$(Split-Path -Leaf $PWD)/a.txt" | ConvertTo-Base64 -Path { $_ } | Should -BeExactly 'YQ=='
        'a.txt' | ConvertTo-Base64 | Should -BeExactly 'YS50eHQ='
    }

    It 'gathers the bytes of Get-Content anew for each file, with -ReadCount <_>' -ForEach 1, 2, 0 {
        Set-File a 'abc'
        Set-File b 'de'
        $asBytes = if ($PSVersionTable.PSEdition -eq 'Core') { @{ AsByteStream = $true } } else { @{ Encoding = 'Byte' } }
        Get-Content a, b, b @asBytes -ReadCount $_ | ConvertTo-Base64 | Should -BeExactly 'YWJj', 'ZGU=', 'ZGU='
    }

    It 'reads a stream from where it stands and leaves it open' {
        $stream = [IO.MemoryStream]::new([byte[]](0, 1, 2, 3))
        $stream.Position = 1
        $stream | ConvertTo-Base64 | Should -BeExactly 'AQID'
        $stream.CanRead | Should -BeTrue
    }

    It 'warns once when the lines of a file are taken one by one' {
        Set-File text "a`nb`nc`n"
        Set-File wrapped (ConvertTo-Base64 ('x' * 200) -LineLength 64)
        @(Get-Warning { Get-Content text | ConvertTo-Base64 }) -match '-Path' | Should -HaveCount 1
        @(Get-Warning { Get-Content wrapped | ConvertFrom-Base64 }) -match '-Join' | Should -HaveCount 1
        Get-Warning { 'a', 'b' | ConvertTo-Base64; Get-Content text -Raw | ConvertTo-Base64 } | Should -BeNullOrEmpty
        Get-Content wrapped | ConvertFrom-Base64 -Join | Should -BeExactly ('x' * 200)
    }

    It 'still knows the lines of a file after many strings from none' {
        Set-File text ("a`n" * 40)
        Set-File wrapped (ConvertTo-Base64 ('x' * 60) -LineLength 64)
        Set-File block (ConvertTo-Base64 ('x' * 2000) -Format Pem -LineLength 4)
        $plain = @('YQ==') * 1000
        @(Get-Warning { $plain + (Get-Content text) | ConvertTo-Base64 }) -match '-Path' | Should -HaveCount 1
        @(Get-Warning { $plain + (Get-Content wrapped) | ConvertFrom-Base64 }) -match '-Join' | Should -HaveCount 1
        ($plain + (Get-Content block) | ConvertFrom-Base64)[-1] | Should -BeExactly ('x' * 2000)
    }

    It 'keeps the bytes of a file together after they are edited' {
        Set-File file 'abc'
        $asBytes = if ($PSVersionTable.PSEdition -eq 'Core') { @{ AsByteStream = $true } } else { @{ Encoding = 'Byte' } }
        $bytes = Get-Content file @asBytes
        $edits = ($bytes[0], [byte]120, $bytes[2]), ([byte]120, $bytes[1], $bytes[2]), ($bytes + [byte]120),
            $bytes[2, 1, 0]
        $edits | ForEach-Object { ConvertTo-Base64 $_ } | ConvertFrom-Base64 |
            Should -BeExactly 'axc', 'xbc', 'abcx', 'cba'
        Get-Content file, file @asBytes | ConvertTo-Base64 | Should -BeExactly 'YWJj', 'YWJj'
    }

    It 'goes on after a block that is cut off' {
        "-----BEGIN X-----`nYQ==", 'Yg==', '-----BEGIN X-----', 'Yw==', '-----BEGIN X-----', 'ZA==', '-----END X-----' |
            Test-Base64 -Mode Auto | Should -Be $false, $true, $false, $true
    }

    It 'warns when a mail is taken line by line' {
        Set-File mail "Content-Transfer-Encoding: base64`n`nYQ==`n"
        @(Get-Warning { Get-Content mail | Test-Base64 }) -match 'mail.*-Path' | Should -HaveCount 1
    }

    It 'takes the lines of a PEM block as one item' {
        'YQ==', '-----BEGIN X-----', 'Ym', 'M=', '-----END X-----', 'ZA==' | ConvertFrom-Base64 |
            Should -BeExactly 'a', 'bc', 'd'
    }
}
