BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/Browser.ps1"

    function Get-Part([string] $Name, $Content) {
        "Content-Type: application/octet-stream; name=`"$Name`"`n" +
        "Content-Transfer-Encoding: base64`n`n$(ConvertTo-Base64 $Content -Format Mime)`n"
    }

    function Get-Card([string] $Name = 'page.html') {
        [regex]::Matches((Get-Text $Name), '(?s)<article.*?</article>') | ForEach-Object Value
    }

    # The temporary folder of a child, and a stand-in for the program that opens a page on a Linux desktop.
    function Invoke-OnDesktop([string] $Script, [string] $Display, [int] $ExitCode) {
        Skip-Unless $IsLinux 'it stands in for the launcher of Linux'
        Set-File xdg-open "#!/bin/sh`nprintf %s `"`$1`" > '$(Resolve-Here opened)'`nexit $ExitCode`n"
        Invoke-Shell 'chmod +x xdg-open; mkdir "a b"'
        $setUp = "`$env:DISPLAY = '$Display'; `$env:WAYLAND_DISPLAY = ''; `$env:TMPDIR = '$(Resolve-Here 'a b')'"
        Invoke-Child "$setUp; $Script" @{ PATH = "${PWD}:$env:PATH" }
    }
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Show-Base64' {
    BeforeEach { Enter-EmptyFolder }

    It 'gives each value a card with its origin, type and size' {
        Set-File mail.eml (Get-Part dot.png ([IO.File]::ReadAllBytes("$Samples/dot.png")))
        (Get-Item mail.eml), 'SGVsbG8=', 'AAEC/w==' | Show-Base64 -OutFile page.html | Should -BeNullOrEmpty
        $cards = Get-Card
        $cards | Should -HaveCount 3
        $cards[0] | Should -Match '(?s)<h2>dot\.png<.*image/png.*Mime.*from .*mail\.eml<.*<img '
        $cards[1] | Should -Match '(?s)text/plain.*5 bytes.*from input 2.*<pre[^>]*>\nHello</pre>'
        $cards[2] | Should -Match '<td>00 01 02 ff<td>\.\.\.\.'
    }

    It 'takes the options of ConvertFrom-Base64' {
        $text = Expand-Escape 'd\u00e9j\u00e0 vu'
        $lines = (ConvertTo-Base64 $text -Encoding latin1 -Compress GZip -Alphabet Bcrypt -LineLength 8) -split '\r?\n'
        $lines | Show-Base64 -Join -Decompress -Alphabet Bcrypt -Encoding latin1 -OutFile page.html
        Get-Card | Should -Match 'd\u00e9j\u00e0 vu</pre>'
        Get-Failure UnexpectedType { Show-Base64 SGk= -ExpectedType image/* -OutFile other.html }
    }

    It 'takes decoded results: live, copied, or written to a file' {
        $part = Get-Part a.txt ([byte[]](0xE4, 0xE0))
        $live = ConvertFrom-Base64 $part -Encoding cp1251 -Detailed
        $live | Export-Clixml live.xml
        $copy = Import-Clixml live.xml
        $live, $copy, (ConvertFrom-Base64 SGVsbG8= -OutFile hello.txt -Detailed) | Show-Base64 -OutFile page.html
        $cards = Get-Card
        $cards[0, 1] | Should -Match '(?s)<h2>a\.txt<.*Mime.*\u0434\u0430</pre>'
        $cards[2] | Should -Match '(?s)hello\.txt.*Hello</pre>'
    }

    It 'takes found values, with their place and layers, even one that was too large to keep' {
        $packed = ConvertTo-Base64 'Get-Date; exit' -Compress GZip
        Set-File app.yaml "kind: x`nscript: $packed`nlarge: $(ConvertTo-Base64 ('words ' * 99))`n"
        Find-Base64 app.yaml -MaxSize 100 -WarningAction SilentlyContinue |
            Show-Base64 -OutFile page.html -WarningAction SilentlyContinue
        $cards = Get-Card
        $cards[0] | Should -Match '(?s)<h2>script<.*GZip.*app\.yaml, line 2, column 9<.*Get-Date; exit</pre>'
        $cards[1] | Should -Match '(?s)<h2>large<.*594 bytes.*holds no bytes'
    }

    It 'goes on after a bad value, and owns up to it' {
        'SGk=', '!', 'SGk=' | Show-Base64 -OutFile page.html -ErrorAction SilentlyContinue -ErrorVariable failures
        "$($failures.FullyQualifiedErrorId)" | Should -Match '^InvalidCharacter,[^ ]*$'
        Get-Card | Should -HaveCount 2
        Get-Text page.html | Should -Match '1 input could not be read'
    }

    It 'writes nothing without a value, with -WhatIf, or over a file' {
        Get-Warning { @() | Show-Base64 } | Should -Match 'nothing'
        Get-Warning { '!' | Show-Base64 -OutFile page.html -ErrorAction SilentlyContinue } | Should -BeNullOrEmpty
        Show-Base64 SGk= -OutFile page.html -WhatIf
        Get-Name | Should -BeExactly ''
        Set-File page.html old
        Get-Failure FileExists { Show-Base64 SGk= -OutFile page.html }
        Get-Text page.html | Should -BeExactly old
        (Show-Base64 SGk= -OutFile page.html -Force -PassThru).Length | Should -BeGreaterThan 1000
    }

    It 'adds the hash and the first bytes with -Detailed' {
        Show-Base64 SGk= -Detailed -OutFile page.html
        Get-Card | Should -Match "(?s)$(Get-Hash ([byte[]](72, 105))).*Hi</pre>.*<td>48 69<"
    }

    It 'opens a private temporary page on a desktop' {
        Skip-Unless (-not $IsFrameworkBuild) 'the .NET Framework build does not know the permissions of Unix'
        Invoke-OnDesktop 'Show-Base64 SGk=' -Display stand-in | Should -BeNullOrEmpty
        $page = Get-Text opened
        $page | Should -BeLike "$(Resolve-Here 'a b')/Base64Tools-preview-*.html"
        Get-Card $page | Should -Match 'Hi</pre>'
        (Get-Item -LiteralPath $page).UnixMode | Should -BeExactly '-rw-------'
    }

    It 'gives the path where there is no desktop, or no browser takes the page' {
        $script = 'Show-Base64 SGk=; Test-Path opened; $env:DISPLAY = "stand-in"; Show-Base64 SGk=; Test-Path opened'
        $first, $triedFirst, $second, $triedSecond = Invoke-OnDesktop $script -ExitCode 3
        "$triedFirst $triedSecond" | Should -BeExactly 'False True'
        (Get-Card $first), (Get-Card $second) | Should -Match 'Hi</pre>'
    }
}

Describe 'The page, in Chromium' {
    BeforeAll {
        $browser = $null
        if (-not (Find-Chromium)) { return }

        Enter-EmptyFolder
        $listener = [Net.Sockets.TcpListener]::new([Net.IPAddress]::Loopback, 0)
        $listener.Start()
        $server = "http://$($listener.LocalEndpoint)/"
        $script = "document.title='ran';fetch('$server')"
        $html = "`n<html></pre></article><script>$script</script><img src='$server' onerror=`"$script`">&amp;"
        $svg = "<svg xmlns='http://www.w3.org/2000/svg' width='30' height='20' onload=`"$script`">" +
        "<script>$script</script><image href='$server'/></svg>"
        $name = "a' onclick='x' &lt; <img src=x>.txt"
        $pdf = "%PDF-1.4`n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj`n" +
        "2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj`n" +
        "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]>>endobj`ntrailer<</Root 1 0 R>>`n%%EOF`n"

        # One second of silence, at 8,000 samples of one byte.
        $header = '52494646 641f0000 57415645 666d7420 10000000 01000100 401f0000 401f0000 01000800 64617461 401f0000'
        $wav = (ConvertTo-Base64 $header -Encoding hex | ConvertFrom-Base64 -AsByteArray) + [byte[]]::new(8000)

        # Past the 2 MiB that Chromium allows a URL that it navigates to.
        $large = Get-Noise 3MB
        @(
            ConvertTo-Base64 -Path "$Samples/dot.png"
            $svg, $html, $pdf, [byte[]]$wav | ConvertTo-Base64
            Get-Part large.bin $large
            Get-Part $name text
        ) | Show-Base64 -OutFile page.html
        $folder = $PWD.ProviderPath
        $browser = Start-Browser "$folder/browser"
        Open-Page $browser "$folder/page.html"
    }
    BeforeEach { Skip-Unless $browser 'it needs Chromium on Unix' }
    AfterAll {
        if ($browser) {
            Stop-Browser $browser
            $listener.Stop()
        }
    }

    It 'draws images at their size' {
        Get-PageValue $browser '[...document.images].map(image => `${image.naturalWidth}x${image.naturalHeight}`)' |
            Should -Be '1x1', '30x20'
    }

    It 'offers the PDF and the audio' {
        Wait-Until { Get-PageValue $browser 'document.querySelector("audio[controls]").readyState' }
        Get-PageValue $browser 'document.querySelector("audio").duration' | Should -Be 1
        Wait-Until {
            (Send-Browser $browser Target.getTargets).targetInfos.url -like 'data:application/pdf;*'
        }
    }

    It 'saves the right bytes under the right name' {
        $downloads = @{ behavior = 'allow'; downloadPath = "$folder/saved" }
        $null = Send-Browser $browser Browser.setDownloadBehavior $downloads
        Get-PageValue $browser 'document.querySelector("#v6 .save").click()'
        Wait-Until { Test-Path -LiteralPath "$folder/saved/large.bin" }
        Get-Hash "$folder/saved/large.bin" | Should -BeExactly (Get-Hash $large)
    }

    It 'keeps text and names as text, and runs and asks for nothing' {
        Get-PageValue $browser 'document.querySelector("#v3 pre").textContent' | Should -BeExactly $html
        Get-PageValue $browser 'document.querySelector("#v7 h2").textContent' | Should -BeExactly $name
        Get-PageValue $browser 'document.querySelectorAll("script, svg, iframe, [onclick], [onerror]").length' |
            Should -Be 0
        Get-PageValue $browser 'document.title' | Should -BeExactly 'Base64 preview: 7 values'
        @($browser.Events | Where-Object method -EQ Log.entryAdded).params.entry.text | Should -BeNullOrEmpty
        $listener.Pending() | Should -BeFalse
    }

    It 'has a policy that would stop a script or a request, and lets its own style through' {
        Get-PageValue $browser 'getComputedStyle(document.querySelector("article")).borderRadius' |
            Should -BeExactly '10px'
        $null = Get-PageValue $browser @"
window.stopped = [];
document.addEventListener('securitypolicyviolation', event => stopped.push(event.effectiveDirective));
const markup = '<script>window.ran = 1</script><img src="$server">';
document.body.append(document.createRange().createContextualFragment(markup))
"@
        Wait-Until { (Get-PageValue $browser 'stopped.length') -ge 2 }
        Get-PageValue $browser 'stopped.sort().join() + " " + window.ran' |
            Should -BeExactly 'img-src,script-src-elem undefined'
        $listener.Pending() | Should -BeFalse
    }
}
