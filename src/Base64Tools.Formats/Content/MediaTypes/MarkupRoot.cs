using System.Text;

namespace Base64Tools.Formats.Content.MediaTypes;

/// <summary>
/// Finds the root element of markup, behind declarations, comments and a document type of any length.
/// </summary>
internal sealed class MarkupRoot
{
    private const int LongestName = 64;

    private readonly StringBuilder _name = new();
    private Place _place;
    private bool _isAtStart = true;
    private bool _isXml;
    private bool _namesDocumentType;
    private int _depth;
    private char _quote;
    private (char BeforeLast, char Last) _passed;
    private ContentType? _root;

    private enum Place { Between, Name, Comment, Instruction, Declaration, Quoted, Done }

    /// <summary>Whether all so far was what comes before a root, so that more text may still tell the type.</summary>
    public bool IsOpen => _place != Place.Done;

    public ContentType? Type => _root ?? (_isXml ? TextSignatures.Xml : null);

    public void Add(ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length && IsOpen; i++)
        {
            Add(text[i]);
        }
    }

    public void Add(char character)
    {
        _place = _place switch
        {
            Place.Between => PassBetween(character),
            Place.Name => PassName(character),
            Place.Comment when character == '>' && _passed == ('-', '-') => Place.Between,
            Place.Instruction when character == '>' && (!_isXml || _passed.Last == '?') => Place.Between,
            Place.Declaration => PassDeclaration(character),
            Place.Quoted when character == _quote => Place.Declaration,
            _ => _place,
        };
        _passed = (_passed.Last, character);
    }

    private Place PassBetween(char character)
    {
        if (character == '<')
        {
            _name.Clear();
            return Place.Name;
        }

        if (_depth > 0)
        {
            // Between the declarations of an internal subset there are only blanks and references.
            _depth -= character == ']' ? 1 : 0;
            return _depth == 0 ? Place.Declaration : Place.Between;
        }

        return char.IsWhiteSpace(character) ? Place.Between : Place.Done;
    }

    private Place PassName(char character)
    {
        bool endsName = character is '>' or '/' or '[' || char.IsWhiteSpace(character) || _name.Length == LongestName;
        if (!endsName)
        {
            _name.Append(char.ToLowerInvariant(character));
            bool opensComment = _name.Length == 3 && _name.ToString() == "!--";
            _isAtStart &= !opensComment;
            return opensComment ? Place.Comment : Place.Name;
        }

        if (_namesDocumentType && _name.Length == 0 && char.IsWhiteSpace(character))
        {
            return Place.Name;
        }

        return PassWholeName(_name.ToString(), character);
    }

    private Place PassWholeName(string name, char next)
    {
        bool isDeclaration = _isAtStart && name.StartsWith("?xml", StringComparison.Ordinal);
        (_isXml, _isAtStart) = (_isXml || isDeclaration, false);
        if (_namesDocumentType)
        {
            _namesDocumentType = false;
            _root = name is "svg" or "html" ? TypeOfRoot(name) : null;
            return _root is null ? PassDeclaration(next) : Place.Done;
        }

        switch (name)
        {
            case "!doctype" when char.IsWhiteSpace(next):
                _namesDocumentType = true;
                _name.Clear();
                return Place.Name;
            case ['?', ..] when !isDeclaration:
                return next == '>' ? Place.Between : Place.Instruction;

            // The XML declaration is read as one of these, since people forget its last question mark.
            case ['!' or '?', ..]:
                return PassDeclaration(next);
            default:
                _root = _depth == 0 ? TypeOfRoot(name) : null;
                return Place.Done;
        }
    }

    private Place PassDeclaration(char character)
    {
        switch (character)
        {
            case '"' or '\'':
                _quote = character;
                return Place.Quoted;
            case '[' when _passed.Last != '!':
                _depth++;
                return Place.Between;
            default:
                return character == '>' ? Place.Between : Place.Declaration;
        }
    }

    private ContentType? TypeOfRoot(string name) => name switch
    {
        "svg" or [.., ':', 's', 'v', 'g'] => TextSignatures.Svg,
        "html" or "html:html" or "xhtml:html" => TextSignatures.Html,
        "head" or "body" when !_isXml => TextSignatures.Html,
        _ => null,
    };
}
