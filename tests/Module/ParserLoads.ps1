# Inputs of any size for each parser, shared by the tests of growth and the benchmark. Size is a usual count of items.
function Get-ParserLoad {
    $decode = { param($text) ConvertFrom-Base64 $text -AsByteArray }
    $join = { param($text) Join-Base64Chunk $text }
    $token = {
        param($n) 'eyJhbGciOiJub25lIn0.' + (ConvertTo-Base64 -UrlSafe ('{"a":[' + ('{"b":1.5},' * $n) + '1]}')) + '.'
    }
    $part = "--b`nContent-Transfer-Encoding: base64`n`neA==`n"
    @(
        @{
            Name = 'PEM blocks'
            Size = 1000
            Read = $decode
            Make = { param($n) "-----BEGIN A-----`neA==`n-----END A-----`n" * $n }
        }
        @{
            Name = 'MIME parts'
            Size = 1000
            Read = $decode
            Make = { param($n) "Content-Type: multipart/mixed; boundary=b`n`n$($part * $n)--b--" }.GetNewClosure()
        }
        @{ Name = 'LDIF values'; Size = 1000; Read = $decode; Make = { param($n) "cn:: eA==`n" * $n } }
        @{ Name = 'header words'; Size = 1000; Read = $decode; Make = { param($n) "=?utf-8?B?eA==?=`r`n " * $n } }
        @{
            Name = 'snippets'
            Size = 1000
            Read = $decode
            Make = { param($n) '<img src="data:a/b;base64,eA==">' * $n }
        }
        @{
            Name = 'a mailbox'
            Size = 500
            Read = $decode
            Make = { param($n) "From a Mon Jan  1 00:00:00 2024`nContent-Transfer-Encoding: base64`n`neA==`n`n" * $n }
        }
        @{
            Name = 'uuencoded files'
            Size = 1000
            Read = $decode
            Make = { param($n) "begin 644 a`n#86)C`n```nend`n" * $n }
        }
        @{
            Name = 'keys in JSON'
            Size = 500
            Read = $decode
            Make = { param($n) '[' + ('"-----BEGIN A-----\neA==\n-----END A-----\n",' * $n) + '1]' }
        }
        @{
            Name = 'a URI at the end of a stylesheet'
            Size = 10000
            Read = $decode
            Make = { param($n) ('a{data:1;b:"c"}' * $n) + 'a{b:url(data:;base64,eA==)}' }
        }
        @{
            Name = 'a URI at the end of a page'
            Size = 10000
            Read = $decode
            Make = { param($n) ('<p a="b">data: c</p>' * $n) + '<img src="data:;base64,eA==">' }
        }
        @{
            Name = 'a block at the end of a text'
            Size = 10000
            Read = $decode
            Make = { param($n) ("# begin, content-type`n" * $n) + "-----BEGIN A-----`neA==`n-----END A-----" }
        }
        @{
            Name = 'a part at the end of a mail'
            Size = 10000
            Read = $decode
            Make = {
                param($n) "Content-Type: multipart/mixed; boundary=b`n`n$("Content: text`n" * $n)$part--b--"
            }.GetNewClosure()
        }
        @{ Name = 'character references'; Size = 10000; Read = $decode; Make = { param($n) 'AA&#47;&plus;' * $n } }
        @{ Name = 'JSON escapes'; Size = 10000; Read = $decode; Make = { param($n) '"' + ('AA\/\u002B' * $n) + '"' } }
        @{ Name = 'percent escapes'; Size = 10000; Read = $decode; Make = { param($n) 'AA%2F%2B' * $n } }
        @{
            Name = 'Json chunks'
            Size = 1000
            Read = $join
            Make = { param($n) Split-Base64Chunk -InputObject ([byte[]]::new($n)) -ChunkSize 1 -Format Json }
        }
        @{
            Name = 'Pem chunks'
            Size = 1000
            Read = $join
            Make = { param($n) Split-Base64Chunk -InputObject ([byte[]]::new($n)) -ChunkSize 1 -Format Pem }
        }
        @{
            Name = 'splitting'
            Size = 1000
            Read = { param($n) Split-Base64Chunk -InputObject ([byte[]]::new($n)) -ChunkSize 1 -Format Mime }
            Make = { param($n) $n }
        }
        @{ Name = 'a token'; Size = 1000; Read = { param($text) ConvertFrom-Jwt $text }; Make = $token }
        @{
            Name = 'Compare-Encoding'
            Size = 5000
            Read = { param($text) Compare-Encoding $text }
            Make = { param($n) 'a&b ' * $n }
        }
        @{
            Name = 'Resolve-Encoding'
            Size = 5000
            Read = { param($text) Resolve-Encoding $text -All }
            Make = { param($n) '4142' * $n }
        }
        @{
            Name = 'Measure-Base64'
            Size = 500
            Read = { param($n) 1..$n | Measure-Base64 -Limit 1GB }
            Make = { param($n) $n }
        }
    )
}
