# Chunk documents of a 1 GiB file.
Write-NoiseFile data 1024
ConvertTo-Base64 -Path data -OutFile bare
$hash = { $null = Get-FileHash data }
$encode = { ConvertTo-Base64 -Path data -OutFile result }
$decode = { ConvertFrom-Base64 -Path bare -OutFile result }
$join = { Join-Base64Chunk -Path document -OutFile result }

foreach ($format in 'Json', 'Mime', 'Pem') {
    $split = [scriptblock]::Create("Split-Base64Chunk data -Format $format -OutFile result")
    Compare-InTurn "split to $format" $split 'Get-FileHash' $hash 1.5 -Unit time
    Measure-Growth "split to $format" $split
    Move-Item result document -Force
    Compare-InTurn "join from $format" $join 'Get-FileHash' $hash 1.5 -Unit time
    Measure-Growth "join from $format" $join
}

foreach ($format in 'Json', 'Plain') {
    $split = [scriptblock]::Create("Split-Base64Chunk data -Format $format -NoHash -OutFile result")
    Compare-InTurn "split to $format, -NoHash" $split 'ConvertTo-Base64' $encode 1.5 -Unit time
    Measure-Growth "split to $format, -NoHash" $split
    Move-Item result document -Force
    Compare-InTurn "join from $format, -NoHash" $join 'ConvertFrom-Base64' $decode 1.5 -Unit time
    Measure-Growth "join from $format, -NoHash" $join
}

Remove-Item document, bare
Split-Base64Chunk data -ChunkSize 1MB -OutDirectory parts
Measure-Growth 'join 1,024 files in reverse order' {
    $files = [IO.Directory]::GetFiles('parts') | Sort-Object -Descending
    Join-Base64Chunk -LiteralPath $files -OutFile result
}
Remove-Item parts -Recurse

# A text of 256 MiB that another tool cut anywhere, against the same text whole.
Write-NoiseFile data 192
ConvertTo-Base64 -Path data -OutFile bare
$text = [IO.File]::ReadAllText('bare')
function Get-Piece([int] $Length) {
    for ($start = 0; $start -lt $text.Length; $start += $Length) {
        $text.Substring($start, [Math]::Min($Length, $text.Length - $start))
    }
}

$number = 0
Get-Piece (1MB - 1) | ForEach-Object { [IO.File]::WriteAllText("part$((++$number))", $_) }
$pieces = Get-Piece 4095
$joinFiles = { Join-Base64Chunk -Path part* -Concatenate -OutFile result }
$joinStrings = { Join-Base64Chunk $pieces -Concatenate -OutFile result }
Compare-InTurn 'join files cut every 1,048,575 characters' $joinFiles 'ConvertFrom-Base64' $decode 1.25 -Unit time
Compare-InTurn 'join strings cut every 4,095 characters, to a file' $joinStrings `
    'ConvertFrom-Base64' { ConvertFrom-Base64 $text -OutFile result } 1.25 -Unit time
Compare-InTurn 'the same, to an array' { $null = Join-Base64Chunk $pieces -Concatenate } `
    'ConvertFrom-Base64' { $null = ConvertFrom-Base64 $text -AsByteArray } 1.25 -Unit time
Remove-Item part*, bare
$text = $pieces = $null

# A million chunks of 48 bytes, and a tenth as many.
[IO.File]::WriteAllBytes('data', (Get-Noise 48000000))
[IO.File]::WriteAllBytes('tenth', (Get-Noise 4800000))
foreach ($format in 'Plain', 'Json', 'Mime', 'Pem') {
    Split-Base64Chunk data -ChunkSize 48 -Format $format -OutFile document -Force
    Split-Base64Chunk tenth -ChunkSize 48 -Format $format -OutFile shorter -Force
    Measure-Growth "join a million chunks from $format" $join
    Compare-InTurn "join a million chunks from $format" $join `
        'a tenth as many' { Join-Base64Chunk -Path shorter -OutFile result } 15 -Unit time -Rounds 3
}

$blocks = [IO.File]::ReadAllText('document').Split("`n`n")
[Random]::new(1).Shuffle[string]($blocks)
[IO.File]::WriteAllLines('document', $blocks)
Measure-Growth 'join a million chunks from Pem, shuffled' $join
