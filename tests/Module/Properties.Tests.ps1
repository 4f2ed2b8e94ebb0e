BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    function Get-Json { process { ConvertTo-Json $_ -Compress -Depth 5 } }
}
AfterAll { Set-Location -LiteralPath $Root }

Describe '-Property' {
    BeforeEach { Enter-EmptyFolder }

    It 'converts a copy of <Name>, and leaves the rest' -ForEach @(
        @{ Name = 'a custom object'; Make = { [pscustomobject]@{ Id = 1; Data = 'aGk='; Gone = $null } } }
        @{
            Name = 'an object that has been looked into'
            Make = {
                $o = [pscustomobject]@{ Id = 1; Data = 'aGk='; Gone = $null }
                $null = @($o.psobject.Properties)
                $o
            }
        }
        @{
            Name = 'an object with a type name'
            Make = { [pscustomobject]@{ PSTypeName = 'Mine'; Id = 1; Data = 'aGk='; Gone = $null } }
        }
        @{ Name = 'an ordered table'; Make = { [ordered]@{ Id = 1; Data = 'aGk='; Gone = $null } } }
        @{ Name = 'JSON'; Make = { '{"Id":1,"Data":"aGk=","Gone":null}' | ConvertFrom-Json } }
        @{
            Name = 'a typed dictionary'
            Make = {
                $d = [Collections.Generic.Dictionary[string, object]]::new()
                $d.Id = 1
                $d.Data = 'aGk='
                $d.Gone = $null
                $d
            }
        }
        @{
            Name = 'an object from a job'
            Make = { [pscustomobject]@{ Id = 1; Data = 'aGk='; Gone = $null } | Export-Clixml o; Import-Clixml o }
        }
    ) {
        $row = & $Make
        $row | ConvertFrom-Base64 -Property data, gone | Get-Json | Should -BeExactly '{"Id":1,"Data":"hi","Gone":null}'
        ConvertTo-Base64 $row -Property D* | Get-Json | Should -BeExactly '{"Id":1,"Data":"YUdrPQ==","Gone":null}'
        $copy = $row | ConvertFrom-Base64 -Property Data, D*
        $copy.Id = 2
        $copy.Data | Should -BeExactly 'hi'
        $row | Get-Json | Should -BeExactly '{"Id":1,"Data":"aGk=","Gone":null}'
    }

    It 'gives copies that work as any custom object does' {
        $copy = "Id,Data`n1,aGk=" | ConvertFrom-Csv | ConvertFrom-Base64 -Property Data
        $copy | Add-Member Extra 2
        $copy.PSObject.Properties.Remove('Id')
        $copy | Export-Clixml copy
        $copy.PSObject.Copy(), ($copy | Select-Object *), (Import-Clixml copy) | Get-Json | Select-Object -Unique |
            Should -BeExactly '{"Data":"hi","Extra":2}'
        ($copy | Get-Member -MemberType NoteProperty).Name | Should -Be 'Data', 'Extra'
        $copy | Format-List | Out-String | Should -Match 'Data +: hi'
    }

    It 'keeps the kind of a table, type names and computed properties' {
        (@{ a = 'x' } | ConvertTo-Base64 -Property a) -is [hashtable] | Should -BeTrue
        $row = [pscustomobject]@{ PSTypeName = 'Mine'; Data = 'aGk=' } |
            Add-Member ScriptProperty Size { $this.Data.Length } -PassThru
        $copy = $row | ConvertFrom-Base64 -Property Data
        $copy.PSTypeNames[0], $copy.Size, $row.Size | Should -Be 'Mine', 2, 4
    }

    It 'takes a .NET object, its copy from a job, a data row and an XML element' {
        $pair = [Collections.DictionaryEntry]::new('k', 'aGk=')
        ($pair | ConvertFrom-Base64 -Property Value).Value, $pair.Value | Should -BeExactly 'hi', 'aGk='
        [Tuple]::Create('k', 'aGk=') | Export-Clixml tuple
        $copied = Import-Clixml tuple
        ($copied | ConvertFrom-Base64 -Property Item2).Item2, $copied.Item2 | Should -BeExactly 'hi', 'aGk='

        $table = [Data.DataTable]::new()
        $null = $table.Columns.Add('Blob', [byte[]]), $table.Columns.Add('Note'),
            $table.Rows.Add([byte[]](1, 2), [DBNull]::Value)
        $copy = ConvertTo-Base64 $table -Property *
        $copy.PSObject.Properties.Name + $copy.Blob | Should -BeExactly 'Blob', 'Note', 'AQI='
        ([xml]'<a k="YQ=="><v>aGk=</v></a>').a | ConvertFrom-Base64 -Property * | Get-Json |
            Should -BeExactly '{"k":"a","v":"hi"}'
    }

    It 'leaves what a provider added out of a wildcard' {
        $copy = [pscustomobject]@{ Key = 'aGk='; PSPath = 'Registry::a'; PSChildName = 'a' } |
            ConvertFrom-Base64 -Property *
        $copy | Get-Json | Should -BeExactly '{"Key":"hi","PSPath":"Registry::a","PSChildName":"a"}'
    }

    It 'finds names with brackets, keys that are numbers, and keys that differ in case' {
        ([pscustomobject]@{ 'Size [K]' = 'a'; 'Size K' = 'b' } | ConvertTo-Base64 -Property 'Size [K]' | Get-Json) |
            Should -BeExactly '{"Size [K]":"YQ==","Size K":"b"}'
        ([ordered]@{ 1 = 'a'; 0 = 'b' } | ConvertTo-Base64 -Property 1).Values | Should -BeExactly 'YQ==', 'b'
        $cased = [Collections.Generic.Dictionary[string, string]]::new()
        $cased['A'], $cased['a'] = 'x', 'y'
        ($cased | ConvertTo-Base64 -Property a).Values | Should -BeExactly 'x', 'eQ=='
    }

    It 'converts the cell <Name>' -ForEach @(
        @{
            Name = 'of bytes'
            Command = { @{ a = [byte[]](1, 2) } | ConvertTo-Base64 -Property a }
            Expected = '"AQI="'
        }
        @{
            Name = 'of loose bytes'
            Command = { @{ a = [byte]1, [byte]2 } | ConvertTo-Base64 -Property a }
            Expected = '"AQI="'
        }
        @{
            Name = 'of several values'
            Command = { @{ a = 'YQ==', $null, 'Yg==' } | ConvertFrom-Base64 -Property a }
            Expected = '["a",null,"b"]'
        }
        @{
            Name = 'of lines'
            Command = { @{ a = 'YWJj', 'ZA==' } | ConvertFrom-Base64 -Property a -Join }
            Expected = '"abcd"'
        }
        @{
            Name = 'of two blocks'
            Command = { @{ a = ('a', 'b' | ConvertTo-Base64 -Format Pem) -join "`n" } | ConvertFrom-Base64 -Property a }
            Expected = '["a","b"]'
        }
        @{ Name = 'that is empty'; Command = { @{ a = '' } | ConvertFrom-Base64 -Property a }; Expected = '""' }
        @{
            Name = 'that is a secret'
            Command = { @{ a = Get-Secure 'hi' } | ConvertTo-Base64 -Property a }
            Expected = '"aGk="'
        }
        @{
            Name = 'that is a file'
            Command = { Set-File f hi; @{ a = Get-Item f } | ConvertTo-Base64 -Property a }
            Expected = '"aGk="'
        }
        @{
            Name = 'to bytes'
            Command = { @{ a = '/w==' } | ConvertFrom-Base64 -Property a -AsByteArray }
            Expected = '[255]'
        }
        @{
            Name = 'with options'
            Command = { @{ a = '>?' } | ConvertTo-Base64 -Property a -Encoding unicode -UrlSafe }
            Expected = '"PgA_AA"'
        }
    ) {
        (& $Command) | Get-Json | Should -BeExactly "{`"a`":$Expected}"
    }

    It 'names each bad cell, drops its row, and goes on' {
        $rows = "A,B`nYQ==,Yg==`nsecret*,/w==`nYw==,ZA==" | ConvertFrom-Csv
        $good = $rows | ConvertFrom-Base64 -Property A, B -ErrorAction SilentlyContinue -ErrorVariable failures
        $good | Get-Json | Should -BeExactly '{"A":"a","B":"b"}', '{"A":"c","B":"d"}'
        $failures.FullyQualifiedErrorId -replace ',.*' | Should -Be 'InvalidCharacter', 'NotText'
        "$($failures[0])", "$($failures[1])" -replace ':.*' |
            Should -BeExactly "Property 'A' of object 2", "Property 'B' of object 2"
        "$failures" | Should -Not -Match 'secret'
    }

    It 'refuses <Name>' -ForEach @(
        @{
            Name = 'a name that matches nothing'
            Command = { @{ a = 'x' } | ConvertTo-Base64 -Property a, b }
            Id = 'InvalidOption'
            Words = "'b'"
        }
        @{
            Name = 'a pattern that matches nothing'
            Command = { [pscustomobject]@{ a = 'x' } | ConvertTo-Base64 -Property b* }
            Id = 'InvalidOption'
            Words = "'b\*'"
        }
        @{
            Name = 'a number'
            Command = { @{ port = 1 } | ConvertTo-Base64 -Property * }
            Id = 'UnsupportedInput'
            Words = "'port'.*text"
        }
        @{
            Name = 'a nested object'
            Command = { @{ data = @{ a = 'YQ==' } } | ConvertFrom-Base64 -Property data }
            Id = 'UnsupportedInput'
            Words = "'data'.*pipe in"
        }
        @{
            Name = 'text'
            Command = { '{"a":1}' | ConvertTo-Base64 -Property a }
            Id = 'UnsupportedInput'
            Words = 'ConvertFrom-Json'
        }
        @{
            Name = 'a null argument'
            Command = { ConvertTo-Base64 $null -Property a }
            Id = 'UnsupportedInput'
            Words = 'null'
        }
    ) {
        (Get-Failure $Id $Command).Exception.Message | Should -Match $Words
    }

    It 'emits each row before it reads the next' {
        $order = [Collections.Generic.List[string]]::new()
        1..2 | ForEach-Object { $order.Add("in $_"); @{ a = "$_" } } | ConvertTo-Base64 -Property a |
            ForEach-Object { $order.Add($_.a) }
        $order | Should -BeExactly 'in 1', 'MQ==', 'in 2', 'Mg=='
    }

    It 'names the files of <Name>' -ForEach @(
        @{
            Name = 'a row with a FileName'
            Rows = @{ FileName = 'a.bin'; Name = 'b'; Data = 'aGk=' }
            Property = 'Data'
            Expected = 'a.bin'
        }
        @{
            Name = 'a row with a Name'
            Rows = @{ FileName = ''; name = 'b'; Data = 'aGk=' }
            Property = 'Data'
            Expected = 'b.txt'
        }
        @{
            Name = 'rows with one name'
            Rows = @{ Name = 'a.txt'; Data = 'aGk=' }, @{ Name = 'a.txt'; Data = 'aGk=' }
            Property = 'Data'
            Expected = 'a (2).txt a.txt'
        }
        @{
            Name = 'a row with a path for a name'
            Rows = @{ Name = '../../.profile'; Data = 'aGk=' }
            Property = 'Data'
            Expected = 'profile.txt'
        }
        @{
            Name = 'a row with no name'
            Rows = @{ Data = 'JVBERi0xLjQKJSVFT0YK' }
            Property = 'Data'
            Expected = 'Data.pdf'
        }
        @{ Name = 'a row whose name is the value'; Rows = @{ Name = 'aGk=' }; Property = 'Name'; Expected = 'Name.txt' }
        @{
            Name = 'two properties'
            Rows = @{ Name = 'n'; a = 'aGk='; 'tls.key' = 'aGk=' }
            Property = 'a', 'tls.key'
            Expected = 'a.txt tls.key'
        }
        @{
            Name = 'a secret'
            Rows = @{ name = 'aGk='; '/x/pin' = 'aGk='; none = $null }
            Property = '*'
            Expected = 'name.txt pin.txt'
        }
    ) {
        $Rows | ConvertFrom-Base64 -Property $Property -OutDirectory o | Should -BeNullOrEmpty
        Get-Name o | Should -BeExactly $Expected
    }

    It 'writes the files of a row together or not at all' {
        $rows = [ordered]@{ a = 'YQ=='; b = '*' }, [ordered]@{ c = 'Yw=='; d = 'ZA==' }
        $rows | ConvertFrom-Base64 -Property * -OutDirectory o -ErrorAction SilentlyContinue -ErrorVariable failures
        (Get-Name o), (Get-Text o/d.txt), $failures.Count | Should -BeExactly 'c.txt d.txt', 'd', 1
        $rows[1] | ConvertFrom-Base64 -Property * -OutDirectory none -WhatIf
        'none' | Should -Not -Exist
    }

    It 'writes encoded files, and one value to -OutFile' {
        (@{ Name = 'a.txt'; Data = 'hi' } | ConvertTo-Base64 -Property Data -OutDirectory o -PassThru).Name |
            Should -BeExactly 'a.txt.b64'
        @{ Data = 'aGk=' } | ConvertFrom-Base64 -Property Data -OutFile one
        (Get-Text o/a.txt.b64), (Get-Text one) | Should -BeExactly 'aGk=', 'hi'
        $null = Get-Failure MultipleResults {
            @{ a = 'aGk='; b = 'aGk=' } | ConvertFrom-Base64 -Property * -OutFile two
        }
        'two' | Should -Not -Exist
    }
}
