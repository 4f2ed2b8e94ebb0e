using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>What stands between <c>data:</c> and the data, by the rules of the WHATWG Fetch standard.</summary>
/// <param name="Length">Its bytes, with the scheme and without the comma.</param>
/// <param name="Type">The type and its parameters, as the URL parser leaves them.</param>
/// <param name="IsBase64">Whether it ends in <c>;base64</c>.</param>
internal readonly record struct DataUriHeader(int Length, string Type, bool IsBase64)
{
    public const int SchemeLength = 5;

    /// <summary>Reads a header whose first comma is at this index.</summary>
    public static DataUriHeader Parse(ReadOnlySpan<byte> uri, int comma)
    {
        DataUriHeader header = ParseUpTo(uri, comma);
        if (header.IsBase64)
        {
            return header;
        }

        int later = TextShapes.IndexOfMarker(uri[..Math.Min(uri.Length, comma + 512)], ";base64,"u8);
        return later > comma && HasCommasInParameters(uri[SchemeLength..later]) ? ParseUpTo(uri, later + 7) : header;
    }

    private static DataUriHeader ParseUpTo(ReadOnlySpan<byte> uri, int comma)
    {
        string type = Normalize(uri[SchemeLength..comma]);
        string beforeWord = type.EndsWith("base64", StringComparison.OrdinalIgnoreCase) ? type[..^6].TrimEnd(' ') : "";
        bool isBase64 = beforeWord.EndsWith(";", StringComparison.Ordinal);
        return new DataUriHeader(comma, isBase64 ? beforeWord[..^1] : type, isBase64);
    }

    // MediaRecorder writes "codecs=vp8,opus", and upload widgets a file's name, with no escapes.
    private static bool HasCommasInParameters(ReadOnlySpan<byte> header)
    {
        string[] sections = header.AsString().Split(';');
        bool holdsAnotherUri = TextShapes.IndexOfMarker(header, "data:"u8) >= 0;
        if (sections[0].Contains(",") || holdsAnotherUri || header.IndexOfAny("<>\r\n"u8) >= 0)
        {
            return false;
        }

        foreach (string section in sections.Skip(1))
        {
            string name = section[..section.IndexOf('=').OrIfMissing(0)].Trim().ToLowerInvariant();
            bool isParameter = name.Length > 0 && name.All(MediaType.IsTokenCharacter);
            if (!isParameter || (section.Contains(",") && name is not ("codecs" or "name" or "filename")))
            {
                return false;
            }
        }

        return true;
    }

    // What the URL parser would leave: no tabs or line breaks, and controls and non-ASCII escaped, in a query a few
    // more.
    private static string Normalize(ReadOnlySpan<byte> header)
    {
        bool inQuery = false;
        byte[] kept = [.. header.ToArray().Where(unit => unit is not ((byte)'\t' or (byte)'\r' or (byte)'\n'))];
        return AsciiText.Escape(kept, unit =>
        {
            inQuery |= unit == '?';
            return unit is >= ' ' and <= '~' && !(inQuery && unit is ' ' or '"' or '<' or '>');
        }).Trim(' ');
    }
}
