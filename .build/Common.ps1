$script:Root = Split-Path -Parent $PSScriptRoot
$script:Out = Join-Path $script:Root 'out'
$script:ModuleFolder = Join-Path $script:Out 'Base64Tools'

function Write-Step([string] $Text) {
    Write-Information "== $Text" -InformationAction Continue
}

function Invoke-Program([string] $Program, [string[]] $ArgumentList) {
    & $Program @ArgumentList | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "$(Split-Path -Leaf $Program) $($ArgumentList[0]) failed with exit code $LASTEXITCODE." }
}

# Build servers would outlive the build and hold its output open.
function Invoke-MSBuild([string] $Verb, [string] $Project, [string[]] $ArgumentList = @()) {
    Invoke-Program dotnet (@($Verb, (Join-Path $Root $Project), '-c', 'Release', '-v', 'quiet', '--nologo', '--disable-build-servers') + $ArgumentList)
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

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath "$Root/Base64Tools.psd1").ModuleVersion
}

function Get-ToolFolder([string] $Package) {
    $project = Join-Path $PSScriptRoot 'Tools.csproj'
    Invoke-Program dotnet 'restore', $project, '-v', 'quiet', '--disable-build-servers'
    $version = ([xml](Get-Content -LiteralPath $project -Raw)).SelectSingleNode("//PackageDownload[@Include='$Package']").Version.Trim('[', ']')
    Join-Path (dotnet msbuild $project -getProperty:NuGetPackageRoot) $Package.ToLowerInvariant() $version 'tools'
}
