# What a reader and the judge cost on top of the decoder. Each peer is the same lines with no envelope.
Write-NoiseFile data 1024
$decodeBare = { ConvertFrom-Base64 -Path bare -OutFile result }
$decodeEnvelope = { ConvertFrom-Base64 -Path envelope -OutFile result }

ConvertTo-Base64 -Path data -LineLength 64 -OutFile bare
ConvertTo-Base64 -Path data -Format Pem -OutFile envelope
Compare-InTurn 'decode 1 GiB of PEM' $decodeEnvelope 'the bare file' $decodeBare 1.25 -Unit time
Measure-Growth 'decode 1 GiB of PEM' $decodeEnvelope

Remove-Item bare, envelope
ConvertTo-Base64 -Path data -Format Mime -OutFile bare
Split-Base64Chunk data -Count 1 -NoHash -Format Mime -OutFile envelope
Compare-InTurn 'decode 1 GiB of mail' $decodeEnvelope 'the bare file' $decodeBare 1.25 -Unit time
Measure-Growth 'decode 1 GiB of mail' $decodeEnvelope
Compare-InTurn 'decode 1 GiB, wrapped, and judge it' $decodeBare `
    '-Mode Standard' { ConvertFrom-Base64 -Path bare -OutFile result -Mode Standard } 1.1 -Unit time
