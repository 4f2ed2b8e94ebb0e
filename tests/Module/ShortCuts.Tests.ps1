# -Verbose sends every value down the full road, so each command here runs both ways on the same seeded values.
BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-Outcome([string] $Command, [hashtable] $Options, [object[]] $Values, [bool] $Verbose) {
        $Values | & $Command @Options -Verbose:$Verbose -ErrorAction Continue 2>&1 3>&1 4>$null | ForEach-Object {
            if ($_ -is [hashtable]) { "cell $($_.a)" } else { "$($_.GetType().Name) $($_.FullyQualifiedErrorId) $_" }
        }
    }

    function Assert-SameOutcome([string] $Command, [hashtable] $Options, [object[]] $Values) {
        $short, $full = (Get-Outcome $Command $Options $Values $false), (Get-Outcome $Command $Options $Values $true)
        $short.Count | Should -Be $full.Count
        $first = 0..($full.Count - 1) | Where-Object { -not $full[$_].Equals($short[$_]) } | Select-Object -First 1
        $first | Should -BeNullOrEmpty -Because "the roads gave '$($short[[int]$first])' and '$($full[[int]$first])'"
        @($full -match '^(String|cell)').Count | Should -BeGreaterThan 50
        @($full -match '^ErrorRecord').Count | Should -BeGreaterThan 5
    }

    $random = [Random]::new(14)
    function Select-Any([object[]] $Choices) { $Choices[$random.Next($Choices.Count)] }

    # The edges of each length of UTF-8, then what the short cuts must hand over.
    $plain = 0x61, 0x20, 0x7E, 0x3F, 0x0A, 0x09, 0xA0, 0xE9, 0x416, 0x7FF, 0x800, 0x6771, 0xD7FF, 0xE000, 0xFFFC,
        0x10000, 0x1F600, 0x10FFFF |
        ForEach-Object { [char]::ConvertFromUtf32($_) }
    $odd = 0, 1, 4, 7, 0x0B, 0x0C, 0x1B, 0x1F, 0x7F, 0x85, 0x9B, 0xD800, 0xDC00, 0xFEFF, 0xFFFD, 0xFFFE, 0xFFFF |
        ForEach-Object { [string][char]$_ }
    $texts = foreach ($index in 1..400) {
        $pieces = @(foreach ($piece in 1..(Select-Any 1, 2, 3, 5, 9, 20, 255, 257)) { $plain[$random.Next($plain.Count)] })
        if ($index % 3 -eq 0) { $pieces[$random.Next($pieces.Count)] = Select-Any $odd }
        -join $pieces
    }

    # Overlong forms, a surrogate, a point past the last, cut sequences and stray bytes.
    $illFormed = (0xC0, 0xAF), (0xC1, 0xBF), (0xE0, 0x9F, 0xBF), (0xF0, 0x8F, 0xBF, 0xBF), (0xED, 0xA0, 0x80),
        (0xF4, 0x90, 0x80, 0x80),
    (0x61, 0xC3), (0xE6, 0x9D), (0xC3, 0x61), (0x61, 0x80), (0xF8, 0x88, 0x80, 0x80), (0xFF, 0xFE, 0x61, 0x00)
    $contents = $illFormed +
        @($texts | ForEach-Object { , (Select-Any ([Text.Encoding]::UTF8, [Text.Encoding]::UTF8, [Text.Encoding]::Unicode)).GetBytes($_) })
    $values = foreach ($content in $contents) {
        $value = [Convert]::ToBase64String([byte[]]$content)
        switch ($random.Next(8)) {
            0 {
                $value.Insert($random.Next($value.Length), (Select-Any ' ', "`n", "`r`n", '=', '*', '-', '"', '%2B', "$([char]0xA0)"))
            }
            1 { $value.Substring(0, $random.Next($value.Length)) }
            2 { $value.TrimEnd('=').Replace('+', '-').Replace('/', '_') }
            3 { (Select-Any 'Basic ', 'sha256-', "Title`n", "$value`n", $value) + $value }
            default { $value }
        }
    }
}

Describe 'A short cut gives the results, warnings and errors of the full road' {
    It 'when encoding with <Name>' -ForEach @(
        @{ Name = 'no options'; Options = @{} }
        @{ Name = 'the URL alphabet'; Options = @{ UrlSafe = $true } }
        @{
            Name = 'lines and groups'
            Options = @{ LineLength = 5; GroupSize = 2; NewLine = 'CRLF'; PaddingCharacter = '~' }
        }
    ) {
        Assert-SameOutcome ConvertTo-Base64 $Options $texts
    }

    It 'when decoding with <Name>' -ForEach @(
        @{ Name = 'no options'; Options = @{} }
        @{ Name = 'Strict'; Options = @{ Mode = 'Strict' } }
        @{ Name = 'Forgiving'; Options = @{ Mode = 'Forgiving' } }
        @{ Name = 'Lenient'; Options = @{ Mode = 'Lenient' } }
        @{ Name = 'the URL alphabet'; Options = @{ UrlSafe = $true } }
    ) {
        Assert-SameOutcome ConvertFrom-Base64 $Options $values
    }

    It 'for the cells of rows' {
        Assert-SameOutcome ConvertTo-Base64 @{ Property = 'a' } @($texts | ForEach-Object { @{ a = $_ } })
        Assert-SameOutcome ConvertFrom-Base64 @{ Property = 'a' } @($values | ForEach-Object { @{ a = $_ } })
    }
}
