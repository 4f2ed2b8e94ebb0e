BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/Examples.ps1"
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Installing over an installed copy' {
    BeforeAll {
        Enter-EmptyFolder
        function Install-Copy {
            . "$Root/.build/Common.ps1"
            . "$Root/.build/Install.ps1"
            Install-BuiltModule modules
        }
        function Get-Listing {
            (Get-ChildItem modules -Recurse -File | ForEach-Object { "$($_.FullName) $($_.Length)" } | Sort-Object) -join "`n"
        }
        $installed = "modules/Base64Tools/$((Get-Module Base64Tools).Version)"
    }

    BeforeEach {
        Skip-OnWindowsPowerShell
        $null = Install-Copy
        Set-File "$installed/older" 'old'
    }

    It 'leaves only the new copy' {
        Install-Copy | Should -BeLike 'Installed to *'
        Get-ChildItem modules/Base64Tools -Force | Should -HaveCount 1
        Get-Name $installed | Should -Be (Get-Name $ModuleFolder)
    }

    It 'leaves the old copy whole when the new one cannot be written' {
        $before = Get-Listing
        Mock Copy-Item { throw 'The disk is full.' }
        { Install-Copy } | Should -Throw '*Nothing was changed*The disk is full*'
        Get-Listing | Should -BeExactly $before
    }

    It 'leaves the old copy whole, and says what to close, while a PowerShell has it loaded' {
        Skip-OnUnix
        $before = Get-Listing
        $child = Start-Child -NoImport "Import-Module '$(Resolve-Here $installed)/Base64Tools.psd1'; 'loaded'; [Console]::In.ReadLine()"
        try {
            $child.StandardOutput.ReadLine() | Should -Match 'loaded'
            { Install-Copy } | Should -Throw '*Close every PowerShell*'
            Get-Listing | Should -BeExactly $before
        }
        finally {
            $child.Kill()
            $child.WaitForExit()
        }
    }
}

# One clone is built, packaged and installed, and then deleted, so that nothing below can lean on a checkout.
Describe 'From a clone that is gone' -Tag Install {
    BeforeAll {
        Enter-EmptyFolder
        $version = (Get-Module Base64Tools).Version
        $packages, $cloneUser, $galleryUser = 'packages', 'clone-user', 'gallery-user' |
            ForEach-Object { Resolve-Here $_ }

        # HOME and XDG_DATA_HOME move a user's modules and repositories. Windows has no such switch, and tests must leave the real ones alone.
        $canRun = $IsUnix -and (Get-Command git -ErrorAction Ignore)
        function Skip-WithoutClone { Skip-Unless $canRun 'it needs git, on Unix' }
        function Get-Account([string] $Folder) {
            $data = [IO.Directory]::CreateDirectory("$Folder/.local/share").FullName
            @{
                HOME = $Folder
                XDG_DATA_HOME = $data
                XDG_CACHE_HOME = "$Folder/.cache"
                PSModulePath = "$data/powershell/Modules"
            }
        }

        $firstUse = {
            'Hello' | ConvertTo-Base64
            (Get-Module Base64Tools).ModuleBase
            (Test-ModuleManifest (Join-Path (Get-Module Base64Tools).ModuleBase Base64Tools.psd1)).ExportedCmdlets.Count
            (Get-Help ConvertTo-Base64).examples.example.Count -gt 1
            (Get-Help about_Base64Tools).Name
            $null = Protect-Base64Note (New-Base64Secret -AsSecureString) 'a note' -QrCodePath note.svg -Force
            (Get-DataUri note.svg).MediaType
        }
        function Get-Expected([string] $Folder) {
            'SGVsbG8=', "$Folder/.local/share/powershell/Modules/Base64Tools/$version", '15', 'True',
                'about_Base64Tools', 'image/svg+xml'
        }

        if ($canRun) {
            # The origin is a snapshot of the working tree, so that changes are tested before they are committed.
            Invoke-Shell 'git init -q --bare origin.git'
            $git = "git --git-dir='$(Resolve-Here origin.git)' --work-tree='$Root' -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false"
            Invoke-Shell "(cd '$Root' && $git add -A && $git commit -q -m snapshot) && git clone -q 'file://$(Resolve-Here origin.git)' 'a clone'"
            $null = Invoke-Child -NoImport "& './a clone/build.ps1' Install; & './a clone/build.ps1' Package" -Environment @{
                XDG_DATA_HOME = (Get-Account $cloneUser).XDG_DATA_HOME
            }
            Move-Item 'a clone/out/packages' $packages
            Remove-Item 'a clone', origin.git -Recurse -Force
        }
    }

    It 'build.ps1 Install gives a module that loads on first use' {
        Skip-WithoutClone
        Invoke-Child $firstUse -NoImport -Environment (Get-Account $cloneUser) | Should -Be (Get-Expected $cloneUser)
    }

    It 'Install-PSResource does too, from a local repository' {
        Skip-WithoutClone
        "$packages/Base64Tools.$version.nupkg" | Should -Exist
        $install = "Register-PSResourceRepository Local '$packages' -Trusted; Install-PSResource Base64Tools -Repository Local"
        Invoke-Child $install -NoImport -Environment (Get-Account $galleryUser)
        Invoke-Child $firstUse -NoImport -Environment (Get-Account $galleryUser) |
            Should -Be (Get-Expected $galleryUser)
    }

    It 'the codec package has each build with its XML docs, and runs the example of its page' {
        Skip-WithoutClone
        [IO.Compression.ZipFile]::ExtractToDirectory("$packages/Base64Tools.Codec.$version.nupkg", (Resolve-Here codec))
        foreach ($framework in 'net10.0', 'net8.0', 'net472') {
            Get-Name "codec/lib/$framework" | Should -Be 'Base64Tools.Codec.dll Base64Tools.Codec.xml'
        }

        $example = Get-Example "$Root/docs/library.md" csharp
        $null = New-Item app -ItemType Directory
        Set-File app/Program.cs $example.Code
        Set-File app/app.csproj @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><UseAppHost>false</UseAppHost></PropertyGroup>
  <ItemGroup><PackageReference Include="Base64Tools.Codec" Version="$version" /></ItemGroup>
</Project>
"@
        $null = Invoke-Shell "dotnet build app -o app/bin --disable-build-servers --source '$packages' --packages app-packages"
        (Invoke-Shell 'dotnet app/bin/app.dll') -join "`n" | Should -BeExactly $example.Output
    }
}
