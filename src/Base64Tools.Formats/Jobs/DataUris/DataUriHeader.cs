using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>The type and charset that content is declared as.</summary>
/// <param name="Type">The type, without parameters.</param>
/// <param name="Charset">The charset, if one is declared.</param>
/// <param name="Prefix">
/// The URI up to its data. It holds no quote, bracket, blank or backslash, so it can stand anywhere.
/// </param>
internal sealed record DataUriHeader(string Type, string? Charset, string Prefix)
{
    public static MediaType ParseType(string text)
    {
        // The parser drops a malformed parameter in silence. A quoted value may hold semicolons of its own.
        int written = text.Split(';').Skip(1).Count(part => part.Trim().Length > 0);
        var type = MediaType.Parse(text);
        bool isSound = type is not null && !type.Essence.Contains("*")
            && written <= type.Parameters.Sum(parameter => parameter.Value.Split(';').Length);
        return isSound
            ? type!
            : throw InvalidOption.Because("-MediaType takes a type such as image/png or text/plain;charset=utf-8.");
    }

    /// <param name="type">The type, without parameters.</param>
    /// <param name="given">The user's type, whose parameters are kept.</param>
    /// <param name="foundCharset">A charset to add to them.</param>
    public static DataUriHeader Of(string type, MediaType? given, string? foundCharset)
    {
        List<(string Name, string Value)> parameters = [.. given?.Parameters ?? []];
        if (foundCharset is not null)
        {
            parameters.Add(("charset", foundCharset));
        }

        string essence = string.Join("/", type.Split('/').Select(Escape));
        string rest =
            string.Concat(parameters.Select(parameter => $";{Escape(parameter.Name)}={Escape(parameter.Value)}"));
        return new DataUriHeader(type, given?["charset"] ?? foundCharset, $"data:{essence}{rest};base64,");
    }

    private static string Escape(string token) => AsciiText.Escape(
        TextEncoding.Utf8.GetBytes(token),
        character =>
            MediaType.IsTokenCharacter(character) && character is not ('#' or '&' or '\'' or '`' or '|' or '%'));
}
