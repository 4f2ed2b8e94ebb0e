using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Json;

/// <summary>
/// Reads JSON (RFC 8259) from a cursor. The platform's readers need a whole string in memory and differ between
/// editions, while a chunk may be gigabytes long and a token must read the same everywhere.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="longestValue">
/// The most bytes of a string or number that is kept. Those that are skipped may have any length.
/// </param>
internal sealed class JsonScanner(TextCursor text, int longestValue)
{
    private readonly StringBuilder _value = new();
    private readonly Decoder _utf8 = UnicodeForm.Utf8.Strict.GetDecoder();
    private readonly char[] _characters = new char[1024];
    private int _depth;

    // Whether the object or array that is open has had no item yet.
    private bool _isEmpty;

    public TextCursor Text => text;

    /// <summary>The first byte of what comes next, or -1 at the end.</summary>
    public int Peek()
    {
        while (text.PeekByte() is ' ' or '\t' or '\r' or '\n')
        {
            text.Advance(1);
        }

        return text.PeekByte();
    }

    public void Expect(char expected) => text.Advance(Peek() == expected ? 1 : throw Unexpected());

    /// <summary>Opens an object or array.</summary>
    public void Enter(char bracket)
    {
        Expect(bracket);
        _isEmpty = true;
        if (++_depth > Limits.Nesting)
        {
            TextPosition at = text.Position;
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope, $"The JSON at {at} is nested deeper than the limit of {Limits.Nesting}.", at);
        }
    }

    /// <summary>Moves to the next value of the open array, or closes it.</summary>
    public bool NextElement() => NextItem(']');

    /// <summary>Moves to the next value of the open object and gives its name, or closes it and gives null.</summary>
    public string? NextMember()
    {
        if (!NextItem('}'))
        {
            return null;
        }

        string name = ReadString();
        Expect(':');
        return name;
    }

    public string ReadString()
    {
        ScanString(keeps: true);
        return _value.ToString();
    }

    /// <summary>A number, <c>true</c>, <c>false</c> or <c>null</c>, as it is written.</summary>
    public string ReadLiteral()
    {
        Peek();
        int length = 0;
        while (text.PeekByte(length) is var unit && (AsciiText.IsLetterOrDigit(unit) || unit is '-' or '+' or '.'))
        {
            length = length < longestValue ? length + 1 : throw Limits.HeaderTooLong(text.Position);
        }

        ReadOnlySpan<byte> literal = text.PeekUpTo(length);
        string written = literal.AsString();
        if (written is not ("true" or "false" or "null") && !JsonText.IsNumber(literal))
        {
            text.Advance(text.PeekByte(length) < 0 && _depth > 0 ? length : 0);
            throw Unexpected();
        }

        text.Advance(length);
        return written;
    }

    public void SkipValue()
    {
        int first = Peek();
        if (first is '{' or '[')
        {
            Enter((char)first);
            while (first == '{' ? NextMember() is not null : NextElement())
            {
                SkipValue();
            }
        }
        else if (first == '"')
        {
            ScanString(keeps: false);
        }
        else
        {
            ReadLiteral();
        }
    }

    /// <summary>Passes what is left of a string, and its closing quote.</summary>
    public void SkipRestOfString() => ScanRestOfString(keeps: false);

    /// <summary>The character that the escape at the cursor stands for, or -1 if there is no valid one.</summary>
    public int PeekEscape(out int length)
    {
        ReadOnlySpan<byte> escape = text.Peek(6);
        length = escape.StartsWith("\\u"u8) ? 6 : 2;
        return length == 6
            ? AsciiText.HexAt(escape, 2, 4)
            : escape.Length > 1
            && "\"\\/bfnrt"u8.IndexOf(escape[1]) is >= 0 and var letter ? "\"\\/\b\f\n\r\t"[letter] : -1;
    }

    public Base64ToolsException Unexpected()
    {
        TextPosition at = text.Position;
        return text.AtEnd
            ? new Base64ToolsException(
                ErrorId.Truncated, $"The JSON ends at {at} before it is complete, so it is cut off.", at)
            : new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The JSON is not valid at {at}. Look there for a stray comma, a comment or a value that lacks its "
                + "quotes.",
                at);
    }

    private bool NextItem(char closing)
    {
        bool isClosed = Peek() == closing;
        if (isClosed || !_isEmpty)
        {
            Expect(isClosed ? closing : ',');
        }

        _isEmpty = false;
        _depth -= isClosed ? 1 : 0;
        return !isClosed;
    }

    private void ScanString(bool keeps)
    {
        Expect('"');
        _value.Clear();
        ScanRestOfString(keeps);
    }

    private void ScanRestOfString(bool keeps)
    {
        for (long start = text.Offset; ;)
        {
            ReadOnlySpan<byte> window = text.PeekUpTo(_characters.Length - 2);
            int run = window.IndexOfAny((byte)'"', (byte)'\\').OrIfMissing(window.Length);
            if (keeps)
            {
                Keep(window[..run], ends: run < window.Length);
            }

            text.Advance(run);
            if (keeps && text.Offset - start > longestValue)
            {
                throw Limits.HeaderTooLong(text.Position);
            }

            if (text.TrySkip("\""u8))
            {
                return;
            }

            if (run == 0)
            {
                int character = PeekEscape(out int length);
                text.Advance(
                    character >= 0 ? length : text.Peek(length) is var rest && rest.Length < length ? rest.Length : 0);
                _value.Append(character >= 0 ? (char)character : throw Unexpected(), keeps ? 1 : 0);
            }
        }
    }

    private void Keep(ReadOnlySpan<byte> run, bool ends)
    {
        for (int i = 0; i < run.Length; i++)
        {
            if (run[i] < ' ')
            {
                text.Advance(i);
                throw Unexpected();
            }
        }

        try
        {
            _value.Append(_characters, 0, _utf8.GetChars(run, _characters, flush: ends));
        }
        catch (DecoderFallbackException)
        {
            TextPosition at = text.Position;
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The JSON string at {at} is not UTF-8. It was probably saved in a legacy code page.",
                at);
        }
    }
}
