using Base64Tools.Formats.Content.MediaTypes;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.DataUris;

/// <summary>Tells Base64 that was given in the place of the content that it stands for.</summary>
internal static class EncodedAlready
{
    public const string Advice =
        "The input is Base64 already, and was encoded a second time, so it is not of the -MediaType given. "
        + "Pipe it through ConvertFrom-Base64 -AsByteArray first.";

    private const int LeastWithoutSignature = 24;

    // A hex key is valid Base64 too, and is a likely octet stream.
    private static readonly ByteSet HexText = new("0123456789abcdefABCDEF-\r\n");

    private static readonly string[] MediaFamilies = ["image/", "audio/", "video/", "font/"];

    /// <param name="content">What is to be embedded.</param>
    /// <param name="type">What the user says that it is.</param>
    public static bool Is(ContentSample content, string type)
    {
        if (type.StartsWith("text/", StringComparison.Ordinal) || Decode(content) is not { } bytes)
        {
            return false;
        }

        var found = ContentType.Of(new ContentSample(bytes, bytes, content.IsWhole ? bytes.Length : content.Length));
        bool isMedia = MediaFamilies.Any(family => type.StartsWith(family, StringComparison.Ordinal));
        bool isBinary = found == ContentType.Unknown && !HexText.ContainsAll(content.Head);
        return !found.IsGeneric || (bytes.Length >= LeastWithoutSignature && (isMedia || isBinary));
    }

    private static byte[]? Decode(ContentSample content)
    {
        UnicodeForm form = UnicodeForm.FromMark(content.Head) ?? UnicodeForm.Utf8;
        string text = form.Replacing.GetString(content.Head);
        if (text.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
        {
            text = text[(text.IndexOf(',') + 1)..];
        }

        var state = new DecoderState(DecodeOptions.Auto);
        byte[] bytes = new byte[text.Length];
        DecodeStatus status = state.Decode(text.AsSpan().TrimEnd('\uFFFD'), bytes, 0, out _, out int written);
        bool isValid = status == DecodeStatus.Done && (!content.IsWhole || state.Finish() == DecodeStatus.Done);
        return isValid ? bytes.AsSpan(0, written).ToArray() : null;
    }
}
