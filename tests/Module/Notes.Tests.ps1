BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Notes' {
    BeforeAll {
        $words = Expand-Escape 'correct horse battery st\u00e4ple'
        $passphrase = Get-Secure $words
        $note = Expand-Escape 'Meet at the caf\u00e9 at 9 \ud83d\udd11'
        $quick = @{ Passphrase = $passphrase; Iterations = 100000 }
    }

    BeforeEach { Enter-EmptyFolder }

    It 'work, or name PowerShell 7 where there is no AES-GCM' {
        if ($IsFrameworkBuild) {
            Get-Failure NotSupported { 'a' | Protect-Base64Note $passphrase } | Should -Match 'PowerShell 7'
            Get-Failure NotSupported { 'a' | Unprotect-Base64Note $passphrase } | Should -Match 'PowerShell 7'
        }
        else {
            $note, '' | Protect-Base64Note $passphrase | Unprotect-Base64Note $passphrase | Should -BeExactly $note, ''
        }
    }

    Context 'with AES-GCM' {
        It 'that were stored still open' {
            Skip-WithoutAesGcm
            Get-Content "$Samples/notes/v1.txt" | Unprotect-Base64Note $passphrase | Should -BeExactly (@($note) * 5)
        }

        It 'each get their own salt and IV' {
            Skip-WithoutAesGcm
            $hex = 'a', 'a' | Protect-Base64Note @quick -As Hex
            $hex | Should -MatchExactly '^[0-9a-f]{90}$'
            $hex | ForEach-Object { $_.Substring(0, 32), $_.Substring(32, 24) } | Select-Object -Unique |
                Should -HaveCount 4
        }

        It 'open from a numbered list and from a link with a query and a fragment' {
            Skip-WithoutAesGcm
            $link = $note | Protect-Base64Note @quick -LinkBase 'https://example.com/open?lang=en#top'
            $link | Should -MatchExactly '^https://example\.com/open\?lang=en&ct=[\w-]+#top$'
            "[12] $link" | Unprotect-Base64Note @quick -AsSecureString | ConvertTo-Base64 |
                Should -BeExactly (ConvertTo-Base64 $note)
        }

        It 'open from a pasted batch, each on its own' {
            Skip-WithoutAesGcm
            $a, $b = 'a', 'b' | Protect-Base64Note @quick
            $link = 'c' | Protect-Base64Note @quick -LinkBase 'https://example.com/open'
            $batch = "[1] $a`r`n`r`n  [2] $($b.Insert(30, "`n"))`n[3] $($a.Substring(4))`n[10] $link`n"
            $batch | Unprotect-Base64Note @quick -ErrorAction SilentlyContinue -ErrorVariable failures |
                Should -BeExactly 'a', 'b', 'c'
            $failures | Should -HaveCount 1
            "$failures" | Should -Match '^Note \[3\]: '
            "[1] $a [2] $b" | Unprotect-Base64Note @quick | Should -BeExactly 'a', 'b'
        }

        It 'open as they were pasted' {
            Skip-WithoutAesGcm
            $a = 'a' | Protect-Base64Note @quick
            $link = 'a' | Protect-Base64Note @quick -LinkBase 'https://example.com/open'
            $pasted = "`"$a`"", "``$a``", [uri]::EscapeDataString($a), "<$link>", "See $link.", "[note]($link)"
            $pasted | Unprotect-Base64Note @quick | Should -BeExactly (@('a') * 6)
        }

        It 'open from a list with blank lines, a byte-order mark, or no numbers' {
            Skip-WithoutAesGcm
            $a, $b = 'a', 'b' | Protect-Base64Note @quick
            "[1] $a", '', "[2] $b", '' | Unprotect-Base64Note @quick -ErrorAction Stop | Should -BeExactly 'a', 'b'
            foreach ($list in "$([char]0xFEFF)[1] $a`n[2] $b", "$a`r`n$b`r`n", "$($a.Insert(30, "`n"))`n`n$b") {
                $list | Unprotect-Base64Note @quick -ErrorAction Stop -WarningAction Stop | Should -BeExactly 'a', 'b'
            }
        }

        It 'open from a mail, with a warning for its other text' {
            Skip-WithoutAesGcm
            $a, $b = 'a', 'b' | Protect-Base64Note @quick
            $mail = "Hello Ada,`n`n[1] $a`n[2] $($b.Insert(30, "`n"))`n`nRegards`nBob"
            $mail | Unprotect-Base64Note @quick -ErrorAction Stop -WarningAction Ignore | Should -BeExactly 'a', 'b'
            Get-Warning { $mail | Unprotect-Base64Note @quick } | Should -Match 'left out'
        }

        It 'hold bytes and secure strings' {
            Skip-WithoutAesGcm
            $sealed = Protect-Base64Note @quick -InputObject ([byte[]](255, 0))
            "$($sealed | Unprotect-Base64Note @quick -AsByteArray)" | Should -Be '255 0'
            Get-Failure NotText { $sealed | Unprotect-Base64Note @quick }
            $passphrase | Protect-Base64Note @quick | Unprotect-Base64Note @quick | Should -BeExactly $words
        }

        It 'do not open after any change, or with another passphrase' {
            Skip-WithoutAesGcm
            $bytes = 'abc' | Protect-Base64Note $passphrase -Iterations 1 -WarningAction Ignore |
                ConvertFrom-Base64 -AsByteArray
            $changed = 0..46 | ForEach-Object {
                $copy = $bytes.Clone()
                $copy[$_] = $copy[$_] -bxor 1
                ConvertTo-Base64 $copy
                ConvertTo-Base64 $bytes[0..$_]
            } | Select-Object -SkipLast 1
            $changed + 'not a note!' |
                Unprotect-Base64Note $passphrase -Iterations 1 -ErrorAction SilentlyContinue -ErrorVariable failures |
                Should -BeNullOrEmpty
            $failures.FullyQualifiedErrorId -like 'DecryptionFailed,*' | Should -HaveCount 94
            Get-Failure DecryptionFailed {
                ConvertTo-Base64 $bytes | Unprotect-Base64Note (Get-Secure 'hunter2') -Iterations 1
            } | Should -Not -Match hunter2
        }

        It 'refuse a secure string that was disposed' {
            Skip-WithoutAesGcm
            $gone = Get-Secure 'a'
            $credential = [pscredential]::new('ada', $gone)
            $gone.Dispose()
            Get-Failure InvalidOption { 'a' | Protect-Base64Note $gone } | Should -Match disposed
            foreach ($call in { $gone | Protect-Base64Note @quick }, { $gone | ConvertFrom-Base64 }, { $credential | ConvertTo-Base64 }) {
                Get-Failure UnsupportedInput $call | Should -Match disposed
            }
        }

        It 'warn of a weak passphrase and of few iterations' {
            Skip-WithoutAesGcm
            'short', 'Password123456!', 'aaaaaaaaaaaaaaaaaaaa' | ForEach-Object {
                Get-Warning { 'a' | Protect-Base64Note (Get-Secure $_) -Iterations 100000 } | Should -Match weak
            }
            Get-Warning { 'a' | Protect-Base64Note $passphrase -Iterations 99999 } | Should -Match iterations
            Get-Warning { 'a' | Protect-Base64Note @quick } | Should -BeNullOrEmpty
        }

        It 'go both ways with Web Crypto' {
            Skip-WithoutAesGcm
            Skip-Without node
            Set-File input.json (@{ passphrase = $words; sealed = $note | Protect-Base64Note $passphrase } | ConvertTo-Json)
            Set-File echo.mjs @'
import fs from 'node:fs';
import { webcrypto as crypto } from 'node:crypto';
const { passphrase, sealed } = JSON.parse(fs.readFileSync('input.json'));
const secret = await crypto.subtle.importKey('raw', new TextEncoder().encode(passphrase), 'PBKDF2', false, ['deriveKey']);
const key = salt => crypto.subtle.deriveKey({ name: 'PBKDF2', hash: 'SHA-256', salt, iterations: 600000 }, secret, { name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
const run = async (verb, head, body) => crypto.subtle[verb]({ name: 'AES-GCM', iv: head.subarray(16, 28) }, await key(head.subarray(0, 16)), body);
const bytes = Buffer.from(sealed, 'base64'), head = crypto.getRandomValues(new Uint8Array(28));
console.log(Buffer.concat([head, Buffer.from(await run('encrypt', head, await run('decrypt', bytes, bytes.subarray(28))))]).toString('base64'));
'@
            node echo.mjs | Unprotect-Base64Note $passphrase | Should -BeExactly $note
        }

        It 'become a QR code that a scanner reads' {
            Skip-WithoutAesGcm
            Skip-Without zbarimg
            $sealed = $note | Protect-Base64Note @quick -QrCodePath code.png
            zbarimg --quiet --raw --nodbus code.png | Should -BeExactly $sealed
        }

        It 'give both the note and its QR code, or neither' {
            Skip-WithoutAesGcm
            Get-Failure TooLarge { 'x' * 2200 | Protect-Base64Note @quick -QrCodePath long.png }
            'a', 'b' | Protect-Base64Note @quick -QrCodePath two.png -ErrorAction Ignore | Should -BeNullOrEmpty
            'x' * 2100 | Protect-Base64Note @quick -QrCodePath code.svg | Should -Not -BeNullOrEmpty
            "$(Get-Name) $(([xml](Get-Text code.svg)).DocumentElement.Name)" | Should -Be 'code.svg svg'
        }
    }
}
