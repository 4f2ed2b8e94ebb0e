# Import and first call, timed inside a new process.
$empty = Reset-Folder "$PWD/Empty"
Add-Type -OutputAssembly "$empty/Empty.dll" -TypeDefinition @'
using System.Management.Automation;
[Cmdlet("Get", "Nothing")] public class GetNothing : PSCmdlet { [Parameter(Position = 0)] public string Text { get; set; } }
'@
New-ModuleManifest "$empty/Empty.psd1" -RootModule Empty.dll -CmdletsToExport Get-Nothing -FunctionsToExport @() -AliasesToExport @()

function Measure-FirstCall([string] $Module, [string] $Call) {
    Invoke-FreshProcess "`$clock = [Diagnostics.Stopwatch]::StartNew(); Import-Module '$Module'; $Call; `$clock.Elapsed.TotalMilliseconds"
}

$nothing = { Measure-FirstCall $empty '$null = Get-Nothing hello' }
Compare-InTurn 'import and encode' { Measure-FirstCall $ModuleFolder '$null = ConvertTo-Base64 hello' } 'one empty cmdlet' $nothing 1.5 -Unit time -Rounds 11 -TimesItself
Compare-InTurn 'import and decode' { Measure-FirstCall $ModuleFolder '$null = ConvertFrom-Base64 aGVsbG8=' } 'one empty cmdlet' $nothing 1.5 -Unit time -Rounds 11 -TimesItself
