using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Input;

/// <summary>
/// A block that one piped line has opened: armor, an RFC 4716 key, a uuencoded file or a Markdown fence.
/// </summary>
internal sealed class LineBlock
{
    private const string ArmorBegin = "-----BEGIN ";
    private const string KeyBegin = "---- BEGIN ";
    private const string FileBegin = "begin ";
    private const string Base64FileBegin = "begin-base64 ";
    private const int ShortestFence = 3;

    private readonly string _opener;

    private LineBlock(string opener) => _opener = opener;

    private bool IsFence => _opener[0] is '`' or '~';

    /// <summary>A cheap test that nearly every value fails.</summary>
    public static bool MayOpen(string line) => line.Length > 2 && line[0] switch
    {
        'b' => line[1] == 'e' && line[2] == 'g',
        '-' or '`' or '~' or '\uFEFF' => true,
        var first => char.IsWhiteSpace(first),
    };

    public static LineBlock? OpenedBy(string text, DecodeOptions options)
    {
        // A string of several lines is a document of its own, even if it is cut off.
        ReadOnlySpan<char> line = Trim(text);
        if (text.Length >= Limits.HeaderLine || line.IndexOfAny('\r', '\n') >= 0 || OpenerOf(line) is not { } opener)
        {
            return null;
        }

        var block = new LineBlock(opener);
        bool isWholeOnOneLine = block.IsFence ? line[opener.Length..].IndexOf(opener[0]) >= 0 : block.IsClosedBy(text);
        bool isData = block.IsFence && options.Alphabet?.Characters.Contains(opener[..1]) == true;
        bool isOpenedInMode = opener == ArmorBegin || options.Mode == DecodeMode.Auto;
        return isOpenedInMode && !isWholeOnOneLine && !isData ? block : null;
    }

    public bool IsClosedBy(string text)
    {
        ReadOnlySpan<char> line = Trim(text);
        return _opener switch
        {
            // In clear-signed text, a line that starts with a dash is escaped with "- ".
            ArmorBegin => text.Contains("-----END ") && !text.StartsWith("- ", StringComparison.Ordinal),
            KeyBegin => text.Contains("---- END "),
            FileBegin => line is "end",
            Base64FileBegin => line is "====",
            _ => line.EndsWith(_opener.AsSpan()),
        };
    }

    /// <summary>
    /// Whether the line opens the next block, so that this one has lost its end. Clear-signed text has none before its
    /// signature.
    /// </summary>
    public bool IsCutOffBy(string line) =>
        !IsFence && MayOpen(line) && OpenerOf(Trim(line)) == _opener && !line.Contains("-----BEGIN PGP SIGNATURE");

    private static ReadOnlySpan<char> Trim(string line) => line.AsSpan().Trim().TrimStart('\uFEFF');

    private static string? OpenerOf(ReadOnlySpan<char> line)
    {
        foreach (string opener in (string[])[ArmorBegin, KeyBegin, FileBegin, Base64FileBegin])
        {
            if (line.StartsWith(opener.AsSpan()) && (opener[0] == '-' || StartsWithFileMode(line[opener.Length..])))
            {
                return opener;
            }
        }

        int marks = line is ['`' or '~', ..] ? line.Length - line.TrimStart(line[0]).Length : 0;
        return marks >= ShortestFence ? line[..marks].ToString() : null;
    }

    private static bool StartsWithFileMode(ReadOnlySpan<char> rest)
    {
        ReadOnlySpan<char> name = rest.TrimStart("01234567".AsSpan());
        return name.Length < rest.Length && name is [' ', ..];
    }
}
