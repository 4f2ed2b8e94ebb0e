namespace Base64Tools.Tests.Reading;

/// <summary>Armor, uuencode, LDIF, and what wraps any of them.</summary>
public class BlockTests
{
    [Theory]
    [InlineData("YWI&plus;Pz8&sol;YQ&equals;&equals;", "ab>???a", Envelope.Escaped)]
    [InlineData("YWI&amp;#43;Y2Rl&#xA;", "ab>cde", Envelope.Escaped)]
    [InlineData(@"Pz8\\\/YWJj\\r\\nYQ\u003d\u003d", "???abca", Envelope.Escaped)]
    [InlineData("\u001B[1;38;5;10mYWJj\u001B[0m\u001B[K\n\u001B[32mZGVm\u001B(B\u001B[m", "abcdef", Envelope.Escaped)]
    [InlineData("&quot;YWJj&quot;", "abc", Envelope.Quoted)]
    [InlineData(@"b""YWJj\nZGVm\n""", "abcdef", Envelope.Quoted)]
    [InlineData("`YWJj`", "abc", Envelope.Quoted)]
    [InlineData("```c++\nYWJj\n```", "abc", Envelope.Quoted)]
    [InlineData("```YWJj```", "abc", Envelope.Quoted)]
    [InlineData("```YWJjZGVmZ2hp\namts```", "abcdefghijkl", Envelope.Quoted)]
    [InlineData("\n~~~~ base64\nYWJj\n~~~~\n\n", "abc", Envelope.Quoted)]
    [InlineData("```\nYWI%2BY2Rl\n```", "ab>cde", Envelope.PercentEncoded)]
    [InlineData("Basic YQ%3D%3D", "a", Envelope.PercentEncoded)]
    [InlineData("```sh\ndata:;base64,YWJj\n```", "abc", Envelope.DataUri)]
    [InlineData("\u001B[32mdata:;base64,YWJj\u001B[0m", "abc", Envelope.DataUri)]
    [InlineData("Here:\n```pem\n-----BEGIN A-----\nYWJj\n-----END A-----\n```\nBye", "abc", Envelope.Pem)]
    [InlineData("<k>-----BEGIN A-----&#13;\nYWI&#43;&#13;\n-----END A-----</k>", "ab>", Envelope.Pem)]
    [InlineData("""{"a":"-----BEGIN A-----\nPz8\/\n-----END A-----\n","b":"-----BEGIN B-----\\r\\nYWJj\\r\\n-----END B-----"}""", "???|abc", Envelope.Pem)]
    [InlineData("\u001B[32m-----BEGIN A-----\u001B[0m\n\u001B[32mYWJj\u001B[0m\n\u001B[32m-----END A-----\u001B[0m",
        "abc", Envelope.Pem)]
    [InlineData("-----BEGIN A-----%0AYWI%2B%0A-----END A-----", "ab>", Envelope.Pem)]
    [InlineData("k=-----BEGIN+RSA+KEY-----+YWI%2B+YWJj+-----END+RSA+KEY-----", "ab>abc", Envelope.Pem)]
    [InlineData("-----BEGIN+X-1+KEY-----\nYWI+YWJj\n-----END+X-1+KEY-----", "ab>abc", Envelope.Pem)]
    [InlineData("-----BEGIN+PGP+MESSAGE-----%0AComment%3A+a+b%0A%0AYWJj%0A-----END+PGP+MESSAGE-----", "abc",
        Envelope.OpenPgp)]
    [InlineData("-----BEGIN PGP MESSAGE-----\nComment: see\nhttps://example.com/a b\nVersion: 1\n\nYWJj\n-----END PGP MESSAGE-----", "abc", Envelope.OpenPgp)]
    [InlineData("---- BEGIN SSH2 PUBLIC KEY ----\nSubject: a\nComment: one \\\nYWJj\\\ntwo\nZGVm\n---- END SSH2 PUBLIC KEY ----", "def", Envelope.Pem)]
    [InlineData("Hi,\n\nbegin 0644 a b.txt\n#86)C\n`\nend\n\nbegin-base64 600 c\nZGVm\n====\n", "abc|def",
        Envelope.Uuencode)]
    [InlineData("  begin 644 a\n  #86)C\n  `\n  end", "abc", Envelope.Uuencode)]
    [InlineData("begin 644 a\n#86)C\n\nend\nbegin 644 empty\n`\nend\n", "abc|", Envelope.Uuencode)]
    [InlineData("```\nbegin 644 a\n&86)C````\n`\nend\n```", "abc\0\0\0", Envelope.Uuencode)]
    [InlineData("dn: cn=a\ndescr\n iption;lang-en:\n : YW\n Jj\n# a\n  b:: YWJj\n2.5.4.3;range=0-*::\n ZGVm\n",
        "abc|def", Envelope.Ldif)]
    [InlineData("cn::\n YWJj\n", "abc", Envelope.Ldif)]
    [InlineData("Output:\n    cn:: YWJj\n     ZGVm\n    sn: a\n", "abcdef", Envelope.Ldif)]
    [InlineData(@"dn: cn=a\ncn:: YWJj\nsn:: ZGVm\n", "abc|def", Envelope.Ldif)]
    public void Each_form_opens(string text, string expected, Envelope innermost)
    {
        Decoded.AssertQuiet(text, expected);
        Assert.Equal(innermost, Decoded.Of(text).Values[0].Payload.Envelope);
    }

    [Fact]
    public void Names_come_with_their_values()
    {
        Assert.Equal("a b.txt", Decoded.Of("begin 644 a b.txt\n#86)C\n`\nend").Values[0].Payload.FileName);
        Assert.Equal("cn;binary", Decoded.Of("dn: a\ncn;bin\n ary:: YWJj").Values[0].Payload.Label);
        Assert.Equal(
            "SSH2 PUBLIC KEY",
            Decoded.Of("---- BEGIN SSH2 PUBLIC KEY ----\nYWJj\n---- END SSH2 PUBLIC KEY ----").Values[0].Payload.Label);
    }

    [Theory]
    [InlineData("YWI&#43;Y2*l", "InvalidCharacter", 10)]
    [InlineData("```text\nYWI\\u002BY2*l\n```", "InvalidCharacter", 19)]
    [InlineData("\u001B[32mb'YW*j'", "InvalidCharacter", 9)]
    [InlineData("```\nYWJj\n", "Truncated", 0)]
    [InlineData("```\nYWJj\n```\nmore", "InvalidCharacter", 9)]
    [InlineData(@"temp\report", "InvalidCharacter", 4)]
    [InlineData("Usage::\n\nYWJj", "InvalidCharacter", 5)]
    [InlineData("//-----BEGIN A-----\n//YWJj\n//-----END A-----", "InvalidEnvelope", 20)]
    [InlineData("begin 644 a\n#86)C\n", "Truncated", 0)]
    [InlineData("begin 644 a\n#86)\n`\nend", "Truncated", 16)]
    [InlineData("begin 644 a\n#86)C\n#8x)C\n`\nend", "InvalidCharacter", 20)]
    [InlineData("begin-base64 644 a\nYWJj\n", "Truncated", 0)]
    [InlineData("---- BEGIN SSH2 PUBLIC KEY ----\nYWJj\n", "Truncated", 0)]
    public void A_fault_has_its_place_in_the_input_as_given(string text, string id, long offset)
    {
        Base64ToolsException? failure = Decoded.Of(text).Failure;
        Assert.Equal((id, offset), (failure?.Id.ToString(), failure?.Offset));
    }

    [Theory]
    [InlineData("-----BEGIN A-----\nComment: a\nYWJj\n\nZGVm\n-----END A-----", "def", "left out")]
    [InlineData("dn: cn=a\ncert: -----BEGIN A-----\n YWJj\n -----END A-----\ncn:: ZGVm\n", "abc", "an LDIF value")]
    [InlineData("begin 644 a\n#80\n \nend", "a\0\0", "filled with spaces")]
    public void What_may_have_been_misread_draws_a_warning(string text, string expected, string naming) =>
        Decoded.AssertWarns(text, expected, naming);
}
