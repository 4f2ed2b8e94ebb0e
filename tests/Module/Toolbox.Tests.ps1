BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Measure-Base64' {
    BeforeEach { Enter-EmptyFolder }

    It 'takes counts, paths, files and text' {
        Set-File file (Get-Noise 100)
        (Measure-Base64 100), (Measure-Base64 -ByteCount 100), (100 | Measure-Base64), (Measure-Base64 file),
            (Get-Item file | Measure-Base64), ('x' * 100 | Measure-Base64) |
            ForEach-Object EncodedLength | Should -Be (@(136) * 6)
    }

    It 'tells what fits a limit' {
        $size = Measure-Base64 5TB -Format Mime -Limit 78
        "$($size.EncodedLength) $($size.LineCount) $($size.Fits) $($size.MaxByteCount)" |
            Should -Be '7522974295310 96448388402 False 57'
        (Measure-Base64 0 -Format Pem -Limit 5).MaxByteCount | Should -BeNullOrEmpty
        (Measure-Base64 3).Fits | Should -BeNullOrEmpty
    }

    It 'refuses what it cannot know' {
        Get-Failure InvalidOption { Measure-Base64 1 -Format EncodedWord }
        Get-Failure UnsupportedInput { 1.5 | Measure-Base64 }
        Get-Failure PathNotFound { Measure-Base64 absent }
    }
}

Describe 'ConvertFrom-Jwt' {
    BeforeAll {
        $token = 'eyJhbGciOiJIUzI1NiJ9.' +
            (ConvertTo-Base64 -UrlSafe '{"sub":"a","Sub":"b","iat":1516239022,"exp":1516242622,"at":"2020-01-01T00:00:00Z","n":9007199254740993}') + '.AQID'
    }

    It 'gives the header, claims, times and signature' {
        $jwt = "Authorization: Bearer $token`n" | ConvertFrom-Jwt
        $jwt.Algorithm, $jwt.Payload.sub, $jwt.Payload['Sub'], $jwt.Payload.at, "$($jwt.Payload.n)" |
            Should -BeExactly 'HS256', 'a', 'b', '2020-01-01T00:00:00Z', '9007199254740993'
        "$($jwt.IssuedAt.ToString('u')) $(($jwt.ExpiresAt - $jwt.IssuedAt).TotalHours) $($jwt.IsExpired) $($jwt.Signature)" | Should -Be '2018-01-18 01:30:22Z 1 True 1 2 3'
        $jwt.NotBefore | Should -BeNullOrEmpty
    }

    It 'shows that nothing was verified' { ConvertFrom-Jwt $token | Out-String | Should -Match 'NOT VERIFIED' }

    It 'goes on after a bad token' {
        @('a.b.c.d.e', $token | ConvertFrom-Jwt -ErrorAction SilentlyContinue -ErrorVariable failures) |
            Should -HaveCount 1
        "$($failures.FullyQualifiedErrorId) $failures" | Should -Match '^InvalidToken,.*encrypted'
    }
}

Describe 'Compare-Encoding and Resolve-Encoding' {
    It 'go both ways for all twelve' {
        $text = Expand-Escape 'a <b> 100% \u00e9\ud83d\ude00'
        $rows = Compare-Encoding $text
        $rows | Should -HaveCount 12
        $rows | ForEach-Object { (Resolve-Encoding $_.Text -As $_.Name).Text | Should -BeExactly $text }
    }

    It 'measures against the UTF-8 bytes' {
        Compare-Encoding ([string][char]0xE9) -Name hex, Url | ForEach-Object {
            "$($_.Name) $($_.EncodedLength) $($_.OverheadPercent)"
        } | Should -BeExactly 'Hex 4 100', 'Url 6 200'
    }

    It 'lists every reading, the best first, and none where there is none' {
        (Resolve-Encoding 48656c6c6f21 -All).Name[0, 1] | Should -Be 'Hex', 'Base64'
        (Resolve-Encoding 48656c6c6f21).Confidence | Should -Be High
        Resolve-Encoding '!?' -All | Should -BeNullOrEmpty
        Get-Failure InvalidOption { Resolve-Encoding a -As Morse }
    }
}

Describe 'New-Base64Secret' {
    It 'gives a new value of the size and form asked for' {
        $secrets = 1..50 | ForEach-Object { New-Base64Secret }
        @($secrets | Select-Object -Unique) -cmatch '^[A-Za-z0-9+/]{43}=$' | Should -HaveCount 50
        New-Base64Secret 1000 -UrlSafe | Should -MatchExactly '^[\w-]{1334}$'
        (New-Base64Secret 16 -AsSecureString | ConvertFrom-Base64 -AsByteArray).Length | Should -Be 16
    }
}
