using System.Text;
using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Envelopes;

/// <summary>The headers of a message or part. Only those that are used are kept, so any number of others costs no memory.</summary>
internal sealed class MimeHeaders
{
    private const int LongestName = 256;
    private const int MostKept = 32;

    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public MediaType? ContentType => field ??= MediaType.ParseMailHeader(this["Content-Type"]);

    public bool DescribesContent => this["Content-Type"] is not null || this["Content-Transfer-Encoding"] is not null;

    public bool IsBase64 => this["Content-Transfer-Encoding"]?.Trim('"').StartsWith("base64", StringComparison.OrdinalIgnoreCase) == true;

    public string? Boundary => ContentType?["boundary"] ?? DecodeParameter(ContentType, "boundary");

    public string? FileName =>
        DecodeParameter(MediaType.ParseMailHeader("disposition/" + this["Content-Disposition"]), "filename") ?? DecodeParameter(ContentType, "name");

    public string? this[string name] => _values.TryGetValue(name, out string? value) ? value : null;

    /// <summary>Reads up to and including the blank line, or up to the first line that is no header.</summary>
    public static MimeHeaders Read(TextCursor text)
    {
        var headers = new MimeHeaders();
        long start = text.Offset + text.CountBlanks();
        for (int indent = text.SkipBlanks(); !text.TrySkipLineBreak(); indent = text.SkipBlanks())
        {
            if (!AtField(text))
            {
                // A fold that lost its indent must not hide the header that makes this a Base64 part.
                if (text.Offset == start || headers.IsBase64 || !EncodingFollows(text))
                {
                    break;
                }

                text.SkipLine();
                continue;
            }

            string header = ReadUnfolded(text, indent);
            string name = header[..header.IndexOf(':')];
            bool isUsed = name.StartsWith("Content-", StringComparison.OrdinalIgnoreCase) || name.StartsWith("X-Base64-", StringComparison.OrdinalIgnoreCase);
            if (isUsed && headers._values.Count < MostKept && headers[name] is null)
            {
                headers._values[name] = header[(name.Length + 1)..].Trim();
            }
        }

        return headers;
    }

    // RFC 5322 allows any visible character in a name. A boundary may hold a colon too.
    private static bool AtField(TextCursor text)
    {
        ReadOnlySpan<byte> line = text.PeekUpTo(LongestName);
        int length = 0;
        while (length < line.Length && line[length] is > (byte)' ' and <= (byte)'~' and not (byte)':')
        {
            length++;
        }

        return length > 0 && line[length..].StartsWith(":"u8) && !line.StartsWith("--"u8);
    }

    private static bool EncodingFollows(TextCursor text)
    {
        for (ReadOnlySpan<byte> rest = text.PeekUpTo(1024); ;)
        {
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref rest).SkipSpace();
            if (line.IsEmpty || line.StartsWith("--"u8))
            {
                return false;
            }

            if (line.StartsWithWord("content-transfer-encoding:"u8))
            {
                return true;
            }
        }
    }

    private static string ReadUnfolded(TextCursor text, int indent)
    {
        TextPosition start = text.Position;
        var header = new StringBuilder();
        int blanks;
        do
        {
            ReadOnlySpan<byte> line = text.PeekHeader();
            if (header.Length + line.Length > Limits.HeaderLine)
            {
                throw Limits.HeaderTooLong(start);
            }

            header.Append(line.AsString());
            text.Advance(line.Length);
            text.TrySkipLineBreak();
            blanks = text.CountBlanks();
        }
        while (blanks > indent && text.PeekByte(blanks) is not ('\r' or '\n' or -1));

        return header.ToString();
    }

    // RFC 2231 gives name*=charset''escaped and numbered sections; many mailers put RFC 2047 words in the plain form instead.
    private static string? DecodeParameter(MediaType? header, string name)
    {
        var bytes = new List<byte>();
        TextEncoding? charset = null;
        bool isWhole = header?[name + "*"] is not null;
        for (int section = 0; header is not null && (section == 0 || !isWhole); section++)
        {
            string key = isWhole ? name : $"{name}*{section}";
            string? escaped = header[key + "*"];
            if (section == 0 && escaped?.Split(['\''], 3) is [var declared, _, var rest])
            {
                (charset, escaped) = (TextEncoding.FromCharset(declared), rest);
            }

            if ((escaped ?? header[key]) is not { } value)
            {
                break;
            }

            bytes.AddRange(escaped is null ? Encoding.UTF8.GetBytes(value) : AsciiText.Unescape(Encoding.UTF8.GetBytes(value)));
        }

        return bytes.Count > 0 && TextDetection.TryRead([.. bytes], charset ?? TextEncoding.Utf8, out string? text) ? text
            : header?[name] is { } plain ? EncodedWordEnvelope.DecodeOrKeep(plain)
            : null;
    }
}
