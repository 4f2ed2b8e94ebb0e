using System.Globalization;
using System.Numerics;
using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Sources;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Json;
using Base64Tools.Formats.Values;

namespace Base64Tools.Formats.Jobs.Tokens;

/// <summary>
/// The parts of a signed token in compact form (RFC 7519, RFC 7515). Nothing here verifies the signature.
/// </summary>
internal sealed record Jwt(
    Dictionary<string, object?> Header, Dictionary<string, object?> Payload, string Algorithm, byte[] Signature)
{
    private const string CopyAgain = "Copy the whole token again, with no other text round it.";
    private const long LastSecond = 253_402_300_799;
    private const long LastDay = LastSecond - (2 * 24 * 60 * 60);

    private static readonly DateTimeOffset Epoch = new(1970, 1, 1, 0, 0, 0, TimeSpan.Zero);

    // Some issuers pad, or use the standard alphabet.
    private static readonly DecodeOptions[] Spellings =
        [new(DecodeMode.Forgiving, Base64Alphabet.Url), DecodeOptions.Forgiving];

    /// <summary>The lines, if each is a token. Any other text is one token, which may have been wrapped.</summary>
    public static string[] SplitList(string text)
    {
        if (!text.Contains("\n"))
        {
            return [text];
        }

        string[] lines = [.. text.Split('\n').Select(Unwrap).Where(line => line.Length > 0)];
        return lines.Length > 1 && lines.All(IsShapedLikeToken) ? lines : [text];
    }

    public static Jwt Parse(string text, IWorkMonitor monitor)
    {
        string[] parts = Unwrap(text).Split(['.'], 7);
        if (parts.Length != 3)
        {
            throw Invalid(parts.Length == 5
                ? "This has five parts, like an encrypted token (JWE), whose claims cannot be read without its key."
                : "A JWT has three parts with dots between them, "
                    + $"and this has {(parts.Length > 5 ? "more than five" : parts.Length)}. "
                    + CopyAgain);
        }

        Dictionary<string, object?> header = ReadObject(parts[0], "header", monitor);
        if (!header.TryGetValue("alg", out object? named) || named is not string algorithm)
        {
            throw Invalid("The header names no algorithm ('alg'), so this is not a JWT.");
        }

        return new Jwt(header, ReadObject(parts[1], "payload", monitor), algorithm, Decode(parts[2], "signature"));
    }

    /// <summary>Warns of each time claim that is not the count of seconds that RFC 7519 asks for.</summary>
    public void CheckTimes(IWorkMonitor monitor)
    {
        foreach (string claim in (string[])["iat", "nbf", "exp"])
        {
            if (Payload.TryGetValue(claim, out object? value) && FaultOfTime(value, SecondsOf(claim)) is { } fault)
            {
                string effect = claim == "exp" ? " IsExpired cannot be relied on." : "";
                monitor.Advise($"The claim '{claim}' {fault}.{effect} Its value as written is in Payload.");
            }
        }
    }

    /// <summary>A time claim, in seconds from 1970. Some issuers write the number as a string.</summary>
    public double? SecondsOf(string claim) => (Payload.TryGetValue(claim, out object? value) ? value : null) switch
    {
        long whole => whole,
        BigInteger large => (double)large,
        double real => real,
        string text when long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long whole) => whole,
        _ => null,
    };

    /// <summary>Null if the claim is absent, not a number, or outside the years 1 to 9999.</summary>
    public DateTimeOffset? TimeOf(string claim) =>
        SecondsOf(claim) is >= -62_135_596_800 and <= LastSecond and var seconds
            ? Epoch.AddSeconds(Math.Floor(seconds)).AddMilliseconds(Math.Round(1000 * (seconds - Math.Floor(seconds))))
            : null;

    public bool IsExpiredAt(DateTimeOffset now) => SecondsOf("exp") <= (now - Epoch).TotalSeconds;

    private static string? FaultOfTime(object? value, double? seconds) => seconds switch
    {
        null => "is not a number of seconds, so it gives no time",

        // As seconds this is past the year 5000, and as milliseconds after 1973. The last day of 9999 is how issuers
        // write "never".
        >= 1e11 and (< LastDay or > LastSecond + 1) => "is too large for seconds, so it is probably in milliseconds",
        _ => value is string
            ? "is text and not a number; it was read as seconds, but other readers may refuse it"
            : null,
    };

    private static Base64ToolsException Invalid(string message) => new(ErrorId.InvalidToken, message);

    // The Base64 of an opening brace and what may follow it in JSON.
    private static bool IsShapedLikeToken(string text) => text is ['e', 'y' or 'w', ..] && text.Split('.').Length == 3;

    private static string Unwrap(string text)
    {
        var token = new StringBuilder(text.Length);
        foreach (char character in text)
        {
            token.Append(character, char.IsWhiteSpace(character) || DecoderState.IsPasteResidue(character) ? 0 : 1);
        }

        // A header is a JSON object, so no token starts with one of these words.
        string bare = token.ToString().Trim('"', '\'');
        foreach (string prefix in (ReadOnlySpan<string>)["Authorization:", "Bearer"])
        {
            bare = bare.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? bare[prefix.Length..] : bare;
        }

        return bare;
    }

    private static byte[] Decode(string part, string name)
    {
        foreach (DecodeOptions spelling in Spellings)
        {
            if (Base64Bytes.TryDecode(part, spelling, out _) is { } bytes)
            {
                return bytes;
            }
        }

        throw Invalid($"The {name} is not valid Base64url, so the token is damaged or cut off. {CopyAgain}");
    }

    private static Dictionary<string, object?> ReadObject(string part, string name, IWorkMonitor monitor)
    {
        using var text = new TextCursor(StreamFeed.OfLines(new BytesSource(Decode(part, name)).OpenBytes(monitor)));
        var json = new JsonScanner(text, int.MaxValue);
        try
        {
            Dictionary<string, object?> members = JsonTree.ReadObject(json);
            return json.Peek() < 0 ? members : throw json.Unexpected();
        }
        catch (Base64ToolsException exception)
        {
            throw Invalid($"The {name} cannot be read as a JSON object. {exception.Message}");
        }
    }
}
