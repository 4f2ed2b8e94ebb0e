# A column of 100,000 rows, against the loops that people write for it.
$plain = 1..100000 | ForEach-Object { "$_,user$_,The note of user $_" } | ConvertFrom-Csv -Header Id, Name, Data
$encoded = $plain | ConvertTo-Base64 -Property Data | ConvertTo-Csv | ConvertFrom-Csv
$peer = 'ForEach-Object { [pscustomobject]@{ ... [Convert]::... } }'
$decode = { $null = $encoded | ConvertFrom-Base64 -Property Data }
$turns = @{ Peer = $peer; Target = 0.5; Unit = 'time'; Rounds = 15 }

Compare-InTurn 'encode a column of 100,000 rows' { $null = $plain | ConvertTo-Base64 -Property Data } -Theirs {
    $null = $plain | ForEach-Object {
        [pscustomobject]@{
            Id = $_.Id
            Name = $_.Name
            Data = [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($_.Data))
        }
    }
} @turns
Compare-InTurn 'decode a column of 100,000 rows' $decode -Theirs {
    $null = $encoded | ForEach-Object {
        [pscustomobject]@{
            Id = $_.Id
            Name = $_.Name
            Data = [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($_.Data))
        }
    }
} @turns

# A loop that changes its input makes no copy. It writes to Name here, so that every turn finds Base64 in Data.
Compare-InTurn 'the same, against a loop that changes its input' $decode 'ForEach-Object { $_.Name = [Convert]::...; $_ }' {
    $null = $encoded | ForEach-Object {
        $_.Name = [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($_.Data))
        $_
    }
} -Unit time -Rounds 15
$plain = $encoded = $null

$rows = [IO.File]::CreateText((Join-Path $PWD rows.csv))
$rows.WriteLine('Id,Data')
foreach ($id in 1..1000000) { $rows.WriteLine("$id,VGhlIG5vdGUgb2YgYSB1c2Vy") }
$rows.Dispose()
Measure-Growth 'decode a column of a million rows, from a file to a file' {
    Import-Csv rows.csv | ConvertFrom-Base64 -Property Data | Export-Csv result.csv
}
