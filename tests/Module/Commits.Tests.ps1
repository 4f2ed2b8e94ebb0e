BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    function Get-Mail([string[]] $Names) {
        $parts = $Names | ForEach-Object {
            "--b`nContent-Disposition: attachment; filename=`"$_`"`nContent-Transfer-Encoding: base64`n`nbmV3`n"
        }
        "Content-Type: multipart/mixed; boundary=b`n`n$(-join $parts)--b--"
    }

    function Get-Folder([string] $Folder = '.') {
        (Get-ChildItem -LiteralPath $Folder -File -Force | Sort-Object Name | ForEach-Object { "$($_.Name)=$(Get-Text $_.FullName)" }) -join ' '
    }

    # Has a file open as a scanner does, without letting it be renamed.
    function Open-Held([string] $Name) { [IO.File]::Open((Resolve-Here $Name), 'Open', 'Read', 'Read') }
}
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Inputs in the output folder' {
    BeforeEach {
        Enter-EmptyFolder
        Set-File a 'a'
        Set-File a.b64 'kept'
    }

    It 'are spared, with a warning, by <_>' -ForEach @(
        { ConvertTo-Base64 -Path * -OutDirectory . -Force }
        { ConvertTo-Base64 -Path * -OutDirectory . }
        { ConvertTo-Base64 -LiteralPath a, a.b64 -OutDirectory . -Force }
        { ConvertTo-Base64 (Get-Item a, a.b64) -OutDirectory . -Force }
        { Get-Item a.b64, a | ConvertTo-Base64 -OutDirectory . -Force }
    ) {
        Get-Warning $_ | Should -BeLike "*a.b64' is an input*'a (2).b64'*"
        (Get-Text a.b64), (Get-Text 'a (2).b64'), (Get-Text a.b64.b64) | Should -BeExactly 'kept', 'YQ==', 'a2VwdA=='
    }

    It 'are known through <Name>' -ForEach @(
        @{ Name = 'a link to the folder'; Make = 'ln -s . other'; Path = 'other/a.b64' }
        @{ Name = 'a link to the file'; Make = 'ln -s a.b64 other'; Path = 'other' }
        @{ Name = 'a hard link'; Make = 'ln a.b64 other'; Path = 'other' }
    ) {
        Skip-Without ln
        Invoke-Shell $Make
        Get-Warning { ConvertTo-Base64 -Path a, $Path -OutDirectory . -Force } | Should -HaveCount 1
        Get-Text a.b64 | Should -Be 'kept'
    }

    It 'are known through a device path in other letters' {
        Skip-OnUnix
        Get-Warning { ConvertTo-Base64 -LiteralPath a, "\\.\$(Resolve-Here A.B64)" -OutDirectory . -Force } |
            Should -HaveCount 1
        Get-Text a.b64 | Should -Be 'kept'
    }

    It 'include the next mail' {
        Set-File 1.eml (Get-Mail 2.eml)
        Set-File 2.eml (Get-Mail b)
        Get-Warning { ConvertFrom-Base64 -Path *.eml -OutDirectory . -Force } | Should -BeLike "*'2 (2).eml'*"
        (Get-Text '2 (2).eml'), (Get-Text b) | Should -Be 'new', 'new'
    }

    It 'draw no warning where they are the result''s own' {
        Set-File own.eml (Get-Mail own.eml)
        Set-File own.json '{"fileName":"own.json","chunks":["bmV3"]}'
        Get-Warning { ConvertFrom-Base64 -Path own.eml -OutDirectory . -Force } | Should -BeNullOrEmpty
        Get-Warning { Join-Base64Chunk -Path own.json -OutDirectory . -Force } |
            Where-Object { $_ -like '*is an input*' } | Should -BeNullOrEmpty
        (Get-Text 'own (2).eml'), (Get-Text 'own (2).json') | Should -Be 'new', 'new'
    }

    It 'do not shield other files from -Force' {
        ConvertTo-Base64 -Path a -OutDirectory . -Force
        Get-Folder | Should -BeExactly 'a=a a.b64=YQ=='
    }
}

Describe 'Committing a file' {
    BeforeEach { Enter-EmptyFolder }

    It 'lets one of the writers who race for a name win, and tells the others' {
        $writers, $rounds = 4, 150
        $gate = [Threading.Barrier]::new($writers)
        $race = 'param($Gate, $Rounds, $Text)
            foreach ($round in 1..$Rounds) {
                try { & { $Text; $null = $Gate.SignalAndWait(60000) } | ConvertTo-Base64 -OutFile "file$round" -ErrorAction Stop }
                catch { if ($_.FullyQualifiedErrorId -notlike "FileExists,*") { throw }; Write-Information $round }
            }'
        $shells = 1..$writers | ForEach-Object { Start-Aside $race @{ Gate = $gate; Rounds = $rounds; Text = "$_" } }
        $shells | ForEach-Object { Wait-Aside $_ }
        $shells.InvocationStateInfo.Reason | Where-Object { $_ } | Should -BeNullOrEmpty
        $shells | ForEach-Object { $_.Streams.Information } | Should -HaveCount (($writers - 1) * $rounds)
        Get-ChildItem -Force | Should -HaveCount $rounds
        $shells.Dispose()
    }

    It 'replaces a file that appears meanwhile only with -Force' {
        Get-Failure FileExists { & { 'a'; Set-File kept 'old' } | ConvertTo-Base64 -OutFile kept }
        & { 'a'; Set-File late 'old' } | ConvertTo-Base64 -OutFile late -Force
        Get-Folder | Should -BeExactly 'kept=old late=YQ=='
    }

    It 'writes a file that goes away meanwhile, and refuses a folder that takes its name' {
        Set-File gone 'old'
        & { 'a'; Remove-Item gone } | ConvertTo-Base64 -OutFile gone -Force
        Get-Failure PathIsDirectory {
            & { 'a'; $null = New-Item folder -ItemType Directory } | ConvertTo-Base64 -OutFile folder -Force
        }
        Get-Folder | Should -BeExactly 'gone=YQ=='
    }

    It 'replaces a read-only file, which stays so' {
        Set-File file 'old'
        (Get-Item file).IsReadOnly = $true
        ConvertTo-Base64 a -OutFile file -Force
        (Get-Item file).IsReadOnly | Should -BeTrue
        (Get-Item file).IsReadOnly = $false
        Get-Folder | Should -BeExactly 'file=YQ=='
    }

    It 'keeps a hidden file hidden' {
        Skip-OnUnix
        Set-File file 'old'
        (Get-Item file).Attributes = 'Hidden'
        ConvertTo-Base64 a -OutFile file -Force
        (Get-Item file -Force).Attributes | Should -Match Hidden
    }

    It 'writes and replaces a file past 260 characters' {
        $folder = (@('f' * 90) * 3) -join '/'
        Set-File a 'a'
        ConvertTo-Base64 -Path a -OutDirectory $folder
        ConvertTo-Base64 b -OutFile "$folder/a.b64" -Force
        Get-Folder $folder | Should -BeExactly 'a.b64=Yg=='
        Remove-Item ('f' * 90) -Recurse
    }

    It 'waits for a scanner that holds <Held>' -ForEach @(
        @{ Held = 'the target'; Pattern = 'file'; Force = $true }
        @{ Held = 'the temporary file, with -Force'; Pattern = '*.tmp'; Force = $true }
        @{ Held = 'the temporary file'; Pattern = '*.tmp'; Force = $false }
    ) {
        Skip-OnUnix
        if ($Force) { Set-File file 'old' }
        $scanner = [Threading.CancellationTokenSource]::new()
        & {
            'a'
            $file = Open-Held (Get-ChildItem -Force -Filter $Pattern).Name
            $null = $scanner.Token.Register([Delegate]::CreateDelegate([Action], $file, 'Close'))
            $scanner.CancelAfter(400)
        } | ConvertTo-Base64 -OutFile file -Force:$Force
        Get-Folder | Should -BeExactly 'file=YQ=='
    }

    It 'warns when no input arrived' {
        Get-Warning { @() | ConvertTo-Base64 -OutFile file } | Should -BeLike '*nothing was written*file*'
        Get-Warning { '' | ConvertTo-Base64 -OutFile empty } | Should -BeNullOrEmpty
        Get-Name | Should -Be 'empty'
    }
}

Describe 'The files of one item' {
    BeforeEach {
        Enter-EmptyFolder
        'a', 'c', 'd' | ForEach-Object { Set-File $_ 'old' }
    }

    It 'all replace the old ones' {
        ConvertFrom-Base64 (Get-Mail a, b, c, d) -OutDirectory . -Force
        Get-Folder | Should -BeExactly 'a=new b=new c=new d=new'
    }

    It 'do not appear if one target is locked' {
        if ($IsUnix) {
            Skip-Without chattr
            sh -c 'chattr +i c 2> /dev/null'
            Skip-Unless ($LASTEXITCODE -eq 0) 'only root can make a file immutable, and not everywhere'
        }
        $held = Open-Held c
        try { $failure = Get-Failure WriteFailed { ConvertFrom-Base64 (Get-Mail a, b, c, d) -OutDirectory . -Force } }
        finally {
            $held.Dispose()
            if ($IsUnix) { Invoke-Shell 'chattr -i c' }
        }
        "$failure" | Should -BeLike "*'$(Resolve-Here c)': ?*"
        Get-Folder | Should -BeExactly 'a=old c=old d=old'
    }

    It 'all appear or none when a stop comes among the renames' {
        $count = if ($IsUnix) { 3000 } else { 200 }
        Set-File data ([byte[]]::new($count))
        $first = Resolve-Here "parts/data.$('1'.PadLeft("$count".Length, '0')).b64"
        $shell = Start-Aside 'Split-Base64Chunk data -ChunkSize 1 -Format Plain -OutDirectory parts; Start-Sleep 60'
        $parts = Resolve-Here parts
        $deadline = [datetime]::UtcNow.AddMinutes(2)
        while (-not [IO.File]::Exists($first) -and [datetime]::UtcNow -lt $deadline) {
            $null = [Threading.Thread]::Yield()
        }
        $first | Should -Exist
        Stop-Aside $shell
        [IO.Directory]::GetFiles($parts) -notlike '*.tmp' | Should -HaveCount $count
    }
}

Describe 'Devices' {
    BeforeEach { Enter-EmptyFolder }

    It 'such as <_> are written to' -ForEach 'NUL', 'nul', '.\NUL', '\\.\NUL' {
        Skip-OnUnix
        ConvertTo-Base64 (Get-Noise 1MB) -OutFile $_
        Get-Name | Should -BeNullOrEmpty
    }

    It 'do not include a file with the prefix <_>' -ForEach '\\.\', '\\?\' {
        Skip-OnUnix
        Set-File file 'an older and longer file'
        $path = $_ + (Resolve-Here file)
        Get-Failure FileExists { ConvertTo-Base64 a -OutFile $path }
        ConvertTo-Base64 a -OutFile $path -Force
        Get-Folder | Should -BeExactly 'file=YQ=='
    }

    It 'include the open files of the process, whatever they are redirected to' {
        Skip-Without sh
        Set-File appended "earlier`n"
        Invoke-Shell 'ln -s /dev/stdout link'
        $child = Get-ChildCommand {
            ConvertTo-Base64 a -OutFile /dev/stdout -Force
            ConvertTo-Base64 b -OutFile link
            ConvertTo-Base64 c -OutFile /dev/fd/7 -Force
            ConvertTo-Base64 d -OutFile /proc/self/fd/7
            ConvertTo-Base64 ([byte[]]::new(3MB)) -OutFile /dev/fd/8
        }
        sh -c '{ printf before; "$@" 8>&1 >> appended | wc -c > count; printf after >&7; } > shared 7>&1' sh @child
        (Get-Text appended), (Get-Text shared) | Should -BeExactly "earlier`nYQ==Yg==", 'beforeYw==ZA==after'
        [int](Get-Text count) | Should -Be 4MB
    }

    It 'fail by name where no such file is open' {
        Skip-Unless (Test-Path /dev/fd) 'it needs /dev/fd'
        Skip-Without sh
        Get-Failure WriteFailed { ConvertTo-Base64 a -OutFile /dev/fd/987 } | Should -BeLike '*/dev/fd/987*'
    }
}

Describe 'Permissions' {
    BeforeEach { Enter-EmptyFolder }

    It 'keep others out of the temporary file, and are then those of any new file' {
        Skip-Without stat
        Skip-Unless ($IsLinux -and -not $IsFrameworkBuild) 'it needs the stat of Linux, and a build that knows Unix'
        Set-File usual ''
        & { 'a'; Invoke-Shell 'stat -c %a .b64-*.tmp' | Should -Be 600 } | ConvertTo-Base64 -OutFile file
        Invoke-Shell 'stat -c %a file' | Should -Be (Invoke-Shell 'stat -c %a usual')
    }

    It 'of a new file follow the default access list of its folder' {
        Skip-Without setfacl
        sh -c 'setfacl -d -m u:1234:rw,o::- . 2> /dev/null'
        Skip-Unless ($LASTEXITCODE -eq 0) 'this file system has no access lists'
        Set-File usual ''
        ConvertTo-Base64 a -OutFile file
        Invoke-Shell 'getfacl -cn file' | Should -Be (Invoke-Shell 'getfacl -cn usual')
    }

    It 'are not needed to keep others out of a file that is being written on Windows' {
        Skip-OnUnix
        $writer = [IO.Pipes.AnonymousPipeServerStream]::new('Out')
        $shell = Start-Aside ConvertTo-Base64 @{
            InputObject = [IO.Pipes.AnonymousPipeClientStream]::new('In', $writer.ClientSafePipeHandle)
            OutFile = 'file'
        }
        try {
            Wait-TemporaryFile
            { [IO.File]::Open((Get-ChildItem -Force).FullName, 'Open', 'Read', 'ReadWrite, Delete').Dispose() } |
                Should -Throw '*another process*'
        }
        finally { Stop-Aside $shell }
    }

    It 'keep others out of the temporary file on Windows, and are then those of any new file' {
        Skip-OnUnix
        Skip-Unless (-not $IsWine) 'Wine has no access lists'
        function Get-Access([string] $Name) {
            [Security.AccessControl.FileSecurity]::new((Resolve-Here $Name), 'Access').GetSecurityDescriptorSddlForm('Access')
        }
        Set-File usual ''
        foreach ($time in 'new', 'replaced') {
            & { 'a'; Get-Access (Get-ChildItem -Force -Filter *.tmp).Name | Should -Not -Match ';(WD|BU|AU)\)' } |
                ConvertTo-Base64 -OutFile file -Force
            Get-Access file | Should -Be (Get-Access usual) -Because "it is $time"
        }
    }
}

Describe 'An input file' {
    BeforeAll {
        Add-Type -TypeDefinition @'
public class ChangingFile : System.IO.FileStream
{
    private long length;
    public ChangingFile(string path, long length) : base(path, System.IO.FileMode.Open) { this.length = length; }
    public override int Read(byte[] buffer, int offset, int count)
    {
        if (length >= 0) SetLength(length);
        length = -1;
        return base.Read(buffer, offset, count);
    }
}
'@
    }

    BeforeEach { Enter-EmptyFolder }

    It 'draws <Warnings> warnings if it goes from <From> to <To> bytes' -ForEach @(
        @{ From = 9; To = 3; Warnings = 1 }, @{ From = 9; To = 0; Warnings = 1 }, @{ From = 9; To = 12; Warnings = 1 }
        @{ From = 0; To = 3; Warnings = 1 }, @{ From = 9; To = 9; Warnings = 0 }, @{ From = 0; To = 0; Warnings = 0 }
    ) {
        foreach ($output in @{}, @{ OutFile = 'encoded' }) {
            Set-File file ([byte[]]::new($From))
            $file = [ChangingFile]::new((Resolve-Here file), $To)
            try {
                @(Get-Warning { ConvertTo-Base64 $file @output }) -like '*changed size*' | Should -HaveCount $Warnings
            }
            finally { $file.Dispose() }
        }
    }

    It 'is read to its real end, without a warning, in <_>' -ForEach '/proc/version',
        '/sys/devices/system/cpu/possible' {
        Skip-Unless ($IsUnix -and (Test-Path $_)) 'it needs Linux'
        $path = $_
        Invoke-Shell "cat $path > copy"
        ConvertTo-Base64 -Path $path 3>&1 | Should -BeExactly (ConvertTo-Base64 -Path copy)
        (Measure-Base64 -Path $path).ByteCount | Should -Be (Get-Item copy).Length
        Get-Hash (Split-Base64Chunk $path | Join-Base64Chunk) | Should -Be (Get-Hash copy)
    }
}
