BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'ConvertTo-Base64' {
    It 'writes <Expected> for <Options.Keys>' -ForEach @(
        @{ Options = @{ UrlSafe = $true }; Expected = '-_-_-w' }
        @{ Options = @{ Alphabet = 'Url' }; Expected = '-_-_-w==' }
        @{ Options = @{ Alphabet = 'Imap' }; Expected = '+,+,+w' }
        @{ Options = @{ Alphabet = 'Bcrypt' }; Expected = '89898u' }
        @{ Options = @{ NoPadding = $true }; Expected = '+/+/+w' }
        @{ Options = @{ PaddingCharacter = '.' }; Expected = '+/+/+w..' }
        @{ Options = @{ LineLength = 3; NewLine = 'CRLF' }; Expected = "+/+`r`n/+w`r`n==" }
        @{ Options = @{ GroupSize = 4 }; Expected = '+/+/ +w==' }
        @{ Options = @{ Format = 'Pem'; Label = 'A B' }; Expected = "-----BEGIN A B-----`n+/+/+w==`n-----END A B-----" }
        @{
            Options = @{ Format = 'OpenPgp'; NoChecksum = $true }
            Expected = "-----BEGIN PGP MESSAGE-----`n`n+/+/+w==`n-----END PGP MESSAGE-----"
        }
    ) {
        ConvertTo-Base64 ([byte[]](0xFB, 0xFF, 0xBF, 0xFB)) @Options | Should -BeExactly $Expected
    }

    It 'refuses <Keys>' -ForEach @{ Format = 'Pem'; UrlSafe = $true }, @{ Alphabet = 'abc' },
        @{ Alphabet = 'Uu'; GroupSize = 4 }, @{ Label = 'X' }, @{ Encoding = 'nope' } {
        $options = $_
        Get-Failure InvalidOption { ConvertTo-Base64 a @options }
    }

    It 'keeps header words within 75 characters, with whole characters in each' {
        $text = (Expand-Escape 'a\u00e9\ud83d\ude00') * 30
        $header = ConvertTo-Base64 $text -Format EncodedWord
        "Subject: $header" -split "`r`n" | ForEach-Object { $_.Length | Should -BeLessOrEqual 76 }
        -join ($header -split "`r`n " | ConvertFrom-Base64) | Should -BeExactly $text
    }

    It 'describes its result' {
        $result = ConvertTo-Base64 -Path "$Samples/dot.png" -Detailed
        "$($result.ByteCount) $($result.EncodedLength) $($result.OverheadPercent) $($result.MediaType)" |
            Should -Be '69 92 33.33 image/png'
    }
}

Describe 'ConvertFrom-Base64' {
    It 'reads <Name> as text' -ForEach @(
        @{ Name = 'an encoded command'; Value = 'RwBlAHQALQBEAGEAdABlAA=='; Expected = 'Get-Date' }
        @{ Name = 'a mark'; Value = '/v8AYQ=='; Expected = 'a' }
        @{ Name = 'a declared charset'; Value = 'data:text/plain;charset=iso-8859-1;base64,6Q=='; Expected = '\u00e9' }
        @{ Name = 'the URL alphabet without padding'; Value = 'Pz8_Pg'; Expected = '???>' }
    ) {
        ConvertFrom-Base64 $Value | Should -BeExactly (Expand-Escape $Expected)
    }

    It 'gives <Id>, naming <Fix>' -ForEach @(
        @{ Command = { ConvertFrom-Base64 '/w==' }; Id = 'NotText'; Fix = '-AsByteArray' }
        @{
            Command = { ConvertFrom-Base64 'Pj4 Pj4 YQ==' -Mode Auto -Alphabet Standard -MaxSize 1 }
            Id = 'TooLarge'
            Fix = '-MaxSize'
        }
        @{ Command = { ConvertFrom-Base64 'Pj4 Pj4/' }; Id = 'AmbiguousSpace'; Fix = '-SpaceAsPlus' }
        @{
            Command = { ConvertFrom-Base64 'eyJhbGciOiJub25lIn0.e30.' }
            Id = 'InvalidCharacter'
            Fix = 'ConvertFrom-Jwt'
        }
        @{ Command = { ConvertFrom-Base64 report.b64 }; Id = 'InvalidCharacter'; Fix = '-Path' }
        @{ Command = { ConvertFrom-Base64 $null }; Id = 'UnsupportedInput'; Fix = 'variable' }
        @{ Command = { ConvertFrom-Jwt $null }; Id = 'UnsupportedInput'; Fix = 'variable' }
        @{ Command = { ConvertFrom-Base64 '%PDF-1.4' }; Id = 'InvalidCharacter'; Fix = 'not encoded' }
        @{
            Command = { ConvertTo-Base64 a -Format Pem | ConvertFrom-Base64 -Mode Standard }
            Id = 'InvalidCharacter'
            Fix = 'PEM'
        }
        @{ Command = { ConvertTo-Base64 a -Compress GZip | ConvertFrom-Base64 }; Id = 'NotText'; Fix = '-Decompress' }
        @{
            Command = { ConvertFrom-Base64 'e30=' -ExpectedType application/json }
            Id = 'UnexpectedType'
            Fix = 'no signature'
        }
        @{ Command = { ConvertFrom-Base64 'YQ==' -ExpectedType image/* }; Id = 'UnexpectedType'; Fix = 'text/plain' }
        @{
            Command = {
                ConvertFrom-Base64 (ConvertTo-Base64 -Path "$Samples/dot.png").Substring(0, 80) -ExpectedType image/png
            }
            Id = 'Truncated'
            Fix = 'cut'
        }
    ) {
        (Get-Failure $Id $Command).Exception.Message | Should -Match $Fix
    }

    It 'writes one error with the place, keeps the value out of it, and goes on' {
        $results = 'YQ==', "c2VjcmV0`nc2V*", 'Yg==' |
            ConvertFrom-Base64 -ErrorAction SilentlyContinue -ErrorVariable failures
        $results | Should -BeExactly 'a', 'b'
        $failures | Should -HaveCount 1
        $failures[0].Exception | Should -BeOfType FormatException
        $failures[0].Exception | ForEach-Object { $_.Offset, $_.Line, $_.Column } | Should -Be 12, 2, 4
        $failures[0].CategoryInfo.Category | Should -Be InvalidData
        "$($failures[0].Exception) $($failures[0].TargetObject)" | Should -Not -Match c2Vj
    }

    It 'takes a line of dashes in a lone MIME part as data, if the alphabet has them' {
        (ConvertFrom-Base64 "Content-Transfer-Encoding: base64`n`nAAAA`n--8A" -Alphabet Url -AsByteArray) -join ' ' |
            Should -Be '0 0 0 251 239 0'
    }

    It 'writes a byte array as one object, even an empty one' {
        $arrays = @('AQI=', '' | ConvertFrom-Base64 -AsByteArray)
        $arrays | ForEach-Object { "$($_.GetType().Name) $($_.Length)" } | Should -Be 'Byte[] 2', 'Byte[] 0'
    }

    It 'inflates <_>' -ForEach GZip, Deflate, ZLib {
        ConvertTo-Base64 ('ab' * 5000) -Compress $_ | ConvertFrom-Base64 -Decompress | Should -BeExactly ('ab' * 5000)
    }

    It 'describes its result' {
        $result = ConvertFrom-Base64 "Content-Type: text/csv; name=a.csv`nContent-Transfer-Encoding: base64`n`nYQ==" -Detailed
        "$($result.Text) $($result.Envelope) $($result.FileName) $($result.MediaType) $($result.DeclaredType)" |
            Should -Be 'a Mime a.csv text/plain text/csv;name=a.csv'
    }

    It 'gives a large value the same bytes and the same error place as a small one' {
        $bytes = Get-Noise 9MB
        $text = ConvertTo-Base64 $bytes -Format Mime
        $text.Equals([Convert]::ToBase64String($bytes, 'InsertLineBreaks')) | Should -BeTrue
        Get-Hash (ConvertFrom-Base64 $text -AsByteArray) | Should -Be (Get-Hash $bytes)
        $fault = (Get-Failure InvalidCharacter { ConvertFrom-Base64 $text.Remove(7800005, 1).Insert(7800005, '*').Insert(9000000, '*') -AsByteArray }).Exception
        $fault.Offset, $fault.Line, $fault.Column | Should -Be 7800005, 100001, 6
    }
}

Describe 'Test-Base64' {
    It 'agrees with decoding in mode <_>' -ForEach Strict, Standard, Forgiving, Lenient, Auto {
        foreach ($value in '', 'YQ==', 'YQ', 'YR==', 'Y', "YQ`n==", 'YQ==YQ==', 'a b', '"YQ=="', '-_-_', 'data:;base64,YQ==', '-----BEGIN X-----') {
            $decoded = @(ConvertFrom-Base64 $value -Mode $_ -AsByteArray -ErrorAction Ignore -WarningAction Ignore)
            Test-Base64 $value -Mode $_ | Should -Be ($decoded.Count -gt 0) -Because $value
        }
    }

    It 'says where a value breaks and what would read it' {
        $result = Test-Base64 'Pz8_Pg' -Detailed
        "$($result.IsValid) $($result.ErrorId) $($result.Offset)" | Should -Be 'False InvalidCharacter 3'
        $result.Message | Should -Match Auto
    }

    It 'warns of content that is encoded twice or cut short' {
        (Test-Base64 ('Hello, World!' | ConvertTo-Base64 | ConvertTo-Base64) -Detailed).Warnings | Should -Match twice
        (Test-Base64 (ConvertTo-Base64 -Path "$Samples/dot.png").Substring(0, 80) -Detailed).Warnings |
            Should -Match cut
    }
}

Describe 'Get-DataUri' {
    BeforeEach { Enter-EmptyFolder }

    It 'takes the type from the content, then the extension' {
        Copy-Item "$Samples/dot.png" wrong.jpg
        Set-File site.css 'a{}'
        Get-Warning { Get-DataUri wrong.jpg } | Should -Match image/png
        (Get-DataUri wrong.jpg -WarningAction Ignore).MediaType | Should -Be image/png
        "$(Get-DataUri site.css)" | Should -BeExactly 'data:text/css;charset=utf-8;base64,YXt9'
        Get-Failure InvalidOption { Get-DataUri site.css 'not a type' }
    }

    It 'writes <_> so that it reads back and the name stays text' -ForEach Uri, Css, Img, Embed, Link, Object,
        Markdown {
        $name = if ($IsUnix) { 'a"><script>]&.png' } else { 'a]&.png' }
        Copy-Item "$Samples/dot.png" (Resolve-Here $name)
        $snippet = Get-DataUri -LiteralPath $name -As $_
        $snippet | Should -Not -Match '(?<!\\)<script'
        $decoded = @(ConvertFrom-Base64 $snippet -AsByteArray)
        $decoded | Should -HaveCount 1
        Get-Hash $decoded[0] | Should -Be (Get-Hash "$Samples/dot.png")
    }

    It 'refuses a charset that is not that of the text' {
        Get-Failure InvalidOption { 'a' | Get-DataUri -MediaType 'text/plain;charset=iso-8859-1' -Encoding utf8 }
    }

    It 'writes Json' {
        Set-File 'a&b.txt' 'a'
        $json = Get-DataUri 'a&b.txt' -As Json | ConvertFrom-Json
        "$($json.fileName) $($json.encoding) $($json.base64) $($json.dataUrl)" |
            Should -BeExactly 'a&b.txt base64 YQ== data:text/plain;charset=utf-8;base64,YQ=='
    }
}
