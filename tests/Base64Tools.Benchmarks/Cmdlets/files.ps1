# File to file.
Write-NoiseFile data 1024
ConvertTo-Base64 -Path data -LineLength 76 -OutFile bare
$encode = { ConvertTo-Base64 -Path data -LineLength 76 -OutFile result }
$decode = { ConvertFrom-Base64 -Path bare -OutFile result }

if ($IsLinux) {
    $copy = { dd if=bare of=result bs=1M status=none }
    Compare-InTurn 'encode 1 GiB, wrapped' $encode 'coreutils base64' { sh -c 'base64 data > result' } 3
    Compare-InTurn 'decode 1 GiB, wrapped' $decode 'coreutils base64' { sh -c 'base64 -d bare > result' } 6
    Compare-InTurn 'encode 1 GiB, wrapped' $encode 'dd of the encoded file' $copy 0.8
    Compare-InTurn 'decode 1 GiB, wrapped' $decode 'dd of the encoded file' $copy 0.8
}
else {
    Write-Information 'Skipped: the peers base64 and dd are those of Linux.' -InformationAction Continue
}
Measure-Growth 'encode 1 GiB' $encode
Measure-Growth 'decode 1 GiB' $decode
