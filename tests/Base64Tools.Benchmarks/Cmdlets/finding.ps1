# Find-Base64 beside ripgrep, which only lists the long runs. Both sides count their results and keep none.
$random = [Random]::new(1)
$nouns = -split 'Order Customer Invoice Session Cache Token Queue Index Policy Account Payment'
$nouns += -split 'Report Config Stream Worker Route'
$roles = -split 'Factory Handler Service Provider Repository Controller Listener Resolver Builder Client'
$prefixes = '', '', 'Abstract', 'Default', 'Async', 'HTTP', 'XML', 'IO', 'V2'

function Get-Pick([string[]] $Choices) { $Choices[$random.Next($Choices.Count)] }

function Get-RandomBlock([int] $Count) {
    $bytes = [byte[]]::new($Count)
    $random.NextBytes($bytes)
    , $bytes
}

function Get-RandomHex([int] $Count) { [Convert]::ToHexString((Get-RandomBlock $Count)).ToLower() }

function Get-LogLine([int] $Number) {
    $class = (Get-Pick $prefixes) + (Get-Pick $nouns) + (Get-Pick $nouns) + (Get-Pick $roles)
    $guid = [guid]::new((Get-RandomBlock 16)).ToString()
    $noun = Get-Pick $nouns
    $detail = switch ($Number % 6) {
        0 { "GET /api/v2/$($noun.ToLower())s/$guid/history?expand=items&page=$($random.Next(90)) 200" }
        1 { "opened /var/lib/containers/storage/overlay/$(Get-RandomHex 20)/merged/$class.dll" }
        2 {
            "read HKEY_LOCAL_MACHINE\SOFTWARE\Classes\CLSID\{$($guid.ToUpper())}\InprocServer32 status=ERROR_FILE_NOT_FOUND"
        }
        3 {
            "at com.example.$($noun.ToLower()).$class.find${noun}ByExternalIdentifier($class.java:$($random.Next(900)))"
        }
        4 { "copied C:\Users\Public\AppData\Local\$class\$noun$($random.Next(9999)).tmp correlationId=$guid" }
        5 { "user=svc_$($noun.ToLower()) traceId=$(Get-RandomHex 16) elapsedMs=$($random.Next(999))" }
    }
    $time = '2026-03-14T09:{0:d2}:{1:d2}.{2:d3}Z' -f $random.Next(60), $random.Next(60), $random.Next(999)
    "$time INFO [$class] $detail"
}

function Write-Repeated([string] $Path, [byte[]] $Block) {
    $file = [IO.File]::Create($Path)
    while ($file.Length -lt 256e6) { $file.Write($Block) }
    $file.Dispose()
}

function Compare-Finding([string] $Work, [string] $Path, [int] $Expected, [Nullable[double]] $Target) {
    $isFolder = Test-Path $Path -PathType Container
    $counter = { begin { $count = 0 } process { $count++ } end { $count } }
    $find = [scriptblock]::Create("Find-Base64 $Path$(if ($isFolder) { '/*' }) | & { $counter }")
    $found = & $find
    if ($found -ne $Expected) { throw "${Work}: $found values were found, and $Expected planted." }

    # With its output on the null device ripgrep would stop at the first match.
    $ripgrep = { sh -c "rg -o '[A-Za-z0-9+/]{20,}={0,2}' $Path | wc -l" }.GetNewClosure()
    Compare-InTurn $Work $find 'ripgrep' $ripgrep $Target -Rounds 3
    Measure-Growth $Work ([scriptblock]::Create("`$null = $find"))
    Remove-Item $Path -Recurse
}

if (-not $IsLinux -or -not (Get-Command rg -ErrorAction Ignore)) {
    Write-Information 'Skipped: the peer is ripgrep on Linux.' -InformationAction Continue
    return
}

# About a megabyte of lines, with one value among them.
$command = 'pwsh -enc ' + (ConvertTo-Base64 'Get-Service | Where-Object Status -EQ Running' -Encoding unicode)
$lines = @(foreach ($number in 1..7000) { Get-LogLine $number }) + $command
$text = ($lines -join "`n") + "`n"
$blocks = [Math]::Ceiling(256e6 / $text.Length)

Write-Repeated log ([Text.Encoding]::UTF8.GetBytes($text))
Compare-Finding 'a log of 256 MB' log $blocks 1

[IO.File]::WriteAllText("$PWD/log", $text * [Math]::Ceiling($blocks / 2), [Text.Encoding]::Unicode)
Compare-Finding 'a log of 256 MB in UTF-16' log ([Math]::Ceiling($blocks / 2))

Write-Repeated log ([Text.Encoding]::UTF8.GetBytes($text.Replace("`n", ' ')))
Compare-Finding 'one line of 256 MB' log $blocks

$indented = (ConvertTo-Base64 (Get-RandomBlock 30001) -LineLength 76) -replace '(?m)^', '  '
$attachment = "attachment: |`n$indented`n"
Write-Repeated values ([Text.Encoding]::UTF8.GetBytes($attachment))
Compare-Finding '256 MB of wrapped values, 30 kB each' values ([Math]::Ceiling(256e6 / $attachment.Length))

$null = New-Item -ItemType Directory small
foreach ($number in 0..9999) {
    $first = 13 * $number % 6980
    [string[]] $content = $lines[$first..($first + 12)] + @(if ($number % 10 -eq 0) { $command })
    [IO.File]::WriteAllLines("$PWD/small/$number.log", $content)
}
Compare-Finding '10,000 files of 2 kB' small 1000
