BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'A stop' {
    BeforeAll {
        Add-Type -TypeDefinition @'
using System.IO;
public class WaitingStream : MemoryStream
{
    public volatile bool IsReading;
    public override bool CanSeek { get { return false; } }
    public override int Read(byte[] buffer, int offset, int count)
    {
        IsReading = true;
        try { System.Threading.Thread.Sleep(-1); } finally { IsReading = false; }
        return 0;
    }
}

public class OwnWrapper : MemoryStream
{
    private readonly Stream inner;
    public OwnWrapper(Stream inner) { this.inner = inner; }
    public override bool CanSeek { get { return false; } }
    public override int Read(byte[] buffer, int offset, int count) { return inner.Read(buffer, offset, count); }
    public override System.Threading.Tasks.Task<int> ReadAsync(byte[] buffer, int offset, int count, System.Threading.CancellationToken stop)
    {
        return inner.ReadAsync(buffer, offset, count, stop);
    }
}
'@
        # Runs the encoder until it waits for its input, and stops it.
        function Stop-Reading([hashtable] $Source) {
            $shell = Start-Aside ConvertTo-Base64 ($Source + @{ OutFile = 'encoded' })
            Wait-TemporaryFile
            Start-Sleep -Milliseconds 100
            Stop-Aside $shell
            Get-Name | Should -Not -Match '\.tmp|encoded'
        }

        function Assert-NoReader {
            sh -c 'dd if=/dev/null of=pipe oflag=nonblock 2> /dev/null'
            $LASTEXITCODE | Should -Not -Be 0
        }
    }

    BeforeEach { Enter-EmptyFolder }

    It 'ends a read of <Name>, and leaves what comes next to the next reader' -ForEach @(
        @{ Name = 'a pipe'; Wrap = { $args[0] } }
        @{ Name = 'a buffered pipe'; Wrap = { [IO.BufferedStream]::new($args[0]) } }
        @{
            Name = 'a compressed pipe'
            Wrap = { [IO.Compression.GZipStream]::new($args[0], [IO.Compression.CompressionMode]::Decompress) }
        }
        @{
            Name = 'a CryptoStream'
            Wrap = {
                [Security.Cryptography.CryptoStream]::new($args[0], [Security.Cryptography.ToBase64Transform]::new(), 'Read')
            }
        }
    ) {
        $writer = [IO.Pipes.AnonymousPipeServerStream]::new('Out')
        $reader = [IO.Pipes.AnonymousPipeClientStream]::new('In', $writer.ClientSafePipeHandle)
        try {
            Stop-Reading @{ InputObject = & $Wrap $reader }
            $writer.Write([byte[]](1, 2), 0, 2)
            $read = $reader.ReadAsync([byte[]]::new(9), 0, 9)
            $read.Wait(30000) | Should -BeTrue
            $read.Result | Should -Be 2
        }
        finally { $writer.Dispose() }
    }

    It 'ends the wait of a stream of the user''s own' {
        $stream = [WaitingStream]::new()
        $shell = Start-Aside ConvertTo-Base64 @{ InputObject = $stream }
        Wait-Until { $stream.IsReading }
        Stop-Aside $shell
        $stream.IsReading | Should -BeFalse
    }

    It 'leaves a stream that is written in PowerShell on its thread' {
        $type = & ([scriptblock]::Create('class Scripted : IO.MemoryStream { [int] Read([byte[]] $b, [int] $o, [int] $c) { return 0 } }; [Scripted]'))
        ConvertTo-Base64 ([IO.BufferedStream]::new($type::new())) | Should -Be ''
    }

    It 'leaves no reader on a FIFO that has no writer, by the name <_>' -ForEach 'pipe', 'link' {
        Skip-Unless $IsLinux 'it needs Linux'
        Invoke-Shell 'mkfifo pipe; ln -s pipe link'
        Stop-Reading @{ Path = $_ }
        Assert-NoReader
    }

    It 'loses nothing of a FIFO whose writer stalls, given as <Name>' -ForEach @(
        @{ Name = 'a path'; Give = { Get-Item pipe }; Next = { $reader } }
        @{ Name = 'a stream'; Give = { $reader }; Next = { $reader } }
        @{ Name = 'a buffered stream'; Give = { [IO.BufferedStream]::new($reader) }; Next = { $reader } }
        @{
            Name = 'a buffered stream that is used again'
            Give = { [IO.BufferedStream]::new($reader) }
            Next = { $given }
        }
        @{
            Name = 'two layers'
            Give = { [IO.Compression.GZipStream]::new([IO.BufferedStream]::new($reader), $inflate) }
            Next = { $reader }
        }
        @{ Name = 'the user''s own wrapper'; Give = { [OwnWrapper]::new($reader) }; Next = { $given } }
    ) {
        Skip-Unless $IsLinux 'it needs Linux'
        Invoke-Shell 'mkfifo pipe'
        $inflate = [IO.Compression.CompressionMode]::Decompress
        $writer = [IO.FileStream]::new((Resolve-Here pipe), 'Open', 'ReadWrite', 'ReadWrite', 1)
        $reader = [IO.FileStream]::new((Resolve-Here pipe), 'Open', 'Read', 'ReadWrite', 1)
        try {
            $given = & $Give
            Stop-Reading @{ InputObject = $given }
            $writer.Write([byte[]](97, 98, 99), 0, 3)
            Start-Sleep -Milliseconds 100
        }
        finally { $writer.Dispose() }
        ConvertTo-Base64 (& $Next) | Should -BeExactly 'YWJj'
        $reader.Dispose()
    }

    It 'does not come in the way of a whole read through layers around a FIFO' {
        Skip-Without gzip
        Set-File data (Get-Noise 700000)
        Invoke-Shell 'mkfifo pipe; (gzip < data > pipe) > /dev/null 2>&1 &'
        $reader = [IO.File]::OpenRead((Resolve-Here pipe))
        $layers = [IO.Compression.GZipStream]::new($reader, [IO.Compression.CompressionMode]::Decompress)
        (ConvertTo-Base64 $layers).Equals((ConvertTo-Base64 -Path data)) | Should -BeTrue
        [object]::ReferenceEquals($layers.BaseStream, $reader) | Should -BeTrue
        $layers.Dispose()
    }

    It 'leaves standard input to the next command' {
        $child = Start-Child "
            `$shell = [powershell]::Create().AddScript('Import-Module ''$ModuleFolder''; ConvertTo-Base64 ([Console]::OpenStandardInput()) -OutFile ''$(Resolve-Here file)''')
            `$null = `$shell.BeginInvoke()
            while (-not (Get-ChildItem -Force -Filter *.tmp)) { Start-Sleep -Milliseconds 20 }
            Start-Sleep -Milliseconds 200
            `$shell.Stop()
            [Console]::Out.WriteLine('stopped')
            [Console]::Out.WriteLine([Console]::OpenStandardInput().ReadByte())"
        try {
            $line = $child.StandardOutput.ReadLineAsync()
            $line.Wait(60000) | Should -BeTrue
            $line.Result | Should -Be 'stopped'
            $child.StandardInput.Write('a')
            $child.StandardInput.Close()
            $child.StandardOutput.ReadLine() | Should -Be 97
        }
        finally { if (-not $child.WaitForExit(5000)) { $child.Kill() } }
    }

    It 'ends the wait for a reader of a FIFO, and leaves no writer' {
        Skip-Unless $IsLinux 'it needs Linux'
        Invoke-Shell 'mkfifo pipe'
        $shell = Start-Aside 'Set-Content started 1; ConvertTo-Base64 a -OutFile pipe'
        Wait-Until { Test-Path started }
        Start-Sleep -Milliseconds 200
        Stop-Aside $shell
        sh -c 'timeout 0.3 cat pipe'
        $LASTEXITCODE | Should -Be 124 -Because 'the reader should still have been waiting for a writer'
    }

    It 'ends a write to a reader that stalls, and closes the pipe' {
        Skip-Unless ($IsLinux -or -not $IsUnix) 'it needs Linux or Windows'
        if ($IsUnix) {
            Invoke-Shell 'mkfifo pipe'
            $shell = Start-Aside ConvertTo-Base64 @{ InputObject = [byte[]]::new(30MB); OutFile = 'pipe' }
            $reader = [IO.FileStream]::new((Resolve-Here pipe), 'Open', 'Read', 'ReadWrite', 1)
        }
        else {
            $name = [guid]::NewGuid()
            $reader = [IO.Pipes.NamedPipeServerStream]::new($name, 'In')
            $shell = Start-Aside ConvertTo-Base64 @{ InputObject = [byte[]]::new(30MB); OutFile = "\\.\pipe\$name" }
            $reader.WaitForConnection()
        }
        $reader.ReadByte() | Should -Be 65
        Start-Sleep -Milliseconds 100
        Stop-Aside $shell
        $rest = [IO.MemoryStream]::new()
        $reader.CopyToAsync($rest).Wait(30000) | Should -BeTrue
        $reader.Dispose()
        $rest.Length | Should -BeLessThan 400KB
    }

    It 'ends the derivation of a key' {
        Skip-WithoutAesGcm
        Skip-OnWindowsPowerShell
        $pool = {
            $most = $free = 0
            [Threading.ThreadPool]::GetMaxThreads([ref]$most, [ref]0)
            [Threading.ThreadPool]::GetAvailableThreads([ref]$free, [ref]0)
            $most - $free
        }
        $busy = & $pool
        $shell = Start-Aside 'param($Secret) Set-Content started 1; Protect-Base64Note $Secret a -Iterations 2000000000' @{
            Secret = Get-Secure 'correct horse battery staple'
        }
        Wait-Until { Test-Path started }
        Start-Sleep -Milliseconds 300
        Stop-Aside $shell
        Wait-Until { (& $pool) -le $busy }
    }
}
