$script:ScriptOptions = '-NoProfile', '-NonInteractive', '-File'

function Test-EveryKernel {
    $isX64 = [Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture -eq 'X64'

    # One process compares all kernels that it can run. These runs check the choice of kernel, and the code compiled for an older processor.
    $switches = [ordered]@{ DOTNET_EnableAVX512 = 'Avx2'; DOTNET_EnableAVX2 = 'Ssse3'; DOTNET_EnableHWIntrinsic = 'Scalar' }
    foreach ($variable in $switches.Keys) {
        Invoke-Stage "Codec on $($switches[$variable])" -SkipBecause $(if (-not $isX64) { 'this is not an x64 processor' }) {
            Invoke-WithEnvironment @{ $variable = '0'; BASE64TOOLS_EXPECTED_KERNEL = $switches[$variable] } { Invoke-LibraryTest (Build-LibraryTest net10.0) -CodecOnly }
        }
    }

    $armLibraries = '/usr/aarch64-linux-gnu'
    $lacksQemu = -not ((Test-Program qemu-aarch64) -and (Test-Path "$armLibraries/lib/libstdc++.so.6"))
    Invoke-Stage 'Codec on Neon, under qemu' -SkipBecause $(if ($lacksQemu) { 'it needs qemu-user, libc6-arm64-cross and libstdc++6-arm64-cross' }) {
        $program = Build-LibraryTest net10.0 -Runtime linux-arm64
        $settings = @{ DOTNET_EnableWriteXorExecute = '0'; DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'; BASE64TOOLS_EXPECTED_KERNEL = 'Neon' }
        Invoke-WithEnvironment $settings { Invoke-LibraryTest 'qemu-aarch64', '-L', $armLibraries, $program -WithoutRunner }
    }

    Invoke-Stage 'Libraries on .NET 8' { Invoke-LibraryTest (Build-LibraryTest net8.0 -Runtime (Get-RuntimeName)) }
    Invoke-Stage 'Libraries built for .NET Framework' -SkipBecause $(if (-not $IsWindows -and -not (Test-Program mono)) { 'it needs Windows or Mono' }) {
        Invoke-LibraryTest (@(if (-not $IsWindows) { 'mono' }) + (Build-LibraryTest net472))
    }
}

function Test-EveryEdition {
    Invoke-Stage 'Packages and installation' { Invoke-ModuleTest (Get-PowerShellCommand) -Tag Install }
    Invoke-Stage 'Module on PowerShell 7.4' { Invoke-ModuleTest (@(Build-PowerShell74) + $ScriptOptions) }

    $lacksConda = -not ($IsLinux -and (Test-Program micromamba))
    Invoke-Stage 'Module on PowerShell 7.5' -SkipBecause $(if ($lacksConda) { 'it needs micromamba, on Linux' }) {
        Invoke-ModuleTest (@(Install-PowerShell75) + $ScriptOptions)
    }

    Invoke-Stage 'The .NET Framework build, loaded into this PowerShell' {
        $copy = Copy-Module 'net472-only'
        $PrecompiledPlatforms + @('net10.0', 'net8.0') | ForEach-Object { Remove-Folder "$copy/$_" }
        'net10.0', 'net8.0' | ForEach-Object { Copy-Item -LiteralPath "$copy/net472" -Destination "$copy/$_" -Recurse }
        Invoke-ModuleTest (Get-PowerShellCommand) $copy
    }

    $lacksWine = (Get-RuntimeName) -ne 'linux-x64' -or -not ((Test-Program wine) -and (Test-Program script))
    Invoke-Stage 'Module on PowerShell for Windows, under Wine' -SkipBecause $(if ($lacksWine) { 'it needs wine and script, on x64 Linux' }) {
        $copy = Copy-Module 'for-windows'
        Add-PrecompiledBuild win-x64 $copy
        Invoke-ModuleTest (@(Install-WinePowerShell) + $ScriptOptions) $copy -Drive 'Z:'
    }

    Invoke-Stage 'Module on Windows PowerShell 5.1' -SkipBecause $(if (-not $IsWindows) { 'this is not Windows' }) {
        Invoke-ModuleTest (@('powershell.exe', '-ExecutionPolicy', 'Bypass') + $ScriptOptions)
    }
}

function Copy-Module([string] $Purpose) {
    $copy = Join-Path (Reset-Folder "$Out/$Purpose") 'Base64Tools'
    Copy-Item -LiteralPath $ModuleFolder -Destination $copy -Recurse
    $copy
}

function Build-PowerShell74 {
    $folder = "$Out/powershell-7.4"
    Invoke-MSBuild publish 'tests/PowerShell74Host' '-r', (Get-RuntimeName), '--self-contained', '-o', $folder
    $system = if ($IsWindows) { 'win' } else { 'unix' }
    Copy-Item -Path "$([WildcardPattern]::Escape($folder))/runtimes/$system/lib/*/Modules" -Destination $folder -Recurse -Force
    "$folder/pwsh"
}

function Install-PowerShell75 {
    $version = '7.5.4'
    $folder = Get-CacheFolder "powershell-$version"
    if (-not (Test-Path -LiteralPath "$folder/bin/pwsh")) {
        Invoke-Program micromamba 'create', '--quiet', '--yes', '-p', $folder, '-c', 'conda-forge', "powershell=$version"
    }
    "$folder/bin/pwsh"
}

# Returns the command that starts the Windows build of PowerShell. Its drive Z: is a link to the root of this machine,
# which is why the folder is not under out/.
function Install-WinePowerShell {
    $packages = Get-PinnedPackage 'Wine/Packages.csproj'
    $folder = Get-CacheFolder 'wine'
    foreach ($framework in 'Microsoft.NETCore.App', 'Microsoft.WindowsDesktop.App') {
        $package = $packages["$framework.Runtime.win-x64"]
        $version = Split-Path -Leaf $package
        $files = Get-ChildItem -LiteralPath "$package/runtimes/win-x64/native", "$package/runtimes/win-x64/lib/net10.0" -File
        $files | Copy-Item -Destination (Reset-Folder "$folder/dotnet/shared/$framework/$version")
        $files | Where-Object Name -EQ hostfxr.dll |
            ForEach-Object { Copy-Item -LiteralPath $_.FullName (Reset-Folder "$folder/dotnet/host/fxr/$version") }
    }
    'bash', "$PSScriptRoot/Wine/run.sh", $folder, "$($packages['PowerShell'])/tools/net10.0/any/win/pwsh.exe"
}
