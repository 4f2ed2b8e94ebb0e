# The examples of a Markdown page: each block of code in a language, with the Output block after it, if any.
function Get-Example([string] $Path, [string] $Language = 'powershell') {
    $text = (Get-Content -LiteralPath $Path -Raw) -replace '\r'
    foreach ($block in [regex]::Matches($text, '(?s)```' + $Language + '\n(.*?)\n```(?:\s*```Output\n(.*?)\n```)?')) {
        @{ Code = $block.Groups[1].Value; Output = $block.Groups[2].Value }
    }
}
