using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Jobs.Encode;

/// <summary>Writes text as RFC 2047 words, each of which holds whole characters and decodes on its own.</summary>
internal sealed class EncodedWordWriter
{
    private const int LongestWord = 75;

    // A header line with words has at most 76 characters, and the first also holds "Subject: ".
    private const int LongestFirstWord = 67;

    private readonly TextEncoding _encoding;
    private readonly EncodeOptions _options;
    private readonly ByteSink _sink;
    private readonly string _prefix;
    private readonly char[] _word = new char[LongestWord + 2];
    private int _count;
    private bool _isFirst = true;

    private EncodedWordWriter(TextEncoding encoding, EncodeOptions options, ByteSink sink) =>
        (_encoding, _options, _sink, _prefix) = (encoding, options, sink, $"=?{encoding.Charset}?B?");

    private int MostBytes => ((_isFirst ? LongestFirstWord : LongestWord) - _prefix.Length - 2) / 4 * 3;

    /// <summary>Writes bytes that are text in the given encoding. A UTF-8 mark is not part of the text.</summary>
    public static void Write(Stream content, TextEncoding encoding, EncodeOptions options, ByteSink sink)
    {
        var writer = new EncodedWordWriter(encoding, options, sink);
        Decoder decoder = encoding.Strict.GetDecoder();
        byte[] bytes = new byte[1024];
        char[] characters = new char[encoding.Strict.GetMaxCharCount(bytes.Length)];
        try
        {
            for (int read = bytes.Length, piece = 0; read == bytes.Length; piece = 1)
            {
                read = content.ReadFully(bytes, 0, bytes.Length);
                int mark = piece == 0 && encoding.Strict.CodePage == 65001
                    ? TextDetection.MarkLength(bytes.AsSpan(0, read), encoding)
                    : 0;
                int count = decoder.GetChars(bytes, mark, read - mark, characters, 0, flush: read < bytes.Length);
                writer.Add(characters.AsSpan(0, count));
            }
        }
        catch (DecoderFallbackException)
        {
            throw new Base64ToolsException(
                ErrorId.NotText,
                "-Format EncodedWord writes text, and these bytes are not UTF-8. Pipe the text in as a string.");
        }

        writer.WriteWord(writer._count);
    }

    private void Add(ReadOnlySpan<char> text)
    {
        foreach (char character in text)
        {
            _word[_count++] = character;
            if (!char.IsHighSurrogate(character) && _encoding.Strict.GetByteCount(_word, 0, _count) > MostBytes)
            {
                WriteWord(_count - (char.IsLowSurrogate(character) ? 2 : 1));
            }
        }
    }

    private void WriteWord(int count)
    {
        if (count > 0)
        {
            string fold = _isFirst ? "" : _options.NewLineText + " ";
            byte[] bytes = _encoding.Strict.GetBytes(_word, 0, count);
            _sink.Put(Base64Text.Encode(bytes, EncodeOptions.Standard, fold + _prefix, "?="));
            _isFirst = false;
            _count -= count;
            Array.Copy(_word, count, _word, 0, _count);
        }
    }
}
