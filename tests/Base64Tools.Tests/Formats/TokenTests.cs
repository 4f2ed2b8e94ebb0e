using System.Globalization;
using System.Numerics;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Jobs.Encode;
using Base64Tools.Formats.Jobs.Tokens;

namespace Base64Tools.Tests.Formats;

public class TokenTests
{
    [Fact]
    public void Claims_keep_their_JSON_values()
    {
        Dictionary<string, object?> claims = Parse(
            """{"date":"2020-01-02T03:04:05Z","long":9007199254740993,"huge":123456789012345678901234567890,"real":1.5,"a":1,"A":2,"a":3,"list":[true,null,{"k":"\u00e9\ud83d\ude00é"}]}""").Payload;
        Assert.Equal<object?>(
            ["2020-01-02T03:04:05Z", 9007199254740993L, BigInteger.Parse("123456789012345678901234567890", CultureInfo.InvariantCulture), 1.5, 3L, 2L],
            claims.Values.Take(6));
        Assert.Equal<object?>([true, null, new Dictionary<string, object?> { ["k"] = "é\U0001F600é" }], (object?[])claims["list"]!);
    }

    [Theory]
    [InlineData("1516239022", "2018-01-18T01:30:22.000", true), InlineData("1516239022.25", "2018-01-18T01:30:22.250", true), InlineData("-1.5", "1969-12-31T23:59:58.500", true)]
    [InlineData("253402300799", "9999-12-31T23:59:59.000", false), InlineData("\"0\"", "1970-01-01T00:00:00.000", true), InlineData("1516239022000", null, false)]
    [InlineData("1e999", null, false), InlineData("-1e30", null, true), InlineData("99999999999999999999999", null, false), InlineData("\"soon\"", null, false), InlineData("[]", null, false)]
    public void An_odd_expiry_does_no_harm(string exp, string? time, bool isExpired)
    {
        Jwt token = Parse($"{{\"exp\":{exp}}}");
        Assert.Equal(time, token.TimeOf("exp")?.ToString("yyyy-MM-ddTHH:mm:ss.fff", CultureInfo.InvariantCulture));
        Assert.Equal(isExpired, token.IsExpiredAt(new DateTimeOffset(2025, 1, 1, 0, 0, 0, TimeSpan.Zero)));
    }

    [Theory]
    [InlineData(""), InlineData("[]"), InlineData("secret"), InlineData("{"), InlineData("{}{}"), InlineData("{\"secret\":1,}"), InlineData("{'secret':1}"), InlineData("{\"a\":[1,]}")]
    [InlineData("{\"a\":01}"), InlineData("{\"a\":1.}"), InlineData("{\"a\":+1}"), InlineData("{\"a\":NaN}"), InlineData("{\"a\":\"\n\"}"), InlineData("{\"a\":\"\\x\"}"), InlineData("{\"a\":[[]1]}")]
    public void A_payload_that_is_not_a_JSON_object_is_refused_without_being_quoted(string payload) =>
        Assert.DoesNotContain("secret", Chunks.Fails(ErrorId.InvalidToken, () => Parse(payload)).Message);

    [Theory, InlineData(""), InlineData("e30.e30"), InlineData("e30.e30."), InlineData("a.b.c.d.e"), InlineData("eyJhbGciOiJub25lIn0.e30.*"), InlineData("eyJhbGciOiJub25lIn0.eyJhIjoi_yJ9.")]
    public void Anything_but_a_signed_token_is_refused(string text) => Chunks.Fails(ErrorId.InvalidToken, () => Jwt.Parse(text, new WarningList()));

    [Fact]
    public void Nesting_stops_at_32()
    {
        static string Nested(int depth) => $"{{\"a\":{new string('[', depth - 1)}{new string(']', depth - 1)}}}";
        Assert.Single(Parse(Nested(32)).Payload);
        Assert.Contains("32", Chunks.Fails(ErrorId.InvalidToken, () => Parse(Nested(33))).Message);
        Chunks.Fails(ErrorId.InvalidToken, () => Parse(Nested(1_000_000)));
    }

    private static Jwt Parse(string payload) => Jwt.Parse($"eyJhbGciOiJub25lIn0.{Base64Text.Encode(Data.Utf8(payload), EncodeOptions.Url)}.", new WarningList());
}
