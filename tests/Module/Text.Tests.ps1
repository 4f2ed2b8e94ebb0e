BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Decoded bytes as text' {
    It 'gives a cut command up to the cut, with a warning' {
        $cut = (ConvertTo-Base64 Get-Date -Encoding unicode).Substring(0, 20)
        ConvertFrom-Base64 $cut 3>$null | Should -BeExactly Get-Dat
        (ConvertFrom-Base64 $cut -Detailed 3>$null).Text | Should -BeExactly Get-Dat
        Get-Warning { ConvertFrom-Base64 $cut; ConvertFrom-Base64 $cut -Encoding unicode } | Should -HaveCount 2
        Get-Warning { ConvertFrom-Base64 $cut -AsByteArray } | Should -BeNullOrEmpty
    }

    It 'warns of every binary control in a short value, once for a pipeline' {
        $values = 0..31 | ForEach-Object { ConvertTo-Base64 "text$([char]$_)" }
        (0..31 | Where-Object { -not (Get-Warning { $values[$_] | ConvertFrom-Base64 }) }) -join ' ' |
            Should -BeExactly '9 10 12 13 26 27'
        @(Get-Warning { $values | ConvertFrom-Base64 }) -match '-Encoding.*-AsByteArray' | Should -HaveCount 1
    }

    It 'reads <_> as windows-1252' -ForEach @(
        'data:text/plain;charset=iso-8859-1;base64,gA=='
        '=?cp1252?B?gA==?='
        "Content-Type: text/plain; charset=us-ascii`nContent-Transfer-Encoding: base64`n`ngA=="
    ) {
        ConvertFrom-Base64 $_ 3>&1 | Should -BeExactly ([string][char]0x20AC)
        [int](ConvertFrom-Base64 $_ -Encoding latin1)[0] | Should -Be 0x80
    }

    It 'warns of the charset in <_>' -ForEach 'data:text/plain;charset=x-none;base64,SGk=', '=?x-none?B?SGk=?=' {
        $value = $_
        ConvertFrom-Base64 $value 3>$null | Should -BeExactly Hi
        Get-Warning { ConvertFrom-Base64 $value } | Should -Match 'charset'
        Get-Warning { ConvertFrom-Base64 $value -Encoding utf8 } | Should -BeNullOrEmpty
    }
}

Describe '-Encoding oem and ansi' {
    BeforeEach { Enter-EmptyFolder }

    It 'read <_> as the cmdlets of PowerShell do, whatever the culture' -ForEach 'oem', 'ansi' {
        Skip-OnWindowsPowerShell
        Set-File bytes ([byte[]](0xC3, 0xA9))
        $expected = Get-Content bytes -Encoding $_
        $before = [cultureinfo]::CurrentCulture
        try {
            # PowerShell fixes the ANSI page by the culture that it starts in.
            if ($_ -eq 'oem') {
                [cultureinfo]::CurrentCulture = if ($before.TextInfo.OEMCodePage -eq 866) { 'en-US' } else { 'ru-RU' }
            }
            ConvertFrom-Base64 w6k= -Encoding $_ | Should -BeExactly $expected
        }
        finally {
            [cultureinfo]::CurrentCulture = $before
        }
    }
}

Describe '-Encoding hex' {
    BeforeEach { Enter-EmptyFolder }

    It 'means the bytes to every command that encodes' {
        ConvertTo-Base64 FB:EF:00 -Encoding hex | Should -BeExactly '++8A'
        ('FB EF 00' | Measure-Base64 -Encoding hex).ByteCount | Should -Be 3
        ('FB-EF-00' | Split-Base64Chunk -Encoding hex).Data | Should -BeExactly '++8A'
        "$('fbef00' | Get-DataUri -Encoding hex)" | Should -BeExactly 'data:application/octet-stream;base64,++8A'
        (ConvertTo-Base64 255044462d -Encoding hex -Detailed).MediaType | Should -BeExactly application/pdf
        ConvertTo-Base64 0010 -Encoding hex | Should -BeExactly 'ABA='
        ConvertTo-Base64 1e10 -Encoding hex | Should -BeExactly 'HhA='
    }

    It 'never becomes a charset' {
        Get-Failure InvalidOption { ConvertTo-Base64 41 -Encoding hex -Format EncodedWord }
        Set-File a.txt 41
        Get-Failure InvalidOption { Get-DataUri a.txt -Encoding hex }
        (Test-Base64 //4A -Encoding hex -Detailed).IsText | Should -BeFalse
    }

    It 'gives the digits of the very bytes that -AsByteArray gives' {
        '77u/QQ==', 'data:;charset=x-none;base64,AP8=', 'a =?latin1?B?6Q==?=' | ConvertFrom-Base64 -Encoding hex 3>&1 |
            Should -BeExactly 'efbbbf41', '00ff', '6120c3a9'
        $result = ConvertFrom-Base64 JVBERi0= -Encoding hex -Detailed
        "$($result.Text) $($result.Encoding) $($result.MediaType)" | Should -BeExactly '255044462d hex application/pdf'
    }
}

Describe 'UTF-7' {
    BeforeAll {
        $random = [Random]::new(7)
        $pieces = 'a', 'Z', '0', '+', '-', '&', ',', '/', ' ', '.', '!', '~', '\\', '\t',
        '\u0001', '\u00e9', '\u53f0', '\uffef', '\ud83d\ude00'
        $texts = 1..300 | ForEach-Object {
            Expand-Escape (-join (0..$random.Next(8) | ForEach-Object { $pieces[$random.Next($pieces.Count)] }))
        }
    }
    BeforeEach { Enter-EmptyFolder }

    It 'is written as Python writes it' {
        Skip-Without python3
        Set-File plain ($texts -join "`n")
        Set-File write.py ('texts = open("plain", encoding="utf-8").read().split("\n");' +
            'open("theirs", "wb").write(b"\n".join(text.encode("utf-7") for text in texts))')
        Invoke-Shell 'python3 write.py'
        ($texts | Compare-Encoding -Name Utf7).Text -join "`n" | Should -BeExactly (Get-Text theirs)
    }

    It 'goes both ways with the <Theirs> of iconv' -ForEach @(
        @{ Ours = 'Utf7'; Theirs = 'UTF-7' }
        @{ Ours = 'ImapUtf7'; Theirs = 'UTF-7-IMAP' }
    ) {
        Skip-Without iconv
        Skip-Unless ((iconv -l) -match "^$Theirs//") "this iconv has no $Theirs"
        $text = $texts -join ' '
        Set-File plain $text
        Set-File ours (Compare-Encoding $text -Name $Ours).Text
        Invoke-Shell "iconv -f UTF-8 -t $Theirs plain > theirs && iconv -f $Theirs -t UTF-8 ours | cmp - plain"
        Get-Hash (Resolve-Encoding (Get-Text theirs) -As $Ours).Bytes | Should -BeExactly (Get-Hash plain)
    }
}
