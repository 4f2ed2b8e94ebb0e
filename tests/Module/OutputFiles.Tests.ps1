BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Output files' {
    BeforeEach { Enter-EmptyFolder }

    It 'ends only wrapped output with a line break' {
        ConvertTo-Base64 abc -OutFile flat
        ConvertTo-Base64 abc -LineLength 76 -OutFile wrapped
        ConvertTo-Base64 '' -LineLength 76 -OutFile empty
        (Get-Text flat), (Get-Text wrapped), (Get-Text empty) | Should -BeExactly 'YWJj', "YWJj`n", ''
    }

    It 'replaces a file only with -Force, and may replace its own input' {
        Set-File file 'abc'
        Get-Failure FileExists { ConvertTo-Base64 -Path file -OutFile file }
        (ConvertTo-Base64 -Path file -OutFile file -Force -PassThru).Length | Should -Be 4
        Get-Text file | Should -BeExactly 'YWJj'
    }

    It 'leaves the old file whole and nothing else after <Id>' -ForEach @(
        @{ Id = 'InvalidCharacter'; Value = ('A' * 3000000) + '*' }
        @{ Id = 'MultipleResults'; Value = 'YQ==', 'Yg==' }
        @{ Id = 'MultipleResults'; Value = "-----BEGIN A-----`neA==`n-----END A-----`n" * 2 }
    ) {
        Set-File file 'old'
        Get-Failure $Id { $Value | ConvertFrom-Base64 -OutFile file -Force }
        "$(Get-Name) $(Get-Text file)" | Should -Be 'file old'
    }

    It 'joins piped lines that look like one wrapped value' {
        (ConvertTo-Base64 ('x' * 200) -LineLength 76) -split "`n" | ConvertFrom-Base64 -OutFile file
        Get-Text file | Should -BeExactly ('x' * 200)
    }

    It 'writes nothing with -WhatIf' {
        ConvertTo-Base64 a -OutFile a -WhatIf
        ConvertFrom-Base64 YQ== -OutDirectory b -WhatIf
        Split-Base64Chunk -InputObject a | Join-Base64Chunk -OutFile c -WhatIf
        Get-Name | Should -BeNullOrEmpty
    }

    It 'names the files of a batch from the input and the content' {
        Copy-Item "$Samples/dot.png" picture
        Set-File notes.txt 'a'
        Get-ChildItem -File | ConvertTo-Base64 -OutDirectory encoded
        Get-ChildItem encoded | ConvertFrom-Base64 -OutDirectory decoded
        "$(Get-Name encoded) $(Get-Name decoded)" | Should -Be 'notes.txt.b64 picture.b64 notes.txt picture.png'
    }

    It 'keeps attachments inside the folder and apart from each other' {
        $parts = '../../x.txt', 'x.txt', '/etc/X.txt' | ForEach-Object {
            "--b`nContent-Disposition: attachment; filename=`"$_`"`nContent-Transfer-Encoding: base64`n`nYQ==`n"
        }
        ConvertFrom-Base64 "Content-Type: multipart/mixed; boundary=b`n`n$(-join $parts)--b--" -OutDirectory mail
        "$(Get-Name): $(Get-Name mail)" | Should -Be 'mail: x (2).txt X (3).txt x.txt'
    }

    It 'keeps the access list of a file that it replaces' {
        Skip-Without setfacl
        Set-File file 'old'
        sh -c 'chmod 600 file && setfacl -m u:1234:rw file 2> /dev/null'
        Skip-Unless ($LASTEXITCODE -eq 0) 'this file system has no access lists'
        $before = Invoke-Shell 'getfacl -n file'
        ConvertTo-Base64 a -OutFile file -Force
        Invoke-Shell 'getfacl -n file' | Should -Be $before
    }

    It 'takes back the folders that it made for an item that failed' {
        $null = New-Item -ItemType Directory kept
        Set-File bad.b64 'YWJj*'
        Get-Failure InvalidCharacter { ConvertFrom-Base64 -Path bad.b64 -OutDirectory kept/a/b/ }
        "$(Get-Name):$(Get-Name kept)" | Should -Be 'bad.b64 kept:'
        'YQ==', '*' | ConvertFrom-Base64 -OutDirectory kept/a/b -ErrorAction SilentlyContinue
        Get-ChildItem kept/a/b | Should -HaveCount 1
    }

    It 'replaces a link in a folder, even one that leads nowhere' {
        Skip-Without ln
        Set-File 'a' 'a'
        Invoke-Shell 'mkdir out; ln -s ../gone out/a.b64'
        ConvertTo-Base64 -Path a -OutDirectory out -Force
        "$(Get-Name) $(Get-Text out/a.b64)" | Should -Be 'a out YQ=='
    }

    It 'numbers the chunks of a stream so that their files sort in order' {
        $packed = ConvertTo-Base64 (Get-Noise 1100) -Compress GZip | ConvertFrom-Base64 -AsByteArray
        [IO.Compression.GZipStream]::new([IO.MemoryStream]::new($packed), [IO.Compression.CompressionMode]::Decompress) | Split-Base64Chunk -ChunkSize 1 -Format Plain -OutDirectory parts
        Get-Hash (Join-Base64Chunk -Path parts/* 3>$null) | Should -Be (Get-Hash (Get-Noise 1100))
    }

    It 'warns when the file gets one chunk of several' {
        $block = Split-Base64Chunk -InputObject abcdef -Count 2 -Index 1 -Format Pem
        Get-Warning { ConvertFrom-Base64 $block -OutFile file } | Should -Match 'Join-Base64Chunk'
    }

    It 'follows a link, keeps permissions, and writes to a pipe without replacing it' {
        Skip-Without mkfifo
        Invoke-Shell 'echo old > real; chmod 640 real; ln -s real link; mkfifo pipe; (cat pipe > received; touch finished) > /dev/null 2>&1 &'
        ConvertTo-Base64 a -OutFile link -Force
        ConvertTo-Base64 b -OutFile pipe
        Invoke-Shell 'while [ ! -e finished ]; do sleep 0.05; done; test -L link && test -p pipe && ls -l real | grep -q "^-rw-r-----"'
        (Get-Text real), (Get-Text received) | Should -BeExactly 'YQ==', 'Yg=='
    }
}
