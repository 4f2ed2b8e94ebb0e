using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Jobs.Decode;

namespace Base64Tools.Tests.Reading;

public class JudgeTests
{
    private const string Command = "RwBlAHQALQBEAGEAdABlAA==";
    private const string Key = "AAAAC3NzaC1lZDI1NTE5AAAAIGtldHRsZWtldHRsZWtldHRsZWtldHRsZWtldHRsZT4+";

    [Theory]
    [InlineData("powershell.exe -NoProfile -e " + Command)]
    [InlineData("--data " + Command)]
    [InlineData("token\t" + Command)]
    [InlineData("Authorization: Negotiate " + Command)]
    [InlineData("secretKeyRef " + Command + "\n")]
    [InlineData("password czNjcmV0")]
    [InlineData("key " + Command)]
    [InlineData("oauth2Token " + Command)]
    [InlineData("334 VXNlcm5hbWU6")]
    [InlineData("host sk-ssh-ed25519@openssh.com " + Key)]
    [InlineData("password aGk=")]
    [InlineData("pwsh -e a2V0dGxl")]
    [InlineData("-enc eKiF")]
    [InlineData("key a2V0dGxl")]
    [InlineData("SAMLResponse M5cx0IClXPY=")]
    [InlineData("\"payload " + Command + "\"")]
    [InlineData("[example.com]:22,192.0.2.1 ssh-ed25519 " + Key + " ada@example.com")]
    [InlineData("|1|YWJjZGVmZ2hpams=|bG1ub3BxcnN0dXY= ecdsa-sha2-nistp256 " + Key)]
    [InlineData("-----BEGIN A-----\npassword " + Command + "\n-----END A-----")]
    public void A_label_is_refused_with_no_option_that_would_decode_it(string text)
    {
        string said = Decoded.Of(text).Messages;
        Assert.StartsWith("AmbiguousSpace", said);
        Assert.Contains("Find-Base64", said);
        Assert.DoesNotMatch("-Mode|-SpaceAsPlus", said);
    }

    [Theory, InlineData(256), InlineData(384), InlineData(512)]
    public void The_name_of_a_hash_is_refused_only_before_a_digest_of_its_length(int bits)
    {
        string digest = Convert.ToBase64String(new byte[bits / 8]);
        var request = new DecodeRequest(DecodeOptions.Auto);
        foreach (string text in new[] { $"sha{bits}-{digest}", $"sha{bits}-{digest.TrimEnd('=')}\n" })
        {
            Base64ToolsException? failure = Decoded.Of(text).Failure;
            Assert.Equal((ErrorId.InvalidCharacter, 6), (failure?.Id, failure?.Offset));
            Assert.Contains("Find-Base64", failure!.Message);
            Assert.Null(request.TryReadWhole(new TextSource(text)));
            Assert.False(request.Accepts(new TextSource(text), new WarningList()));
        }

        Assert.Equal("", Decoded.Of($"sha{bits}-A").Messages);
        Assert.Equal(4, Decoded.Of("sha1-" + Convert.ToBase64String(new byte[20])).Failure?.Offset);
    }

    [Theory]
    [InlineData("SGVsbG8g V29ybGQgYW5kIGFsbA==", "uneven")]
    [InlineData("Data\n----\nTm9vbiEh\n", "heading")]
    [InlineData("Password\nczNjcmV0", "heading")]
    [InlineData("YQ== done", "word")]
    [InlineData("ayuHCpqOF0TEeKCkHUimbYxSqOHPihzLOutXBKhYtz8F035hinZUhY2PPddlhVGT\nregards", "word")]
    [InlineData("Data\ndHM=", "heading")]
    [InlineData("ayuHCpqOF0TEeKCkHUimbYxSqOHPihzLOutXBKhYtz8F035hinZUhY2PPddlhVGT done", "word")]
    [InlineData("A6 p3fY3b9/N+nxDroLEi", "uneven")]
    [InlineData("SGVsbG8gV29ybGQh\n\nBest", "word")]
    [InlineData("YWI=\nYQ=", "may have been lost")]
    [InlineData("data:;base64,YWJjZG", "may have been lost")]
    [InlineData("data:;base64,Pz8 Pz8 Pz8 Pz8 YWJj", "-SpaceAsPlus")]
    [InlineData("-----BEGIN A-----\nYWJjZA\n-----END A-----", "padding")]
    [InlineData("Content-Transfer-Encoding: base64\n\nYWJj\nZA\n", "padding")]
    public void Doubt_gives_the_bytes_of_all_the_text_and_a_warning(string text, string naming)
    {
        Decoded decoded = Decoded.Of(text);
        Assert.Null(decoded.Failure?.Message);
        Assert.Contains(naming, Assert.Single(decoded.Warnings));
        Assert.Null(new DecodeRequest(DecodeOptions.Auto).TryReadWhole(new TextSource(text)));
    }

    [Theory]
    [InlineData("-----BEGIN A-----\nYWJjZGVm\nZ2hpamt\nbW5vcHFy\ncwAA\n-----END A-----", "Truncated", 3, 8)]
    [InlineData("-----BEGIN A-----\nYWJjZGV\nZ2hpamts\ncwAA\n-----END A-----", "Truncated", 2, 8)]
    [InlineData("-----BEGIN A-----\nYWJjZGVm\nZ2hpamt \nYWJj\n-----END A-----", "AmbiguousSpace", 3, 8)]
    [InlineData("-----BEGIN A-----\n WJjZGVm\nZ2hpamts\nYWJj\n-----END A-----", "AmbiguousSpace", 2, 1)]
    [InlineData("  -----BEGIN A-----\n  YWJjZGVm\n  Z2h amts\n  YWJj\n  -----END A-----", "AmbiguousSpace", 3, 6)]
    public void Damage_in_a_block_is_refused_at_its_place(string text, string id, long line, long column)
    {
        Base64ToolsException? failure = Decoded.Of(text).Failure;
        Assert.Equal((id, line, column), (failure?.Id.ToString(), failure?.Line, failure?.Column));
    }

    [Theory]
    [InlineData("SGVs*bG8=", true)]
    [InlineData("> SGVs\n> bG8=", true)]
    [InlineData("SGVs*G8=", false)]
    [InlineData("SGVs<br>bG8=", false)]
    [InlineData("SGVs&#x2b", false)]
    [InlineData("* note this\nSGVsbG8=", false)]
    [InlineData("Pz8_*YWJj", false)]
    [InlineData("\"SGVs*bG8=\"", false)]
    public void Lenient_is_named_only_where_it_gives_the_value(string text, bool isNamed)
    {
        Assert.Equal(isNamed, Decoded.Of(text).Messages.Contains("-Mode Lenient"));
        Assert.True(!isNamed || Decoded.Of(text, DecodeOptions.Lenient).Text == "Hello");
    }

    [Theory, InlineData("YWI&#x2b;Y2Rl"), InlineData(@"YWI\u002BY2Rl"), InlineData("YWI%2BY2Rl")]
    public void An_explicit_mode_names_no_option_that_would_decode_an_escape(string text) =>
        Assert.DoesNotMatch("-Mode|-Alphabet", Decoded.Of(text, DecodeOptions.Standard).Messages);

    [Theory]
    [InlineData("-enc " + Command)]
    [InlineData("password " + Command)]
    [InlineData("sha256-YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWE=")]
    [InlineData("Pz8 Pz8 Pz8 Pz8 YWJj")]
    public void Strict_names_no_option_that_would_decode_a_label_or_skip_a_lost_sign(string text)
    {
        string said = Decoded.Of(text, DecodeOptions.Strict).Messages;
        Assert.StartsWith("InvalidCharacter", said);
        Assert.DoesNotMatch("-Mode Standard|-Alphabet", said);
    }

    [Fact]
    public void A_piece_that_breaks_the_groups_is_not_taken_for_a_cut()
    {
        string said = Decoded.Of("e2e-token a2V0dGxl").Messages;
        Assert.Contains("Find-Base64", said);
        Assert.DoesNotMatch("-Mode|-Join", said);
    }

    [Fact]
    public void A_word_is_data_where_the_padding_needs_it() =>
        Decoded.AssertWarns(
            "-----BEGIN A-----\nan VtcHMgb3ZlciBpdA==\n-----END A-----", "jumps over it", "Find-Base64");

    [Theory]
    [InlineData(@"begin-base64 644 a\nYWJj\n====\n", "abc")]
    [InlineData("```text/plain\nYWJj\n```", "abc")]
    [InlineData("```{r}\nYWJj\n```", "abc")]
    [InlineData("-----BEGIN+A-----%0AYWI+YQ%3D%3D%0A-----END+A-----", "ab>a")]
    [InlineData("----+BEGIN+SSH2+PUBLIC+KEY+----%0AYWI%2BY2Rl%0A----+END+SSH2+PUBLIC+KEY+----", "ab>cde")]
    [InlineData("---- BEGIN SSH2 PUBLIC KEY ---- Comment: \"a b\" YWJj ZGVm ---- END SSH2 PUBLIC KEY ----", "abcdef")]
    public void What_carried_a_block_is_not_judged_as_damage(string text, string expected) =>
        Decoded.AssertQuiet(text, expected);

    [Theory]
    [InlineData("-----BEGIN PGP MESSAGE----- Version: A v2  YWJj -----END PGP MESSAGE-----")]
    [InlineData("---- BEGIN SSH2 PUBLIC KEY ---- Comment: a b YWJj ---- END SSH2 PUBLIC KEY ----")]
    public void A_header_on_one_line_with_the_data_is_named_as_the_cause(string text) =>
        Assert.Matches("^InvalidEnvelope: The header .* line breaks", Decoded.Of(text).Messages);

    [Fact]
    public void Damage_is_judged_alike_wherever_the_buffers_end()
    {
        string lines = Data.Wrap(Convert.ToBase64String(Data.Bytes(900_000)), 64, "\n");
        foreach (int at in new[] { 70, 262_000, 600_001, lines.Length - 200 })
        {
            byte[] pem = Encoding.ASCII.GetBytes($"-----BEGIN A-----\n{lines.Remove(at, 1)[..^1]}A\n-----END A-----");
            Base64ToolsException? failure =
                Decoded.Of(new BytesSource(pem), new DecodeRequest(DecodeOptions.Auto)).Failure;
            Assert.Equal((ErrorId.Truncated, 2 + (at / 65)), (failure?.Id, failure?.Line));
        }
    }
}
