BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'The module' {
    BeforeEach { Enter-EmptyFolder }

    It 'has a valid manifest that names each cmdlet, and one version' {
        $manifest = Test-ModuleManifest "$ModuleFolder/Base64Tools.psd1"
        $cmdlets = [Base64Tools.DataUri].Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) }
        $manifest.ExportedCmdlets.Keys | Sort-Object |
            Should -Be ($cmdlets | ForEach-Object { "$($_.VerbName)-$($_.NounName)" } | Sort-Object)
        [Base64Tools.DataUri], [Base64Tools.Envelope], [Base64Tools.Codec.Base64Codec] |
            ForEach-Object { $_.Assembly.GetName().Version.ToString(3) | Should -Be "$($manifest.Version)" }
    }

    It 'loads the build for its runtime, and QRCoder not at all' {
        $loaded = Invoke-Child {
            $null = ConvertTo-Base64 a
            [AppDomain]::CurrentDomain.GetAssemblies().Location -match 'Base64Tools\.Codec|QRCoder'
        }
        $expected = if ($PSVersionTable.PSEdition -ne 'Core') { 'net472' } elseif ([Environment]::Version.Major -ge 10) { 'net10.0' } else { 'net8.0' }
        $loaded | Split-Path | Split-Path -Leaf | Should -Be $expected
    }

    It 'imports, with its views, under the Restricted policy' {
        Get-ChildItem -LiteralPath $ModuleFolder -Recurse -File |
            Where-Object Extension -In '.ps1', '.psm1', '.ps1xml' | Should -BeNullOrEmpty
        Skip-OnUnix
        $program, $arguments = Get-ChildCommand ''
        $command = "Import-Module '$ModuleFolder'; try { & '$($arguments[-1])' } catch [Management.Automation.PSSecurityException] { 'Restricted' }; ConvertTo-Base64 ('a' * 99) -Detailed | Out-String"
        "$(& $program -NoProfile -NonInteractive -ExecutionPolicy Restricted -Command $command)" |
            Should -Match '^Restricted\s+Text +: \w{56}\.\.\.'
    }

    It 'prefers the precompiled build, and falls back on plain IL' {
        Skip-Unless (Get-ChildItem -LiteralPath $ModuleFolder -Filter *-x64) 'the module was not precompiled'
        Skip-Unless ([Environment]::Version.Major -ge 10) 'only the newest build is precompiled'
        [Base64Tools.DataUri].Assembly.Location | Should -Match '-x64.net10\.0.[^\\/]+$'
        Copy-Item -LiteralPath $ModuleFolder Base64Tools -Recurse
        Remove-Item Base64Tools/*-x64 -Recurse
        $use = "Import-Module '$(Resolve-Here Base64Tools)'; ConvertTo-Base64 a; [Base64Tools.Codec.Base64Codec].Assembly.Location"
        "$(Invoke-Child -NoImport $use)" | Should -Match '^YQ== .*Base64Tools.net10\.0.[^\\/]+$'
    }

    It 'can be imported with a prefix, removed with its views, and imported again' {
        $shell = [powershell]::Create().AddScript({
                param($Folder)
                Import-Module $Folder -Prefix My
                ConvertTo-MyBase64 a
                Remove-Module Base64Tools
                @(Get-FormatData Base64Tools.*).Count + @(Get-Module -All Base64Tools*).Count
                Import-Module $Folder
                Import-Module $Folder -Force
                Base64Tools\ConvertTo-Base64 b
                @((Get-FormatData Base64Tools.DataUri).FormatViewDefinition).Count
            }).AddArgument($ModuleFolder)
        $shell.Invoke() | Should -Be 'YQ==', 0, 'Yg==', 1
        $shell.Streams.Error | Should -BeNullOrEmpty
        $shell.Dispose()
    }

    It 'imports whole and in silence <Name>' -ForEach @(
        @{
            Name = 'when every command is to be tried only'
            Prepare = { $args[0].SessionStateProxy.SetVariable('WhatIfPreference', $true) }
        }
        @{
            Name = 'when every command is to be confirmed'
            Prepare = { $args[0].SessionStateProxy.SetVariable('ConfirmPreference', 'Low') }
        }
        @{ Name = 'into a session that allows no script'; Prepare = { $args[0].LanguageMode = 'NoLanguage' } }
    ) {
        $shell = [powershell]::Create()
        & $Prepare $shell.Runspace
        $null = $shell.AddCommand('Import-Module').AddArgument($ModuleFolder).AddStatement()
        $null = $shell.AddCommand('Get-TypeData').AddArgument('Base64Tools.JwtToken').AddStatement()
        $null = $shell.AddCommand('ConvertTo-Base64').AddArgument('a' * 99).AddParameter('Detailed').AddCommand('Out-String')
        $type, $view = $shell.Invoke()
        $shell.Streams.Error | Should -BeNullOrEmpty
        $type.TypeName | Should -Be 'Base64Tools.JwtToken'
        $view | Should -Match '\w{56}\.\.\.'
        $shell.Dispose()
    }

    It 'has its views in each runspace of a pool' {
        $session = [initialsessionstate]::CreateDefault2()
        $session.ImportPSModule($ModuleFolder)
        $pool = [runspacefactory]::CreateRunspacePool(3, 3, $session, $Host)
        $pool.Open()
        $runs = foreach ($number in 1..3) {
            $shell = [powershell]::Create().AddScript("ConvertTo-Base64 ('a' * 99) -Detailed | Out-String; Get-Item . | Out-String")
            $shell.RunspacePool = $pool
            @{ Shell = $shell; Run = $shell.BeginInvoke() }
        }
        $runs | ForEach-Object {
            "$($_.Shell.EndInvoke($_.Run))" | Should -Match '(?s)\w{56}\.\.\..*LastWriteTime +(Size|Length) +Name'
        }
        $pool.Dispose()
    }

    It 'keeps its manifest, views and tests to the syntax of 5.1' {
        $views = Get-FormatData Base64Tools.* -PowerShellVersion 5.1 | ForEach-Object FormatViewDefinition |
            ForEach-Object Control
        $scripts = @($views.Entries.Items.DisplayEntry) + $views.Rows.Columns.DisplayEntry |
            Where-Object ValueType -EQ ScriptBlock
        $scripts.Count | Should -BeGreaterThan 20
        $files = Get-Item "$ModuleFolder/*.psd1", "$PSScriptRoot/*.ps1" | Get-Content -Raw -Encoding UTF8
        foreach ($script in $scripts.Value + $files) {
            $tokens = $null
            $tree = [Management.Automation.Language.Parser]::ParseInput($script, [ref]$tokens, [ref]$null)
            $tree.FindAll({ $args[0].GetType().Name -match 'Ternary|PipelineChain' }, $true) | Should -BeNullOrEmpty
            $tokens | Where-Object {
                $_.Kind -match '^Question[QDL]|^Clean$' -or
                    ($_.Kind -eq 'StringExpandable' -and $_.Text -cmatch '`(e|u\{)')
            } | Should -BeNullOrEmpty
            $script | Should -Not -Match '[^\x00-\x7F]' -Because '5.1 reads a file without a mark in the ANSI code page'
        }
    }

    It 'needs no binding redirect on .NET Framework' {
        Skip-OnWindowsPowerShell
        $versions = @{}
        $references = foreach ($file in Get-ChildItem "$ModuleFolder/net472" -Filter *.dll) {
            $image = [Reflection.PortableExecutable.PEReader]::new($file.OpenRead())
            $metadata = [Reflection.Metadata.PEReaderExtensions]::GetMetadataReader($image)
            $versions[$file.BaseName] = $metadata.GetAssemblyDefinition().Version
            $metadata.AssemblyReferences | ForEach-Object { $metadata.GetAssemblyReference($_).GetAssemblyName() }
            $image.Dispose()
        }
        $inBox = 'mscorlib', 'System', 'System.Core', 'System.Numerics', 'System.Xml', 'System.IO.Compression',
            'System.Management.Automation'
        $references.Name | Should -Contain System.Memory
        $references | Where-Object { $_.Name -notin $inBox -and $_.Version -ne $versions[$_.Name] } |
            Should -BeNullOrEmpty
    }

    # Scripts rely on every line of this file. Lines may be added to it, and never changed or removed.
    It 'has the public surface that was promised' {
        $surface = & "$PSScriptRoot/Get-PublicSurface.ps1"
        Compare-Object (Get-Content "$Samples/public-surface.txt") $surface -CaseSensitive |
            ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } | Should -BeNullOrEmpty
        $surface -cmatch '^Base64Tools\.\w+\.(Length|Count) ' | Should -BeNullOrEmpty
    }

    It 'refuses a list where one choice is meant' {
        $choices = foreach ($command in Get-Command -Module Base64Tools) {
            $command.Parameters.Values | Where-Object {
                $_.ParameterType.IsEnum -and $_.ParameterType.Namespace -like 'Base64Tools*'
            } | ForEach-Object { @{ Command = $command; Parameter = $_ } }
        }
        $choices.Count | Should -BeGreaterThan 8
        foreach ($choice in $choices) {
            $names = [Enum]::GetNames($choice.Parameter.ParameterType)[0, 1]
            foreach ($list in $names, ($names -join ', ')) {
                $option = @{ $choice.Parameter.Name = $list }
                { & $choice.Command @option } | Should -Throw "*'$($choice.Parameter.Name)'*one value*"
            }
        }
        ConvertTo-Base64 '???' -Format @('Pem') -Label A | Should -BeLike '-----BEGIN A*'
    }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'ConvertTo-Base64 a -Encoding bigendianun'; Expected = 'bigendianunicode' }
        @{ Line = 'ConvertTo-Base64 a -Alphabet bc'; Expected = 'Bcrypt' }
        @{ Line = 'ConvertTo-Base64 a -Label priv'; Expected = "'PRIVATE KEY'" }
        @{ Line = 'ConvertFrom-Base64 a -Mode f'; Expected = 'Forgiving' }
        @{ Line = 'Test-Base64 a -ExpectedType application/pd'; Expected = 'application/pdf' }
        @{ Line = 'Resolve-Encoding a -As ro'; Expected = 'Rot13' }
    ) {
        [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null, [powershell]::Create('CurrentRunspace')).CompletionMatches.CompletionText | Should -Be $Expected
    }
}
