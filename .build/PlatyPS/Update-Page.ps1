# Refreshes the syntax and parameters of the command pages from the cmdlets, and turns the pages into the help file.
param(
    [Parameter(Mandatory)] [string] $Module,
    [Parameter(Mandatory)] [string] $Pages,
    [Parameter(Mandatory)] [string] $HelpFolder
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$helpName = 'Base64Tools.Commands.dll-Help.xml'

# PlatyPS would merge the old help into the pages.
Get-ChildItem -LiteralPath $Module -Recurse -Filter $helpName | Remove-Item
Import-Module Microsoft.PowerShell.PlatyPS, $Module
$scratch = [IO.Directory]::CreateTempSubdirectory().FullName
try {
    foreach ($command in Get-Command -Module Base64Tools) {
        $page = Join-Path $Pages "$command.md"
        $help = New-CommandHelp -CommandInfo $command
        if (Test-Path -LiteralPath $page) {
            # The cmdlet gives the syntax and the facts of each parameter, and the page gives the words.
            $fresh, $help = $help, (Import-MarkdownCommandHelp -LiteralPath $page)
            foreach ($parameter in $fresh.Parameters) {
                $described = $help.Parameters | Where-Object Name -EQ $parameter.Name
                if ($described) {
                    $parameter.Description, $parameter.DefaultValue = $described.Description, $described.DefaultValue
                }
            }
            $help.Parameters.Clear()
            $help.Parameters.AddRange($fresh.Parameters)
            $help.Syntax.Clear()
            $help.Syntax.AddRange($fresh.Syntax)
        }
        $written = Export-MarkdownCommandHelp -CommandHelp $help -OutputFolder $scratch
        (Get-Content -LiteralPath $written.FullName -Raw).TrimEnd() -replace '(\r?\n){3,}', "`n`n" |
            Set-Content -LiteralPath $page
    }
    $maml = Get-ChildItem -LiteralPath $Pages -Filter *.md | ForEach-Object {
        Import-MarkdownCommandHelp -LiteralPath $_.FullName
    } | Export-MamlCommandHelp -OutputFolder $scratch
    $xml = [xml](Get-Content -LiteralPath $maml.FullName -Raw)
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse
}

# PlatyPS leaves the Markdown in. Get-Help wants an example's code in an element of its own, and wraps lines by itself.
foreach ($example in $xml.GetElementsByTagName('command:example')) {
    $markdown = $example['maml:introduction'].ChildNodes.InnerText -match '\w' -join "`n`n"
    $remarks, $code, $output = $markdown -split '\s*```\w*\s*' -ne ''
    $example['maml:introduction'].RemoveAll()
    $example['dev:code'].InnerText = $code + $(if ($output) { "`n`n$output" })
    $example['dev:remarks'].RemoveAll()
    $example['dev:remarks'].AppendChild($xml.CreateElement('maml:para', $example['maml:title'].NamespaceURI)).InnerText = $remarks
}
foreach ($paragraph in $xml.GetElementsByTagName('maml:para')) {
    $paragraph.InnerText = $paragraph.InnerText -replace '(?<!\n)\r?\n(?!\r?\n)', ' ' -replace '`'
}

# The links lead to other pages, so only their names are of use, and Get-Help -Online would refuse them.
$xml.GetElementsByTagName('maml:uri') | Where-Object InnerText -Like '*.md' | ForEach-Object { $_.InnerText = '' }
$xml.GetElementsByTagName('maml:linkText').Where{ $_.InnerText -eq 'Online Version' } |
    ForEach-Object { $null = $_.ParentNode.ParentNode.RemoveChild($_.ParentNode) }
$xml.Save((Join-Path $HelpFolder $helpName))
