using System.Text;
using Base64Tools.Formats.Content.MediaTypes;

namespace Base64Tools.Tests.Formats;

public class FileNameTests
{
    // Lone surrogates do not survive as the data of a theory.
    private static readonly string[] Pieces =
    [
        ".", " ", "..", "/", "\\", "\0", "\u001B", "\uD800", "\uDC00", "\U0001F600", "\u200B", "\uFEFF",
        "\u202E", "\u00A0",
        "profile", "NUL", "com1", ":", new(' ', 250), new('.', 250), new('\u20AC', 250),
    ];

    [Fact]
    public void A_name_from_the_data_is_a_visible_leaf_whatever_it_holds()
    {
        foreach (string name in from a in Pieces from b in Pieces from c in Pieces select a + b + c + ".rc")
        {
            string safe = FileNames.MakeSafe(name)!;
            Assert.Matches(@"^[^. \p{Cf}][^\p{Cc}/\\:\u202E]*(?<![. ])\z", safe);
            Assert.DoesNotMatch(@"^(NUL|com1) *(\.|$)", safe);
            Assert.InRange(
                new UTF8Encoding(false, throwOnInvalidBytes: true).GetByteCount(FileNames.Numbered(safe, 1000)), 1, 255);
        }
    }

    [Theory]
    [InlineData("report.pdf", "report.pdf")]
    [InlineData("\U0001F600 \u00E9.txt", "\U0001F600 \u00E9.txt")]
    [InlineData("../.bashrc", "bashrc")]
    [InlineData("\u200B.git", "git")]
    [InlineData("con.txt", "_con.txt")]
    [InlineData("a\u202Efdp.exe", "a_fdp.exe")]
    [InlineData(" . ", null)]
    public void Only_what_is_unsafe_changes(string name, string? expected) =>
        Assert.Equal(expected, FileNames.MakeSafe(name));
}
