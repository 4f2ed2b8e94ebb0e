BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Chunks' {
    BeforeEach {
        Enter-EmptyFolder
        Set-File data.bin (Get-Noise 1000)
        $hash = Get-Hash data.bin
        $chunks = Split-Base64Chunk data.bin -ChunkSize 300
    }

    It 'describe their range, their file and their hashes' {
        $chunks | ForEach-Object {
            "$($_.Index)/$($_.TotalChunks) $($_.Offset)+$($_.ByteCount) $($_.FileName) $($_.FileSize)"
        } |
            Should -Be '1/4 0+300 data.bin 1000', '2/4 300+300 data.bin 1000', '3/4 600+300 data.bin 1000',
            '4/4 900+100 data.bin 1000'
        $chunks.FileSha256 | Should -BeExactly $null, $null, $null, $hash.ToLower()
        $chunks[1].Sha256 | Should -BeExactly (Get-Hash ([Convert]::FromBase64String($chunks[1].Data))).ToLower()
    }

    It 'come back from <Name>, in reverse and with a repeat' -ForEach @(
        @{ Name = 'live objects'; Carry = { $args[0] } }
        @{ Name = 'JSON objects'; Carry = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Name = 'JSON text'; Carry = { $args[0] | ConvertTo-Json } }
        @{ Name = 'a JSON message each'; Carry = { $args[0] | ForEach-Object { ConvertTo-Json $_ -Compress } } }
        @{ Name = 'CSV'; Carry = { $args[0] | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv } }
        @{ Name = 'CLIXML'; Carry = { $args[0] | Export-Clixml chunks.xml; Import-Clixml chunks.xml } }
        @{
            Name = 'hashtables'
            Carry = { $args[0] | ForEach-Object { @{ index = $_.Index; data = $_.Data; fileSha256 = $_.FileSha256 } } }
        }
    ) {
        & $Carry $chunks[3, 2, 1, 1, 0] | Join-Base64Chunk -OutFile joined -WarningVariable warnings
        Get-Hash joined | Should -Be $hash
        $warnings | Should -BeNullOrEmpty
        Get-Name | Should -Not -Match tmp
    }

    It 'come back from a job' {
        Skip-Unless (Get-ChildItem $PSHOME | Where-Object Name -Match '^(pwsh|powershell)(\.exe)?$') 'PowerShell as a .NET tool cannot start jobs'
        $path = Resolve-Here data.bin
        $job = Start-Job { Import-Module $using:ModuleFolder; Split-Base64Chunk $using:path -Count 3 }
        Get-Hash ($job | Receive-Job -Wait -AutoRemoveJob | Join-Base64Chunk) | Should -Be $hash
    }

    It 'come back from <_> as a string, as lines, as a file and as a file each' -ForEach Plain, Json, Mime, Pem {
        $WarningPreference = 'SilentlyContinue'
        $options = @{ Path = 'data.bin'; ChunkSize = 100; Format = $_ }
        Split-Base64Chunk @options -OutFile document
        Split-Base64Chunk @options -OutDirectory parts
        Get-ChildItem parts | Should -HaveCount 10
        $joined = (Split-Base64Chunk @options | Join-Base64Chunk), (Get-Content document | Join-Base64Chunk),
            (Join-Base64Chunk -Path document),
        (Get-ChildItem parts | Join-Base64Chunk), (Get-ChildItem parts | Get-Content -Raw | Join-Base64Chunk)
        $joined | ForEach-Object { Get-Hash $_ } | Should -Be (@($hash) * 5)
    }

    It 'come back from a parsed Json document' {
        Get-Hash (Split-Base64Chunk data.bin -Count 3 -UrlSafe -Format Json | ConvertFrom-Json | Join-Base64Chunk) |
            Should -Be $hash
    }

    It 'are named when missing, and can be sent again by that list' {
        $failure = Get-Failure MissingChunk { $chunks[0, 2] | Join-Base64Chunk -OutFile joined }
        $failure.Exception.Message | Should -Match '2, 4'
        Get-Name | Should -Be data.bin
        $chunks[0, 2] + (Split-Base64Chunk data.bin -ChunkSize 300 -Index $failure.Exception.ChunkIndices) |
            Join-Base64Chunk -OutDirectory received
        Get-Hash received/data.bin | Should -Be $hash
    }

    It 'are named when <Name>' -ForEach @(
        @{ Name = 'changed'; Id = 'ChecksumMismatch'; Change = { $args[0].Data = 'AAAA' + $args[0].Data.Substring(4) } }
        @{ Name = 'cut off'; Id = 'ChecksumMismatch'; Change = { $args[0].Data = $args[0].Data.Substring(0, 101) } }
        @{ Name = 'given another hash'; Id = 'ChecksumMismatch'; Change = { $args[0].Sha256 = '0' * 64 } }
        @{ Name = 'from another file'; Id = 'ChunkConflict'; Change = { $args[0].FileName = 'other.bin' } }
        @{ Name = 'moved'; Id = 'ChunkConflict'; Change = { $args[0].Offset = 1PB } }
    ) {
        $copies = $chunks | Select-Object *
        & $Change $copies[2]
        (Get-Failure $Id { $copies | Join-Base64Chunk -OutFile joined }).Exception.ChunkIndices | Should -Be 3
        Get-Name | Should -Be data.bin
    }

    It 'give no result after any input has failed' {
        Set-File first 'YQ=='
        Join-Base64Chunk -Path first, absent -OutFile joined -ErrorAction SilentlyContinue -ErrorVariable failures
        "$($failures.Count) $(Get-Name)" | Should -Be '1 data.bin first'
    }

    It 'draw one warning when nothing can be verified' {
        @(Get-Warning { Split-Base64Chunk data.bin -Count 3 -NoHash | Join-Base64Chunk }) -match 'unverified' |
            Should -HaveCount 1
        @(Get-Warning { $chunks.Data | Join-Base64Chunk }) -match 'unverified' | Should -HaveCount 1
    }

    It 'fill a limit on their length' {
        (Split-Base64Chunk data.bin -MaxLength 103 | ForEach-Object { $_.Data.Length } | Measure-Object -Maximum).Maximum | Should -Be 100
        (Split-Base64Chunk data.bin -MaxLength 500 -Format Pem) -split "`n`n" |
            ForEach-Object { $_.Length | Should -BeLessOrEqual 500 }
    }

    It 'make one empty chunk of empty input' {
        Set-File empty ''
        $chunk = @(Split-Base64Chunk empty)
        "$($chunk.Count) $($chunk[0].TotalChunks) '$($chunk[0].Data)' $(($chunk | ConvertTo-Csv -NoTypeInformation | ConvertFrom-Csv | Join-Base64Chunk).Length)" | Should -Be "1 1 '' 0"
    }

    It 'refuse <Keys>' -ForEach @{ Count = 2; ChunkSize = 5 }, @{ Index = 2 }, @{ MaxLength = 3 },
        @{ Format = 'Pem'; UrlSafe = $true }, @{ Format = 'Plain'; Delimiter = 'abc' } {
        $options = $_
        Get-Failure InvalidOption { Split-Base64Chunk data.bin @options }
    }
}

Describe 'Stored chunks' {
    It 'still join: v1.<_>' -ForEach txt, json, eml, pem, objects.json, csv, clixml {
        $path = "$Samples/chunks/v1.$_"
        $stored = switch ($_) { csv { Import-Csv $path } clixml { Import-Clixml $path } default { Get-Item $path } }
        $stored | Join-Base64Chunk -WarningAction Ignore | ForEach-Object { $_ } | Should -Be (0..255)
    }
}
