BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    function Copy-AsJob($Value) {
        [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Value))
    }
    function Get-Token([string] $Claims) { "eyJhbGciOiJub25lIn0.$(ConvertTo-Base64 -Text $Claims -UrlSafe)." }

    # Answers one request on the loopback interface with these bytes, and returns what Invoke-WebRequest makes of them.
    function Get-Response([byte[]] $Body, [string] $Type) {
        $listener = [Net.Sockets.TcpListener]::new([Net.IPAddress]::Loopback, 0)
        $listener.Start()
        $head = "HTTP/1.1 200 OK`r`nContent-Type: $Type`r`nContent-Length: $($Body.Length)`r`nConnection: close`r`n`r`n"
        $server = [powershell]::Create().AddScript({
                param($Listener, [byte[]] $Answer)
                $client = $Listener.AcceptTcpClient()
                $request = [IO.StreamReader]::new($client.GetStream())
                while ($request.ReadLine()) { }
                $client.GetStream().Write($Answer, 0, $Answer.Length)
                $client.Close()
            }).AddArgument($listener).AddArgument([Text.Encoding]::ASCII.GetBytes($head) + $Body)
        $null = $server.BeginInvoke()
        $direct = if ($PSVersionTable.PSEdition -eq 'Core') { @{ NoProxy = $true } } else { @{ UseBasicParsing = $true } }
        try { Invoke-WebRequest "http://127.0.0.1:$($listener.LocalEndpoint.Port)/" -TimeoutSec 60 @direct }
        finally { $listener.Stop(); $server.Dispose() }
    }
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'An object' {
    BeforeEach { Enter-EmptyFolder }

    It 'means its text if it is <Name>' -ForEach @(
        @{ Name = 'a script block'; Make = { [scriptblock]::Create('aGkh') } }
        @{ Name = 'a string builder'; Make = { [Text.StringBuilder]::new('aGkh') } }
        @{ Name = 'a string builder from a job'; Make = { Copy-AsJob ([Text.StringBuilder]::new('aGkh')) } }
        @{ Name = 'a match'; Make = { [regex]::Match('=aGkh=', '\w+') } }
        @{ Name = 'a group'; Make = { [regex]::Match('k=aGkh', '=(.*)').Groups[1] } }
        @{ Name = 'a capture'; Make = { [regex]::Match('aGkh,x', '(?:(\w+),?)+').Groups[1].Captures[0] } }
        @{ Name = 'an element'; Make = { ([xml]'<a><c t="1" InnerText="no">aGkh</c></a>').a.c } }
        @{ Name = 'an attribute'; Make = { ([xml]'<a t="aGkh"/>').SelectSingleNode('//@t') } }
        @{ Name = 'a text node'; Make = { ([xml]'<a>aGkh</a>').SelectSingleNode('//text()') } }
        @{ Name = 'CDATA'; Make = { ([xml]'<a><![CDATA[aGkh]]></a>').SelectSingleNode('//text()') } }
        @{ Name = 'a result of Select-Xml'; Make = { Select-Xml -Content '<a><b>aGkh</b></a>' -XPath //b } }
        @{
            Name = 'a LINQ element'
            Make = { Add-Type -AssemblyName System.Xml.Linq; [Xml.Linq.XElement]::Parse('<a>aGkh</a>') }
        }
        @{ Name = 'a result of Select-String from a job'; Make = { Copy-AsJob ('aGkh' | Select-String G) } }
    ) {
        $object = & $Make
        $results = & {
            $object | ConvertFrom-Base64
            ConvertTo-Base64 $object
            $object | Test-Base64
            ($object | Split-Base64Chunk).Data
            ($object | Get-DataUri).Uri
            ($object | Compare-Encoding -Name Hex).Text
        } 3>&1
        $results -join ' ' | Should -BeExactly 'hi! YUdraA== True YUdraA== data:text/plain;charset=utf-8;base64,YUdraA== 61476b68'
    }

    It 'that is a nest of elements draws a warning unless one value is to be decoded' {
        $one, $two = ([xml]'<a><b><c>aGk=</c></b></a>').a, ([xml]'<a><b>YWJj</b><b>aGk=</b></a>').a
        $one | ConvertFrom-Base64 3>&1 | Should -BeExactly 'hi'
        Get-Warning { $two | ConvertFrom-Base64 } | Should -BeLike '*other elements*'
        Get-Warning { $one | ConvertTo-Base64 } | Should -BeLike '*OuterXml*'
    }

    It 'from Get-FileHash means the bytes of the <_> hash' -ForEach 'MD5', 'SHA256', 'SHA512' {
        Set-File file 'hello'
        $hash = Get-FileHash file -Algorithm $_
        $expected = [Convert]::ToBase64String([byte[]]($hash.Hash -split '(..)' -ne '' -replace '^', '0x'))
        $hash, (Copy-AsJob $hash), ($hash | Select-Object Hash) | ConvertTo-Base64 |
            Should -BeExactly $expected, $expected, $expected
    }

    It 'from Invoke-WebRequest means the bytes of its body' {
        $bytes = [byte[]](0x63, 0x61, 0x66, 0xE9)
        $latin = Get-Response $bytes 'text/plain; charset=iso-8859-1'
        $latin, $latin | ConvertTo-Base64 | Should -BeExactly 'Y2Fm6Q==', 'Y2Fm6Q=='
        ($latin | Split-Base64Chunk).Data | Should -BeExactly 'Y2Fm6Q=='
        (Get-Response ([IO.File]::ReadAllBytes("$Samples/dot.png")) 'image/png' | Get-DataUri).MediaType |
            Should -Be 'image/png'
        $encoded = Get-Response ([Text.Encoding]::ASCII.GetBytes("aGk=`n")) 'application/octet-stream'
        ($encoded | ConvertFrom-Base64), ($encoded | Test-Base64) | Should -BeExactly 'hi', $true
        (Get-Response ([Text.Encoding]::ASCII.GetBytes((Get-Token '{"a":1}'))) 'text/plain' | ConvertFrom-Jwt).Payload.a | Should -Be 1
    }

    It 'of ours, <Name>, gives its bytes, Base64 or text, also from a job' -ForEach @(
        @{ Name = 'encoded'; Make = { ConvertTo-Base64 'a??>' -Detailed } }
        @{ Name = 'encoded as PEM'; Make = { ConvertTo-Base64 'a??>' -Format Pem -Detailed } }
        @{ Name = 'encoded for a URL'; Make = { ConvertTo-Base64 'a??>' -UrlSafe -Detailed } }
        @{ Name = 'encoded for bcrypt'; Make = { ConvertTo-Base64 'a??>' -Alphabet Bcrypt -Detailed } }
        @{ Name = 'decoded'; Make = { ConvertFrom-Base64 'YT8/Pg==' -Detailed } }
        @{ Name = 'resolved'; Make = { Resolve-Encoding '613f3f3e' -As Hex } }
        @{ Name = 'found'; Make = { 'data:text/plain;base64,YT8/Pg==' | Find-Base64 } }
    ) {
        foreach ($result in (& $Make), (Copy-AsJob (& $Make))) {
            $result | ConvertTo-Base64 | Should -BeExactly 'YT8/Pg=='
            $result | ConvertFrom-Base64 | Should -BeExactly 'a??>'
            ($result | Compare-Encoding -Name Hex).Text | Should -BeExactly '613f3f3e'
        }
    }

    It 'from <_> looks the same after a job' -ForEach @(
        { ConvertTo-Base64 hi -Detailed }, {
            ConvertFrom-Base64 'Basic YTpi' -Detailed
        }, { Test-Base64 'YW*j' -Detailed }
        { Test-Base64 YUdWc2JHOHNJSGR2Y214a0lRPT0= -Detailed }, { 'hi' | Get-DataUri }, { 'hi' | Split-Base64Chunk }
        { Measure-Base64 1KB -Limit 9 }, { Compare-Encoding hi -Name Hex }, { Resolve-Encoding ff00 -As Hex }
        { 'data:text/plain;base64,aGk=' | Find-Base64 }
    ) {
        Copy-AsJob (& $_) | Out-String | Should -BeExactly (& $_ | Out-String)
    }

    It 'of ours keeps its content through compression, an alphabet and a file' {
        $packed = ConvertTo-Base64 ('a' * 99) -Compress GZip -Detailed
        $packed, (Copy-AsJob $packed) | ConvertTo-Base64 | Should -BeExactly ('YWFh' * 33), ('YWFh' * 33)
        $packed | ConvertFrom-Base64 -Decompress | Should -BeExactly ('a' * 99)
        ConvertFrom-Base64 'YT8/Pg==' -Detailed | ConvertFrom-Base64 -Alphabet Bcrypt -Mode Strict |
            Should -BeExactly 'a??>'
        ConvertTo-Base64 hi -Alphabet Bcrypt -Detailed | ConvertFrom-Base64 -Alphabet Url | Should -BeExactly 'hi'
        ConvertTo-Base64 hi -OutFile a -Detailed | ConvertFrom-Base64 | Should -BeExactly 'hi'
        ConvertFrom-Base64 aGk= -OutFile b -Detailed | ConvertTo-Base64 | Should -BeExactly 'aGk='
        ConvertTo-Base64 hi -Format Pem -Label KEY | ConvertFrom-Base64 -Detailed | ConvertTo-Base64 -Format Pem |
            Should -BeLike '-----BEGIN KEY*'
    }

    It 'that is <Name> is refused with advice that fits' -ForEach @(
        @{
            Name = 'a row to decode'
            Command = { "a`n1" | ConvertFrom-Csv | ConvertFrom-Base64 }
            Fix = 'Use -Property'
            Not = 'ConvertTo-Json|-Path'
        }
        @{
            Name = 'a row to encode'
            Command = { '{"a":1}' | ConvertFrom-Json | ConvertTo-Base64 }
            Fix = 'Use -Property.*ConvertTo-Json'
            Not = '-Path'
        }
        @{
            Name = 'a row to test'
            Command = { "a`n1" | ConvertFrom-Csv | Test-Base64 }
            Fix = '-ExpandProperty'
            Not = ' -Property|Json'
        }
        @{
            Name = 'a row to split'
            Command = { "a`n1" | ConvertFrom-Csv | Split-Base64Chunk }
            Fix = 'ConvertTo-Json'
            Not = ' -Property'
        }
        @{
            Name = 'a table for a data URI'
            Command = { @{ a = 1 } | Get-DataUri }
            Fix = 'ConvertTo-Json'
            Not = ' -Property'
        }
        @{
            Name = 'a row with a path'
            Command = { [pscustomobject]@{ FullName = 'a' } | Test-Base64 }
            Fix = '-Path \{ \$_.FullName'
            Not = 'Json'
        }
        @{
            Name = 'a row with a path, for a token'
            Command = { [pscustomobject]@{ Path = 'a' } | ConvertFrom-Jwt }
            Fix = 'ExpandProperty'
            Not = ' -P|Json'
        }
        @{
            Name = 'a file, for a token'
            Command = { Get-Item $PSCommandPath | ConvertFrom-Jwt }
            Fix = 'Get-Content -Raw'
            Not = ' -P'
        }
        @{
            Name = 'a hash to decode'
            Command = { Get-FileHash $PSCommandPath | ConvertFrom-Base64 }
            Fix = 'hex'
            Not = ' -P'
        }
        @{ Name = 'an XML document'; Command = { [xml]'<a/>' | ConvertTo-Base64 }; Fix = 'OuterXml'; Not = 'Json' }
        @{
            Name = 'a failed match'
            Command = { [regex]::Match('a', 'b') | ConvertFrom-Base64 }
            Fix = 'did not match'
            Not = ' -P'
        }
        @{
            Name = 'a chunk'
            Command = { 'a' | Split-Base64Chunk | ConvertFrom-Base64 }
            Fix = 'Join-Base64Chunk'
            Not = 'Json'
        }
        @{
            Name = 'formatted output'
            Command = { @{ a = 1 } | Format-List | ConvertTo-Base64 }
            Fix = 'Out-String'
            Not = 'Json'
        }
        @{
            Name = 'a binary result, for text'
            Command = { ConvertFrom-Base64 /9j/ -Detailed | Compare-Encoding }
            Fix = 'not text'
            Not = ' -P'
        }
    ) {
        $message = (Get-Failure UnsupportedInput $Command).Exception.Message
        $message | Should -Match $Fix
        $message | Should -Not -Match $Not
    }
}

Describe 'ConvertTo-Base64 -Join' {
    It 'encodes lines as one text, in any encoding' {
        'a', '', 'b' | ConvertTo-Base64 -Join | Should -BeExactly 'YQoKYg=='
        ConvertTo-Base64 'a', 'b' unicode -Join | Should -BeExactly 'YQAKAGIA'
        'a', 'b' | ConvertTo-Base64 -Join -Encoding utf8BOM | Should -BeExactly '77u/YQpi'
        @() | ConvertTo-Base64 -Join | Should -BeNullOrEmpty
    }

    It 'takes the lines of a file without a warning, into one file' {
        Enter-EmptyFolder
        Set-File text "a`r`nb`r`n"
        Get-Warning { Get-Content text | ConvertTo-Base64 -Join -OutFile out } | Should -BeNullOrEmpty
        Get-Text out | Should -BeExactly 'YQpi'
    }

    It 'makes up no character for half of a pair' {
        $null = Get-Failure Unencodable { 'a', "$([char]0xD800)" | ConvertTo-Base64 -Join }
    }
}

Describe 'A token' {
    BeforeEach { Enter-EmptyFolder }
    BeforeAll { $text = Get-Token '{"sub":"ada","exp":4102444800,"realm":{"roles":["a",{"b":1}]},"zz":1,"aa":2}' }

    It 'has claims that work as properties, and are still a dictionary' {
        $claims = (ConvertFrom-Jwt $text).Payload
        ($claims | Select-Object sub, exp | ConvertTo-Json -Compress) |
            Should -BeExactly '{"sub":"ada","exp":4102444800}'
        ($claims.realm | Select-Object -ExpandProperty roles)[0] | Should -BeExactly 'a'
        $claims | Format-List | Out-String | Should -Match '(?m)^sub +: ada'
        ($claims | Format-List exp | Out-String).Trim() | Should -BeExactly 'exp : 4102444800'
        $claims -is [Collections.Generic.Dictionary[string, object]] | Should -BeTrue
        ($claims.GetEnumerator() | ForEach-Object Key) -join ' ' | Should -BeExactly 'sub exp realm zz aa'
        $claims.Count, $claims.ContainsKey('sub'), $claims['sub'], ([hashtable]$claims).Count |
            Should -Be 5, $true, 'ada', 5
    }

    It 'has each claim once in a CSV file' {
        $claims = (ConvertFrom-Jwt (Get-Token '{"sub":"ada","n":1}')).Payload
        $claims | ConvertTo-Csv -NoTypeInformation | Should -BeExactly '"sub","n"', '"ada","1"'
        ($claims | Select-Object *).sub | Should -BeExactly 'ada'
        $claims.Keys | Should -BeExactly 'sub', 'n'
    }

    It 'is read from each line of a file that is not blank' {
        Set-File tokens.txt "$(Get-Token '{"n":1}')`r`n`r`n$(Get-Token '{"n":2}')`r`n `r`n"
        (Get-Content tokens.txt | ConvertFrom-Jwt -ErrorAction Stop).Payload.n | Should -Be 1, 2
        (Get-Content tokens.txt -Raw | ConvertFrom-Jwt -ErrorAction Stop).Payload.n | Should -Be 1, 2
    }

    It 'keeps the members of a dictionary beside claims of their names' {
        $claims = (ConvertFrom-Jwt (Get-Token '{"keys":"k","count":7}')).Payload
        $claims.keys, $claims.count, "$($claims.Keys)", $claims.Count | Should -BeExactly 'k', 7, 'keys count', 2
    }

    It 'has claims that can be edited' {
        $claims = (ConvertFrom-Jwt (Get-Token '{"a":1,"b":2,"c":3}')).Payload
        $claims.a = 4
        $claims['b'] = 5
        $claims.d = 6
        $claims.Remove('c'), $claims.Remove('d') | Should -Be $true, $true
        $claims['a'], $claims.b | Should -Be 4, 5
        $claims | ConvertTo-Json -Compress | Should -BeExactly '{"a":4,"b":5}'
    }

    It 'hides no claim whose name cannot be a property' {
        $claims = (ConvertFrom-Jwt (Get-Token '{"a":"one","A":"two","":"three","psobject":"four","ContainsKey":"five"}')).Payload
        $claims.a, $claims.A, $claims.ContainsKey | Should -BeExactly 'one', 'two', 'five'
        $claims['a'], $claims['A'], $claims.ContainsKey('') | Should -BeExactly 'one', 'two', $true
        $claims | Format-List | Out-String | Should -Match '(?s)one.*two.*three.*four.*five'
    }

    It 'from a job has times that compare as dates, and shows the same' {
        $copy = Start-Job {
            Import-Module $using:ModuleFolder
            ConvertFrom-Jwt $using:text | Add-Member Host a -PassThru
        } | Receive-Job -Wait -AutoRemoveJob
        ($copy.ExpiresAt -gt (Get-Date)), ($copy.ExpiresAt -lt [datetime]'2101-01-01'), $copy.Host |
            Should -Be $true, $true, 'a'
        $copy.Payload.realm.roles[1].b | Should -Be 1
        (Copy-AsJob (ConvertFrom-Jwt $text)) | Out-String | Should -BeExactly (ConvertFrom-Jwt $text | Out-String)
    }

    It 'is revived after any import, and after the types are reloaded' {
        $said = Invoke-Child -NoImport @"
`$WhatIfPreference = `$true
Import-Module '$ModuleFolder' 6>&1 3>&1
Import-Module '$ModuleFolder' -Force
`$WhatIfPreference = `$false
Update-TypeData
`$sent = [Management.Automation.PSSerializer]::Serialize((ConvertFrom-Jwt '$text'))
[Management.Automation.PSSerializer]::Deserialize(`$sent).ExpiresAt.GetType().Name
(ConvertFrom-Jwt '$text' | Select-Object * | ConvertTo-Json -Depth 9) -match 'ClaimOrder'
"@
        $said | Should -Be 'DateTimeOffset', 'False'
    }

    It 'with the claims <Claims> draws <Count> warnings' -ForEach @(
        @{ Claims = '{"exp":1600003600123}'; Count = 1; Words = "'exp'.*milliseconds" }
        @{ Claims = '{"iat":1600003600123,"nbf":1600003600123}'; Count = 2; Words = "'iat'.*'nbf'" }
        @{ Claims = '{"exp":"2020-01-01"}'; Count = 1; Words = "'exp' is not a number" }
        @{ Claims = '{"nbf":null}'; Count = 1; Words = "'nbf' is not a number" }
        @{ Claims = '{"exp":"1600003600"}'; Count = 1; Words = "'exp' is text" }
        @{ Claims = '{"exp":253402300799,"iat":1600003600.5,"nbf":0,"other":1600003600123}'; Count = 0; Words = '^$' }
    ) {
        $warnings = @(Get-Warning { @(Get-Token $Claims) * 3 | ConvertFrom-Jwt })
        $warnings | Should -HaveCount $Count
        "$warnings" | Should -Match $Words
    }
}

Describe 'A mock' {
    It 'can throw <_>' -ForEach 'Base64Tools.Base64ToolsException', 'Base64Tools.Codec.Base64FormatException' {
        $type = $_ -as [type]
        Mock ConvertFrom-Base64 { throw $type::new('mocked') }
        { ConvertFrom-Base64 aGk= } | Should -Throw 'mocked' -ExceptionType $type
        $type::new('outer', [Exception]::new('inner')).InnerException.Message | Should -Be 'inner'
    }
}

Describe '-Verbose' {
    It 'says what was chosen, and not the value' {
        $value = ConvertTo-Base64 'kettle' unicode -Compress ZLib -Format Pem -Verbose 4>&1
        "$($value[0])" | Should -BeLike '*Format: Pem. Alphabet: Standard. Compression: ZLib. Text encoding: utf-16le.'
        $said, $text = ConvertFrom-Base64 $value[1] -Decompress -Verbose 4>&1
        "$said" | Should -BeExactly 'Decoded 12 bytes. Envelope: Pem. Alphabet: Standard. Compression: ZLib. Text encoding: utf-16le.'
        $text | Should -BeExactly 'kettle'
    }

    It 'follows the preference, for a short value too' {
        $VerbosePreference = 'Continue'
        "$(ConvertFrom-Base64 YT8_Pg 4>&1)" | Should -BeLike '*Envelope: None. Alphabet: Url.*utf-8. a??>'
        "$(Test-Base64 YQ== 4>&1)" | Should -BeLike '*Alphabet: Standard*True'
        ConvertTo-Base64 a -Verbose:$false 4>&1 | Should -BeExactly 'YQ=='
    }
}

Describe 'What is known of content' {
    BeforeEach { Enter-EmptyFolder }

    It 'gives a data URI the type <Expected> for a response of <Sent>' -ForEach @(
        @{ Sent = 'text/css'; Expected = 'text/css;charset=utf-8' }
        @{ Sent = 'text/css; charset=windows-1252'; Expected = 'text/css;charset=windows-1252' }
        @{ Sent = 'application/json'; Expected = 'application/json' }
        @{ Sent = 'application/octet-stream'; Expected = 'text/plain;charset=utf-8' }
        @{ Sent = 'application/xml'; Expected = 'application/xml' }
        @{ Sent = 'image/png'; Expected = 'text/plain;charset=utf-8' }
    ) {
        (Get-Response ([Text.Encoding]::ASCII.GetBytes('a{}')) $Sent | Get-DataUri).Uri |
            Should -BeExactly "data:$Expected;base64,YXt9"
    }

    It 'keeps the declared type of a decoded value, unless its signature says otherwise' {
        (ConvertFrom-Base64 'data:text/css;base64,YXt9' -Detailed | Get-DataUri).MediaType |
            Should -BeExactly 'text/css'
        $png = ConvertTo-Base64 -Path "$Samples/dot.png"
        (ConvertFrom-Base64 "data:text/css;base64,$png" -Detailed | Get-DataUri).MediaType |
            Should -BeExactly 'image/png'
    }

    It 'gives an extension to a name whose dot starts none' {
        $png = ConvertTo-Base64 -Path "$Samples/dot.png"
        $rows = 'John Q. Smith', 'Plan v1.2', 'a.jfif', @{ First = 'Ada' } |
            ForEach-Object { @{ Name = $_; Photo = $png } }
        ($rows | ConvertFrom-Base64 -Property Photo -OutDirectory out -PassThru).Name |
            Should -BeExactly 'John Q. Smith.png', 'Plan v1.2.png', 'a.jfif', 'Photo.png'
        (@{ Name = 'Plan v1.2'; Text = 'aGk=' } | ConvertFrom-Base64 -Property Text -OutDirectory out -PassThru).Name |
            Should -BeExactly 'Plan v1.2.txt'
    }

    It 'shows the bytes of a decoded image' {
        ConvertTo-Base64 -Path "$Samples/dot.png" | ConvertFrom-Base64 -AsByteArray |
            Show-Base64 -OutFile page.html -ErrorAction Stop
        Get-Text page.html | Should -Match '<img [^>]*data:image/png;base64,iVBOR'
    }

    It 'leads to advice that fits' {
        Get-Failure InvalidOption {
            Get-FileHash "$Samples/dot.png" | ConvertTo-Base64 -Encoding hex -ErrorAction Stop
        } | Should -Match 'leave out -Encoding'
        Get-Failure PathNotFound { Get-DataUri '<svg xmlns="http://www.w3.org/2000/svg"/>' -ErrorAction Stop } |
            Should -Match '-InputObject'
        Get-Failure UnsupportedInput { [IO.StringReader]::new('a') | ConvertTo-Base64 -ErrorAction Stop } |
            Should -Match 'ReadToEnd'
        $publicKey = 'MCowBQYDK2VwAyEA' + ('A' * 43) + '='
        Get-Warning { ConvertTo-Base64 $publicKey -Format Pem } | Should -Match 'ConvertFrom-Base64 -AsByteArray'
    }
}
