# Dot-sourced by each test file's BeforeAll.
$ErrorActionPreference = 'Stop'
$Root = Split-Path (Split-Path $PSScriptRoot)
$Samples = Join-Path $Root 'tests/samples'
$ModuleFolder = (Get-Module Base64Tools).ModuleBase
$IsUnix = [IO.Path]::DirectorySeparatorChar -eq '/'
$IsWine = -not $IsUnix -and (Test-Path Env:WINEPREFIX)
$IsFrameworkBuild = [bool]([Base64Tools.DataUri].Assembly.GetReferencedAssemblies() | Where-Object Name -EQ mscorlib) -and
    [Base64Tools.DataUri].Assembly.GetCustomAttributes([Runtime.Versioning.TargetFrameworkAttribute], $false)[0].FrameworkName -like '.NETFramework*'

function Enter-EmptyFolder {
    Set-Location -LiteralPath (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
}

function Resolve-Here([string] $Name) { [IO.Path]::Combine($PWD.ProviderPath, $Name) }

function Get-Noise([int] $Count) {
    $bytes = [byte[]]::new($Count)
    [Random]::new($Count).NextBytes($bytes)
    , $bytes
}

function Set-File([string] $Name, $Content) {
    if ($Content -is [string]) { $Content = [Text.Encoding]::UTF8.GetBytes($Content) }
    [IO.File]::WriteAllBytes((Resolve-Here $Name), $Content)
}

function Get-Text([string] $Name) { [IO.File]::ReadAllText((Resolve-Here $Name)) }

function Get-Name([string] $Folder = '.') {
    (Get-ChildItem -LiteralPath $Folder -Force | Sort-Object Name | ForEach-Object Name) -join ' '
}

function Get-Secure([string] $Text) { [Net.NetworkCredential]::new('', $Text).SecurePassword }

function Expand-Escape([string] $Text) { [regex]::Unescape($Text) }

function Get-Hash($Content) {
    if ($Content -is [string]) { (Get-FileHash -LiteralPath $Content).Hash } else {
        (Get-FileHash -InputStream ([IO.MemoryStream]::new([byte[]]$Content))).Hash
    }
}

# Asserts that the command fails with this id, and returns the error.
function Get-Failure([string] $Id, [scriptblock] $Failing) {
    $failure = $null
    try { $null = & $Failing 3>$null } catch { $failure = $_ }
    "$($failure.FullyQualifiedErrorId)".Split(',')[0] | Should -BeExactly $Id -Because "the error was: $failure"
    $failure
}

function Get-Warning([scriptblock] $Command) {
    & $Command 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message
}

function Skip-Unless($Condition, [string] $Because) { if (-not $Condition) { Set-ItResult -Skipped -Because $Because } }

function Skip-Without([string] $Program) {
    Skip-Unless ($IsUnix -and (Get-Command $Program -CommandType Application -ErrorAction Ignore)) "it needs $Program on Unix"
}

function Skip-OnWindowsPowerShell { Skip-Unless ($PSVersionTable.PSEdition -eq 'Core') 'it needs PowerShell 7' }

function Skip-WithoutAesGcm { Skip-Unless (-not $IsFrameworkBuild) 'the .NET Framework build has no AES-GCM' }

function Skip-OnUnix { Skip-Unless (-not $IsUnix) 'it needs Windows' }

# The limit only keeps a broken test from hanging.
function Wait-Until([scriptblock] $Condition) {
    for ($tries = 0; -not (& $Condition); $tries++) {
        if ($tries -eq 3000) { throw "This never came true: $Condition" }
        Start-Sleep -Milliseconds 20
    }
}

function Wait-TemporaryFile([string] $Folder = '.') { Wait-Until { (Get-Name $Folder) -match '\.tmp' } }

# Starts a command in a runspace of its own, in this folder.
function Start-Aside([string] $Command, [hashtable] $Parameters = @{}) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($ModuleFolder).AddStatement()
    $null = $shell.AddCommand('Set-Location').AddParameter('LiteralPath', $PWD.ProviderPath).Invoke()
    $shell.Commands.Clear()
    $null = if ($Command -match '\s') { $shell.AddScript($Command) } else { $shell.AddCommand($Command) }
    $null = $shell.AddParameters($Parameters).BeginInvoke()
    $shell
}

function Wait-Aside([powershell] $Shell) { Wait-Until { $Shell.InvocationStateInfo.State -in 'Completed', 'Failed' } }

# Does what Ctrl+C does, and asserts that the command ends.
function Stop-Aside([powershell] $Shell) {
    $Shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(30000) | Should -BeTrue -Because 'the command should stop'
    $Shell.InvocationStateInfo.State | Should -Be Stopped
    $Shell.Dispose()
}

function Invoke-Shell([string] $Command) {
    sh -c $Command
    $LASTEXITCODE | Should -Be 0 -Because $Command
}

# The command line that runs a script in a new process of this same PowerShell.
function Get-ChildCommand([string] $Script, [switch] $NoImport) {
    Set-File child.ps1 "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'; $(if (-not $NoImport) { "Import-Module '$ModuleFolder'" })`n$Script"
    $program = (Get-Process -Id $PID).Path
    $program
    if ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile', '-NonInteractive', '-File', (Resolve-Here child.ps1)
}

# Returns the process, whose standard input and output are pipes.
function Start-Child([string] $Script, [switch] $NoImport) {
    $program, $arguments = Get-ChildCommand $Script -NoImport:$NoImport
    $start = [Diagnostics.ProcessStartInfo]::new($program, "`"$($arguments -join '" "')`"")
    $start.WorkingDirectory = $PWD.ProviderPath
    $start.UseShellExecute = $false
    $start.RedirectStandardInput = $start.RedirectStandardOutput = $true
    [Diagnostics.Process]::Start($start)
}

function Invoke-Child([string] $Script, [hashtable] $Environment = @{}, [switch] $NoImport) {
    $program, $arguments = Get-ChildCommand $Script -NoImport:$NoImport
    $before = @{}
    try {
        foreach ($name in $Environment.Keys) {
            $before[$name] = [Environment]::GetEnvironmentVariable($name)
            Set-Item "Env:$name" $Environment[$name]
        }
        & $program @arguments
        $LASTEXITCODE | Should -Be 0
    }
    finally {
        foreach ($name in $before.Keys) {
            if ($null -eq $before[$name]) { Remove-Item "Env:$name" } else { Set-Item "Env:$name" $before[$name] }
        }
    }
}
