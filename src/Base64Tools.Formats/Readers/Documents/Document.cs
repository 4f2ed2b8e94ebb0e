using System.Diagnostics.CodeAnalysis;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Mail;
using Base64Tools.Formats.Readers.Plain;
using Base64Tools.Formats.Readers.Wrappers;

namespace Base64Tools.Formats.Readers.Documents;

/// <summary>
/// A text, and the reader that its first 64 KiB call for. It is for callers that want all of the text explained.
/// </summary>
internal sealed class Document
{
    private const int FewestWordsOfProse = 8;

    private static readonly ByteSet Base64Lines = new(ByteSet.LettersAndDigits + "+/-_=\r\n");

    private readonly TextCursor _text;
    private readonly ReadContext _context;
    private readonly Envelope _outer;
    private readonly int _depth;
    private readonly Grammars? _grammars;
    private readonly Claim _claim;

    public Document(TextCursor text, ReadContext context)
        : this(text, context, Envelope.None, depth: 0)
    {
    }

    private Document(TextCursor text, ReadContext context, Envelope outer, int depth)
    {
        (_text, _context, _outer, _depth) = (text, context, outer, depth);
        if (depth > Limits.Nesting)
        {
            throw Limits.NestedTooDeep(text.Position);
        }

        if (!IsBare(text.PeekUpTo(Limits.EnvelopeWindow)))
        {
            _grammars = new Grammars();
            (Reader, _claim) = _grammars.Choose(new Head(text), context);
        }
    }

    /// <summary>The text, less what has been taken off it.</summary>
    public TextCursor Text => _text;

    /// <summary>Null if no grammar fits the start of the text.</summary>
    public IReader? Reader { get; }

    private ByteSet ValueCharacters => _context.DataCharacters is { } named ? ByteSet.Of(named + "\r\n") : Base64Lines;

    /// <summary>
    /// Takes off one layer of quotes, fences or escapes, if the text is wrapped in one. Only the result can then be
    /// read.
    /// </summary>
    public bool TryUnwrap([NotNullWhen(true)] out Document? inner)
    {
        inner = null;
        if (Reader is IWrapper wrapper && !MayHoldValuesFarOn())
        {
            ReadContext context =
                _context with { IsFlattened = _context.IsFlattened || wrapper is FlattenedMailWrapper };
            inner = new Document(wrapper.Open(_text, new Head(_text)), context, wrapper.Envelope, _depth + 1);
        }

        return inner is not null;
    }

    /// <summary>
    /// All values, in order. Text in no envelope is one value. Each is valid until the next is asked for.
    /// </summary>
    public IEnumerable<LocatedValue> Read()
    {
        IEnumerable<LocatedValue> values = TryUnwrap(out Document? inner) ? inner.Read() : ReadUnwrapped();
        foreach (LocatedValue value in values)
        {
            yield return value;
        }

        _text.ThrowIfFailed();
    }

    private IEnumerable<LocatedValue> ReadUnwrapped()
    {
        if (MayHoldValuesFarOn())
        {
            return ReadFarOn();
        }

        return Reader switch
        {
            IDocumentReader reader => reader.Read(_text, WatchingFarOn()),
            IEmbeddedReader reader => ReadEmbedded(reader),
            _ => [new LocatedValue(_outer, new BareText(_text, _context, watchesForArmor: true))],
        };
    }

    private ReadContext WatchingFarOn()
    {
        Sweep? sweep = null;
        void RemarkOnNext(int length) => (sweep ??= new Sweep(_text, new Grammars(), _context)).RemarkOnNext(length);

        return new Head(_text).IsWhole ? _context : _context with { RemarkOnNext = RemarkOnNext };
    }

    // Every envelope has a blank or a foreign character, and a character of the alphabet is always data.
    private bool IsBare(ReadOnlySpan<byte> head) =>
        ValueCharacters.ContainsAll(head) && head.IndexOf(PercentWrapper.FormBegin) < 0;

    private IEnumerable<LocatedValue> ReadEmbedded(IEmbeddedReader reader)
    {
        TextPosition start = _text.Position;
        bool found = false;
        foreach (LocatedValue value in new Sweep(_text, _grammars!, _context).Read(reader))
        {
            found = true;
            yield return value;
        }

        if (!found)
        {
            _text.ThrowIfFailed();
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The text at {start} looks as if it held {reader.Description}, but has no whole one. "
                + "Find-Base64 lists the values in any text.",
                start);
        }
    }

    // A long text whose start is neither a value nor an envelope can only fail, unless a value stands further on.
    private bool MayHoldValuesFarOn()
    {
        if (_grammars is null || _claim > Claim.Hint || _context.KeepsAllText)
        {
            return false;
        }

        var head = new Head(_text);
        bool isBinary = head.Text.IndexOf((byte)0) >= 0;
        return !head.IsWhole && !isBinary
            && (HasForeignCharacter(head.Text[..Math.Max(0, head.Text.Length - 3)]) || StartsWithProse(head.Text));
    }

    private IEnumerable<LocatedValue> ReadFarOn()
    {
        var nothingFound = new Base64ToolsException(
            ErrorId.InvalidEnvelope,
            "This text is no Base64 value, and has none in an envelope. Find-Base64 lists the values in any text.",
            _text.Position);
        var head = new TextCursor(new HeldFeed(_text, Limits.EnvelopeWindow - 1, nothingFound));
        bool found = false;
        foreach (LocatedValue value in new Sweep(_text, _grammars!, _context).Read(own: null))
        {
            found = true;
            yield return value;
        }

        // The start of the text then gets the error that it would get alone.
        foreach (LocatedValue value in found ? [] : new Document(head, _context, _outer, _depth).Read())
        {
            yield return value;
        }
    }

    private bool HasForeignCharacter(ReadOnlySpan<byte> text)
    {
        ByteSet known = ValueCharacters;
        for (int length = -1; length != 0 && !text.IsEmpty; text = text[length..])
        {
            length = Math.Max(known.CountMembers(text), AsciiText.SpaceLength(text));
        }

        return text.Length >= 3;
    }

    private static bool StartsWithProse(ReadOnlySpan<byte> text)
    {
        int words = 0;
        for (text = text[..Math.Min(text.Length, Limits.LookAhead)]; !text.IsEmpty;)
        {
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref text);
            while (Words.TakePiece(ref line) is { IsEmpty: false } piece)
            {
                if (!Words.IsWord(piece))
                {
                    return false;
                }

                words += Words.IsPlainWord(piece) ? 1 : 0;
            }
        }

        return words >= FewestWordsOfProse;
    }
}
