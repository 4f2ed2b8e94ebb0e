using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.IO;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers;
using Base64Tools.Formats.Readers.Mail;

namespace Base64Tools.Formats.Values;

/// <summary>
/// Header text with its RFC 2047 words decoded. Words may differ in charset, so the result is always UTF-8.
/// </summary>
internal sealed class HeaderText(IEnumerable<LocatedValue> parts, Judge judge) : PiecewiseStream
{
    private readonly IEnumerator<LocatedValue> _parts = parts.GetEnumerator();
    private readonly SplitWords _split = new(judge);

    // Adjacent words of one charset share a decoder, because mailers split characters between them.
    private Decoder? _decoder;
    private TextEncoding _encoding = TextEncoding.Utf8;
    private string? _charset;
    private TextPosition _wordStart;
    private bool _isPartWaiting;

    /// <summary>For a file name, where words that cannot be read are better kept than refused.</summary>
    public static string DecodeOrKeep(string value)
    {
        if (!value.Contains("=?"))
        {
            return value;
        }

        try
        {
            var judge = new Judge(DecodeOptions.Auto, new WarningList());
            using var text = new TextCursor(new StringFeed(value, judge.Monitor));
            return Encoding.UTF8.GetString(judge.Open(HeaderWordReader.Locate(text, onlyWords: false)).ReadAllBytes());
        }
        catch (Base64ToolsException)
        {
            return value;
        }
    }

    protected override bool TryMakePiece(out ReadOnlyMemory<byte> piece)
    {
        LocatedValue? part = _isPartWaiting || _parts.MoveNext() ? _parts.Current : null;
        bool hasSameCharset =
            part?.Charset is { } charset && charset.Equals(_charset, StringComparison.OrdinalIgnoreCase);
        _isPartWaiting = part is not null;
        if (!_split.IsEmpty && !(hasSameCharset && part!.Coding == Coding.Base64))
        {
            piece = Convert(_split.Decode(_encoding), flush: false);
            return true;
        }

        if (_decoder is not null && !hasSameCharset)
        {
            piece = Convert([], flush: true);
            return true;
        }

        _isPartWaiting = false;
        piece = part is null ? default : ReadPart(part, hasSameCharset);
        return part is not null;
    }

    private byte[] ReadPart(LocatedValue part, bool hasSameCharset)
    {
        if (part.Coding == Coding.Raw)
        {
            return new RawBody(part.Text).ReadToArray(part.Text.NextRun().Length);
        }

        if (!hasSameCharset)
        {
            _charset = part.Charset;
            _encoding = judge.Charset ?? TextEncoding.FromCharset(_charset) ?? TextEncoding.Utf8;
        }

        _wordStart = part.Start;
        if (part.Coding == Coding.Base64)
        {
            return _split.Add(part) ? Convert(_split.Decode(_encoding), flush: false) : [];
        }

        byte[] text = [.. new RawBody(part.Text).ReadToArray().Select(unit => unit == '_' ? (byte)' ' : unit)];
        return Convert(AsciiText.Unescape(text, '='), flush: false);
    }

    private byte[] Convert(ReadOnlySpan<byte> bytes, bool flush)
    {
        bool isUnicode = _encoding.Strict.CodePage is 1200 or 1201 or 12000 or 12001 or 65001;
        if (_decoder is null && isUnicode && UnicodeForm.FromMark(bytes) is { } form)
        {
            _decoder = form.Strict.GetDecoder();
            bytes = bytes[form.Mark.Length..];
        }

        Decoder decoder = _decoder ?? _encoding.Strict.GetDecoder();
        _decoder = flush ? null : decoder;
        string text = ReadText(decoder, bytes, flush);
        bool usesDeclaredCharset = judge.Charset is null && !bytes.IsEmpty;
        if (usesDeclaredCharset && DecodedText.FindCharsetDoubt(bytes, text, _charset) is { } doubt)
        {
            judge.Monitor.Advise(doubt);
        }

        return Encoding.UTF8.GetBytes(text);
    }

    private string ReadText(Decoder decoder, ReadOnlySpan<byte> bytes, bool flush)
    {
        try
        {
            char[] characters = new char[_encoding.Strict.GetMaxCharCount(bytes.Length) + bytes.Length + 16];
            return new string(characters, 0, decoder.GetChars(bytes, characters, flush));
        }
        catch (DecoderFallbackException)
        {
            throw new Base64ToolsException(
                ErrorId.NotText,
                $"The encoded word at {_wordStart} is not {_encoding.Charset} text. "
                + "Name its real charset with -Encoding.",
                _wordStart);
        }
    }
}
