# Short values, against cmdlets that have the same parameters and do no work: all that PowerShell itself costs.
function ConvertTo-Literal($Value) {
    if ($Value -is [Reflection.CustomAttributeTypedArgument]) { return ConvertTo-Literal $Value.Value }
    if ($Value -is [string]) { return "`"$Value`"" }
    if ($Value -is [Collections.IEnumerable]) { return @($Value | ForEach-Object { ConvertTo-Literal $_ }) -join ', ' }
    if ($Value -is [long]) { "${Value}L" } else { "$Value".ToLowerInvariant() }
}

function Get-AttributeSource([Reflection.MemberInfo] $Member) {
    # Completers and our own attributes are not public, and run only for a parameter that is given.
    $kept = '^System\.Management\.Automation\.(?!ArgumentCompleter|OutputType)'
    foreach ($attribute in $Member.CustomAttributes | Where-Object { $_.AttributeType.FullName -match $kept }) {
        $arguments = @($attribute.ConstructorArguments | ForEach-Object { ConvertTo-Literal $_ }) +
            @($attribute.NamedArguments | ForEach-Object { "$($_.MemberName) = $(ConvertTo-Literal $_.TypedValue)" })
        "[$($attribute.AttributeType.FullName)($($arguments -join ', '))]"
    }
}

function Get-PeerSource([string] $Command) {
    $type = (Get-Command $Command).ImplementingType
    (Get-AttributeSource $type).Replace('"Base64"', '"Nothing"')
    "public sealed class $($type.Name)Peer : System.Management.Automation.PSCmdlet {"
    foreach ($property in $type.GetProperties() | Where-Object { $_.IsDefined([Parameter], $true) }) {
        Get-AttributeSource $property
        "public $($property.PropertyType.FullName) $($property.Name) { get; set; }"
    }
    'protected override void ProcessRecord() => WriteObject("constant"); }'
}

$source = ('ConvertTo-Base64', 'ConvertFrom-Base64' | ForEach-Object { Get-PeerSource $_ }) -join "`n"
$references = ([psobject], [Base64Tools.Envelope], [Base64Tools.Codec.DecodeMode]).Assembly.Location
Import-Module -Assembly (Add-Type $source -ReferencedAssemblies $references -IgnoreWarnings -PassThru)[0].Assembly

$peer = 'a cmdlet that writes a constant'
$texts = [string[]](1..50000 | ForEach-Object { "Zo`u{eb} M`u{fc}ller $_ `u{6771}`u{4eac}" })
$values = [string[]]($texts | ConvertTo-Base64)
$turns = @{ Peer = $peer; Target = 1.15; Unit = 'time'; Rounds = 15 }
Compare-InTurn 'encode 50,000 short non-ASCII strings' @turns `
    -Ours { $null = $texts | ConvertTo-Base64 } `
    -Theirs { $null = $texts | ConvertTo-Nothing }
Compare-InTurn 'decode 50,000 short non-ASCII strings' @turns `
    -Ours { $null = $values | ConvertFrom-Base64 } `
    -Theirs { $null = $values | ConvertFrom-Nothing }

$texts, $values = $texts[0..9999], $values[0..9999]
Compare-InTurn 'encode in a loop, 10,000 calls' @turns `
    -Ours { foreach ($text in $texts) { $null = ConvertTo-Base64 $text } } `
    -Theirs { foreach ($text in $texts) { $null = ConvertTo-Nothing $text } }
Compare-InTurn 'decode in a loop, 10,000 calls' @turns `
    -Ours { foreach ($value in $values) { $null = ConvertFrom-Base64 $value } } `
    -Theirs { foreach ($value in $values) { $null = ConvertFrom-Nothing $value } }

# An argument that could be the name of a file costs a look at the disk.
$addresses = [string[]](1..10000 | ForEach-Object { "user$_@example.com" })
Compare-InTurn 'encode in a loop, text like a file name' @turns `
    -Ours { foreach ($text in $addresses) { $null = ConvertTo-Base64 $text } } `
    -Theirs { foreach ($text in $addresses) { $null = ConvertTo-Nothing $text } }
