# Values in memory.
$bytes = Get-Noise 96MB
$flat = [Convert]::ToBase64String($bytes)
$wrapped = [Convert]::ToBase64String($bytes, 'InsertLineBreaks')

Compare-InTurn 'decode 96 MiB' { $null = ConvertFrom-Base64 $flat -AsByteArray } `
    '[Convert]::FromBase64String' { $null = [Convert]::FromBase64String($flat) } 5
Compare-InTurn 'decode 96 MiB, wrapped' { $null = ConvertFrom-Base64 $wrapped -AsByteArray } `
    '[Convert]::FromBase64String' { $null = [Convert]::FromBase64String($wrapped) } 5
Compare-InTurn 'encode 96 MiB' { $null = ConvertTo-Base64 $bytes } `
    '[Convert]::ToBase64String' { $null = [Convert]::ToBase64String($bytes) } 1.1
Compare-InTurn 'encode 96 MiB, wrapped' { $null = ConvertTo-Base64 $bytes -Format Mime } `
    '[Convert]::ToBase64String' { $null = [Convert]::ToBase64String($bytes, 'InsertLineBreaks') } 3
$bytes = $flat = $wrapped = $null

$texts = [string[]](1..100000 | ForEach-Object { "user$_@example.com" })
$values = [string[]]($texts | ConvertTo-Base64)
$decode = { $null = $values | ConvertFrom-Base64 }
$turns = @{ Peer = 'ForEach-Object { [Convert]::... }'; Target = 1; Rounds = 11 }
Compare-InTurn 'encode 100,000 short strings' { $null = $texts | ConvertTo-Base64 } @turns -Theirs {
    $null = $texts | ForEach-Object { [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($_)) }
}
Compare-InTurn 'decode 100,000 short strings' $decode @turns -Theirs {
    $null = $values | ForEach-Object { [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($_)) }
}
Compare-InTurn 'the same, with envelopes recognised' $decode `
    '-Mode Standard' { $null = $values | ConvertFrom-Base64 -Mode Standard } 1.1 -Unit time -Rounds 11
