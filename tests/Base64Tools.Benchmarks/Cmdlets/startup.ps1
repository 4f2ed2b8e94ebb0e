# Import and first call, timed inside a new process.
$empty = Reset-Folder "$PWD/Empty"
Add-Type -OutputAssembly "$empty/Empty.dll" -TypeDefinition @'
using System.Management.Automation;
[Cmdlet("Get", "Nothing")]
public class GetNothing : PSCmdlet { [Parameter(Position = 0)] public string Text { get; set; } }
'@
$exports = @{ CmdletsToExport = 'Get-Nothing'; FunctionsToExport = @(); AliasesToExport = @() }
New-ModuleManifest "$empty/Empty.psd1" -RootModule Empty.dll @exports

function Measure-FirstCall([string] $Module, [string] $Call) {
    Invoke-FreshProcess @"
`$clock = [Diagnostics.Stopwatch]::StartNew()
Import-Module '$Module'
$Call
`$clock.Elapsed.TotalMilliseconds
"@
}

function Compare-FirstCall($Work, $Call, $Peer, $PeerCall, $Target) {
    $ours = { Measure-FirstCall $ModuleFolder $Call }
    $theirs = { Measure-FirstCall $empty "`$null = Get-Nothing hello; $PeerCall" }
    Compare-InTurn $Work $ours $Peer $theirs $Target -Unit time -Rounds 31 -TimesItself
}

Compare-FirstCall 'import, and encode a word' '$null = ConvertTo-Base64 hello' 'one empty cmdlet' '' 1.25
Compare-FirstCall 'import, and decode a word' '$null = ConvertFrom-Base64 aGVsbG8=' 'one empty cmdlet' '' $null

ConvertTo-Base64 (Get-Noise 150000) -OutFile encoded
$byHand = "[IO.File]::WriteAllBytes('$PWD/result', [Convert]::FromBase64String([IO.File]::ReadAllText('$PWD/encoded')))"
$decode = "ConvertFrom-Base64 -Path '$PWD/encoded' -OutFile '$PWD/result'"
Compare-FirstCall 'import, and decode a 200 KB file to a file' $decode `
    'that cmdlet, then [Convert] with [IO.File]' $byHand 1.4
