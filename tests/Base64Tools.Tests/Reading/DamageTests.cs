using System.Text.RegularExpressions;
using Base64Tools.Formats.Values;

namespace Base64Tools.Tests.Reading;

/// <summary>Each kind of damage in each envelope, on the same seeded values.</summary>
public class DamageTests
{
    private const int Rounds = 400;

    // Each takes the lines of a value.
    private static readonly Dictionary<string, (int Width, Func<string[], string> Write)> Envelopes = new()
    {
        ["bare"] = (int.MaxValue / 2, lines => string.Join("\n", lines)),
        ["wrapped"] = (76, lines => string.Join("\r\n", lines) + "\r\n"),
        ["quoted"] = (64, lines => $"\"{string.Join("\\n", lines)}\""),
        ["fenced"] = (76, lines => $"```text\n{string.Join("\n", lines)}\n```"),
        ["escaped"] = (76, lines => string.Join("&#13;\n", lines).Replace("+", "&#43;") + "&#13;"),
        ["percent"] = (64, lines => Uri.EscapeDataString(string.Join("\n", lines) + "\n")),
        ["PEM"] = (64, lines => $"-----BEGIN A-----\n{string.Join("\n", lines)}\n-----END A-----\n"),
        ["indented PEM"] =
            (64, lines => $"key: |\n  -----BEGIN A-----\n  {string.Join("\n  ", lines)}\n  -----END A-----\n"),
        ["PEM with blanks"] = (64, lines => $"-----BEGIN A-----\n{string.Join(" \n", lines)} \n-----END A-----\n"),
        ["flattened PEM"] = (64, lines => $"-----BEGIN A----- {string.Join(" ", lines)} -----END A-----"),
        ["PEM in JSON"] =
            (64, lines => $"{{\"key\":\"-----BEGIN A-----\\n{string.Join("\\n", lines)}\\n-----END A-----\\n\"}}"),
        ["OpenPGP"] = (64, lines => $"-----BEGIN PGP MESSAGE-----\nVersion: 1\n\n{string.Join("\n", lines)}\n-----END PGP MESSAGE-----\n"),
        ["SSH"] = (70, lines => $"---- BEGIN SSH2 PUBLIC KEY ----\nComment: a\n{string.Join("\n", lines)}\n---- END SSH2 PUBLIC KEY ----\n"),
        ["mail"] = (76, lines => $"Content-Transfer-Encoding: base64\r\n\r\n{string.Join("\r\n", lines)}\r\n"),
        ["multipart"] = (76, lines => $"Content-Type: multipart/mixed; boundary=b\n\n--b\nContent-Transfer-Encoding: base64\n\n{string.Join("\n", lines)}\n\n--b--\n"),
        ["LDIF"] = (75, lines => $"dn: cn=a\nphoto:: {string.Join("\n ", lines)}\nsn: b\n"),
        ["uuencode"] = (60, lines => $"begin-base64 644 a\n{string.Join("\n", lines)}\n====\n"),
        ["data URI"] = (int.MaxValue / 2, lines => $"data:image/png;base64,{string.Join("\n", lines)}"),
        ["HTML"] = (76, lines => $"<img src=\"data:image/png;base64,{string.Join("\n    ", lines)}\">"),
        ["CSS"] = (int.MaxValue / 2, lines => $"a{{b:url(data:image/png;base64,{string.Join("\n", lines)})}}"),
        ["Basic"] = (int.MaxValue / 2, lines => $"Authorization: Basic {string.Join("\n", lines)}"),
    };

    private static readonly string[] Labels = ["password", "token", "Secret", "key", "data", "value", "SAMLRequest",
        "certificate", "-enc", "Payload", "host01", "blob"];

    private static readonly Dictionary<string, Func<string[], Random, string[]>> Damages = new()
    {
        ["lost signs"] = (lines, _) => [.. lines.Select(line => line.Replace('+', ' '))],
        ["a lost character"] = (lines, random) => Edit(lines, random, (line, at) => line.Remove(at, 1)),
        ["a changed character"] = (lines, random) =>
            Edit(lines, random, (line, at) => line.Remove(at, 1).Insert(at, "*")),
        ["a word before"] = (lines, random) => [$"{Labels[random.Next(Labels.Length)]} {lines[0]}", .. lines.Skip(1)],
        ["a heading"] = (lines, random) => [Labels[random.Next(Labels.Length)], .. lines],
        ["a word after"] = (lines, random) =>
            [.. lines.Take(lines.Length - 1), $"{lines[^1]} {Labels[random.Next(Labels.Length)]}"],
        ["a footer"] = (lines, random) =>
            [.. lines, "", random.Next(3) switch { 0 => "Sent from my phone", 1 => "Thanks", _ => "Kind regards Ada" }],
    };

    public static TheoryData<string> EnvelopeNames => [.. Envelopes.Keys];

    // LDIF may fold anywhere, so a short first line there is no heading.
    public static TheoryData<string, string> Pairs =>
        [.. Envelopes.Keys.SelectMany(envelope => Damages.Keys.Select(damage => (envelope, damage))).Where(pair => pair != ("LDIF", "a heading"))];

    [Theory, MemberData(nameof(EnvelopeNames))]
    public void Every_clean_value_is_right_and_quiet(string envelope)
    {
        foreach ((byte[] bytes, string[] lines, _) in Values(envelope, shortest: 1))
        {
            string text = Envelopes[envelope].Write(lines);
            Decoded decoded = Decoded.Of(text);
            Assert.True(
                decoded is { Messages: "", Values: [var value] } && value.Bytes.SequenceEqual(bytes),
                $"{text}\n{decoded.Messages}");
        }
    }

    [Theory, MemberData(nameof(Pairs))]
    public void At_most_one_damaged_value_in_a_hundred_is_wrong_in_silence(string envelope, string damage)
    {
        List<string> silent = [];
        foreach ((byte[] bytes, string[] lines, Random random) in Values(envelope, shortest: 16))
        {
            string[] damaged = Damages[damage](lines, random);
            string text = Envelopes[envelope].Write(damaged);
            Decoded decoded = Decoded.Of(text);
            if (decoded.Messages == "" && !decoded.Values[0].Bytes.SequenceEqual(bytes)
                && !IsAnotherValue(envelope, damaged, decoded))
            {
                silent.Add(text);
            }

            if (decoded.Messages.Contains("-SpaceAsPlus") && damage == "lost signs" && envelope != "flattened PEM")
            {
                Decoded mended = Decoded.Of(text, new DecodeOptions(DecodeMode.Auto, spaceAsPlus: true));
                Assert.True(
                    mended.Values is [var value] && value.Bytes.SequenceEqual(bytes),
                    $"-SpaceAsPlus does not mend\n{text}");
            }
        }

        Assert.True(
            silent.Count <= Rounds / 100,
            $"{silent.Count} of {Rounds}, such as\n{silent.FirstOrDefault()}\nand\n{silent.LastOrDefault()}");
    }

    // Where padding may be left out, a value that lost a character can be just what an encoder writes for other bytes.
    // Nothing can tell that.
    private static bool IsAnotherValue(string envelope, string[] lines, Decoded decoded) =>
        Conventions.Of(decoded.Values[0].Payload.Envelope) != Convention.Block
            && IsEven(lines, Envelopes[envelope].Width)
        && string.Concat(lines) == Convert.ToBase64String(decoded.Values[0].Bytes).TrimEnd('=');

    // The first of two lines has no other to be compared with.
    private static bool IsEven(string[] lines, int width) =>
        lines.Length <= 2 || lines.Take(lines.Length - 1).All(line => line.Length == width);

    private static IEnumerable<(byte[] Bytes, string[] Lines, Random Random)> Values(string envelope, int shortest)
    {
        var random = new Random(64);
        for (int round = 0; round < Rounds; round++)
        {
            byte[] bytes = Data.Bytes(random.Next(shortest, round % 10 == 0 ? 3000 : 400), seed: round);
            yield return (bytes, Data.Wrap(Convert.ToBase64String(bytes), Envelopes[envelope].Width, "\n").Split('\n'),
                random);
        }
    }

    private static string[] Edit(string[] lines, Random random, Func<string, int, string> edit)
    {
        int index = random.Next(Regex.IsMatch(lines[^1], "^=*$") ? lines.Length - 1 : lines.Length);
        return [.. lines.Select((line, i) => i == index ? edit(line, random.Next(line.TrimEnd('=').Length)) : line)];
    }
}
