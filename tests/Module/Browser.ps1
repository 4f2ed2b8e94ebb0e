# Drives a headless Chromium of the test's own, through its debugging protocol.

function Find-Chromium {
    if ($IsUnix) {
        Get-Command chromium, chromium-browser -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    }
}

function Start-Browser([string] $Folder) {
    $arguments = '--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking',
    '--disable-component-update', '--disable-sync', '--remote-debugging-port=0', "`"--user-data-dir=$Folder/profile`""

    # Chromium refuses to start its sandbox as root.
    if ((id -u) -eq '0') { $arguments += '--no-sandbox' }
    $arguments += 'about:blank'
    $null = New-Item -ItemType Directory $Folder -Force
    $process = Start-Process (Find-Chromium).Source $arguments -PassThru -RedirectStandardError "$Folder/log"
    $browser = @{ Process = $process; Socket = [Net.WebSockets.ClientWebSocket]::new(); LastId = 0 }
    $browser.Events = [Collections.ArrayList]::new()
    try {
        $portFile = "$Folder/profile/DevToolsActivePort"
        Wait-Until { @(Get-Content -LiteralPath $portFile -ErrorAction Ignore).Count -eq 2 }
        $port, $path = Get-Content -LiteralPath $portFile
        $browser.Socket.Options.Proxy = $null
        $browser.Socket.ConnectAsync("ws://127.0.0.1:$port$path", [Threading.CancellationToken]::None).Wait()
        $target = Send-Browser $browser Target.createTarget @{ url = 'about:blank' }
        $attached = Send-Browser $browser Target.attachToTarget @{ targetId = $target.targetId; flatten = $true }
        $browser.Session = $attached.sessionId
        'Page', 'Log', 'Network' | ForEach-Object { $null = Send-Browser $browser "$_.enable" }
        $browser
    }
    catch {
        Stop-Process $process
        throw
    }
}

function Stop-Browser([hashtable] $Browser) {
    try { $null = Send-Browser $Browser Browser.close } catch { Write-Verbose "Chromium closed without an answer: $_" }
    if (-not $Browser.Process.WaitForExit(10000)) { Stop-Process $Browser.Process }
    $Browser.Socket.Dispose()
}

# Returns the result of one command, and keeps the events that come before it.
function Send-Browser([hashtable] $Browser, [string] $Method, [hashtable] $Parameters = @{}) {
    $request = @{ id = ++$Browser.LastId; method = $Method; params = $Parameters }
    if ($Method -notmatch '^(Browser|Target)\.') { $request.sessionId = $Browser.Session }
    $timeout = [Threading.CancellationTokenSource]::new(90000).Token
    $bytes = [Text.Encoding]::UTF8.GetBytes((ConvertTo-Json $request -Depth 5))
    $Browser.Socket.SendAsync([ArraySegment[byte]]::new($bytes), 'Text', $true, $timeout).Wait()
    $buffer = [byte[]]::new(64KB)
    while ($true) {
        $received = [IO.MemoryStream]::new()
        do {
            $piece = $Browser.Socket.ReceiveAsync([ArraySegment[byte]]::new($buffer), $timeout).GetAwaiter().GetResult()
            $received.Write($buffer, 0, $piece.Count)
        } until ($piece.EndOfMessage)
        $message = ConvertFrom-Json ([Text.Encoding]::UTF8.GetString($received.ToArray()))
        if ($message.id -ne $request.id) { $null = $Browser.Events.Add($message) }
        elseif ($message.error) { throw "$Method failed: $($message.error.message)" }
        else { return $message.result }
    }
}

# The value of a JavaScript expression. The debugger may run one where the page may not.
function Get-PageValue([hashtable] $Browser, [string] $Expression) {
    $parameters = @{ expression = $Expression; returnByValue = $true; userGesture = $true }
    $answer = Send-Browser $Browser Runtime.evaluate $parameters
    if ($answer.exceptionDetails) { throw $answer.result.description }
    $answer.result.value
}

function Open-Page([hashtable] $Browser, [string] $Path) {
    $Browser.Events.Clear()
    $null = Send-Browser $Browser Page.navigate @{ url = [uri]::new($Path).AbsoluteUri }
    Wait-Until {
        Get-PageValue $Browser 'document.readyState == "complete" && location.protocol == "file:"'
    }
}
