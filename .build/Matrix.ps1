$script:ScriptOptions = '-NoProfile', '-NonInteractive', '-File'

function Test-EveryKernel {
    # One process compares all kernels that it can run. These runs check the choice of kernel, and the code that is
    # compiled for an older processor.
    $switches = [ordered]@{
        Avx2   = 'DOTNET_EnableAVX512'
        Ssse3  = 'DOTNET_EnableAVX2'
        Scalar = 'DOTNET_EnableHWIntrinsic'
    }
    foreach ($kernel in $switches.Keys) {
        Invoke-Stage "Codec on $kernel" -Needs 'an x64 processor' -Has ((Get-RuntimeName) -like '*-x64') {
            $program = Build-LibraryTest net10.0
            $settings = @{ $switches[$kernel] = '0'; BASE64TOOLS_EXPECTED_KERNEL = $kernel }
            Invoke-WithEnvironment $settings { Invoke-LibraryTest $program -CodecOnly }
        }
    }

    $armLibraries = '/usr/aarch64-linux-gnu'
    $hasQemu = (Test-Program qemu-aarch64) -and (Test-Path "$armLibraries/lib/libstdc++.so.6")
    Invoke-Stage 'Codec on Neon, under qemu' -Needs 'qemu-user and libstdc++6-arm64-cross' -Has $hasQemu {
        $program = 'qemu-aarch64', '-L', $armLibraries, (Build-LibraryTest net10.0 -Runtime linux-arm64)
        $settings = @{
            DOTNET_EnableWriteXorExecute          = '0'
            DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1'
            BASE64TOOLS_EXPECTED_KERNEL           = 'Neon'
        }
        Invoke-WithEnvironment $settings { Invoke-LibraryTest $program -WithoutRunner }
    }

    Invoke-Stage 'Libraries on .NET 8' { Invoke-LibraryTest (Build-LibraryTest net8.0 -Runtime (Get-RuntimeName)) }
    $hasFramework = $IsWindows -or (Test-Program mono)
    Invoke-Stage 'Libraries built for .NET Framework' -Needs 'Windows or Mono' -Has $hasFramework {
        Invoke-LibraryTest (@(if (-not $IsWindows) { 'mono' }) + (Build-LibraryTest net472))
    }
}

function Test-EveryEdition {
    Invoke-Stage 'Packages and installation' { Invoke-ModuleTest (Get-PowerShellCommand) -Tag Install }
    Invoke-Stage 'Module on PowerShell 7.4' { Invoke-ModuleTest (@(Build-PowerShell74) + $ScriptOptions) }

    $hasConda = $IsLinux -and (Test-Program micromamba)
    Invoke-Stage 'Module on PowerShell 7.5' -Needs 'micromamba, on Linux' -Has $hasConda {
        Invoke-ModuleTest (@(Install-PowerShell75) + $ScriptOptions)
    }

    Invoke-Stage 'The .NET Framework build, loaded into this PowerShell' {
        $copy = Copy-Module 'net472-only'
        $PrecompiledPlatforms + @('net10.0', 'net8.0') | ForEach-Object { Remove-Folder "$copy/$_" }
        'net10.0', 'net8.0' | ForEach-Object { Copy-Item -LiteralPath "$copy/net472" -Destination "$copy/$_" -Recurse }
        Invoke-ModuleTest (Get-PowerShellCommand) $copy
    }

    $hasWine = (Get-RuntimeName) -eq 'linux-x64' -and (Test-Program wine) -and (Test-Program script)
    Invoke-Stage 'Module on PowerShell for Windows, under Wine' -Needs 'wine and script, on x64 Linux' -Has $hasWine {
        $copy = Copy-Module 'for-windows'
        Add-PrecompiledBuild win-x64 $copy
        Invoke-ModuleTest (@(Install-WinePowerShell) + $ScriptOptions) $copy -Drive 'Z:'
    }

    Invoke-Stage 'Module on Windows PowerShell 5.1' -Needs 'Windows' -Has $IsWindows {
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
    $modules = "$([WildcardPattern]::Escape($folder))/runtimes/$system/lib/*/Modules"
    Copy-Item -Path $modules -Destination $folder -Recurse -Force
    "$folder/pwsh"
}

function Install-PowerShell75 {
    $version = '7.5.4'
    $folder = Get-CacheFolder "powershell-$version"
    if (-not (Test-Path -LiteralPath "$folder/bin/pwsh")) {
        Invoke-Program micromamba 'create', '-q', '-y', '-p', $folder, '-c', 'conda-forge', "powershell=$version"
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
        $runtime = "$package/runtimes/win-x64"
        $files = Get-ChildItem -LiteralPath "$runtime/native", "$runtime/lib/net10.0" -File
        $files | Copy-Item -Destination (Reset-Folder "$folder/dotnet/shared/$framework/$version")
        $files | Where-Object Name -EQ hostfxr.dll |
            ForEach-Object { Copy-Item -LiteralPath $_.FullName (Reset-Folder "$folder/dotnet/host/fxr/$version") }
    }
    'bash', "$PSScriptRoot/Wine/run.sh", $folder, "$($packages['PowerShell'])/tools/net10.0/any/win/pwsh.exe"
}
