# Chunk documents of a 1 GiB file.
Write-NoiseFile data 1024
ConvertTo-Base64 -Path data -OutFile bare
$hash = { $null = Get-FileHash data }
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
    Compare-InTurn "split to $format, -NoHash" $split 'ConvertTo-Base64' { ConvertTo-Base64 -Path data -OutFile result } 1.5 -Unit time
    Measure-Growth "split to $format, -NoHash" $split
    Move-Item result document -Force
    Compare-InTurn "join from $format, -NoHash" $join 'ConvertFrom-Base64' { ConvertFrom-Base64 -Path bare -OutFile result } 1.5 -Unit time
    Measure-Growth "join from $format, -NoHash" $join
}

Remove-Item document, bare
Split-Base64Chunk data -ChunkSize 1MB -OutDirectory parts
Measure-Growth 'join 1,024 files in reverse order' {
    $files = [IO.Directory]::GetFiles('parts') | Sort-Object -Descending
    Join-Base64Chunk -LiteralPath $files -OutFile result
}
