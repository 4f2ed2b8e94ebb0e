using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>
/// What the text before a place says about how to read there: whether it is in a JSON string, and where in markup.
/// </summary>
internal sealed class PageState
{
    private long _offset;
    private int _opening;
    private bool? _isJson;

    // What has come of an escape in a JSON string: 0 outside one, 1 after the backslash, and up to 5 in \uXXXX.
    private int _escapeLength;
    private int _escapeValue;

    public MarkupState Markup { get; } = new();

    public bool InJsonString { get; private set; }

    /// <summary>
    /// Takes in what the cursor has passed. If some of that is out of view, it starts afresh from what is not.
    /// </summary>
    public void CatchUp(TextCursor text)
    {
        ReadOnlySpan<byte> passed = text.Behind;
        long count = text.Offset - _offset;
        if (count > passed.Length)
        {
            (_isJson, InJsonString, _escapeLength) = (false, false, 0);
            Markup.Reset();
        }

        foreach (byte unit in passed[(int)Math.Max(0, passed.Length - count)..])
        {
            Add(unit);
        }

        _offset = text.Offset;
    }

    /// <summary>Goes on after a value, which changed nothing round it.</summary>
    public void SkipTo(long offset)
    {
        Markup.Add('x');
        _offset = offset;
    }

    private void Add(byte unit)
    {
        if (_isJson is null && !AsciiText.IsWhitespace(unit) && unit < 0x80)
        {
            // Markdown and CSS may start with a bracket too, but not with a quote after it.
            _isJson = unit is (byte)'{' or (byte)'[' ? null : _opening > 0 && unit == '"';
            _opening++;
        }

        if (_isJson != true)
        {
            Markup.Add(unit);
        }
        else if (_escapeLength > 0)
        {
            AddToEscape(unit);
        }
        else if (unit == '"' || (InJsonString && unit == '\n'))
        {
            InJsonString = !InJsonString;
            Markup.Reset();
        }
        else if (InJsonString && unit == '\\')
        {
            (_escapeLength, _escapeValue) = (1, 0);
        }
        else if (InJsonString)
        {
            Markup.Add(unit);
        }
    }

    private void AddToEscape(byte unit)
    {
        if (_escapeLength == 1 && unit != 'u')
        {
            _escapeLength = 0;
            Markup.Add(unit is (byte)'n' or (byte)'r' or (byte)'t' ? ' ' : unit);
            return;
        }

        _escapeValue = _escapeLength == 1 ? 0 : (_escapeValue << 4) | (AsciiText.HexValue(unit) & 15);
        if (++_escapeLength > 5)
        {
            _escapeLength = 0;
            Markup.Add(_escapeValue);
        }
    }
}
