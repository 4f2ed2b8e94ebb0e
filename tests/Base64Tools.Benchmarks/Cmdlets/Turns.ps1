function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

function Get-Noise([int] $Count) {
    $bytes = [byte[]]::new($Count)
    [Random]::new(1).NextBytes($bytes)
    , $bytes
}

function Write-NoiseFile([string] $Path, [int] $Mebibytes) {
    $block = Get-Noise 1MB
    $file = [IO.File]::Create($Path)
    1..$Mebibytes | ForEach-Object { $file.Write($block) }
    $file.Dispose()
}

function Get-Row($Work, $Peer, [double] $Value, $Target, $Unit, $Note) {
    $figure = $Value.ToString('F2', [cultureinfo]::InvariantCulture)
    [pscustomobject]@{ Work = $Work; Peer = $Peer; Value = $figure; Target = "$Target"; Unit = $Unit; Note = $Note }
}

# The unit 'speed' is the peer's time over ours, with a floor as the target; 'time' is the inverse, with a ceiling.
function Compare-InTurn {
    param(
        [string] $Work, [scriptblock] $Ours, [string] $Peer, [scriptblock] $Theirs, [Nullable[double]] $Target,
        [ValidateSet('speed', 'time')] [string] $Unit = 'speed', [int] $Rounds = 5, [switch] $TimesItself
    )

    $times = foreach ($round in 0..$Rounds) {
        # Every other turn can be slower whatever runs in it, so each side gets an odd turn and an even one.
        $turns = foreach ($side in $Ours, $Theirs, $Theirs, $Ours) {
            Remove-Item result*
            [GC]::Collect()
            $clock = [Diagnostics.Stopwatch]::StartNew()
            $reported = & $side
            if ($TimesItself) { [double]$reported } else { $clock.Elapsed.TotalMilliseconds }
        }
        if ($round -gt 0) { , ((($turns[0] + $turns[3]) / 2), (($turns[1] + $turns[2]) / 2)) }
    }
    $ratio = Get-Median ($times | ForEach-Object { if ($Unit -eq 'speed') { $_[1] / $_[0] } else { $_[0] / $_[1] } })
    $ourTime = Get-Median ($times | ForEach-Object { $_[0] })
    $theirTime = Get-Median ($times | ForEach-Object { $_[1] })
    Get-Row $Work $Peer $ratio $Target $Unit ('{0:F0} against {1:F0} ms' -f $ourTime, $theirTime)
}

function Invoke-FreshProcess([string] $Script) {
    $preferences = { $ErrorActionPreference = 'Stop'; $ProgressPreference = $WarningPreference = 'SilentlyContinue' }
    Set-Content child.ps1 "$preferences; $Script"
    $program, $prefix = Get-PowerShellCommand
    & $program @prefix child.ps1
    if ($LASTEXITCODE -ne 0) { throw 'A child process failed.' }
}

# Growth is the peak working set of a new process, less its working set after the import.
function Measure-Growth([string] $Work, [scriptblock] $Command) {
    Remove-Item result*
    $growth = Invoke-FreshProcess @"
Import-Module '$ModuleFolder'
`$before = [Diagnostics.Process]::GetCurrentProcess().WorkingSet64
$Command
([Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 - `$before) / 1e6
"@
    Get-Row $Work '' $growth 64 'MB' ''
}
