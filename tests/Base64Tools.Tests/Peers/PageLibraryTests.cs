using System.Text;
using System.Text.Json;
using AngleSharp.Html.Parser;
using Base64Tools.Tests.Reading;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Base64Tools.Tests.Peers;

/// <summary>
/// A generated page must give the bytes of the URIs that AngleSharp or Markdig find in it, also from inside a JSON
/// string.
/// </summary>
public class PageLibraryTests
{
    private readonly Random _random = new(64);

    [Fact]
    public void Html_gives_what_AngleSharp_finds() => Compare(
        () => Any(
            Element(),
            Element(),
            Any(
                "It's <b>5 < 6</b> \"",
                "<!-- a='b -->",
                "<script>if(a<b)c=\"<i x='\"</script>",
                "<style>a>b{c:'<'}</style>",
                "&amp; <br/>")),
        page => new HtmlParser().ParseDocument(page).All.Select(element => element.GetAttribute("src")));

    [Fact]
    public void Markdown_gives_what_Markdig_finds() => Compare(
        () => Any(Link(), Link(), Any("It's (a) \"b\n\n", "# Title\n\n", "* a < b\n\n")),
        page => Markdown.Parse(page).Descendants<LinkInline>().Select(link => link.Url));

    private void Compare(Func<string> makePiece, Func<string, IEnumerable<string?>> findUris)
    {
        int compared = 0;
        for (int round = 0; round < 1500; round++)
        {
            string page = "Text\n\n" + string.Concat(Enumerable.Range(0, _random.Next(1, 6)).Select(_ => makePiece()));
            string[] expected = [.. findUris(page).OfType<string>().Select(uri => Convert.ToHexString(Decoded.Of(uri).Values.Single().Bytes))];
            compared += expected.Length;
            foreach (string text in expected.Length == 0
                ? []
                : new[] { page, JsonSerializer.Serialize(new { body = page }) })
            {
                Decoded decoded = Decoded.Of(text);
                Assert.True(
                    decoded.Messages == ""
                        && expected.SequenceEqual(decoded.Values.Select(value => Convert.ToHexString(value.Bytes))),
                    $"{text}\n{decoded.Text}\n{decoded.Messages}");
            }
        }

        Assert.True(compared > 2000);
    }

    private string Any(params string[] choices) => choices[_random.Next(choices.Length)];

    private string Uri(params string[] pieces) => _random.Next(2) == 0
        ? "data:image/png;base64," + Convert.ToBase64String(Data.Bytes(_random.Next(1, 60), _random.Next()))
        : "data:text/plain," + string.Concat(Enumerable.Range(0, _random.Next(1, 8)).Select(_ => Any(pieces))) + "z";

    private string Element()
    {
        string quote = Any("\"", "'", "");
        string uri = Uri("a", "%20", " ", "\"", "'", "<g>", "&", "\\n", "(", ")", "+", "=", "\u00E9", ", ");
        var escaped = new StringBuilder(uri[..5]);
        foreach (char character in uri[5..])
        {
            bool must = character == '&' || quote.Contains(character)
                || (quote == "" && character is ' ' or '>' or '"' or '\'' or '<');
            bool may = character is '+' or '/' or '=' or '\u00E9' && _random.Next(3) == 0;
            string named = character switch
            {
                '&' => "&amp;",
                '"' => "&quot;",
                '+' => "&plus;",
                '/' => "&sol;",
                '\u00E9' => "&eacute;",
                _ => $"&#{(int)character};"
            };
            escaped.Append(must || may ? Any(named, $"&#x{(int)character:X};") : character.ToString());
        }

        return $"<{Any("img", "IMG")} "
            + $"{Any("", "alt=\"it's > a\" ", "hidden\n")}{Any("src", "SRC")}{Any("=", " = ")}{quote}{escaped}{quote}{Any(">", " >", " id=a>", " />")}";
    }

    private string Link()
    {
        bool hasAngles = _random.Next(3) == 0;
        string uri = hasAngles
            ? $"<{Uri("a", " ", "(", "\\>", "&amp;", "'")}>"
            : Uri("a", "%20", "(b)", "\\(", "\\)", "&amp;", "'", "\\_");
        string target = uri + Any("", "", " \"a (title)\"", " 'b'");
        int id = _random.Next();
        return Any($"![a]({target})\n\n", $"[a [b]]({target}) and\n\n", $"![][i{id}]\n\n[i{id}]: {target}\n\n");
    }
}
