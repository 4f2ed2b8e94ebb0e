BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Views' {
    BeforeAll {
        Enter-EmptyFolder
        $controls = Expand-Escape '\u001B]0;x\u0007\u009B31m\u202E\b'
        $name = if ($IsUnix) { "a$controls" } else { Expand-Escape 'a\u009B\u202E' }
        Set-File $name 'YWJj'
        $encoded = ConvertTo-Base64 "red$controls"
        $escaped = [uri]::EscapeDataString($controls)
        $json = '{"alg":"\u001b[31m","\u001b]0;x\u0007":["\u009b"],"Keys":1,"exp":1700000000}' |
            ConvertTo-Base64 -UrlSafe
        $results = @(
            ConvertTo-Base64 -LiteralPath $name -Detailed
            ConvertFrom-Base64 -LiteralPath $name -Detailed
            ConvertFrom-Base64 "data:text/plain;name=$escaped;base64,$(ConvertTo-Base64 (Expand-Escape '\u001B[31mred'))" -Detailed
            Test-Base64 -LiteralPath $name -Detailed
            Test-Base64 "YW$controls" -Detailed
            Get-DataUri -LiteralPath $name
            Split-Base64Chunk -LiteralPath $name
            Measure-Base64 -LiteralPath $name
            Compare-Encoding "a$controls"
            Resolve-Encoding $encoded -All
            ConvertFrom-Jwt "$json.$json."
        )

        # PowerShell colours labels itself, unless it is told not to.
        $show = {
            param($Results)
            if ($PSVersionTable.PSEdition -eq 'Core') { $PSStyle.OutputRendering = 'Ansi' }
            foreach ($result in $Results) { ($result | Out-String -Width 300) -replace '\x1B\[(0|32;1|32;1;3)m' }
        }
        function Get-Shown([object[]] $Results) {
            $before = if (Test-Path variable:PSStyle) { $PSStyle.OutputRendering }
            try { & $show $Results } finally { if ($before) { $PSStyle.OutputRendering = $before } }
        }
    }

    It 'let no control character of the data through' {
        $shown = Get-Shown $results
        $shown.Count | Should -BeGreaterThan 20
        $shown -cmatch '[\p{Cc}\u202E-[\r\n]]' | Should -BeNullOrEmpty
        $shown[2] | Should -Match 'Text +: +\[31mred'
        Get-Shown @(, @($results[2] | Format-List)) | Should -Not -Match '\x1B\[31m|\x07'
    }

    It 'show the same in ConstrainedLanguage' {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument($ModuleFolder).Invoke()
        $shell.Commands.Clear()
        $show = 'param($Results) foreach ($result in $Results) { $result | Out-String -Width 300 }'
        $inFull = $shell.AddScript($show).AddArgument($results).Invoke()
        $shell.Dispose()

        $shell = [powershell]::Create()
        $shell.Runspace.LanguageMode = 'ConstrainedLanguage'
        $null = $shell.AddCommand('Import-Module').AddArgument($ModuleFolder).Invoke()
        $shell.Commands.Clear()
        $shell.AddScript($show).AddArgument($results).Invoke() | Should -BeExactly $inFull
        $shell.Streams.Error | Should -BeNullOrEmpty
        $shell.Dispose()
        $inFull[0] | Should -Match 'Text +: WVdKag=='
    }

    It 'leave out the rows that do not apply' {
        (Test-Base64 YQ== -Detailed | Out-String) | Should -Not -Match 'ErrorId|Offset|Warnings|Path'
        (Test-Base64 '*' -Detailed | Out-String) | Should -Match '(?m)^Offset +: 0\s*$'
    }

    It 'show <_> in a few lines, whatever the payload' -ForEach @(
        { ConvertTo-Base64 $long -Detailed }, {
            ConvertFrom-Base64 $long -Detailed
        }, { Test-Base64 $long -Detailed }, { $long | Get-DataUri }, { $long | Split-Base64Chunk }
        { Measure-Base64 1TB }, { Compare-Encoding $long }, { Resolve-Encoding $long }
        { ConvertFrom-Jwt "eyJhbGciOiJub25lIn0.$(@{ a = $long } | ConvertTo-Json | ConvertTo-Base64 -UrlSafe)." }
    ) {
        $long = 'YWJj' * 20000
        (& $_ | Out-String -Width 80).Length | Should -BeIn (50..1500)
    }
}
