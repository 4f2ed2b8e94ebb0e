BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    $svg = '<svg xmlns="http://www.w3.org/2000/svg"/>'
    $png = [IO.File]::ReadAllBytes("$Samples/dot.png")
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Get-DataUri' {
    BeforeEach {
        Enter-EmptyFolder
        Set-File dot.png $png
    }

    It 'declares <Header> for <Text>' -ForEach @(
        @{ Text = '<svg/>'; Header = 'image/svg+xml' }
        @{ Text = "`n <!-- a --><svg viewBox='0 0 1 1'></svg>`n"; Header = 'image/svg+xml' }
        @{ Text = '<?xml version="1.0" encoding="UTF-8"?><svg/>'; Header = 'image/svg+xml' }
        @{ Text = '<?xml version="1.0" encoding="utf-16"?><svg/>'; Header = 'image/svg+xml;charset=utf-8' }
        @{ Text = '<svg> is an element'; Header = 'text/plain;charset=utf-8' }
        @{ Text = '<html><svg/></html>'; Header = 'text/plain;charset=utf-8' }
        @{ Text = '<?xml version="1.0"?><a/>'; Header = 'text/plain;charset=utf-8' }
        @{ Text = '%PDF-1.4 >'; Header = 'text/plain;charset=utf-8' }
    ) {
        ($Text | Get-DataUri -As Uri) -replace ';base64,.*' | Should -BeExactly "data:$Header"
    }

    It 'knows SVG in another encoding, and behind a long comment' {
        ($svg | Get-DataUri -Encoding unicode).Uri | Should -BeLike 'data:image/svg+xml;charset=utf-16le;*'
        $long = "<!-- $('terms ' * 40000)-->$svg"
        Set-File long $long
        Get-DataUri long -OutFile uri
        $types = ($long | Get-DataUri).MediaType, (Get-Text uri).Split(':;'.ToCharArray())[1],
            @(Split-Base64Chunk long)[0].MediaType
        $types | Should -Be (@('image/svg+xml') * 3)
        Get-Hash (Split-Base64Chunk long | Join-Base64Chunk) | Should -Be (Get-Hash long)
    }

    It 'makes one URI of lines with -Join' {
        Set-File drawing "<svg>`r`n`r`n</svg>`r`n"
        $uri = Get-Content drawing | Get-DataUri -Join -WarningAction Stop
        $uri.MediaType, (ConvertFrom-Base64 $uri) | Should -BeExactly 'image/svg+xml', "<svg>`n`n</svg>"
    }

    It 'reads hex digits as bytes, of their own type' {
        [BitConverter]::ToString($png) | Get-DataUri -Encoding hex -As Uri |
            Should -BeExactly (Get-DataUri dot.png -As Uri)
        Get-Failure InvalidOption { Get-DataUri dot.png -Encoding hex }
    }

    It 'warns once of content that is Base64 already' {
        $encoded = [Convert]::ToBase64String($png)
        Set-File dot.b64 "$encoded`n"
        $warnings = @(Get-Warning { $encoded, $encoded | Get-DataUri -MediaType image/png }) +
        (Get-Warning { Get-DataUri dot.b64 image/png }) +
        (Get-Warning { Get-DataUri dot.png | Get-DataUri -MediaType image/png }) +
        (Get-Warning { ConvertTo-Base64 $svg | Get-DataUri -MediaType image/svg+xml }) +
        (Get-Warning { ConvertTo-Base64 (Get-Noise 100) | Get-DataUri -MediaType application/octet-stream })
        $warnings -match 'ConvertFrom-Base64' | Should -HaveCount 5
    }

    It 'does not warn of text that merely could be Base64' {
        Get-Warning {
            [Convert]::ToBase64String($png) | Get-DataUri -MediaType text/plain
            '0123456789abcdef0123456789abcdef' | Get-DataUri -MediaType application/octet-stream
            'true' | Get-DataUri -MediaType application/json
            $svg | Get-DataUri -MediaType image/svg+xml
            Get-DataUri dot.png image/png
        } | Should -BeNullOrEmpty
    }

    It 'sizes <_>, and keeps the values text' -ForEach Img, Embed, Object {
        Get-DataUri dot.png -As $_ -Width 100% -Height 600 | Should -Match '^<\w+ [^>]* width="100%" height="600">'
        Get-DataUri dot.png -As $_ -Height '"><b>' | Should -Match ' height="&quot;&gt;&lt;b&gt;">'
    }

    It 'refuses a size for a form that has none' {
        Get-Failure InvalidOption { Get-DataUri dot.png -As Css -Width 1 }
        Get-Failure InvalidOption { Get-DataUri dot.png -Height 1 }
    }

    It 'writes to a file the same <_> that it would emit' -ForEach ([enum]::GetNames([Base64Tools.DataUriForm])) {
        $name = Expand-Escape 'caf\u00e9.txt'
        Set-File $name ((Expand-Escape 'gr\u00fc\u00dfe ') * 700000)
        Get-DataUri $name -As $_ -OutFile out | Should -BeNullOrEmpty
        Get-Hash out | Should -Be (Get-Hash ([Text.Encoding]::UTF8.GetBytes((Get-DataUri $name -As $_))))
    }

    It 'replaces a file only with -Force, and writes none after a failure or with -WhatIf' {
        Set-File out old
        Get-Failure FileExists { Get-DataUri dot.png -OutFile out }
        Get-Failure UnexpectedType { Get-DataUri dot.png -ExpectedType application/pdf -OutFile out -Force }
        Get-Failure MultipleResults { 'a', 'b' | Get-DataUri -OutFile out -Force }
        Get-DataUri dot.png -OutFile out -Force -WhatIf
        Get-Text out | Should -BeExactly old
        Get-DataUri dot.png -OutFile out -Force
        Get-Text out | Should -BeExactly (Get-DataUri dot.png).Uri
        Get-Name | Should -Be 'dot.png out'
    }

    It 'names no charset for text that stops being UTF-8 near its end' {
        Set-File late.txt ([byte[]]([Text.Encoding]::ASCII.GetBytes('a' * 100000) + 0xE9))
        Get-Warning { Get-DataUri late.txt -OutFile out } | Should -Match '-Encoding'
        Get-Text out | Should -BeLike 'data:text/plain;base64,*'
    }
}

Describe 'Measure-Base64' {
    It 'measures a data URI as text, and says once what its own size is' {
        $uri = Get-DataUri -InputObject $png
        $sizes = $uri, $uri | Measure-Base64 -WarningAction SilentlyContinue -WarningVariable warnings
        $sizes.ByteCount | Should -Be $uri.Uri.Length, $uri.Uri.Length
        @($warnings) -match 'Uri\.Length' | Should -HaveCount 1
    }

    It 'takes UrlSafe as a name for the URL alphabet, as the converters do' {
        (Measure-Base64 2 -Alphabet urlsafe).EncodedLength | Should -Be 4
        ConvertTo-Base64 ([byte[]](251, 255)) -Alphabet UrlSafe | Should -BeExactly '-_8='
    }
}
