BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Set-Location -LiteralPath $Root }

Describe 'Faults' {
    BeforeAll {
        Add-Type -TypeDefinition @'
public class TrickleStream : System.IO.MemoryStream
{
    private readonly int step, failsAt;
    public TrickleStream(byte[] content, int step, int failsAt) : base(content) { this.step = step; this.failsAt = failsAt; }
    public override bool CanSeek { get { return false; } }
    public override int Read(byte[] buffer, int offset, int count)
    {
        if (Position >= failsAt) throw new System.IO.IOException("The device is gone.");
        return base.Read(buffer, offset, System.Math.Min(count, step));
    }
}
'@
        function Assert-OldFileWhole {
            Get-Text file | Should -BeExactly 'old'
            Get-Name | Should -Not -Match '\.tmp'
            if (Test-Path /proc/self/fd) {
                (Get-ChildItem "/proc/$PID/fd" -ErrorAction Ignore).Target -like "$PWD/*" | Should -BeNullOrEmpty
            }
        }

        $text = [Text.Encoding]::ASCII.GetBytes('A' * 4000000)
    }

    BeforeEach {
        Enter-EmptyFolder
        Set-File file 'old'
    }

    Context '<_>' -ForEach 'ConvertTo-Base64', 'ConvertFrom-Base64', 'Split-Base64Chunk', 'Join-Base64Chunk' {
        BeforeAll { $command = $_ }

        It 'survives a read that fails midway' {
            Get-Failure ReadFailed { [TrickleStream]::new($text, 50000, 3000000) | & $command -OutFile file -Force }
            Assert-OldFileWhole
        }

        It 'gives the same for a stream that returns one byte at a time' {
            [TrickleStream]::new($text[1..8000], 1, 9000) | & $command -OutFile slow -WarningAction Ignore
            [TrickleStream]::new($text[1..8000], 9000, 9000) | & $command -OutFile fast -WarningAction Ignore
            Get-Hash slow | Should -Be (Get-Hash fast)
        }

        It 'survives a disk that takes no more' {
            Skip-Without sh
            Set-File input $text
            $child = Get-ChildCommand "try { $command -Path input -OutFile file -Force } catch { `$_.FullyQualifiedErrorId + `$_ }"

            # A cap on file size fails writes as a full disk does, and needs no privileges. The runtime's double mapping would trip over it.
            sh -c 'trap "" XFSZ; ulimit -f 1000; DOTNET_EnableWriteXorExecute=0 exec "$@"' sh @child |
                Should -BeLike "WriteFailed,*'*/file'*"
            Assert-OldFileWhole
        }

        It 'stops while its input stalls' {
            $writer = [IO.Pipes.AnonymousPipeServerStream]::new('Out')
            $reader = [IO.Pipes.AnonymousPipeClientStream]::new('In', $writer.ClientSafePipeHandle)
            $shell = Start-Aside $command @{ InputObject = $reader; OutFile = Resolve-Here file; Force = $true }
            try {
                $writer.WriteAsync($text, 0, $text.Length).Wait(60000) | Should -BeTrue
                Wait-TemporaryFile
                Stop-Aside $shell
                Assert-OldFileWhole
            }
            finally {
                $writer.Dispose()
            }
        }

        It 'leaves the old file whole when the process is killed' {
            $process = Start-Child "$command -InputObject ([Console]::OpenStandardInput()) -OutFile file -Force"
            try {
                $process.StandardInput.BaseStream.Write($text, 0, $text.Length)
                Wait-TemporaryFile
            }
            finally {
                $process.Kill()
                $process.WaitForExit()
            }
            Get-Text file | Should -BeExactly 'old'
        }
    }

    It 'reports a device that is full' {
        Skip-Unless (Test-Path /dev/full) 'it needs /dev/full'
        Get-Failure WriteFailed { ConvertTo-Base64 $text -OutFile /dev/full } | Should -BeLike "*'/dev/full'*space*"
    }

    It 'lets go of a file when the pipeline ends early' {
        Set-File input $text
        (Split-Base64Chunk input | Select-Object -First 1).Index | Should -Be 1
        Assert-OldFileWhole
    }

    It 'gives the same results in many runspaces at once' {
        Skip-OnWindowsPowerShell
        $work = {
            param($seed)
            $bytes = [byte[]]::new(300000 * $seed)
            [Random]::new($seed).NextBytes($bytes)
            $back = ConvertTo-Base64 $bytes -Format Pem | ConvertFrom-Base64 -AsByteArray |
                Split-Base64Chunk -Format Json | Join-Base64Chunk
            (ConvertTo-Base64 $back).Equals([Convert]::ToBase64String($bytes)) -and
                (Test-Base64 "$('A' * $seed)*" -Detailed).Offset -eq $seed
        }.ToString()
        $results = 1..24 | ForEach-Object -ThrottleLimit 8 -Parallel {
            Import-Module $using:ModuleFolder
            & ([scriptblock]::Create($using:work)) $_
        }
        $results -eq $true | Should -HaveCount 24
    }
}
