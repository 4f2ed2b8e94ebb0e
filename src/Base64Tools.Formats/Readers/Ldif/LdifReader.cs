using System.Text;
using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;

namespace Base64Tools.Formats.Readers.Ldif;

/// <summary>
/// The <c>name:: value</c> lines of LDIF (RFC 2849), each labelled with its name. A line may be folded anywhere.
/// </summary>
internal sealed class LdifReader : IDocumentReader, IEmbeddedReader
{
    private const int View = 1024;

    private static readonly ByteSet NameCharacters = new(ByteSet.LettersAndDigits + "-_.;");

    public bool HasHeaders => false;

    public string Description => "an LDIF value";

    public IReadOnlyList<string> Markers => [":: "];

    public bool CarriesContent => true;

    public Claim Recognize(Head head, ReadContext context)
    {
        bool hasEntry = false;
        bool isAllAttributes = true;
        Claim claim = Claim.None;
        for (ReadOnlySpan<byte> rest = head.Text; !rest.IsEmpty;)
        {
            ReadOnlySpan<byte> fromLine = rest.SkipSpace();
            rest = fromLine;
            ReadOnlySpan<byte> line = AsciiText.TakeLine(ref rest);
            hasEntry |= line.StartsWithWord("dn:"u8);
            int opening = MeasureOpening(fromLine, indent: 0, name: null);
            isAllAttributes &= line.IsEmpty || line.IndexOf((byte)':') > 0 || opening > 0;
            if (opening == 0)
            {
                continue;
            }

            // Outside an entry the space is needed, or "std::vector" would be a value, and a line may just end in two
            // colons.
            ReadOnlySpan<byte> after = fromLine[opening..];
            ReadOnlySpan<byte> value = TextShapes.FirstLine(after);
            bool isFolded = value.SkipSpace().IsEmpty && isAllAttributes
                && IsFoldWithData(after[value.Length..], mayBeIndented: hasEntry);
            bool standsAlone = value is [(byte)' ', ..] && !IsDefinition(value);
            if (isFolded || ((hasEntry || standsAlone) && TextShapes.IsData(value)))
            {
                return Claim.Sure;
            }

            bool isOnlyLine = value.IsEmpty && isAllAttributes && rest.IsEmpty;
            bool mayBeDamaged = standsAlone && !value.SkipSpace().IsEmpty;
            claim = hasEntry || isOnlyLine || mayBeDamaged ? Claim.Perhaps : claim;
        }

        return hasEntry ? Claim.Perhaps : claim;
    }

    public IEnumerable<LocatedValue> Read(TextCursor text, ReadContext context)
    {
        TextPosition start = text.Position;
        bool found = false;
        bool inEntry = false;
        text.TrySkip(UnicodeForm.Utf8.Mark);

        // The whole document may be indented, also under a title. So only in an entry is any deeper line a fold.
        for (long parentIndent = int.MaxValue; !text.AtEnd;)
        {
            int indent = text.SkipBlanks();
            if (text.LineBreakLength() > 0)
            {
                (parentIndent, inEntry) = (int.MaxValue, false);
            }
            else if (!IsFold(text, indent - parentIndent, inEntry))
            {
                parentIndent = indent;
                inEntry |= text.PeekUpTo(3).StartsWithWord("dn:"u8);
                if (TryOpen(text, indent) is { } value)
                {
                    found = true;
                    yield return value;
                    value.Text.Skip();
                    continue;
                }
            }

            text.SkipLine();
        }

        if (!found)
        {
            string fix = text.Feed.IsFile ? "" : " If it came line by line, use -Join or -Path.";
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                "This LDIF has no Base64 value: those follow a name and two colons." + fix,
                start);
        }
    }

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        ReadOnlySpan<byte> value = TextShapes.FirstLine(ahead[3..]);
        if (!TextShapes.IsData(value) || NameBefore(before, out _).IsEmpty
            || value.IndexOfAny((byte)'-', (byte)'_') >= 0)
        {
            return Sighting.None;
        }

        bool isFolded = IsFoldWithData(ahead[(3 + value.Length)..], mayBeIndented: true);
        return isFolded || (value.Length % 4 == 0 && !Words.IsWord(value)) ? Sighting.Plain : Sighting.None;
    }

    public LocatedValue ReadAt(TextCursor text, ReadContext context)
    {
        string name = NameBefore(text.Behind, out int indent).AsString();
        text.Advance(3);
        return new LocatedValue(Envelope.Ldif, new FoldedText(text, indent, refusesLostFold: false)) { Label = name };
    }

    // Outside an entry, a deeper line that only has a name such as Data::Dump goes on with the text above it.
    private static bool IsFold(TextCursor text, long depth, bool inEntry)
    {
        if (depth <= 1 || inEntry)
        {
            return depth >= 1;
        }

        ReadOnlySpan<byte> line = TextShapes.FirstLine(text.PeekUpTo(View));
        int opening = MeasureOpening(line, indent: 0, name: null);
        return opening > 0 && !line.StartsWithWord("dn:"u8) && Words.IsWord(line[opening..]);
    }

    // AsciiDoc defines a term as "Name:: Some words".
    private static bool IsDefinition(ReadOnlySpan<byte> value)
    {
        ReadOnlySpan<byte> first = Words.TakePiece(ref value);
        ReadOnlySpan<byte> second = Words.TakePiece(ref value);
        if (!Words.IsWord(first))
        {
            return false;
        }

        return second.IsEmpty ? first.Length > 4 && first.Length % 4 != 0 : Words.IsPlainWord(second);
    }

    private static bool IsFoldWithData(ReadOnlySpan<byte> fromBreak, bool mayBeIndented)
    {
        AsciiText.TakeLine(ref fromBreak);
        return fromBreak is [(byte)' ', var next, ..] && (mayBeIndented || next != ' ')
            && TextShapes.IsData(TextShapes.FirstLine(fromBreak));
    }

    private static ReadOnlySpan<byte> NameBefore(ReadOnlySpan<byte> before, out int indent)
    {
        before = before[Math.Max(0, before.Length - 256)..];
        ReadOnlySpan<byte> line = before[(before.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)..];
        ReadOnlySpan<byte> name = line.SkipSpace();
        indent = line.Length - name.Length;
        return MeasureOpening([.. name, (byte)':', (byte)':'], 0, null) == name.Length + 2 ? name : [];
    }

    private static LocatedValue? TryOpen(TextCursor text, int indent)
    {
        if (MeasureOpening(text.PeekUpTo(View), indent, name: null) == 0)
        {
            return null;
        }

        var name = new StringBuilder();
        text.Advance(MeasureOpening(text.PeekUpTo(View), indent, name));
        text.TrySkip(" "u8);
        var value = new FoldedText(text, indent, refusesLostFold: true);
        return new LocatedValue(Envelope.Ldif, value) { Label = name.ToString() };
    }

    // The length of "name;options::" at the start of the text, with any folds in it, or 0.
    private static int MeasureOpening(ReadOnlySpan<byte> text, int indent, StringBuilder? name)
    {
        bool hasOptions = false;
        int colons = 0;
        for (int at = 0; at < Math.Min(text.Length, View); at++)
        {
            at += at == 0 ? 0 : FoldLength(text[at..], indent);
            int unit = at < text.Length ? text[at] : -1;
            if (unit == ':' && at > 0)
            {
                if (++colons == 2)
                {
                    return at + 1;
                }

                continue;
            }

            // Active Directory writes options such as range=0-*.
            bool isName = at == 0
                ? AsciiText.IsLetterOrDigit(unit)
                : NameCharacters.Contains(unit) || (hasOptions && unit is '=' or '*');
            if (!isName || colons > 0)
            {
                break;
            }

            hasOptions |= unit == ';';
            name?.Append((char)unit);
        }

        return 0;
    }

    private static int FoldLength(ReadOnlySpan<byte> text, int indent)
    {
        int lineBreak = text switch { [(byte)'\r', (byte)'\n', ..] => 2, [(byte)'\r' or (byte)'\n', ..] => 1, _ => 0 };
        int length = lineBreak + indent + 1;
        return lineBreak > 0 && length <= text.Length && TextShapes.TrimBlanks(text[lineBreak..length]).IsEmpty
            ? length
            : 0;
    }
}
