BeforeDiscovery {
    $top = Split-Path (Split-Path $PSScriptRoot)
    $commands = (Get-Command -Module Base64Tools).Name
    $pages = @(Get-Item -LiteralPath "$top/README.md") + (Get-ChildItem -LiteralPath "$top/docs" -Recurse -Filter *.md)
    $pagesWithExamples = $pages | Where-Object { Select-String -LiteralPath $_.FullName '^```powershell' -Quiet }
}

BeforeAll {
    . "$PSScriptRoot/Support.ps1"
    . "$PSScriptRoot/Examples.ps1"
    function Get-Word($Text) { ("$Text" -replace '`' -replace '\s+', ' ').Trim() }
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'The help of <_>' -ForEach $commands {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
        $pagePath = "$Root/docs/commands/$_.md"
        $page = Get-Content -LiteralPath $pagePath -Raw
    }

    It 'describes the real parameters in the words of its page' {
        $real = $command.Parameters.Values |
            Where-Object { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }
        $help.parameters.parameter.name | Sort-Object | Should -Be ($real.Name | Sort-Object)
        foreach ($parameter in $real) {
            $described = $help.parameters.parameter | Where-Object name -EQ $parameter.Name
            $sets = @($parameter.ParameterSets.Values)
            $described.type.name | Should -Be $parameter.ParameterType.FullName
            @($described.aliases -split ',\s*' -notmatch '^(none)?$') | Sort-Object |
                Should -Be ($parameter.Aliases | Sort-Object)
            $described.position -replace 'Named', [int]::MinValue | Should -BeIn $sets.Position
            ($described.pipelineInput -match 'true') |
                Should -Be ([bool]($sets | Where-Object { $_.ValueFromPipeline -or $_.ValueFromPipelineByPropertyName }))
            $words = Get-Word ([regex]::Match($page, '(?s)### -' + $parameter.Name + '\s(.*?)```yaml').Groups[1])
            $words | Should -Match '^[^{]{10,}'
            Get-Word $described.description.Text | Should -BeExactly $words
        }
    }

    It 'has the synopsis, the description and at least two examples of its page' {
        Get-Word $help.Synopsis |
            Should -BeExactly (Get-Word ([regex]::Match($page, '(?s)## SYNOPSIS(.+?)## ').Groups[1]))
        Get-Word $help.description.Text |
            Should -BeExactly (Get-Word ([regex]::Match($page, '(?s)## DESCRIPTION(.+?)## ').Groups[1]))
        $examples = @(Get-Example $pagePath | ForEach-Object { Get-Word "$($_.Code) $($_.Output)" })
        $examples.Count | Should -BeGreaterOrEqual 2
        $help.examples.example | ForEach-Object { Get-Word $_.code } | Should -BeExactly $examples
    }
}

Describe 'The documentation' {
    BeforeAll {
        # Stand-ins for the user, and for the services that the recipes talk to.
        Mock Read-Host { Get-Secure 'correct horse battery staple' }
        function kubectl { '{', '"data": { "password": "czNjcmV0" }', '}' }
        function Get-AzKeyVaultSecret { @{ SecretValue = Get-Secure 'MIIBAAIBAw==' } }
        Set-Alias Invoke-Command Invoke-AsIfRemote
        function Invoke-AsIfRemote {
            & $args[-1] | ForEach-Object {
                [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($_))
            }
        }
    }

    BeforeEach {
        Enter-EmptyFolder
        Copy-Item -LiteralPath "$Samples/dot.png" logo.png
        Set-File report.pdf "%PDF-1.4`n$('% a line of the report' * 300)`n%%EOF`n"
        ConvertTo-Base64 -Path report.pdf -OutFile report.pdf.b64
        Set-File message.eml "Content-Type: image/png; name=logo.png`nContent-Transfer-Encoding: base64`n`n$(ConvertTo-Base64 -Path logo.png -Format Mime)`n"
    }

    It 'has examples that run and print what they say, in <_.Name>' -ForEach $pagesWithExamples {
        if ($_.Name -like '*Base64Note.md') { Skip-WithoutAesGcm }
        $examples = @(Get-Example $_.FullName)
        $examples | Should -Not -BeNullOrEmpty
        foreach ($example in $examples) {
            $printed = & ([scriptblock]::Create($example.Code)) 3>&1
            $printed | Where-Object { $_ -is [Management.Automation.WarningRecord] } | Should -BeNullOrEmpty
            if ($example.Output) { $printed -join "`n" | Should -BeExactly $example.Output -Because $example.Code }
        }
    }

    It 'has an about topic that names every command, with examples that run' {
        $topic = Invoke-Child -NoImport "`$env:PSModulePath = '$(Split-Path $ModuleFolder)' + [IO.Path]::PathSeparator + `$env:PSModulePath; Get-Help about_Base64Tools | Out-String"
        foreach ($name in (Get-Command -Module Base64Tools).Name) { "$topic" | Should -Match $name }
        $examples = $topic -match '^\s*PS> ' -replace '^\s*PS> '
        $examples | ForEach-Object { & ([scriptblock]::Create($_)) } | Select-Object -First 2 | Should -Contain 'Hello'
    }

    It 'explains every error id' {
        $ids = [enum]::GetNames([Base64Tools.Envelope].Assembly.GetType('Base64Tools.Formats.Ground.Errors.ErrorId', $true))
        $table = (Get-Content -LiteralPath "$Root/docs/errors-and-limits.md") -match '^\| `' -replace '^\|([^|]*).*',
            '$1'
        $ids | Where-Object { -not ($table -match "``$_``") } | Should -BeNullOrEmpty
    }

    It 'links only to files that exist' -ForEach @(@{ Pages = $pages }) {
        $targets = foreach ($page in $Pages) {
            [regex]::Matches((Get-Content -LiteralPath $page.FullName -Raw), '\]\(([\w./-]+)\)') |
                ForEach-Object { Join-Path $page.DirectoryName $_.Groups[1].Value }
        }
        $targets.Count | Should -BeGreaterThan 20
        $targets | Where-Object { -not (Test-Path -LiteralPath $_) } | Should -BeNullOrEmpty
    }
}
