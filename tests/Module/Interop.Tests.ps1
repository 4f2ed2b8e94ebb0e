BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Other programs' {
    BeforeEach {
        Enter-EmptyFolder
        Set-File data (Get-Noise 100001)
        $hash = Get-Hash data
    }

    It 'write the same file as <Program> for <Size> bytes, which decodes' -ForEach @(
        foreach ($size in 0, 1, 48, 57, 700001) {
            @{ Size = $size; Program = 'base64 -w 76'; Width = 76 }
            @{ Size = $size; Program = 'base64 -w 0'; Width = 0 }
            @{ Size = $size; Program = 'openssl base64'; Width = 64 }
        }
    ) {
        Skip-Without $Program.Split(' ')[0]
        Skip-Unless $IsLinux 'it needs the programs of Linux'
        Set-File data (Get-Noise $Size)
        Invoke-Shell "$Program < data > theirs"
        ConvertTo-Base64 -Path data -LineLength $Width -OutFile ours
        ConvertFrom-Base64 -Path theirs -OutFile back
        (Get-Hash ours), (Get-Hash back) | Should -Be (Get-Hash theirs), (Get-Hash data)
    }

    It 'exchange certificates with OpenSSL' {
        Skip-Without openssl
        Invoke-Shell 'openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout key -out theirs 2> /dev/null; openssl x509 -in theirs -text > described'
        $certificate = [Security.Cryptography.X509Certificates.X509Certificate2]::new((ConvertFrom-Base64 -Path described -AsByteArray))
        $certificate | ConvertTo-Base64 -Format Pem -OutFile ours
        Get-Text ours | Should -BeExactly (Get-Text theirs)
    }

    It 'exchange armor with GnuPG' {
        Skip-Without gpg
        ConvertTo-Base64 -Path data -Format OpenPgp -Label 'ARMORED FILE' -OutFile ours
        Invoke-Shell 'mkdir -m 700 home; export GNUPGHOME=home; gpg -q --batch --dearmor < ours > read && gpg -q --batch --enarmor < data > theirs'
        ConvertFrom-Base64 -Path theirs -OutFile back -WarningAction Stop
        (Get-Hash read), (Get-Hash back) | Should -Be $hash, $hash
    }

    It 'exchange compressed data with gzip' {
        Skip-Without gzip
        ConvertTo-Base64 -Path data -Compress GZip | ConvertFrom-Base64 -OutFile ours
        Invoke-Shell 'gzip -d < ours > read && gzip -k data'
        ConvertTo-Base64 -Path data.gz | ConvertFrom-Base64 -Decompress -OutFile back
        (Get-Hash read), (Get-Hash back) | Should -Be $hash, $hash
    }

    It 'exchange mail and header words with Python' {
        Skip-Without python3
        $subject = (Expand-Escape 'Gr\u00fc\u00dfe \ud83d\ude00 ') * 9 + 'end'
        Set-File ours.eml "Subject: $(ConvertTo-Base64 $subject -Format EncodedWord)`r`n`r`n"
        Set-File mail.py @'
import email, email.header, email.message, email.policy
subject = str(email.message_from_binary_file(open('ours.eml', 'rb'), policy=email.policy.default)['Subject'])
open('subject', 'w').write(email.header.Header(subject, 'utf-8').encode())
message = email.message.EmailMessage(email.policy.SMTP)
message.set_content('See the attachment.')
message.add_attachment(open('data', 'rb').read(), 'application', 'octet-stream', filename='r\u00e9sum\u00e9.bin')
open('theirs.eml', 'wb').write(bytes(message))
'@
        Invoke-Shell 'python3 mail.py'
        ConvertFrom-Base64 -Path subject | Should -BeExactly $subject
        $file = ConvertFrom-Base64 -Path theirs.eml -OutDirectory mail -PassThru
        $file.Name, (Get-Hash $file.FullName) | Should -BeExactly (Expand-Escape 'r\u00e9sum\u00e9.bin'), $hash
    }

    It 'let Python read chunk documents, and write them again' {
        Skip-Without python3
        Split-Base64Chunk data -Count 5 -Format Json -OutFile chunks.json
        Split-Base64Chunk data -Count 5 -Format Mime -OutFile chunks.eml
        Set-File chunks.py @'
import base64, email, email.policy, json
document = json.load(open('chunks.json'))
message = email.message_from_binary_file(open('chunks.eml', 'rb'), policy=email.policy.strict)
open('from-json', 'wb').write(b''.join(map(base64.b64decode, document['chunks'])))
open('from-mime', 'wb').write(b''.join(part.get_content() for part in message.iter_attachments()))
json.dump(document, open('again.json', 'w'), sort_keys=True)
open('again.eml', 'wb').write(message.as_bytes(policy=email.policy.default.clone(refold_source='all')))
'@
        Invoke-Shell 'python3 chunks.py'
        'from-json', 'from-mime', (Join-Base64Chunk -Path again.json -WarningAction Stop), (Join-Base64Chunk -Path again.eml -WarningAction Stop) |
            ForEach-Object { Get-Hash $_ } | Should -Be (@($hash) * 4)
    }

    It 'exchange data URIs with Node' {
        Skip-Without node
        Set-File uri (Get-DataUri data 'application/x-test;a="b c"').Uri
        Set-File fetch.mjs @'
import fs from 'node:fs';
const response = await fetch(fs.readFileSync('uri', 'utf8'));
console.log(`data:${response.headers.get('content-type')};base64,${Buffer.from(await response.arrayBuffer()).toString('base64')}`);
'@
        $result = node fetch.mjs | ConvertFrom-Base64 -Detailed
        (Get-Hash $result.Bytes), $result.DeclaredType.Split(';')[0] | Should -Be $hash, 'application/x-test'
    }
}

Describe 'Public test data' {
    BeforeAll {
        function Get-Public([string] $Name) {
            $path = Join-Path $Root "../shared/conformance/$Name"
            Skip-Unless (Test-Path -LiteralPath $path) 'the folder ../shared/conformance is absent'
            Get-Content -LiteralPath $path -Raw -Encoding UTF8
        }
    }

    It 'passes the Base64 cases of web-platform-tests' {
        $cases = ConvertFrom-Json (Get-Public wpt/base64.json)
        $cases.Count | Should -Be 80
        foreach ($case in $cases) {
            $decoded = @(ConvertFrom-Base64 $case[0] -Mode Forgiving -AsByteArray -ErrorAction Ignore)
            "$($decoded.Count) $($decoded | ForEach-Object { $_ })" | Should -Be "$([int]($null -ne $case[1])) $($case[1])" -Because $case[0]
        }
    }

    # One case fails in a browser only because of its port, and no URL is parsed here.
    It 'passes their data URL cases' {
        foreach ($case in (ConvertFrom-Json (Get-Public wpt/data-urls.json)) | Where-Object { $_[0] -ne 'data://test:test/,X' }) {
            $result = ConvertFrom-Base64 $case[0] -Detailed -ErrorAction Ignore
            $expected = if ($null -ne $case[1]) { "$($case[1]) $($case[2])" } else { ' ' }
            "$($result.DeclaredType) $($result.Bytes)" | Should -BeExactly $expected -Because $case[0]
        }
    }

    It 'tells the type of real files from their bytes' {
        foreach ($row in (Get-Public files/types.tsv) -split "`n" -match "`t" | Select-Object -Skip 1) {
            $name, $type = $row.Trim().Split("`t")
            $bytes = [IO.File]::ReadAllBytes("$Root/../shared/conformance/files/$name")
            $type -split '[ ,|]' | Should -Contain (ConvertTo-Base64 $bytes -Detailed).MediaType -Because $name
        }
    }
}
