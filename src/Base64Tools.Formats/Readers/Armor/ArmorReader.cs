using Base64Tools.Formats.Ground.Errors;
using Base64Tools.Formats.Ground.Text;
using Base64Tools.Formats.Readers.Escapes;

namespace Base64Tools.Formats.Readers.Armor;

/// <summary>
/// PEM, OpenPGP and RFC 4716 blocks, with any text round them. Each may be escaped on its own, as a key in JSON is.
/// </summary>
internal sealed class ArmorReader : IEmbeddedReader
{
    private const string ClearText = "PGP SIGNED MESSAGE";

    private static readonly ByteSet PlainBody = new(ByteSet.LettersAndDigits + "+/= \t\r\n");

    private long _lastBlockStart;

    public bool HasHeaders => true;

    public string Description => "a PEM or OpenPGP block";

    public IReadOnlyList<string> Markers => ["-----begin ", "-----end ", "---- begin ", "---- end "];

    public bool CarriesContent => true;

    public Claim Recognize(Head head, ReadContext context)
    {
        Sighting best = TextShapes.BestSighting(this, head.Text, "-----begin "u8);
        if (best >= Sighting.Likely
            || (!context.KeepsAllText && TextShapes.BestSighting(this, head.Text, "---- begin "u8) >= Sighting.Likely))
        {
            return Claim.Sure;
        }

        return best == Sighting.Marker || head.Text.IndexOf(ArmorLines.Pem.End) >= 0 ? Claim.Hint : Claim.None;
    }

    public Sighting Sight(ReadOnlySpan<byte> before, ReadOnlySpan<byte> ahead)
    {
        var lines = ArmorLines.Of(ahead);
        if (lines == ArmorLines.Ssh && !ahead.StartsWith("---- BEGIN SSH2 "u8) && !ahead.StartsWith("---- END SSH2 "u8))
        {
            return Sighting.None;
        }

        if (!ahead.StartsWith(lines.Begin))
        {
            return ahead.StartsWith(lines.End) ? SightEnd(before) : Sighting.None;
        }

        int length = lines.Measure(ahead[..Math.Min(ahead.Length, 512)], lines.Begin.Length);
        if (length < 0)
        {
            return Sighting.Marker;
        }

        ReadOnlySpan<byte> rest = ahead[length..];
        if (rest.SkipSpace() is [(byte)'"' or (byte)'\'' or (byte)'`' or (byte)'<' or (byte)')', ..])
        {
            return Sighting.Marker;
        }

        return DataFollows(rest) && !ahead[lines.Begin.Length..].StartsWith("PGP SIGNED"u8)
            ? Sighting.Plain
            : Sighting.Likely;
    }

    public LocatedValue? ReadAt(TextCursor text, ReadContext context)
    {
        TextPosition start = text.Position;
        var lines = ArmorLines.Of(text.Peek(5));
        if (text.StartsWith(lines.End))
        {
            PassStrayEnd(text, lines, context);
            return null;
        }

        RefusePrefix(text, context);
        bool isEscaped = IsEscaped(text, lines, context);
        Dictionary<string, string>? headers = context.HeaderPrefix is null ? null : CollectHeaders(text, isEscaped);
        _lastBlockStart = text.Offset;
        text = isEscaped ? new TextCursor(new EscapeFeed(text, new UpToEnd(lines))) : text;
        string label = lines.ReadLabel(text, lines.Begin.Length);
        if (label == ClearText)
        {
            SkipClearText(text, start);
            label = lines.ReadLabel(text, lines.Begin.Length);
        }

        bool isFlattened = text.CountBlanks() is > 0 and var blanks && text.PeekByte(blanks) is not ('\r' or '\n');
        ArmorHeaders.Skip(text, lines, context);
        bool isOpenPgp = ArmorText.IsOpenPgp(label);
        return new LocatedValue(isOpenPgp ? Envelope.OpenPgp : Envelope.Pem, new ArmorText(text, lines, label, start))
        {
            Label = isOpenPgp ? label[4..] : label,
            Headers = headers,
            IsFlattened = isFlattened,
        };
    }

    private static Sighting SightEnd(ReadOnlySpan<byte> before)
    {
        bool startsLine = TextShapes.EndsAtLineStart(before);
        before = before[Math.Max(0, before.Length - 256)..];
        before = before[..(before.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)];
        while (before is [.., (byte)'\r' or (byte)'\n'])
        {
            before = before[..^1];
        }

        bool followsData = TextShapes.IsData(before[(before.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)..]);
        return startsLine && followsData ? Sighting.Likely : Sighting.Marker;
    }

    private static bool DataFollows(ReadOnlySpan<byte> rest)
    {
        rest = rest.SkipSpace();
        while (ArmorHeaders.IsHeader(rest))
        {
            while (AsciiText.TakeLine(ref rest) is [.., (byte)'\\'])
            {
                // The header goes on in the next line.
            }

            rest = rest.SkipSpace();
        }

        ReadOnlySpan<byte> data = rest[..ByteSet.Base64.CountMembers(rest)];
        bool endsCleanly = data.Length == rest.Length || AsciiText.IsWhitespace(rest[data.Length]);
        return endsCleanly && TextShapes.IsData(data);
    }

    private static void PassStrayEnd(TextCursor text, ArmorLines lines, ReadContext context)
    {
        TextPosition at = text.Position;
        bool hasLabel = lines.Measure(text.PeekUpTo(256), lines.End.Length) >= 0;
        string? label = hasLabel ? lines.ReadLabel(text, lines.End.Length) : null;
        text.Advance(hasLabel ? 0 : lines.End.Length);
        context.Note(new Remark(RemarkKind.StrayEnd, at, label));
    }

    // Such as the "+" of a diff or the "//" of a comment. Any other prefix is a foreign character, and fails as one.
    private static void RefusePrefix(TextCursor text, ReadContext context)
    {
        ReadOnlySpan<byte> ahead = text.PeekUpTo(512);
        ReadOnlySpan<byte> before = text.Behind[Math.Max(0, text.Behind.Length - 64)..];
        ReadOnlySpan<byte> prefix =
            TextShapes.TrimBlanks(before[(before.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)..].SkipSpace());
        ReadOnlySpan<byte> rest = ahead;
        AsciiText.TakeLine(ref rest);
        if (!context.KeepsAllText && !prefix.IsEmpty && PlainBody.ContainsAll(prefix)
            && rest.SkipSpace().StartsWith(prefix))
        {
            TextPosition at = text.PositionAhead(ahead.Length - rest.SkipSpace().Length);
            throw new Base64ToolsException(
                ErrorId.InvalidEnvelope,
                $"The line at {at} starts as the BEGIN line does, with a prefix that would be decoded as data. "
                + "Take it off each line.",
                at);
        }
    }

    // The first character of the block that is no Base64 tells. Headers may hold anything, and are passed over.
    private static bool IsEscaped(TextCursor text, ArmorLines lines, ReadContext context)
    {
        ReadOnlySpan<byte> view = text.PeekUpTo(Limits.EnvelopeWindow);
        ReadOnlySpan<byte> rest =
            view[Math.Max(0, lines.Measure(view[..Math.Min(view.Length, 512)], lines.Begin.Length))..];
        if (context.KeepsAllText)
        {
            return rest is [(byte)'\\', (byte)'n' or (byte)'r', ..];
        }

        while (true)
        {
            rest = rest[PlainBody.CountMembers(rest)..];
            if (rest is not [(byte)':', ..])
            {
                return rest is [var first, ..] && !context.IsData(first)
                    && (AnyEscapes.StartsEscape(rest) || Percents.StartsEscape(rest));
            }

            AsciiText.TakeLine(ref rest);
        }
    }

    // The signed text is not Base64, and any of its lines that starts with a dash is escaped.
    private static void SkipClearText(TextCursor text, TextPosition start)
    {
        while (!text.StartsWith(ArmorLines.Pem.Begin))
        {
            text.SkipLine();
            text.SkipBlanks();
            if (text.AtEnd)
            {
                throw ArmorLines.NoEnd(start);
            }
        }
    }

    private Dictionary<string, string> CollectHeaders(TextCursor text, bool isEscaped)
    {
        ReadOnlySpan<byte> before = text.Behind;
        before = before[(int)Math.Max(0, before.Length - (text.Offset - _lastBlockStart))..];
        before = before[(before.LastIndexOf("-----"u8) + 1)..];
        return ArmorHeaders.Collect(isEscaped ? AnyEscapes.Over(null).Unescape(before) : before);
    }

    /// <summary>Any escapes, up to the end of the END line. The text after it is not this block's to read.</summary>
    private sealed class UpToEnd(ArmorLines lines) : Escaping(new Percents(AnyEscapes.Over(null)))
    {
        private bool _inEndLine;
        private int _dashesLeft = -1;

        protected override string OwnSpecials => "-";

        public override bool HasEnded => _dashesLeft == 0;

        protected override int Read(int unit, ReadOnlySpan<byte> text, ref int at)
        {
            if (unit != '-')
            {
                return unit;
            }

            if (_inEndLine && _dashesLeft < 0 && Follows("---"u8, text, at))
            {
                _dashesLeft = lines == ArmorLines.Ssh ? 4 : 5;
            }

            _dashesLeft -= _dashesLeft > 0 ? 1 : 0;
            _inEndLine |= Follows("END "u8, text, at) || Follows(" END "u8, text, at);
            return unit;
        }

        private bool Follows(ReadOnlySpan<byte> expected, ReadOnlySpan<byte> text, int at)
        {
            foreach (byte unit in expected)
            {
                if (!TryTake(unit, text, ref at))
                {
                    return false;
                }
            }

            return true;
        }
    }
}
