function Format-BenchmarkTable([string] $Path) {
    if (-not (Test-Path -LiteralPath $Path)) { return }
    $lines = foreach ($row in Import-Csv -LiteralPath $Path) {
        $result, $bound = switch ($row.Unit) {
            'speed' { "$($row.Value)x the speed", 'at least' }
            'time' { "$($row.Value)x the time", 'at most' }
            'MB' { "grows by $([int]$row.Value) MB", 'under' }
        }
        $value = [double]$row.Value
        $isMissed = if ($row.Unit -eq 'speed') { $value -lt $row.Target } else { $value -gt $row.Target }
        $target = if ($row.Target) { "$bound $($row.Target)$(if ($isMissed) { ', **missed**' })" }
        $peer = if ($row.Peer) { '`' + $row.Peer + '`' }
        "| $($row.Work) | $peer | $result | $target | $($row.Note) |"
    }
    @('| Work | Against | Result | Target | Medians |', '|---|---|---|---|---|') + $lines -join "`n"
}

# A bar for each ratio, with a line where the two would be level.
function Format-BenchmarkChart([object[]] $Rows) {
    $left, $top, $step = 330, 56, 30
    $scale = 340 / [Math]::Max(1.0, ($Rows | Measure-Object { [double]$_.Value } -Maximum).Maximum)
    $height = $top + $step * $Rows.Count + 30
    "<svg xmlns='http://www.w3.org/2000/svg' width='740' height='$height' font-family='sans-serif' font-size='14'>"
    "<rect width='100%' height='100%' fill='white'/>"
    "<text x='16' y='30' font-weight='bold'>Speed of the codec as a multiple of simdutf (AVX2, one thread)</text>"
    $level = [int]($left + $scale)
    "<line x1='$level' x2='$level' y1='$($top - 8)' y2='$($height - 28)' stroke='#555'/>"
    "<text x='$level' y='$($height - 12)' text-anchor='middle' fill='#555'>simdutf</text>"
    for ($i = 0; $i -lt $Rows.Count; $i++) {
        $y, $width = ($top + $step * $i), [int]($scale * $Rows[$i].Value)
        "<text x='$($left - 10)' y='$($y + 15)' text-anchor='end'>$($Rows[$i].Work)</text>"
        "<rect x='$left' y='$y' width='$width' height='20' fill='#2b6cb0' fill-opacity='0.85'/>"
        "<text x='$([Math]::Max($left + $width, $level) + 8)' y='$($y + 15)'>$($Rows[$i].Value)x</text>"
    }
    '</svg>'
}
