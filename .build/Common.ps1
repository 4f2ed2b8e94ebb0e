$script:Root = Split-Path -Parent $PSScriptRoot
$script:Out = Join-Path $script:Root 'out'
$script:ModuleFolder = Join-Path $script:Out 'Base64Tools'

function Write-Step([string] $Text) {
    Write-Information "== $Text" -InformationAction Continue
}

function Invoke-Program([string] $Program, [string[]] $ArgumentList) {
    & $Program @ArgumentList | Out-Host
    if ($LASTEXITCODE -ne 0) {
        throw "$(Split-Path -Leaf $Program) $($ArgumentList[0]) failed with exit code $LASTEXITCODE."
    }
}

# A node that is kept for reuse would outlive the build and hold its output open.
function Invoke-MSBuild([string] $Verb, [string] $Project, [string[]] $ArgumentList = @()) {
    $options = '-c', 'Release', '-v', 'quiet', '--nologo', '-nodeReuse:false'
    Invoke-Program dotnet (@($Verb, (Join-Path $Root $Project)) + $options + $ArgumentList)
}

function Remove-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) { Remove-Item -LiteralPath $Path -Recurse -Force }
}

function Reset-Folder([string] $Path) {
    Remove-Folder $Path
    [IO.Directory]::CreateDirectory($Path).FullName
}

function Test-Program([string] $Name) {
    [bool](Get-Command $Name -CommandType Application -ErrorAction Ignore)
}

# As a .NET tool, PowerShell runs inside the dotnet host, which is then the process's path.
function Get-PowerShellCommand {
    $program = [Environment]::ProcessPath
    $program
    if ((Split-Path -LeafBase $program) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile', '-NonInteractive', '-File'
}

# A module that has been imported stays loaded, so whatever imports ours runs in a process of its own.
function Invoke-ChildPowerShell([string] $Script, [string[]] $ArgumentList = @()) {
    $program, $prefix = Get-PowerShellCommand
    Invoke-Program $program ($prefix + (Join-Path $Root $Script) + $ArgumentList)
}

function Invoke-WithEnvironment([hashtable] $Variables, [scriptblock] $Action) {
    $before = @{}
    try {
        foreach ($key in $Variables.Keys) {
            $before[$key] = [Environment]::GetEnvironmentVariable($key)
            Set-Item "Env:$key" $Variables[$key]
        }
        & $Action
    }
    finally {
        foreach ($key in $before.Keys) {
            if ($null -eq $before[$key]) { Remove-Item "Env:$key" } else { Set-Item "Env:$key" $before[$key] }
        }
    }
}

function Get-RuntimeName {
    $system = if ($IsWindows) { 'win' } elseif ($IsMacOS) { 'osx' } else { 'linux' }
    "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
}

function Get-ModuleVersion {
    $manifest = Get-Content -LiteralPath "$Root/Base64Tools.psd1" -Raw
    [regex]::Match($manifest, "ModuleVersion\s*=\s*'([^']+)'").Groups[1].Value
}

# Downloads the packages that a project pins, and returns the folder of each by its name.
function Get-PinnedPackage([string] $Project) {
    $path = Join-Path $PSScriptRoot $Project
    Invoke-Program dotnet 'restore', $path, '-v', 'quiet', '--disable-build-servers'
    $cache = dotnet msbuild $path -getProperty:NuGetPackageRoot
    $folders = @{}
    foreach ($package in ([xml](Get-Content -LiteralPath $path -Raw)).SelectNodes('//PackageDownload')) {
        $version = $package.Version.Trim('[', ']')
        $folders[$package.Include] = Join-Path $cache $package.Include.ToLowerInvariant() $version
    }
    $folders
}

function Get-ToolFolder([string] $Package) {
    Join-Path (Get-PinnedPackage 'Tools.csproj')[$Package] 'tools'
}

# Other editions of PowerShell are large, so they are kept for all clones, and Clean leaves them.
function Get-CacheFolder([string] $Name) {
    $cache = if ($env:XDG_CACHE_HOME) { $env:XDG_CACHE_HOME } else { Join-Path $HOME '.cache' }
    Join-Path $cache 'base64tools' $Name
}
