# Every build runs the analyzers and the style rules, so layout is what is left to check.
function Invoke-LayoutLint {
    Invoke-Program dotnet 'format', 'whitespace', $Root, '--folder', '--verify-no-changes', '--exclude', "$Out/"
}

function Invoke-SolutionLint {
    Invoke-MSBuild build 'Base64Tools.slnx'
    Invoke-WithEnvironment @{ Configuration = 'Release' } {
        Invoke-Program dotnet 'format', "$Root/Base64Tools.slnx", '--verify-no-changes', '--no-restore'
    }
}

# Returns whether PSScriptAnalyzer ran, and throws on any finding.
function Invoke-ScriptLint {
    $nested = Get-ChildItem -LiteralPath "$Root/.build", "$Root/src", "$Root/tests" -File -Recurse -Force
    $scripts = @(Get-ChildItem -LiteralPath $Root -File) + $nested | Where-Object Extension -In '.ps1', '.psm1', '.psd1'
    $findings = @($scripts | ForEach-Object { Find-ScriptFault $_.FullName })
    $hasAnalyzer = [bool](Get-Module PSScriptAnalyzer -ListAvailable)
    if ($hasAnalyzer) {
        $settings = "$PSScriptRoot/ScriptAnalyzer.psd1"
        $findings += $scripts |
            ForEach-Object { Invoke-ScriptAnalyzer ([WildcardPattern]::Escape($_.FullName)) -Settings $settings } |
            ForEach-Object { "$($_.ScriptPath):$($_.Line): $($_.RuleName): $($_.Message)" }
    }
    else {
        Write-Warning 'Skipped PSScriptAnalyzer, which is not installed: Install-PSResource PSScriptAnalyzer'
    }
    if ($findings) {
        $findings | Out-Host
        throw "The scripts have $($findings.Count) findings."
    }
    $hasAnalyzer
}

function Find-ScriptFault([string] $Path) {
    $faults = $null
    $tree = [Management.Automation.Language.Parser]::ParseFile($Path, [ref]$null, [ref]$faults)
    $faults | ForEach-Object { "${Path}:$($_.Extent.StartLineNumber): $($_.Message)" }
    if ($Path.StartsWith((Join-Path $Root 'tests'))) { return }

    foreach ($parameter in $tree.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] }, $true)) {
        $types = $parameter.Attributes | Where-Object { $_ -is [Management.Automation.Language.TypeConstraintAst] }
        if (-not $types) { "${Path}:$($parameter.Extent.StartLineNumber): $($parameter.Name) has no type" }
    }
}
