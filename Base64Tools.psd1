@{
    ModuleVersion        = '1.1.0'
    GUID                 = '6f1c0b0e-52d4-4b7e-9a55-3d0c8e7b64a1'
    Author               = 'Base64Tools maintainers'
    Copyright            = '(c) Base64Tools maintainers'
    Description          = 'Fast, careful Base64 for PowerShell: strings, bytes and files of any size, PEM, MIME, data URIs, JWTs, finding values in documents, chunked transfer and protected notes.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = @('Desktop', 'Core')

    # In a checkout these point at the build. The built module's own copy of this file drops the folder.
    NestedModules        = if ($PSEdition -eq 'Core') {
        'out/Base64Tools/Base64Tools.Loader.dll'
    }
    else {
        'out/Base64Tools/net472/Base64Tools.Commands.dll'
    }

    CmdletsToExport      = @(
        'Compare-Encoding'
        'ConvertFrom-Base64'
        'ConvertFrom-Jwt'
        'ConvertTo-Base64'
        'Find-Base64'
        'Get-DataUri'
        'Join-Base64Chunk'
        'Measure-Base64'
        'New-Base64Secret'
        'Protect-Base64Note'
        'Resolve-Encoding'
        'Show-Base64'
        'Split-Base64Chunk'
        'Test-Base64'
        'Unprotect-Base64Note'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            Tags = @('Base64', 'Base64Url', 'Encoding', 'PEM', 'MIME', 'DataUri', 'JWT', 'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS')
        }
    }
}
