using System.Text;
using Base64Tools.Formats.Ground.Errors;

namespace Base64Tools.Commands.Input;

/// <summary>
/// All strings are the lines of one text to encode, with LF between them. It stays text, so that <c>-Encoding</c>
/// applies.
/// </summary>
internal sealed class JoinedText(InputBinder binder) : LineGrouper(binder)
{
    private StringBuilder? _text;
    private long _length;

    public override bool NeedsOrigin(string line) => false;

    public override void Add(string line, LineOrigin? origin)
    {
        string separator = _text is null ? "" : "\n";
        _text ??= new StringBuilder();
        _length += separator.Length + line.Length;
        if (_length <= Limits.StringLength)
        {
            _text.Append(separator).Append(line);
        }
    }

    public override void Flush()
    {
        if (_text is not { } text)
        {
            return;
        }

        bool fits = _length <= Limits.StringLength;
        (_text, _length) = (null, 0);
        if (fits)
        {
            Binder.Handle(text.ToString());
        }
        else
        {
            Binder.Items.Fail(
                new Base64ToolsException(
                    ErrorId.TooLarge, "The lines are too long together for one string. Give their file to -Path."));
        }
    }
}
