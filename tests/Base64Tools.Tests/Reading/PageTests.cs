using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Tests.Reading;

public class PageTests
{
    [Theory]
    [InlineData("""a{b:url(data:text/plain,a\ b\(c\)d)}""", "a b(c)d")]
    [InlineData("""a{b:URL( 'data:text/plain,\3c a\3e \'\22x' )}""", "<a>'\"x")]
    [InlineData("a{b:url(\n  \"data:;base64,YW\\\nJj\"\n)}", "abc")]
    [InlineData("a{b:url( data:;base64,YWJj )}c{d:url(data:;base64,ZGVm)}", "abc|def")]
    [InlineData("""a{b:url("data:image/svg+xml,%3cg a='url(%23x)'/%3e")}""", "<g a='url(#x)'/>")]
    [InlineData("""@import "data:text/css,a\7b\7d";""", "a{}")]
    [InlineData("""<style>a{b:url("data:,a&amp;b")}</style><a href="data:,a&amp;b">""", "a&amp;b|a&b")]
    [InlineData("""<script>if(a<b){x="data:,a&amp;\"b"}</script>""", "a&amp;\"b")]
    [InlineData("""<p>It's <IMG SRC = ' data:,it"s'> and <img src=data:;base64,YQ== alt=b>""", "it\"s|a")]
    [InlineData("""<p style='a:url("data:,x&amp;\29 ")' title=data:,y>""", "x&)|y")]
    [InlineData("""<p style="a:url(&#39;data:,x&#39;);b:url(data:;base64,YQ==)">""", "x|a")]
    [InlineData("""<img src="data:;base64,YWI&#x2B;Y2Rl"><img src="data:text&#x2F;plain;base64,YQ&equals;&equals;">""",
        "ab>cde|a")]
    [InlineData("""<img srcset="a.png 1x,data:;base64,YWJj 2x, data:,b%20c 640w, data:;base64,ZGVm">""", "abc|b c|def")]
    [InlineData("<img srcset='data:,a, data:;base64,YWJj, data:,c 1.5x'>", "a|abc|c")]
    [InlineData("<image href='data:image/png;base64,\n    YWJjZGVm\n    Z2hpamts\n    bQ==\n  '/>", "abcdefghijklm")]
    [InlineData("<image href='data:;base64,YWJjZGVm&#10;Z2hpamts&#xA;bQ=='/>", "abcdefghijklm")]
    [InlineData("""<a href="view?img=data:;base64,YWJj&amp;size=2#top">""", "abc")]
    [InlineData("https://example.com/view?a=1&img=data%3Atext%2Fplain%3Bbase64%2CYWI%2BY2Rl&b=2", "ab>cde")]
    [InlineData("https://example.com/view?img=data:text/plain;base64,YQ==&next=data:,b", "a|b")]
    [InlineData("[a](https://example.com/badge?logo=data:image/png;base64,YWJj)", "abc")]
    [InlineData("""![a](data:,f\(x "A (title)") [b]( <data:,a b> 'c') <data:,d>""", "f(x|a b|d")]
    [InlineData("[a]: data:;base64,YWJj \"Title\"\n[b]: data:,x(1)\n[c]:\n  <data:,y>\n", "abc|x(1)|y")]
    [InlineData("Use `data:;base64,YWJj`, or data:text/plain;base64,ZGVm. Thanks", "abc|def")]
    [InlineData("logo: data:text/plain;base64,YWJjZGVm\n  Z2hpamts\nname: b\n", "abcdefghijkl")]
    [InlineData("<logo>data:text/plain;base64,YWJj</logo>", "abc")]
    [InlineData("//# sourceMappingURL=data:application/json;charset=utf-8;base64,e30=\n/*# a=data:;base64,YWJj */",
        "{}|abc")]
    [InlineData("""{"a":"data:text\/plain;base64,Pz8\/","b":["![](data:,x(1)\"y)","a{b:url(\"data:,\\3c \")}"]}""",
        "???|x(1)\"y|<")]
    [InlineData("""{"a":"\u003cimg src=\u0022data:,a\u0026amp;b\u0022\u003e","b":"<img src='data:,c\\d'>"}""",
        "a&b|c\\d")]
    [InlineData("""{"a":"{\"b\":\"<img src=\\\"data:;base64,YWJj\\\">\"}"}""", "abc")]
    [InlineData("""{"a":"see\ndata:text/plain;base64,YWJj\nthere"}""", "abc")]
    [InlineData("""data: {"id":1,"image":"data:image/png;base64,YWJj"}""", "abc")]
    [InlineData("""x="data:image/"+t+";base64,"+v;y="data:image/png;base64,"+v;z=`data:image/png;base64,${v}`;w='data:;base64,YWJj'""", "abc")]
    [InlineData("""f({data:[1,2]},"metadata:a/b,c");g("data:,x")""", "x")]
    [InlineData("<object data='data:,x'><a href='data:,other'></a></object>", "x|other")]
    [InlineData("""a{--b:"data:,a\41 \("}<img src="data:image,c">""", "aA(|c")]
    [InlineData("Usage::\n    command1\n<img src='data:,a'>", "a")]
    [InlineData("data:video/webm;codecs=\"vp8, opus\";base64,YWJj", "abc")]
    [InlineData("<a href='data:text/csv;name=a, b.csv;base64,YWJj'>", "abc")]
    [InlineData("data:text/plain;a=b,c;base64,YWJj", "c;base64,YWJj")]
    [InlineData("""data:text\/plain;base64,Pz8\/""", "???")]
    [InlineData("data:text/plain;base64,YWI&#x2B;Y2Rl", "ab>cde")]
    [InlineData("<img src='data:,a'><img src='data&#x3A;text&#x2F;plain&#x3B;base64,YWJj'>", "a|abc")]
    [InlineData("<a href='data&colon;&comma;b'></a><script>x='data&#58;,c'</script>", "b")]
    [InlineData(@"logo=data\:text/plain;base64,YQ\=\=", "a")]
    [InlineData("![](https://example.com/a?logo=data:text%2Fplain%3Bbase64%2CYWI%2BY2Rl&b=1)", "ab>cde")]
    [InlineData("data:text/plain;name=Call 10:30, notes.txt;base64,YWJj", "abc")]
    [InlineData("ICON=data:;base64,YWJj\nAPI2KEY=\nLOGO=data:;base64,ZGVm\nDEBUG=\n", "abc|def")]
    [InlineData("ICON=data:;base64,YWJj\n  YQ==\n", "abca")]
    [InlineData("1\tdata:;base64,YWJj\tAB12cd\n", "abc")]
    [InlineData("<!-- <style> --><a href='data:,a&amp;b'>", "a&b")]
    [InlineData("""<a {% if x %}hidden{% endif %} href="data:,a&amp;b"><p id="c", title="data:,&lt;">""", "a&b|<")]
    [InlineData(@"x='data:,\u{42}'", "B")]
    [InlineData("""f("data:;base64,YWJj", "ZGVm", "data:;base64,YQ==" + "ZGVm")""", "abc|a")]
    [InlineData("Term:: Definition1\n<img src='data:,a'>", "a")]
    public void A_uri_ends_where_its_grammar_says(string page, string expected) => Decoded.AssertQuiet(page, expected);

    [Theory]
    [InlineData("data:image/png;base64;charset=utf-8,YWJj", "YWJj", "';base64' last")]
    [InlineData("data:image/png,base64,YWJj", "base64,YWJj", "';base64' last")]
    [InlineData("""a{b:url("data:image/svg+xml,<g fill='#fff'/>")}""", "<g fill='", "%23")]
    [InlineData("Data: see below, thanks", " thanks", "names no type")]
    [InlineData("<img src='data:;base64,YWJj'>\n-----BEGIN A-----\nZGVm\n-----END A-----", "def", "a data URI")]
    [InlineData("x = \"data:;base64,YWJj\" +\n  \"ZGVm\";", "abc", "next string")]
    [InlineData("x = ('data:;base64,YWJj'\n  'ZGVm')", "abc", "next string")]
    public void What_was_probably_meant_otherwise_draws_a_warning(string page, string expected, string naming) =>
        Decoded.AssertWarns(page, expected, naming);

    [Theory]
    [InlineData("a{color:red;width:100%25}\n", "b{c:url(\"data:,%23x\")}", "#x")]
    [InlineData("<p title=\"a &amp; b\">It's</p>\n", "<img src=\"data:,&lt;\">", "<")]
    [InlineData("content-box: yes\n", "![](data:;base64,YWJj)", "abc")]
    [InlineData("lorem ipsum dolor sit amet\n", "-----BEGIN A-----\nYWJj\n-----END A-----\n", "abc")]
    [InlineData("# subject=CN=a\n", "-----BEGIN A-----\nYWJj\n-----END A-----\n", "abc")]
    [InlineData("Received: from a by b\n", "Content-Transfer-Encoding: base64\n\nYWJj\n", "abc")]
    [InlineData("dn: cn=a\ncn: a\n\n", "dn: cn=b\ncn:: YWJj\n", "abc")]
    [InlineData("A note, first.\n", "begin 644 a\n#86)C\n`\nend\n", "abc")]
    [InlineData("Usage:: text here\n", "![](data:;base64,YWJj)", "abc")]
    [InlineData("data: none\n", "![](data:;base64,YWJj)", "abc")]
    public void A_value_past_the_first_64_KiB_is_found(string filler, string end, string expected) =>
        Decoded.AssertQuiet(string.Concat(Enumerable.Repeat(filler, 100_000 / filler.Length)) + end, expected);

    [Fact]
    public void A_long_text_with_no_value_gets_the_error_of_its_start()
    {
        Base64ToolsException? failure = Decoded.Of(string.Concat(Enumerable.Repeat("a{color:red}\n", 10_000))).Failure;
        Assert.Equal((ErrorId.InvalidCharacter, 1), (failure?.Id, failure?.Offset));
    }

    [Theory, InlineData("<img src=\"data:;base64,YWJj"), InlineData("a{b:url(data:;base64,YWJj"),
        InlineData("{\"a\":\"![](data:;base64,YWJj")]
    public void A_uri_that_is_never_closed_is_cut_off(string page) =>
        Assert.Equal(ErrorId.Truncated, Decoded.Of(page).Failure?.Id);
}
