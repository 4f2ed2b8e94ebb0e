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

    It 'cut the text with split <Options>, which joins' -ForEach @(
        @{ Options = '-b 4095' }, @{ Options = '-b 197' }, @{ Options = '-n 7' }, @{ Options = '-l 5' },
        @{ Options = '-b 133 -d' }, @{ Options = '-b 4095 --numeric-suffixes=1 -a 3 --additional-suffix=.b64' },
        @{ Options = '-b 499 -x' }
    ) {
        Skip-Without split
        Skip-Unless $IsLinux 'it needs the programs of Linux'
        foreach ($width in 76, 0) {
            Invoke-Shell "rm -f x*; base64 -w $width data > whole; split $Options whole"
            Join-Base64Chunk -Path x* -Concatenate -OutFile joined -Force -WarningAction SilentlyContinue -WarningVariable warnings
            Get-Hash joined | Should -Be $hash
            $warnings | Should -Match unverified
        }
    }

    It 'cut the file with split and encode each part, which joins' {
        Skip-Without split
        Skip-Unless $IsLinux 'it needs the programs of Linux'
        Invoke-Shell 'split -b 1000 -d --filter=''base64 > $FILE'' data'
        Get-Hash (Join-Base64Chunk -Path x* -WarningAction Ignore) | Should -Be $hash
        Remove-Item x9000
        @(Get-Warning { Join-Base64Chunk -Path x* })[0] | Should -Match "'x9000' is missing"
    }

    It 'let OpenSSL read a DER certificate with a key of <_> as our PEM' -ForEach 'rsa:2048', 'ed25519' {
        Skip-Without openssl
        Invoke-Shell "openssl req -x509 -newkey $_ -nodes -subj /CN=test -keyout key -outform DER -out der 2> /dev/null"
        ConvertTo-Base64 -Path der -Format Pem -OutFile ours -WarningAction Stop
        Invoke-Shell 'openssl x509 -in ours -inform PEM > theirs'
        Get-Text ours | Should -BeExactly (Get-Text theirs)

        $bytes = [IO.File]::ReadAllBytes((Resolve-Here der))
        $stream = [IO.MemoryStream]::new($bytes)
        $lengths = (Get-Item der), $bytes, $stream | Measure-Base64 -Format Pem | ForEach-Object EncodedLength
        $lengths | Should -Be (@((Get-Text theirs).Length - 1) * 3)
        ConvertTo-Base64 $stream -Format Pem | Should -BeExactly (Get-Text theirs).TrimEnd()
        Get-Warning { ConvertTo-Base64 -Path theirs -Format Pem } | Should -Match 'PEM already'

        foreach ($other in [byte[]]($bytes + 0), [byte[]]$bytes[0..200]) {
            ConvertTo-Base64 $other -Format Pem | Should -BeLike '-----BEGIN DATA*'
        }
        ConvertTo-Base64 $bytes -Format Pem -Compress GZip | Should -BeLike '-----BEGIN DATA*'
    }

    It 'give the label that OpenSSL writes for: <Make>' -ForEach @(
        'pkey -in rsa', 'pkey -in ec', 'pkey -in ec -pubout', 'rsa -in rsa -RSAPublicKey_out',
            'rsa -in rsa -traditional',
        'ec -in ec', 'genpkey -algorithm ed25519', 'pkcs8 -topk8 -in ec -passout pass:word',
        'req -new -key ec -subj /CN=test',
        'ca -gencrl -config ca -keyfile ec -cert certificate -md sha256 -crldays 1',
        'crl2pkcs7 -nocrl -certfile certificate' |
            ForEach-Object { @{ Make = $_ } }
    ) {
        Skip-Without openssl
        Set-File ca "[ca]`ndefault_ca = test`n[test]`ndatabase = index`n"
        Set-File index ''
        Invoke-Shell ('exec 2> /dev/null; openssl genrsa -out rsa 1024; openssl ecparam -genkey -name prime256v1 -noout -out ec; ' +
            "openssl req -x509 -key ec -subj /CN=test -out certificate; openssl $Make > theirs")
        ConvertFrom-Base64 -Path theirs -OutFile der
        $label = [regex]::Match((Get-Warning { ConvertTo-Base64 -Path der -Format Pem }), "-Label '(.+)'").Groups[1].Value
        ConvertTo-Base64 -Path der -Format Pem -Label $label -OutFile ours -WarningAction Stop
        Get-Text ours | Should -BeExactly (Get-Text theirs)
    }

    It 'let Chromium draw SVG that came from a string' {
        Skip-Without chromium
        $drawing = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><title>{0}</title>' +
        '<rect width="8" height="8" fill="rgb(1,2,3)"/></svg>'
        $drawing = $drawing -f (Expand-Escape '\u00e9\u65e5')
        $images = ($drawing | Get-DataUri -As Img),
        ('<?xml version="1.0" encoding="utf-16"?>', $drawing | Get-DataUri -Join -As Img -Width 16),
        ($drawing | Get-DataUri -MediaType text/plain -As Img)
        Set-File page.html @"
<body>$images<script>onload = () => document.title = [...document.images].map(image => {
    if (!image.naturalWidth) return 'broken';
    const canvas = document.createElement('canvas').getContext('2d');
    canvas.drawImage(image, 0, 0);
    return image.width + ':' + canvas.getImageData(4, 4, 1, 1).data;
}).join(' ');</script>
"@
        Invoke-Shell ('chromium --headless --no-sandbox --disable-gpu --disable-background-networking --no-first-run ' +
            '--host-resolver-rules="MAP * ~NOTFOUND" --user-data-dir=profile --dump-dom page.html > drawn 2> /dev/null')
        Get-Text drawn | Should -Match '<title>8:1,2,3,255 16:1,2,3,255 broken</title>'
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
        'from-json', 'from-mime', (Join-Base64Chunk -Path again.json -WarningAction Stop),
            (Join-Base64Chunk -Path again.eml -WarningAction Stop) |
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
            "$($decoded.Count) $($decoded | ForEach-Object { $_ })" |
                Should -Be "$([int]($null -ne $case[1])) $($case[1])" -Because $case[0]
        }
    }

    # One case fails in a browser only because of its port, and no URL is parsed here.
    It 'passes their data URL cases' {
        foreach ($case in (ConvertFrom-Json (Get-Public wpt/data-urls.json)) | Where-Object { $_[0] -ne 'data://test:test/,X' }) {
            $result = ConvertFrom-Base64 $case[0] -Detailed -ErrorAction Ignore -WarningAction Ignore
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
