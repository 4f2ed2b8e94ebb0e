using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Pages;

/// <summary>
/// Where in HTML or XML a place lies, after the tokenizer of the HTML standard. Pages come mixed with scripts and
/// Markdown, so what cannot be a tag is left at once: a wrong turn then costs a few characters, and never a value.
/// </summary>
internal sealed class MarkupState
{
    private const int LongestName = 12;
    private const int CommentStart = ('<' << 24) | ('!' << 16) | ('-' << 8) | '-';
    private const int CommentEnd = ('-' << 16) | ('-' << 8) | '>';

    private readonly byte[] _name = new byte[LongestName];
    private Mode _mode;
    private int _nameLength;
    private int _matched;
    private int _previous;
    private int _lastFour;
    private bool _inComment;
    private bool _isSurelyTag;
    private bool _isTagQuoted;

    private enum Mode
    {
        Text,
        TagName,
        InTag,
        BeforeValue,
        Value,
        RawText,
    }

    /// <summary>The last tag that was opened, if it is one that matters here. An end tag starts with a slash.</summary>
    public string Tag { get; private set; } = "";

    /// <summary>The attribute that is being read, if it is one that matters here.</summary>
    public string Attribute { get; private set; } = "";

    /// <summary>What closes the value of the attribute, or null if it has no quotes.</summary>
    public char? Quote { get; private set; }

    /// <summary>Whether the value so far is nothing but whitespace.</summary>
    public bool IsValueEmpty { get; private set; }

    public bool InValue => _mode is Mode.Value or Mode.BeforeValue;

    public bool InStyle => _mode == Mode.RawText ? Tag == "style" : InValue && Attribute == "style";

    /// <summary>Whether this is the content of an <c>object</c> element, which stands in for it.</summary>
    public bool InFallback { get; private set; }

    /// <summary>Whether this is in a <c>textarea</c>, where references count everywhere and tags are text.</summary>
    public bool InTextArea { get; private set; }

    public void Reset() => (_mode, Tag, InFallback, InTextArea, _inComment) = (Mode.Text, "", false, false, false);

    public void Add(int unit)
    {
        switch (_mode)
        {
            case Mode.Text when unit == '<':
                (_mode, _nameLength) = (Mode.TagName, 0);
                _isTagQuoted = _previous is '"' or '\'' or '`';
                break;
            case Mode.TagName:
                AddToTagName(unit);
                break;
            case Mode.InTag:
                AddToTag(unit);
                break;
            case Mode.BeforeValue when !AsciiText.IsWhitespace(unit) && unit != '\\':
                _mode = Mode.Value;
                Quote = unit is '"' or '\'' ? (char)unit : null;
                if (Quote is null)
                {
                    AddToValue(unit);
                }

                break;
            case Mode.Value:
                AddToValue(unit);
                break;
            case Mode.RawText:
                AddToRawText(unit);
                break;
        }

        // As in a comment, nothing that was opened inside lasts past the end.
        if (InTextArea && Completes("</textarea", unit))
        {
            (_mode, Tag, InTextArea, _inComment) = (Mode.Text, "", false, false);
        }

        _previous = unit;
        _lastFour = (_lastFour << 8) | (unit & 0xFF);
        if (unit is '-' or '>')
        {
            FollowComment();
        }
    }

    private static bool IsNameCharacter(int unit) =>
        AsciiText.IsLetterOrDigit(unit) || unit is '-' or ':' or '_' or '.' or >= 0x80;

    // Markup in a comment is read, since it may hold values, but nothing that it opens lasts past the comment.
    private void FollowComment()
    {
        _inComment |= _mode == Mode.Text && _lastFour == CommentStart;
        if (_inComment && (_lastFour & 0xFFFFFF) == CommentEnd)
        {
            (_mode, Tag, InTextArea, _inComment) = (Mode.Text, "", false, false);
        }
    }

    private void AddToName(int unit)
    {
        if (_nameLength < LongestName)
        {
            _name[_nameLength++] = (byte)(unit is >= 'A' and <= 'Z' ? unit + 32 : unit);
        }
    }

    private string TakeName(params ReadOnlySpan<string> known)
    {
        foreach (string name in known)
        {
            int same = 0;
            while (same < name.Length && same < _nameLength && _name[same] == name[same])
            {
                same++;
            }

            if (same == name.Length && same == _nameLength)
            {
                _nameLength = 0;
                return name;
            }
        }

        _nameLength = 0;
        return "";
    }

    private void AddToTagName(int unit)
    {
        bool isFirst = _nameLength == 0;
        if (isFirst ? unit == '/' || (AsciiText.IsLetterOrDigit(unit) && unit > '9') : IsNameCharacter(unit))
        {
            AddToName(unit);
            return;
        }

        if (isFirst || !(AsciiText.IsWhitespace(unit) || unit is '>' or '/'))
        {
            (_mode, _nameLength) = (unit == '<' ? Mode.TagName : Mode.Text, 0);
            return;
        }

        Tag = TakeName("a", "img", "link", "object", "/object", "script", "style", "textarea");
        _isSurelyTag = Tag.Length > 0;
        InFallback &= Tag is not ("object" or "/object");
        _mode = Mode.InTag;
        AddToTag(unit);
    }

    private void AddToTag(int unit)
    {
        switch (unit)
        {
            case '>':
                bool isEmpty = _previous == '/';
                InFallback |= Tag == "object" && !isEmpty;
                bool opensRawText = Tag is "script" or "style" && !isEmpty && !InTextArea;
                (_mode, _matched) = (opensRawText ? Mode.RawText : Mode.Text, 0);

                // A script or a manual may name the element in quotes, and never close it.
                InTextArea |= Tag == "textarea" && !isEmpty && !_isTagQuoted;
                break;
            case '=':
                (_mode, Quote, IsValueEmpty) = (Mode.BeforeValue, null, true);
                Attribute = TakeName("style", "srcset", "imagesrcset", "data-srcset");
                break;
            case '<':
                (_mode, _nameLength) = (Mode.TagName, 0);
                break;
            // A comparison in a script is no tag. A template may have braces in one, and a writer a stray comma.
            case ';' or '&' or '|' or '?' or '+':
            case '{' or '}' or ',' when !_isSurelyTag:
                _mode = Mode.Text;
                break;
            default:
                _nameLength = AsciiText.IsWhitespace(_previous) && !AsciiText.IsWhitespace(unit) ? 0 : _nameLength;
                if (IsNameCharacter(unit))
                {
                    AddToName(unit);
                }

                break;
        }
    }

    private void AddToValue(int unit)
    {
        if (Quote is null ? AsciiText.IsWhitespace(unit) || unit == '>' : unit == Quote)
        {
            _mode = Mode.InTag;
            _previous = ' ';
            _isSurelyTag |= Quote is not null;
            AddToTag(unit == '>' ? unit : ' ');
        }

        IsValueEmpty &= AsciiText.IsWhitespace(unit);
    }

    private void AddToRawText(int unit)
    {
        if (Completes(Tag == "style" ? "</style" : "</script", unit))
        {
            (_mode, Tag) = (Mode.Text, "");
        }
    }

    private bool Completes(string endTag, int unit)
    {
        bool fits = (unit | (_matched >= 2 ? 0x20 : 0)) == endTag[_matched];
        _matched = fits ? _matched + 1 : Convert.ToInt32(unit == '<');
        return _matched == endTag.Length;
    }
}
