# Ten times the input must take about ten times as long. The target leaves room for noise and for leaving the cache.
. "$PSScriptRoot/../../Module/ParserLoads.ps1"
$passphrase = New-Base64Secret -AsSecureString

foreach ($load in Get-ParserLoad) {
    $small, $large = (& $load.Make (10 * $load.Size)), (& $load.Make (100 * $load.Size))
    Compare-InTurn "$($load.Name), 10 times the input" { $null = & $load.Read $large } `
        'once the input' { $null = & $load.Read $small } 15 -Unit time
}

$salt = Get-Noise 16
$derive = { $null = [Security.Cryptography.Rfc2898DeriveBytes]::Pbkdf2($salt, $salt, 600000, 'SHA256', 32) }
$note = 'a note' | Protect-Base64Note $passphrase
$turns = @{ Peer = 'PBKDF2 alone'; Theirs = $derive; Target = 1.2; Unit = 'time'; Rounds = 11 }
Compare-InTurn 'protect a note' { $null = 'a note' | Protect-Base64Note $passphrase } @turns
Compare-InTurn 'open a note' { $null = $note | Unprotect-Base64Note $passphrase } @turns
