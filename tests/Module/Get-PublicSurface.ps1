# Lists what scripts can rely on: parameters, properties, enum values and error ids. The module must be imported.
$assemblies = [Base64Tools.DataUri].Assembly, [Base64Tools.Envelope].Assembly
foreach ($command in Get-Command -Module Base64Tools) {
    foreach ($parameter in $command.Parameters.Values | Where-Object { $command.ImplementingType.GetProperty($_.Name) }) {
        $position = ($parameter.ParameterSets.Values | Measure-Object Position -Maximum).Maximum
        "$command -$($parameter.Name) $($parameter.ParameterType)$(if ($position -ge 0) { " at $position" }) $(($parameter.Aliases | Sort-Object) -join ',')".Trim()
    }
}
foreach ($type in $assemblies.GetExportedTypes() | Where-Object Namespace -EQ Base64Tools) {
    if ($type.IsEnum) { [Enum]::GetValues($type) | ForEach-Object { "$type.$_ = $([int]$_)" } }
    else {
        $type.GetProperties('Public, Instance, DeclaredOnly') | ForEach-Object { "$type.$($_.Name) $($_.PropertyType)" }
    }
}
[Enum]::GetNames($assemblies[1].GetType('Base64Tools.Formats.Ground.Errors.ErrorId')) | ForEach-Object { "error $_" }
